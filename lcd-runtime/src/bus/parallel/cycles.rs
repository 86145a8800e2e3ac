//! Write and read cycles on GPIO pins.

use embedded_hal::digital::OutputPin;
use lcd_macros::blocking_too;

use super::Parallel;
use crate::Module;
use crate::bus::port::{DataPort, ReadPort};
use crate::bus::wired::{Line, RwLine, Wired};
#[blocking_too]
use crate::bus::{AsyncBus, AsyncReadBus};
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::word::{BUSY_FLAG, Word};

/// The busy flag is given up on after this many times the length of a Clear.
const PATIENCE: u32 = 10;

/// The steps that writing and reading share, on a borrowed bus.
#[blocking_too]
struct AsyncCycles<'a, B>(&'a mut B);

#[blocking_too]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light>
    AsyncCycles<'_, Parallel<BITS, Rs, E, Data, Rw, E2, Light>>
where
    Rs: OutputPin,
    E: OutputPin<Error = Rs::Error>,
    Data: DataPort<BITS, Error = Rs::Error>,
    Rw: RwLine<BITS, Data>,
    E2: Line<Rs::Error>,
{
    /// One enable pulse. Returns what the data lines held at its end, if `reading`.
    async fn pulse<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
        reading: bool,
    ) -> Result<u8, Rs::Error> {
        let pins = &mut self.0.pins;
        delay.delay_ns(M::PART.ns.setup).await;
        pins.e.set_state((!E2::WIRED || word.is_for(false)).into())?;
        pins.e2.set(word.is_for(true))?;
        delay.delay_ns(M::PART.ns.pulse).await;
        let bits = if reading { Rw::sample(&mut pins.data)? } else { 0 };
        pins.e.set_low()?;
        pins.e2.set(false)?;
        delay.delay_ns(M::PART.ns.hold).await;
        Ok(bits)
    }

    /// Reads the register that `word` names.
    async fn fetch<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<u8, Rs::Error> {
        Rw::float(&mut self.0.pins.data)?;
        self.0.pins.rw.set(true)?;
        self.0.pins.rs.set_state(word.is_data().into())?;
        let first = self.pulse::<M>(delay, word, true).await?;
        Ok(if BITS == 8 {
            first
        } else {
            first << 4 | self.pulse::<M>(delay, word, true).await? & 0x0F
        })
    }
}

#[blocking_too]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> AsyncBus
    for Parallel<BITS, Rs, E, Data, Rw, E2, Light>
where
    Rs: OutputPin,
    E: OutputPin<Error = Rs::Error>,
    Data: DataPort<BITS, Error = Rs::Error>,
    Rw: RwLine<BITS, Data>,
    E2: Line<Rs::Error>,
    Light: Line<Rs::Error>,
{
    /// If E was left high, the other lines still hold what was meant for that pulse.
    async fn reset<M: Module>(&mut self, _: bool) -> Result<(), Rs::Error> {
        self.pins.e.set_low()?;
        self.pins.e2.set(false)?;
        self.pins.backlight.set(self.lit)
    }

    async fn write<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<(), Rs::Error> {
        self.pins.rw.set(false)?;
        self.pins.rs.set_state(word.is_data().into())?;
        let mut shift = 8 - BITS;
        loop {
            self.pins.data.write(word.byte() >> shift & u8::MAX >> (8 - BITS))?;
            AsyncCycles(self).pulse::<M>(delay, word, false).await?;
            if shift == 0 || word.is_wake() {
                return Ok(());
            }
            shift = 0;
        }
    }

    async fn poll<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<bool, Rs::Error> {
        let half_period_ns = M::PART.ns.counter.div_ceil(3);
        for second in [false, true] {
            if !word.is_for(second) || second && !E2::WIRED {
                continue;
            }
            let mut waited_ns = 0;
            while AsyncCycles(self).fetch::<M>(delay, Word::instruction(0).only_for(second)).await?
                & BUSY_FLAG
                != 0
            {
                if waited_ns / PATIENCE > M::PART.ns.clear || waited_ns > u32::MAX / 2 {
                    return Ok(false);
                }
                // The pauses grow, so that a coarse delay source still times out in a hundred
                // polls.
                let pause_ns = half_period_ns + waited_ns / 16;
                delay.delay_ns(pause_ns).await;
                waited_ns += pause_ns;
            }
        }
        // The datasheets ask for half an oscillator period after the flag falls.
        delay.delay_ns(half_period_ns).await;
        Ok(true)
    }
}

#[blocking_too]
#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> AsyncReadBus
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
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<u8, Rs::Error> {
        delay.delay_ns(M::PART.ns.counter).await;
        AsyncCycles(self).fetch::<M>(delay, word).await
    }
}
