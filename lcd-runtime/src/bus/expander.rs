//! A module behind eight outputs that all move at once.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use super::chips::{Chip, Pcf8574Chip};
use super::kinds::{Is, Yes};
use super::outputs::{self, OnI2c, Outputs};
use super::pin_map::PinMap;
use super::{Backlight, Batch, SPI_BYTE_US, Supply, Wiring};
use crate::timing::{self, SLACK_US, TO_TICK_US, Timing};
use crate::word::{Half, Kind, Word, bit};
use crate::{Module, hal};

/// The most padding bytes before a word. More would hog the bus, so the driver then waits with the
/// bus free.
const MAX_PADDING: u32 = 6;

/// A backpack: a [`Pcf8574`](super::Pcf8574), an [`Mcp23008`](super::Mcp23008), an
/// [`Hc595`](super::Hc595), or any other [`Chip`].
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
#[repr(C)] // A released type has this `repr`, and removing it would be a breaking change.
pub struct Expander<O, P> {
    pub(super) outputs: O,
    /// The levels of the eight outputs once `batch` has been sent.
    levels: u8,
    batch: Batch,
    map: PhantomData<P>,
}

impl<O, P> Expander<O, P> {
    pub(super) const fn on(outputs: O) -> Self {
        Self { outputs, levels: 0, batch: Batch::new_const(), map: PhantomData }
    }

    /// Uses another pin map: one of [`maps`](super::maps), or your own from
    /// [`pin_map!`](crate::pin_map).
    pub fn with_pin_map<Q: PinMap>(self, _: Q) -> Expander<O, Q> {
        Expander::on(self.outputs)
    }
}

impl<O: Outputs, P: PinMap> Expander<O, P> {
    const PREFIX: &[u8] = O::Chip::PREFIX;
    const LIGHT: u8 = P::POSITIONS.backlight(true) | P::POSITIONS.backlight(false);

    /// Whether levels can stream in one I2C transfer, which needs a byte to last long enough to
    /// time an edge. If not, each level is a transfer of its own, after a wait.
    const fn bursts(timing: &Timing) -> bool {
        O::IS_I2C && O::Chip::STREAMS && timing.i2c_byte_ns >= timing.level_ns()
    }

    /// The idle bytes before each word that, with the two of its first nibble, fill the execution
    /// time of the word before.
    const fn padding(timing: &Timing) -> u8 {
        let padding = timing.bytes_per_write().saturating_sub(2);
        if Self::bursts(timing) && padding <= MAX_PADDING { padding as u8 } else { 0 }
    }

    /// The output levels of RS and the backlight for a word, and the mask of its enable lines.
    fn controls(&self, word: Word) -> (u8, u8) {
        let pins = P::POSITIONS;
        let enable = bit(pins.e2 == 0 || word.is_for(Half::First), pins.e)
            | bit(word.is_for(Half::Second), pins.e2);
        (bit(word.is_data(), pins.rs) | self.levels & Self::LIGHT, enable)
    }

    /// How many bytes go before a word's first pulse: the padding, or one to set RS and R/W if
    /// `controls` changes them.
    fn lead_in<M: Module>(&self, controls: u8) -> u8 {
        let pins = P::POSITIONS;
        let selects_change = (controls ^ self.levels) & (pins.rs | pins.rw) != 0;
        const { Self::padding(&M::PART.timing) }.max(selects_change.into())
    }

    fn pulse(&mut self, levels: u8, enable: u8) {
        self.queue(levels | enable);
        self.queue(levels);
    }

    fn queue(&mut self, levels: u8) {
        if self.batch.is_empty() {
            append(&mut self.batch, Self::PREFIX);
        }
        append(&mut self.batch, &[levels]);
        self.levels = levels;
    }
}

/// Adds bytes to a batch. There is always room, since the link flushes a batch that `is_full`.
fn append(batch: &mut Batch, bytes: &[u8]) {
    for &byte in bytes {
        let _ = batch.try_push(byte);
    }
}

impl<O: Outputs, P: PinMap> Wiring for Expander<O, P> {
    type Error = O::Error;
    const DATA_LINES: u8 = 4;
    const FIRST_LIGHT_STEP: u8 = O::Chip::SET_UP.len() as u8;
    const SET_UP_STEPS: u8 = Self::FIRST_LIGHT_STEP + 1 + O::Chip::ENABLE.len() as u8;

    fn wait_us<M: Module>(busy_us: u32) -> u32 {
        let timing = &M::PART.timing;
        let bytes = if Self::bursts(timing) { 2 + u32::from(Self::padding(timing)) } else { 0 };
        busy_us.saturating_sub(bytes * timing.i2c_byte_ns / 1000)
    }

    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32 {
        let (timing, prefix) = (&M::PART.timing, Self::PREFIX.len() as u32);
        let controls = word.map_or(!self.levels, |word| self.controls(word).0);
        let edges = if word.is_some_and(|word| word.kind == Kind::Nibble) { 2 } else { 4 };
        let bytes = u32::from(self.lead_in::<M>(controls)) + edges;
        let opening = timing.i2c_overhead_us() + timing.i2c_us(prefix);
        if Self::bursts(timing) {
            return timing.i2c_us(bytes) + if self.batch.is_empty() { opening } else { 0 };
        }
        let transfer =
            if O::IS_I2C { opening + timing.i2c_us(1) } else { (prefix + 1) * SPI_BYTE_US };
        bytes * (TO_TICK_US + timing.level_ns().div_ceil(1000) + SLACK_US + transfer)
    }

    /// Setting an address changes RS twice, which costs two bytes more than writing a cell, unless
    /// padding hides them.
    fn cells_per_jump<M: Module>() -> u8 {
        const { (Self::bursts(&M::PART.timing) && Self::padding(&M::PART.timing) == 0) as u8 }
    }

    fn invalidate(&mut self) {
        self.batch.clear();
    }

    fn has_queue(&self) -> bool {
        !self.batch.is_empty()
    }

    fn is_full<M: Module>(&self) -> bool {
        let padding = const { Self::padding(&M::PART.timing) };
        self.batch.len() > self.batch.capacity() - usize::from(padding.max(1) + 4)
    }
}

#[blocking_too]
impl<O: outputs::AsyncTransfer, P: PinMap> super::AsyncBus for Expander<O, P> {
    async fn write<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), O::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let high = controls | pins.data(word.byte >> 4);
        for _ in 0..self.lead_in::<M>(controls) {
            self.queue(high);
        }
        self.pulse(high, enable);
        if word.kind != Kind::Nibble {
            self.pulse(controls | pins.data(word.byte & 0x0F), enable);
        }
        Ok(())
    }

    async fn flush<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), O::Error> {
        if const { !Self::bursts(&M::PART.timing) } {
            for &levels in self.batch.iter().skip(Self::PREFIX.len()) {
                let mut alone = Batch::new();
                append(&mut alone, Self::PREFIX);
                append(&mut alone, &[levels]);
                timing::AsyncPause(delay)
                    .of(const { M::PART.timing.level_ns().div_ceil(1000) })
                    .await;
                self.outputs.transfer(&alone).await?;
            }
        } else if !self.batch.is_empty() {
            self.outputs.transfer(&self.batch).await?;
        }
        self.batch.clear();
        Ok(())
    }

    async fn set_up<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        step: u8,
        is_lit: bool,
        supply: Supply,
    ) -> Result<(), O::Error> {
        let setting = match usize::from(step).checked_sub(O::Chip::SET_UP.len() + 1) {
            Some(later) => O::Chip::ENABLE.get(later),
            None => O::Chip::SET_UP.get(usize::from(step)),
        };
        if let Some(setting) = setting {
            // Some HALs cannot send from flash.
            let mut copy = Batch::new();
            append(&mut copy, setting);
            return self.outputs.transfer(&copy).await;
        }

        let (pins, (is_lit, other_lights)) = (P::POSITIONS, self.outputs.light_outputs(is_lit));
        if let Some(setting) = other_lights {
            self.outputs.transfer(&setting).await?;
        }
        // E may be high, and then the controller latches these levels as E falls.
        let idle = match supply {
            // With R/W tied low, a falling E would be a write. So only the backlight changes for
            // now.
            Supply::Rising if O::Chip::POWERS_UP_HIGH && pins.rw == 0 => {
                self.outputs.sample().await? & !Self::LIGHT
            }
            // These are the levels of power-on, so only E changes.
            Supply::Rising | Supply::Risen => pins.rs | pins.rw | pins.data(0xF),
            // The nibble 3 starts a Function Set, which does no harm.
            Supply::Steady => pins.data(0x3),
        };
        self.queue(idle | pins.backlight(is_lit));
        Ok(())
    }

    async fn drive_low<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), O::Error> {
        self.queue(self.levels & Self::LIGHT);
        Ok(())
    }
}

#[blocking_too]
#[diagnostic::do_not_recommend]
impl<I: hal::AsyncI2c, P: PinMap<Rw: Is<Yes>>> super::AsyncReadBus
    for Expander<OnI2c<I, Pcf8574Chip>, P>
{
    /// A high output of a PCF8574 is a weak pull-up, which the module can pull down.
    async fn read<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<u8, I::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let idle = controls | pins.rw | pins.data(0xF);
        super::AsyncBus::flush::<M>(self, delay).await?;
        // The last write may still be running: it counts on padding bytes, which a read does not
        // send.
        timing::AsyncPause(delay)
            .of(const { M::PART.timing.write_us() + M::PART.timing.counter_us })
            .await;
        let mut byte = 0;
        for _nibble in 0..2 {
            self.queue(idle);
            self.queue(idle | enable);
            super::AsyncBus::flush::<M>(self, delay).await?;
            byte =
                byte << 4 | pins.nibble(outputs::AsyncTransfer::sample(&mut self.outputs).await?);
        }
        self.queue(idle);
        Ok(byte)
    }
}

#[diagnostic::do_not_recommend]
impl<O: Outputs, P: PinMap<Backlight: Is<Yes>>> Backlight for Expander<O, P> {}
