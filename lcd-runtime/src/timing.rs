//! A part's times, and how to wait them out on the delays that HALs really have.
//!
//! `DelayNs` promises to wait at least as long as asked, and few HALs keep that. These rules hold
//! on every one that `lcd-sim` models:
//!
//! - Only `delay_us` is called, and never with 0. On hardware timers `delay_ns` may round to a
//!   wait that never ends, or take its argument for microseconds.
//! - A wait starts with a call of 1 us. A delay that counts ticks takes the running tick for a
//!   whole one, but it returns on a tick, so the call after it has its full length.
//! - No other call asks for 1 us, which does not wait at all on an STM32's timer.
//! - Each call is under 1 ms, from where esp-idf stops spinning and may return at once.
//! - Each call asks for [`SLACK_US`] more, which avr-hal takes off for the call itself.

use lcd_macros::blocking_too;

use crate::hal;

pub(crate) const SLACK_US: u32 = 2;
/// The most that one call of the delay waits for, not counting [`SLACK_US`].
pub(crate) const SLICE_US: u32 = 999 - SLACK_US;
/// The first call of a wait, which only runs to the start of a tick.
pub(crate) const TO_TICK_US: u32 = 1;
/// The shortest call of the delay that waits at all, on every core but an AVR.
const MIN_CALL_US: u32 = 2;
/// The least time that an AVR takes to move a pin. On an AVR, [`MIN_CALL_US`] may not wait at all.
const AVR_CYCLE_NS: u32 = 62;

/// A part's times, at the slowest oscillator and the fastest I2C clock.
#[derive(Clone, Copy)]
pub struct Timing {
    /// From setting RS to raising E.
    pub setup_ns: u32,
    /// E high, with the data steady.
    pub pulse_ns: u32,
    /// From lowering E to changing a line.
    pub hold_ns: u32,
    /// From one rise of E to the next.
    pub cycle_ns: u32,
    /// One byte on the I2C wire.
    pub i2c_byte_ns: u32,
    /// An ordinary instruction.
    pub instruction_us: u32,
    /// A read or write of RAM.
    pub data_us: u32,
    /// Clear, or anything slower.
    pub clear_us: u32,
    /// Return Home.
    pub home_us: u32,
    /// From the busy flag's fall to a steady address counter: 1.5 oscillator periods.
    pub counter_us: u32,
}

impl Timing {
    /// The longest that an ordinary write keeps the controller busy.
    pub(crate) const fn write_us(&self) -> u32 {
        max(self.data_us, self.instruction_us)
    }

    /// How many I2C bytes it takes to outlast an ordinary write.
    pub(crate) const fn bytes_per_write(&self) -> u32 {
        self.write_us().saturating_mul(1000).div_ceil(self.i2c_byte_ns)
    }

    /// The most time that some bytes take on I2C.
    pub(crate) const fn i2c_us(&self, bytes: u32) -> u32 {
        bytes * self.i2c_byte_ns.div_ceil(1000)
    }

    /// What an I2C transfer takes beside its bytes: a start, the address and a stop.
    pub(crate) const fn i2c_overhead_us(&self) -> u32 {
        (self.i2c_byte_ns * 11).div_ceil(9000)
    }

    /// What to ask of the delay, at the start of a tick, for the set-up time from RS to E.
    pub(crate) const fn setup_call_us(&self) -> u32 {
        edge_call_us(self.setup_ns)
    }

    /// What to ask of the delay while E is high.
    pub(crate) const fn pulse_call_us(&self) -> u32 {
        max(self.pulse_ns, 1).div_ceil(1000) + SLACK_US
    }

    /// What to ask of the delay while E is low. That is the hold time, or what is left of the
    /// enable cycle.
    pub(crate) const fn hold_call_us(&self) -> u32 {
        let remaining =
            self.cycle_ns.div_ceil(1000).saturating_sub(self.pulse_call_us() - SLACK_US);
        max(edge_call_us(self.hold_ns), remaining)
    }

    /// How long an expander's outputs, which all change at once, have to stay to keep every bus
    /// time.
    pub(crate) const fn level_ns(&self) -> u32 {
        max(max(self.setup_ns, self.hold_ns), max(self.pulse_ns, self.cycle_ns.div_ceil(2)))
    }
}

const fn edge_call_us(ns: u32) -> u32 {
    if ns <= AVR_CYCLE_NS { MIN_CALL_US } else { ns.div_ceil(1000) + SLACK_US }
}

const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}

/// A HAL's delay, called by the rules at the top of this file.
#[blocking_too]
pub(crate) struct AsyncPause<'a, D>(pub &'a mut D);

#[blocking_too]
impl<D: hal::AsyncDelayNs> AsyncPause<'_, D> {
    /// Waits for `us`.
    pub async fn of(self, mut us: u32) {
        self.0.delay_us(TO_TICK_US).await;
        self.count_down(&mut us).await
    }

    /// Waits for `us`, from the start of a tick. If the future is dropped, `us` has what is left.
    pub async fn count_down(self, us: &mut u32) {
        while *us > 0 {
            let slice = SLICE_US.min(*us);
            self.0.delay_us(slice + SLACK_US).await;
            *us -= slice;
        }
    }
}
