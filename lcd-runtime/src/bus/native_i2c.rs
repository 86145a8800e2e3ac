//! Controllers with I2C built in.

use embedded_hal::i2c::ErrorType;
use lcd_macros::blocking_too;

use super::lamp::{Lamp, MaybeLamp};
use super::{Backlight, Batch, BusResult, Color, ColorLight, Supply, Unwired, Wiring, lights};
use crate::timing::{self, SLACK_US, TO_TICK_US};
use crate::word::Word;
use crate::{Module, hal};

/// An SGM31323 takes this long to reset.
const RESET_US: u32 = 200;

/// The Co bit of a control byte: one byte follows, and then another control byte.
const CONTINUES: u8 = 0x80;
/// The RS bit of a control byte: what follows is data.
const DATA: u8 = 0x40;

/// The bus of a controller with I2C built in, such as the ST7032, AiP31068 or AC780S.
///
/// These chips acknowledge a byte even while they are busy, and then lose it. So the driver packs
/// bytes only as tightly as the module's `i2c_khz` allows. "Hi" at address 0 goes out as:
///
/// ```text
/// a byte outlasts a write:     [80 80 40 48 69]
/// two bytes outlast a write:   [80 80 C0 48 40 69]
/// otherwise:                   [00 80] [40 48] [40 69]
/// ```
///
/// ```
#[doc = example!("st7032-16x2")]
/// let mut lcd = Panel::new(lcd_runtime::bus::NativeI2c::new(i2c), delay);
/// lcd.set_contrast(45)?;
/// lcd.write_str("Hello")?;
/// # sim.assert_row(0, "Hello");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[repr(C)] // A released type has this `repr`, and removing it would be a breaking change.
pub struct NativeI2c<I, L = Unwired> {
    i2c: I,
    /// The I2C address. Zero, which no device has, means the one in the module's description.
    address: u8,
    /// Where the last control byte is in the batch.
    control_at: u8,
    /// Whether the LED driver has been reset. That darkens the backlight for a moment, so it is
    /// done only once.
    has_reset_lamp: bool,
    lamp: L,
    batch: Batch,
}

impl<I> NativeI2c<I> {
    /// A bus at the address that the module's description gives first.
    pub const fn new(i2c: I) -> Self {
        Self {
            i2c,
            address: 0,
            control_at: 0,
            has_reset_lamp: false,
            lamp: Unwired,
            batch: Batch::new_const(),
        }
    }

    /// Adds the light of an RGB module: one of [`lights`](super::lights). It starts white.
    ///
    /// ```
    /// use lcd_runtime::bus::{NativeI2c, lights};
    ///
    #[doc = example!("aip31068-16x2", light(lcd_sim::Light::Pca9633(0x62)))]
    /// let mut lcd = Panel::new(NativeI2c::new(i2c).with_light(lights::GroveV4), delay);
    /// lcd.set_color(255, 128, 0)?;
    /// # assert_eq!(sim.color(), [255, 128, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_light<L: lights::Light>(self, _: L) -> NativeI2c<I, Lamp<L>> {
        let Self { i2c, address, control_at, batch, .. } = self;
        NativeI2c { i2c, address, control_at, has_reset_lamp: false, lamp: Lamp::WHITE, batch }
    }
}

impl<I, L> NativeI2c<I, L> {
    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address, ..self }
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// How many bytes a word adds to the queued transfer, or `None` if it needs a new transfer.
    fn added_bytes<M: Module>(&self, word: Word) -> Option<u32> {
        let last = *self.batch.get(usize::from(self.control_at))?;
        match spacing::<M>() {
            1 if last == control(word) => Some(1),
            1 | 2 => (self.batch.len() == usize::from(self.control_at) + 2).then_some(2),
            _ => None,
        }
    }

    fn address<M: Module>(&self) -> u8 {
        if self.address == 0 { M::PART.i2c_address } else { self.address }
    }
}

impl<I, L: MaybeLamp> NativeI2c<I, L> {
    fn is_reset_due(&self) -> bool {
        L::CHIP.is_some_and(|chip| chip.resets) && !self.has_reset_lamp
    }
}

/// Adds a byte to a batch. There is always room, since the link flushes a batch that `is_full`.
fn push(batch: &mut Batch, byte: u8) {
    let _ = batch.try_push(byte);
}

fn control(word: Word) -> u8 {
    if word.is_data() { DATA } else { 0 }
}

/// The bytes on the wire from one word to the next: 1, 2, or 3 with a transfer for each.
fn spacing<M: Module>() -> u32 {
    const { M::PART.timing.bytes_per_write() }.min(3)
}

impl<I: ErrorType, L: MaybeLamp> Wiring for NativeI2c<I, L> {
    type Error = I::Error;
    const DATA_LINES: u8 = 0;
    const SET_UP_STEPS: u8 = if let Some(chip) = L::CHIP { chip.steps() } else { 0 };
    const FIRST_LIGHT_STEP: u8 = if let Some(chip) = L::CHIP { chip.start_steps() } else { 0 };

    fn wait_us<M: Module>(busy_us: u32) -> u32 {
        busy_us.saturating_sub(spacing::<M>() * M::PART.timing.i2c_byte_ns / 1000)
    }

    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32 {
        let timing = &M::PART.timing;
        let transfer_us = timing.i2c_overhead_us() + timing.i2c_us(2);
        match word {
            Some(word) => {
                self.added_bytes::<M>(word).map_or(transfer_us, |bytes| timing.i2c_us(bytes))
            }
            None if self.is_reset_due() => transfer_us + TO_TICK_US + RESET_US + SLACK_US,
            None => transfer_us,
        }
    }

    fn invalidate(&mut self) {
        self.batch.clear();
    }

    fn has_queue(&self) -> bool {
        !self.batch.is_empty()
    }

    fn is_full<M: Module>(&self) -> bool {
        spacing::<M>() == 3 || self.batch.len() > self.batch.capacity() - 2
    }

    /// In a burst, setting the DDRAM address takes a new transfer: the I2C address, two control
    /// bytes and the instruction.
    fn cells_per_jump<M: Module>() -> u8 {
        if spacing::<M>() == 1 { 4 } else { 0 }
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c, L: MaybeLamp> super::AsyncBus for NativeI2c<I, L> {
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), I::Error> {
        let added_bytes = self.added_bytes::<M>(word);
        match (added_bytes, self.batch.get_mut(usize::from(self.control_at))) {
            (Some(2), Some(last)) => *last |= CONTINUES,
            // With a transfer for each word nothing is ever queued, so no flush is linked here.
            (None, Some(_)) if spacing::<M>() < 3 => {
                super::AsyncBus::flush::<M>(self, delay).await?
            }
            _ => {}
        }
        if added_bytes != Some(1) {
            self.control_at = self.batch.len() as u8;
            push(&mut self.batch, control(word));
        }
        push(&mut self.batch, word.byte);
        Ok(())
    }

    async fn flush<M: Module>(&mut self, _: &mut impl hal::AsyncDelayNs) -> Result<(), I::Error> {
        if !self.batch.is_empty() {
            self.i2c.write(self.address::<M>(), &self.batch).await?;
            self.batch.clear();
        }
        Ok(())
    }

    async fn set_up<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        step: u8,
        is_lit: bool,
        _: Supply,
    ) -> Result<(), I::Error> {
        let Some(chip) = L::CHIP else { return Ok(()) };
        let setting = chip.setting(step, if is_lit { self.lamp.color() } else { [0; 3] });
        if !chip.resets || step > 0 {
            return self.i2c.write(chip.address, &setting).await;
        }
        if self.is_reset_due() {
            // HALs report a missing acknowledge in many ways. A true fault shows in the next step.
            let _ = self.i2c.write(chip.address, &setting).await;
            timing::AsyncPause(delay).of(RESET_US).await;
            self.has_reset_lamp = true;
        }
        Ok(())
    }

    /// The probe is a control byte with nothing after it, which a busy controller can take too.
    async fn probe<M: Module>(&mut self, _: &mut impl hal::AsyncDelayNs) -> BusResult<Self> {
        push(&mut self.batch, 0);
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<I: ErrorType, L: lights::Light> Backlight for NativeI2c<I, Lamp<L>> {}

#[diagnostic::do_not_recommend]
impl<I: ErrorType, L: lights::Light> ColorLight for NativeI2c<I, Lamp<L>> {
    fn store_color(&mut self, color: Color) {
        self.lamp.color = color;
    }
}
