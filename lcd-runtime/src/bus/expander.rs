//! A module behind eight outputs that all move at once.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use super::chips;
use super::chips::{ChipFacts, Pcf8574};
use super::kinds::{Is, Yes};
use super::pin_map::PinMap;
use super::{Backlight, Wiring};
use super::{Batch, SPI_BYTE_US};
use crate::Module;
use crate::hal;
use crate::timing;
use crate::timing::{SLACK_US, TO_TICK_US, Timing};
use crate::word::{Rest, Word};

/// More padding than this would hog the bus, so the driver waits with the bus free.
const MOST_PADDING: u32 = 6;

/// A backpack. It is used as [`Pcf8574`], [`Mcp23008`](super::Mcp23008) or [`Hc595`](super::Hc595).
///
/// A character takes four bytes, since E has to rise and fall for each nibble. A byte goes before
/// them if RS changes, as RS must be steady when E rises, and as many more as the controller needs
/// to finish at the module's `i2c_khz`. On the common backpack, "Hi" is:
///
/// ```text
/// 100 kHz:   49  4D 49 8D 89      6D 69 9D 99
/// 400 kHz:   49  4D 49 8D 89  69  6D 69 9D 99
/// ```
///
/// On I2C, up to 32 such bytes go in one transfer. On SPI, each is latched by itself.
#[derive(Debug)]
#[repr(C)] // See `Lcd`.
pub struct Expander<C, P> {
    pub(super) chip: C,
    /// The outputs once the batch has gone out.
    outputs: u8,
    lit: bool,
    batch: Batch,
    map: PhantomData<P>,
}

impl<C, P> Expander<C, P> {
    pub(super) const fn on(chip: C) -> Self {
        Self { chip, outputs: 0, lit: true, batch: Batch::new_const(), map: PhantomData }
    }

    /// Uses another pin map: one of [`maps`](super::maps), or your own from
    /// [`pin_map!`](crate::pin_map).
    pub fn with_pin_map<Q: PinMap>(self, _: Q) -> Expander<C, Q> {
        let Self { chip, outputs, lit, batch, .. } = self;
        Expander { chip, outputs, lit, batch, map: PhantomData }
    }
}

impl<C: ChipFacts, P: PinMap> Expander<C, P> {
    /// Whether a byte lasts long enough to time an edge. If not, a wait goes before each.
    const fn bursts(timing: &Timing) -> bool {
        C::BURSTS && timing.i2c_byte_ns >= timing.level_ns()
    }

    /// Bytes before each word, besides the two of its first nibble, to fill the execution time.
    const fn padding(timing: &Timing) -> u8 {
        let padding = timing.bytes_per_write().saturating_sub(2);
        if Self::bursts(timing) && padding <= MOST_PADDING { padding as u8 } else { 0 }
    }

    /// RS, the backlight and the enable lines for a word.
    fn controls(&self, word: Word) -> (u8, u8) {
        let pins = P::POSITIONS;
        let when = |wanted: bool, mask: u8| if wanted { mask } else { 0 };
        let enable =
            when(pins.e2 == 0 || word.is_for(false), pins.e) | when(word.is_for(true), pins.e2);
        (when(word.is_data(), pins.rs) | self.light(), enable)
    }

    fn light(&self) -> u8 {
        P::POSITIONS.backlight(self.lit && self.chip.wants_light())
    }

    /// The bytes before the first pulse of a word with these `controls`.
    fn lead_in<M: Module>(&self, controls: u8) -> u8 {
        let pins = P::POSITIONS;
        let selects_change = (controls ^ self.outputs) & (pins.rs | pins.rw) != 0;
        const { Self::padding(&M::PART.timing) }.max(selects_change.into())
    }

    #[inline(never)] // It has two callers.
    fn pulse(&mut self, outputs: u8, enable: u8) {
        self.queue(outputs | enable);
        self.queue(outputs);
    }

    /// There is always room, since the batch is flushed when it `is_full`.
    #[inline(never)] // It has many callers.
    fn queue(&mut self, outputs: u8) {
        if let (Some(register), true) = (C::REGISTER, self.batch.is_empty()) {
            let _ = self.batch.try_push(register);
        }
        let _ = self.batch.try_push(outputs);
        self.outputs = outputs;
    }
}

impl<C: ChipFacts, P: PinMap> Wiring for Expander<C, P> {
    type Error = C::Error;
    const DATA_LINES: u8 = 4;
    const SET_UP_STEPS: u8 = C::SET_UP_STEPS;
    const FIRST_LIGHT_STEP: u8 = C::FIRST_LIGHT_STEP;

    fn wait_us<M: Module>(busy_us: u32) -> u32 {
        let timing = &M::PART.timing;
        let bytes = if Self::bursts(timing) { 2 + u32::from(Self::padding(timing)) } else { 0 };
        busy_us.saturating_sub(bytes * timing.i2c_byte_ns / 1000)
    }

    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32 {
        let timing = &M::PART.timing;
        let controls = word.map_or(!self.outputs, |word| self.controls(word).0);
        let bytes = u32::from(self.lead_in::<M>(controls)) + 4;
        let opening = timing.i2c_overhead_us() + timing.i2c_us(C::REGISTER.is_some().into());
        if Self::bursts(timing) {
            return timing.i2c_us(bytes) + if self.batch.is_empty() { opening } else { 0 };
        }
        let transfer = if C::BURSTS { opening + timing.i2c_us(1) } else { SPI_BYTE_US };
        bytes * (TO_TICK_US + timing.level_ns().div_ceil(1000) + SLACK_US + transfer)
    }

    fn forget(&mut self) {
        self.batch.clear();
    }

    fn has_queued(&self) -> bool {
        !self.batch.is_empty()
    }

    fn is_full<M: Module>(&self) -> bool {
        let padding = const { Self::padding(&M::PART.timing) };
        self.batch.len() > self.batch.capacity() - usize::from(padding.max(1) + 4)
    }

    /// A jump changes RS twice. That costs two bytes more than a cell, unless padding hides them.
    fn cells_per_jump<M: Module>() -> u8 {
        const { (Self::bursts(&M::PART.timing) && Self::padding(&M::PART.timing) == 0) as u8 }
    }
}

#[blocking_too]
impl<C: chips::AsyncChip, P: PinMap> super::AsyncBus for Expander<C, P> {
    async fn set_up(&mut self, step: u8) -> Result<(), C::Error> {
        match self.chip.setting(step, self.lit) {
            Some(setting) => self.chip.transfer(&setting).await,
            None => Ok(()),
        }
    }

    /// Nothing tells which byte of a cut transfer was the last to arrive. So E may be high, and
    /// the controller may take this byte as it falls. Nibble 3 of an instruction does no harm.
    /// A PCF8574 powers up with every output high, and then only E moves.
    async fn rest<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        why: Rest,
    ) -> Result<(), C::Error> {
        let pins = P::POSITIONS;
        if C::POWERS_UP_HIGH && pins.rw == 0 && why == Rest::PROBE {
            // With R/W tied low, that would be a write to a controller that is still starting.
            return self.chip.ping().await;
        }
        let idle =
            if why == Rest::WARM { pins.data(0x3) } else { pins.rs | pins.rw | pins.data(0xF) };
        self.queue(idle | self.light());
        Ok(())
    }

    async fn drive_low(&mut self) -> Result<(), C::Error> {
        self.queue(0);
        Ok(())
    }

    async fn write<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), C::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let mut outputs = controls | pins.data(word.byte() >> 4);
        for _ in 0..self.lead_in::<M>(controls) {
            self.queue(outputs);
        }
        self.pulse(outputs, enable);
        if !word.is_nibble() {
            outputs = controls | pins.data(word.byte() & 0x0F);
            self.pulse(outputs, enable);
        }
        Ok(())
    }

    async fn flush<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), C::Error> {
        if const { !Self::bursts(&M::PART.timing) } {
            for &outputs in self.batch.iter().skip(C::REGISTER.iter().len()) {
                timing::AsyncPause(delay)
                    .of(const { M::PART.timing.level_ns().div_ceil(1000) })
                    .await;
                match C::REGISTER {
                    Some(register) => self.chip.transfer(&[register, outputs]).await?,
                    None => self.chip.transfer(&[outputs]).await?,
                }
            }
        } else if !self.batch.is_empty() {
            self.chip.transfer(&self.batch).await?;
        }
        self.batch.clear();
        Ok(())
    }
}

#[blocking_too]
#[diagnostic::do_not_recommend]
impl<I: hal::AsyncI2c, P: PinMap<Rw: Is<Yes>>> super::AsyncReadBus for Pcf8574<I, P> {
    /// A high output of this chip is a weak pull-up, which the module can pull down.
    async fn read<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<u8, I::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let idle = controls | pins.rw | pins.data(0xF);
        super::AsyncBus::flush::<M>(self, delay).await?;
        // The last write was left to finish during bytes that a read does not send.
        timing::AsyncPause(delay)
            .of(const { M::PART.timing.write_us() + M::PART.timing.counter_us })
            .await;
        let mut byte = 0;
        for _nibble in 0..2 {
            self.queue(idle);
            self.queue(idle | enable);
            super::AsyncBus::flush::<M>(self, delay).await?;
            let mut levels = [0];
            self.chip.i2c.read(self.chip.address, &mut levels).await?;
            byte = byte << 4 | pins.nibble(levels[0]);
        }
        self.queue(idle);
        Ok(byte)
    }
}

#[diagnostic::do_not_recommend]
impl<C: ChipFacts, P: PinMap<Backlight: Is<Yes>>> Backlight for Expander<C, P> {
    fn want_backlight(&mut self, on: bool) {
        self.lit = on;
    }
}
