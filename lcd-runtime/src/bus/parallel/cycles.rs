//! Write and read cycles on GPIO pins.
//!
//! Every call to the delay here comes straight after another, so each has its full length on a
//! delay that counts ticks. Only `select` has to wait for the start of a tick first.

use embedded_hal::digital::OutputPin;
use lcd_macros::blocking_too;

use super::{Parallel, Selected};
use crate::bus::port::{DataPort, ReadPort};
use crate::bus::wired::{Line, RwLine, Wired};
use crate::bus::{self, BusResult, Supply};
use crate::timing::{self, TO_TICK_US};
use crate::word::{BUSY_FLAG, Half, Kind, Word};
use crate::{Error, Module, hal};

/// Polling times out after this many times the execution time of a Clear.
const TIMEOUT_CLEARS: u32 = 10;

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
        let Self(bus, delay) = self;
        let wanted = if reading { Selected::reading(word) } else { Selected::writing(word) };
        if bus.selected.replace(wanted) != Some(wanted) {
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
        pins.e.set_state((!E2::WIRED || word.is_for(Half::First)).into())?;
        pins.e2.set(word.is_for(Half::Second))?;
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
    async fn read_byte<M: Module>(&mut self, word: Word) -> Result<u8, Rs::Error> {
        self.select::<M>(word, true).await?;
        let mut byte = 0_u8;
        for _ in 0..8 / BITS {
            byte = byte << 4 | self.pulse::<M>(word, true).await? & u8::MAX >> (8 - BITS);
            self.hold::<M>().await;
        }
        Ok(byte)
    }

    /// The busy flag and the address counter.
    async fn status<M: Module>(&mut self, of: Half) -> Result<u8, Error<Rs::Error>> {
        self.read_byte::<M>(Word::instruction(0).only_for(of)).await.map_err(Error::Bus)
    }

    async fn wait_until_idle<M: Module>(&mut self, of: Half) -> Result<(), Error<Rs::Error>> {
        let mut waited_us = 0;
        while self.status::<M>(of).await? & BUSY_FLAG != 0 {
            if waited_us / TIMEOUT_CLEARS > M::PART.timing.clear_us {
                return Err(Error::Timeout);
            }
            // The pauses grow, so that a coarse delay still times out in a hundred polls.
            let pause_us = waited_us / 64 * 4;
            if pause_us > 0 {
                timing::AsyncPause(self.1).of(pause_us).await;
            }
            waited_us += pause_us + u32::from(8 / BITS) * M::PART.timing.pulse_call_us();
        }
        Ok(())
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
    /// The link's wait after the word also serves as the hold time of its last pulse.
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), Rs::Error> {
        let mut cycles = AsyncCycles(self, delay);
        cycles.select::<M>(word, false).await?;
        let (mut byte, mut is_last) = (word.byte, BITS == 8 || word.kind == Kind::Nibble);
        loop {
            cycles.0.pins.data.write(byte >> (8 - BITS))?;
            cycles.pulse::<M>(word, false).await?;
            if is_last {
                return Ok(());
            }
            cycles.hold::<M>().await;
            (byte, is_last) = (byte << 4, true);
        }
    }

    /// Lowers E. If a fault left it high, the other lines still hold what was meant for that pulse,
    /// so the pulse first gets its full length. The wait for power-on has given it that already.
    async fn set_up<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        _: u8,
        is_lit: bool,
        supply: Supply,
    ) -> Result<(), Rs::Error> {
        self.pins.backlight.set(is_lit != self.is_lit_when_low)?;
        if supply != Supply::Risen {
            delay.delay_us(TO_TICK_US).await;
            delay.delay_us(const { M::PART.timing.pulse_call_us() }).await;
        }
        self.pins.e.set_low()?;
        self.pins.e2.set(false)
    }

    async fn drive_low<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), Rs::Error> {
        timing::AsyncPause(delay).of(const { M::PART.timing.hold_call_us() }).await;
        self.pins.rw.set(false)?;
        self.pins.rs.set_low()?;
        self.pins.data.write(0)
    }

    /// With no module, the pull-ups read as a busy flag and an address that does not exist.
    async fn probe<M: Module>(&mut self, delay: &mut impl hal::AsyncDelayNs) -> BusResult<Self> {
        if !Rw::WIRED {
            return Ok(());
        }
        let mut cycles = AsyncCycles(self, delay);
        cycles.hold::<M>().await;
        match cycles.status::<M>(Half::First).await? {
            u8::MAX => Err(Error::Timeout),
            _ => Ok(()),
        }
    }

    async fn poll<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> BusResult<Self> {
        let mut cycles = AsyncCycles(self, delay);
        cycles.hold::<M>().await;
        for half in [Half::First, Half::Second] {
            if word.is_for(half) && (half == Half::First || E2::WIRED) {
                cycles.wait_until_idle::<M>(half).await?;
            }
        }
        // The datasheets ask for half an oscillator period from the flag's fall to the next write.
        // At the usual speeds, the pulses on the way there take that long.
        let half_period_us = M::PART.timing.counter_us.div_ceil(3);
        if half_period_us > M::PART.timing.pulse_call_us() {
            timing::AsyncPause(delay).of(half_period_us).await;
        }
        Ok(())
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
        AsyncCycles(self, delay).read_byte::<M>(word).await
    }
}
