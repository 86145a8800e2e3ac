//! A module behind eight outputs that all move at once.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use super::Batch;
#[blocking_too]
use super::chips::AsyncChip;
use super::chips::{ChipFacts, Pcf8574};
use super::kinds::{Is, Yes};
use super::pin_map::PinMap;
#[blocking_too]
use super::{AsyncBus, AsyncReadBus};
use super::{Backlight, Wiring};
use crate::Module;
#[blocking_too]
use crate::hal::{AsyncDelayNs, AsyncI2c};
use crate::part::Waits;
use crate::word::Word;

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
#[repr(C)]
pub struct Expander<C, P> {
    pub(super) chip: C,
    /// The outputs once the batch has gone out.
    outputs: u8,
    lit: bool,
    batch: Batch,
    map: PhantomData<P>,
}

impl<C, P> Expander<C, P> {
    #[inline(always)]
    pub(super) const fn on(chip: C) -> Self {
        Self { chip, outputs: 0, lit: true, batch: Batch::new_const(), map: PhantomData }
    }

    /// Uses another pin map: one of [`maps`](super::maps), or your own from
    /// [`pin_map!`](crate::pin_map).
    #[inline(always)]
    pub fn with_pin_map<Q: PinMap>(self, _: Q) -> Expander<C, Q> {
        let Self { chip, outputs, lit, batch, .. } = self;
        Expander { chip, outputs, lit, batch, map: PhantomData }
    }
}

impl<C: ChipFacts, P: PinMap> Expander<C, P> {
    /// Whether a byte lasts long enough to time an edge. If not, a delay follows each.
    #[inline(always)]
    const fn bursts(ns: &Waits) -> bool {
        C::BURSTS && ns.i2c_byte >= ns.setup + ns.pulse + ns.hold
    }

    /// Bytes before each word, besides the two of its first nibble, to fill the execution time.
    #[inline(always)]
    const fn padding(ns: &Waits) -> u8 {
        let padding = ns.write().div_ceil(ns.i2c_byte).saturating_sub(2);
        if Self::bursts(ns) && padding <= MOST_PADDING { padding as u8 } else { 0 }
    }

    /// RS, the backlight and the enable lines for a word.
    #[inline(always)]
    fn controls(&self, word: Word) -> (u8, u8) {
        let pins = P::POSITIONS;
        let when = |wanted: bool, mask: u8| if wanted { mask } else { 0 };
        let enable =
            when(pins.e2 == 0 || word.is_for(false), pins.e) | when(word.is_for(true), pins.e2);
        (when(word.is_data(), pins.rs) | pins.backlight(self.lit), enable)
    }

    /// There is always room, since the batch is flushed when it `is_full`.
    #[inline(never)]
    fn queue(&mut self, outputs: u8) {
        if let Some(register) = C::REGISTER
            && self.batch.is_empty()
        {
            let _ = self.batch.try_push(register);
        }
        let _ = self.batch.try_push(outputs);
        self.outputs = outputs;
    }
}

impl<C: ChipFacts, P: PinMap> Wiring for Expander<C, P> {
    type Error = C::Error;
    const DATA_LINES: u8 = 4;

    #[inline(always)]
    fn lead_ns(ns: &Waits) -> u32 {
        if Self::bursts(ns) { (2 + u32::from(Self::padding(ns))) * ns.i2c_byte } else { 0 }
    }

    #[inline(always)]
    fn queues(_: &Waits) -> bool {
        true
    }

    #[inline(always)]
    fn is_full(&self, ns: &Waits) -> bool {
        self.batch.len() > self.batch.capacity() - usize::from(Self::padding(ns).max(1) + 4)
    }

    /// A jump changes RS twice. That costs two bytes more than a cell, unless padding hides them.
    #[inline(always)]
    fn cells_per_jump(ns: &Waits) -> u8 {
        u8::from(Self::bursts(ns) && Self::padding(ns) == 0)
    }
}

#[blocking_too]
impl<C: AsyncChip, P: PinMap> AsyncBus for Expander<C, P> {
    /// Nothing tells which byte of a failed transfer was the last to arrive. So E may be high, and
    /// the controller may take this byte as it falls. Nibble 3 of an instruction does no harm.
    /// A PCF8574 powers up with every output high, and then only E moves.
    async fn reset<M: Module>(&mut self, cold: bool) -> Result<(), C::Error> {
        let pins = P::POSITIONS;
        self.batch.clear();
        self.chip.configure().await?;
        let idle = if cold { pins.rs | pins.rw | pins.data(0xF) } else { pins.data(0x3) };
        self.queue(idle | pins.backlight(self.lit));
        Ok(())
    }

    async fn write<M: Module>(
        &mut self,
        _: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<(), C::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let high = controls | pins.data(word.byte() >> 4);
        let selects_change = (high ^ self.outputs) & (pins.rs | pins.rw) != 0;
        for _ in 0..const { Self::padding(&M::PART.ns) }.max(selects_change.into()) {
            self.queue(high);
        }
        self.queue(high | enable);
        self.queue(high);
        if !word.is_wake() {
            let low = controls | pins.data(word.byte() & 0x0F);
            self.queue(low | enable);
            self.queue(low);
        }
        Ok(())
    }

    async fn flush<M: Module>(&mut self, delay: &mut impl AsyncDelayNs) -> Result<(), C::Error> {
        if const { !Self::bursts(&M::PART.ns) } {
            let ns = M::PART.ns;
            for &outputs in self.batch.iter().skip(C::REGISTER.iter().len()) {
                match C::REGISTER {
                    Some(register) => self.chip.transfer(&[register, outputs]).await?,
                    None => self.chip.transfer(&[outputs]).await?,
                }
                delay.delay_ns(ns.setup + ns.pulse + ns.hold).await;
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
impl<I: AsyncI2c, P: PinMap<Rw: Is<Yes>>> AsyncReadBus for Pcf8574<I, P> {
    /// A high output of this chip is a weak pull-up, which the module can pull down.
    async fn read<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<u8, I::Error> {
        let pins = P::POSITIONS;
        let (controls, enable) = self.controls(word);
        let idle = controls | pins.rw | pins.data(0xF);
        self.flush::<M>(delay).await?;
        // The last write was left to finish during bytes that a read does not send.
        delay.delay_ns(M::PART.ns.write() + M::PART.ns.counter).await;
        let mut byte = 0;
        for _nibble in 0..2 {
            self.queue(idle);
            self.queue(idle | enable);
            self.flush::<M>(delay).await?;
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

    fn show_backlight(&mut self) -> Result<(), C::Error> {
        let pins = P::POSITIONS;
        self.queue(self.outputs & !pins.backlight(!self.lit) | pins.backlight(self.lit));
        Ok(())
    }
}
