//! Write and read cycles on GPIO pins.
//!
//! Every call to the delay here comes straight after another, so each has its full length on a
//! delay that counts ticks. Only `select` has to find the tick first.

use embedded_hal::digital::OutputPin;
use lcd_macros::blocking_too;

use super::{Parallel, Selected};
use crate::Module;
use crate::bus;
use crate::bus::port::{DataPort, ReadPort};
use crate::bus::wired::{Line, RwLine, Wired};
use crate::hal;
use crate::timing;
use crate::timing::TO_TICK_US;
use crate::word::{BUSY_FLAG, Rest, Word};

/// The busy flag is given up on after this many times the length of a Clear.
const PATIENCE: u32 = 10;

/// The steps that writing and reading share, on a borrowed bus and delay.
#[blocking_too]
struct AsyncCycles<'a, B, D>(&'a mut B, &'a mut D);

#[blocking_too]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light, D: hal::AsyncDelayNs>
    AsyncCycles<'_, Parallel<BITS, Rs, E, Data, Rw, E2, Light>, D>
where
    Rs: OutputPin,
    E: OutputPin<Error = Rs::Error>,
    Data: DataPort<BITS, Error = Rs::Error>,
    Rw: RwLine<BITS, Data>,
    E2: Line<Rs::Error>,
{
    /// Sets RS and R/W, unless they are set.
    async fn select<M: Module>(&mut self, word: Word, reading: bool) -> Result<(), Rs::Error> {
        let (Self(bus, delay), wanted) = (self, Selected::new(word.is_data(), reading));
        if core::mem::replace(&mut bus.selected, wanted) != wanted {
            if reading {
                Rw::float(&mut bus.pins.data)?;
            }
            bus.pins.rw.set(reading)?;
            bus.pins.rs.set_state(word.is_data().into())?;
            delay.delay_us(TO_TICK_US).await;
            delay.delay_us(const { M::PART.timing.setup_call_us() }).await;
        }
        Ok(())
    }

    /// One enable pulse. Returns what the data lines held at its end, if `reading`.
    async fn pulse<M: Module>(&mut self, word: Word, reading: bool) -> Result<u8, Rs::Error> {
        let pins = &mut self.0.pins;
        pins.e.set_state((!E2::WIRED || word.is_for(false)).into())?;
        pins.e2.set(word.is_for(true))?;
        self.1.delay_us(const { M::PART.timing.pulse_call_us() }).await;
        let bits = if reading { Rw::sample(&mut pins.data)? } else { 0 };
        pins.e.set_low()?;
        pins.e2.set(false)?;
        Ok(bits)
    }

    async fn hold<M: Module>(&mut self) {
        self.1.delay_us(const { M::PART.timing.hold_call_us() }).await
    }

    /// Reads the register that `word` names.
    async fn fetch<M: Module>(&mut self, word: Word) -> Result<u8, Rs::Error> {
        self.select::<M>(word, true).await?;
        let mut byte = 0_u8;
        for _ in 0..8 / BITS {
            byte = byte << 4 | self.pulse::<M>(word, true).await? & u8::MAX >> (8 - BITS);
            self.hold::<M>().await;
        }
        Ok(byte)
    }
}

#[blocking_too]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> bus::AsyncBus
    for Parallel<BITS, Rs, E, Data, Rw, E2, Light>
where
    Rs: OutputPin,
    E: OutputPin<Error = Rs::Error>,
    Data: DataPort<BITS, Error = Rs::Error>,
    Rw: RwLine<BITS, Data>,
    E2: Line<Rs::Error>,
    Light: Line<Rs::Error>,
{
    /// If E was left high, the other lines still hold what was meant for that pulse,
    /// and it gets its full length.
    async fn rest<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        _: Rest,
    ) -> Result<(), Rs::Error> {
        self.selected = Selected::NEITHER;
        self.pins.backlight.set(self.lit != self.is_lit_when_low)?;
        delay.delay_us(TO_TICK_US).await;
        delay.delay_us(const { M::PART.timing.pulse_call_us() }).await;
        self.pins.e.set_low()?;
        self.pins.e2.set(false)
    }

    /// The wait for the word is also the hold time of its last pulse.
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), Rs::Error> {
        let mut cycles = AsyncCycles(self, delay);
        cycles.select::<M>(word, false).await?;
        let (mut bits, mut is_last) = (word.byte() >> (8 - BITS), BITS == 8 || word.is_nibble());
        loop {
            cycles.0.pins.data.write(bits)?;
            cycles.pulse::<M>(word, false).await?;
            if is_last {
                return Ok(());
            }
            cycles.hold::<M>().await;
            (bits, is_last) = (word.byte() & 0x0F, true);
        }
    }

    async fn poll<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<bool, Rs::Error> {
        let timing = &M::PART.timing;
        let mut cycles = AsyncCycles(self, delay);
        cycles.hold::<M>().await;
        for second in [false, true] {
            if !word.is_for(second) || second && !E2::WIRED {
                continue;
            }
            let mut waited_us = 0;
            while cycles.fetch::<M>(Word::instruction(0).only_for(second)).await? & BUSY_FLAG != 0 {
                if waited_us / PATIENCE > timing.clear_us {
                    return Ok(false);
                }
                // The pauses grow, so that a coarse delay still times out in a hundred polls.
                let pause_us = waited_us / 64 * 4;
                if pause_us > 0 {
                    timing::AsyncPause(cycles.1).of(pause_us).await;
                }
                waited_us += pause_us + u32::from(8 / BITS) * timing.pulse_call_us();
            }
        }
        // The datasheets ask for half an oscillator period from the flag's fall to the next write.
        // At the usual speeds, the pulses on the way there take that long.
        let half_period_us = timing.counter_us.div_ceil(3);
        if half_period_us > timing.pulse_call_us() {
            timing::AsyncPause(cycles.1).of(half_period_us).await;
        }
        Ok(true)
    }

    /// With no module, the pull-ups read as a busy flag and an address that does not exist.
    async fn is_there<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
    ) -> Result<bool, Rs::Error> {
        let mut cycles = AsyncCycles(self, delay);
        cycles.hold::<M>().await;
        Ok(cycles.fetch::<M>(Word::instruction(0).only_for(false)).await? != u8::MAX)
    }

    async fn drive_low(&mut self) -> Result<(), Rs::Error> {
        self.pins.rw.set(false)?;
        self.pins.rs.set_low()?;
        self.pins.data.write(0)?;
        self.pins.backlight.set(false)
    }
}

#[blocking_too]
#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> bus::AsyncReadBus
    for Parallel<BITS, Rs, E, Data, Wired<Rw>, E2, Light>
where
    Rs: OutputPin,
    E: OutputPin<Error = Rs::Error>,
    Data: ReadPort<BITS, Error = Rs::Error>,
    Rw: OutputPin<Error = Rs::Error>,
    E2: Line<Rs::Error>,
    Light: Line<Rs::Error>,
{
    async fn read<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<u8, Rs::Error> {
        timing::AsyncPause(delay).of(M::PART.timing.counter_us).await;
        AsyncCycles(self, delay).fetch::<M>(word).await
    }
}
