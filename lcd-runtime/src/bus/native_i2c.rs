//! Controllers with I2C built in.

use embedded_hal::i2c::ErrorType;
use lcd_macros::blocking_too;

#[blocking_too]
use super::AsyncBus;
use super::{Batch, Wiring};
use crate::Module;
#[blocking_too]
use crate::hal::{AsyncDelayNs, AsyncI2c};
use crate::part::Waits;
use crate::word::Word;

/// In a control byte: one byte follows, and then another control byte.
const CONTINUES: u8 = 0x80;
/// In a control byte: what follows is data.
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
#[derive(Debug)]
#[repr(C)]
pub struct NativeI2c<I> {
    i2c: I,
    address: Option<u8>,
    /// Where the last control byte is in the batch.
    control_at: u8,
    batch: Batch,
}

impl<I> NativeI2c<I> {
    /// A bus at the address that the module's description gives first.
    #[inline(always)]
    pub const fn new(i2c: I) -> Self {
        Self { i2c, address: None, control_at: 0, batch: Batch::new_const() }
    }

    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address: Some(address), ..self }
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// Adds a word to the open transfer, if it can go there.
    #[inline(always)]
    fn append(&mut self, spacing: u32, control: u8, byte: u8) -> bool {
        let is_alone = self.batch.len() == usize::from(self.control_at) + 2;
        let has_room = !self.batch.is_full();
        match self.batch.get_mut(usize::from(self.control_at)) {
            Some(last) if spacing == 1 && *last == control => self.batch.try_push(byte).is_ok(),
            Some(last) if is_alone && has_room => {
                *last |= CONTINUES;
                self.open(control, byte);
                true
            }
            _ => false,
        }
    }

    /// Adds a control byte and its first byte. The caller has made room.
    fn open(&mut self, control: u8, byte: u8) {
        self.control_at = self.batch.len() as u8;
        let _ = (self.batch.try_push(control), self.batch.try_push(byte));
    }
}

/// The bytes on the wire from one word to the next: 1, 2, or 3 with a transfer for each.
#[inline(always)]
const fn spacing(ns: &Waits) -> u32 {
    let bytes = ns.write().div_ceil(ns.i2c_byte);
    if bytes < 3 { bytes } else { 3 }
}

impl<I: ErrorType> Wiring for NativeI2c<I> {
    type Error = I::Error;
    const DATA_LINES: u8 = 0;

    #[inline(always)]
    fn lead_ns(ns: &Waits) -> u32 {
        spacing(ns) * ns.i2c_byte
    }

    #[inline(always)]
    fn queues(ns: &Waits) -> bool {
        spacing(ns) < 3
    }

    /// In a burst, a jump takes a new transfer: the address, two control bytes and the instruction.
    #[inline(always)]
    fn cells_per_jump(ns: &Waits) -> u8 {
        if spacing(ns) == 1 { 4 } else { 0 }
    }
}

#[blocking_too]
impl<I: AsyncI2c> AsyncBus for NativeI2c<I> {
    async fn reset<M: Module>(&mut self, _: bool) -> Result<(), I::Error> {
        if Self::queues(&M::PART.ns) {
            self.batch.clear();
        }
        Ok(())
    }

    async fn write<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<(), I::Error> {
        let control = if word.is_data() { DATA } else { 0 };
        let spacing = const { spacing(&M::PART.ns) };
        if spacing == 3 {
            let address = self.address.unwrap_or(M::PART.i2c_address);
            self.i2c.write(address, &[control, word.byte()]).await?;
        } else if !self.append(spacing, control, word.byte()) {
            self.flush::<M>(delay).await?;
            self.open(control, word.byte());
        }
        Ok(())
    }

    async fn flush<M: Module>(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), I::Error> {
        if !self.batch.is_empty() {
            self.i2c.write(self.address.unwrap_or(M::PART.i2c_address), &self.batch).await?;
            self.batch.clear();
        }
        Ok(())
    }
}
