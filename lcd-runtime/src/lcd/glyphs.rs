//! Custom characters.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::controller::Address;
use crate::glyph::Bitmap;
use crate::{Error, Module, hal};

/// # Custom characters
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Stores a custom character in a CGRAM slot: 0 to 7, or 0 to 3 in 5x10 mode.
    /// Cells that show the slot change at once. The cursor stays where it was.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// let bell = lcd_runtime::Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);
    /// lcd.define_glyph(0, &bell)?;
    /// lcd.write_glyph(0)?;
    /// lcd.write_str(" Alarm \0")?; // `\0` to `\x07` show the slots too
    /// sim.assert_row(0, "⓪ Alarm ⓪");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("createChar", "create_char", "custom character"))]
    pub async fn define_glyph(&mut self, slot: u8, glyph: &M::Glyph) -> BusResult<B> {
        Self::check_slot(slot)?;
        self.begin().await?;
        for row in 0..M::Glyph::STORED_ROWS {
            self.seek(Address::glyph_row::<M::Glyph>(slot, row)).await?;
            let word = self.controller.store(glyph.row(row));
            self.send(word).await?;
        }
        self.seek_cursor().await?;
        self.end().await
    }

    /// Writes the glyph in a slot at the cursor.
    pub async fn write_glyph(&mut self, slot: u8) -> BusResult<B> {
        Self::check_slot(slot)?;
        self.write_bytes(&[M::Glyph::code(slot)]).await
    }

    pub(super) fn check_slot(slot: u8) -> BusResult<B> {
        if slot < M::Glyph::SLOTS { Ok(()) } else { Err(Error::Slot) }
    }
}
