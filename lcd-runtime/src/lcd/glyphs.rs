//! Custom characters.

use lcd_macros::blocking_too;

#[blocking_too]
use super::AsyncLcd;
use super::Outcome;
#[blocking_too]
use crate::bus::AsyncBus;
use crate::glyph::Shape;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::map::NOWHERE;
use crate::word::{SET_CGRAM_ADDRESS, Word};
use crate::{Error, Module};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Stores a glyph in a CGRAM slot: 0 to 7, or 0 to 3 in 5x10 mode.
    /// Cells that show the slot change at once. The cursor stays where it was.
    pub async fn define_glyph(&mut self, slot: u8, glyph: &M::Glyph) -> Outcome<B> {
        Self::check_slot(slot)?;
        self.begin().await;
        self.load(slot, glyph).await;
        self.seek_cursor().await;
        self.end().await
    }

    /// Writes the glyph in a slot at the cursor.
    pub async fn write_glyph(&mut self, slot: u8) -> Outcome<B> {
        Self::check_slot(slot)?;
        self.write_bytes(&[M::Glyph::code(slot)]).await
    }

    pub(super) fn check_slot(slot: u8) -> Outcome<B> {
        if slot < M::Glyph::SLOTS { Ok(()) } else { Err(Error::Slot) }
    }

    pub(crate) async fn load(&mut self, slot: u8, glyph: &M::Glyph) {
        // In 5x10 mode the cursor's row is shown too, so it is written blank.
        let rows = (M::Glyph::ROWS + 1).min(M::Glyph::STRIDE);
        // The direction of writing applies to CGRAM as well.
        let downwards = !self.state.is_leftwards();
        let row = |step| if downwards { step } else { rows - 1 - step };
        self.seek_row(slot, row(0)).await;
        for step in 0..rows {
            self.link.send(Word::data(glyph.row(row(step))), M::PART.ns.data).await;
        }
    }

    /// Points the address counter at a row of a slot.
    pub(super) async fn seek_row(&mut self, slot: u8, row: u8) {
        self.counter = NOWHERE;
        self.instruct(SET_CGRAM_ADDRESS | (slot * M::Glyph::STRIDE + row)).await
    }
}
