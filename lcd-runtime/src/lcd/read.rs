//! Reading back from the controller.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::Module;
use crate::bus;
use crate::controller::Pointer;
use crate::glyph::Shape;
use crate::hal;
use crate::state::State;
use crate::word::{BUSY_FLAG, Word};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Reads the address counter, which is the DDRAM address of the cursor's cell.
    pub async fn read_address(&mut self) -> Outcome<B, u8>
    where
        B: bus::AsyncReadBus,
    {
        self.begin().await;
        self.seek_cursor().await;
        let status = self.link.fetch(self.controller.for_counter(Word::instruction(0))).await;
        self.end().await?;
        Ok(status & !BUSY_FLAG)
    }

    /// Fills `codes` from the cells that start at a position, in reading order.
    /// The cursor stays where it was.
    pub async fn read_bytes(&mut self, column: u8, row: u8, codes: &mut [u8]) -> Outcome<B>
    where
        B: bus::AsyncReadBus,
    {
        Self::check_position(column, row)?;
        self.begin().await;
        let shift = self.controller.state.shift;
        let mut reader = State { column, row, shift, ..State::START };
        // A read that follows a write is stale until an address is set.
        self.controller.forget_counter();
        for code in codes {
            let address = reader.place(&M::PART.map, b' ').unwrap_or(0);
            self.seek(Pointer::cell::<M>(address)).await;
            *code = self.link.fetch(self.controller.for_counter(Word::data(0))).await;
            self.controller.count();
        }
        self.end().await
    }

    /// Reads the glyph in a CGRAM slot. The cursor stays where it was.
    pub async fn read_glyph(&mut self, slot: u8) -> Outcome<B, M::Glyph>
    where
        B: bus::AsyncReadBus,
    {
        Self::check_slot(slot)?;
        self.begin().await;
        let mut rows = [0; 10];
        for (row, dots) in (0..M::Glyph::ROWS).zip(&mut rows) {
            self.controller.forget_counter();
            self.seek(Pointer::glyph_row::<M::Glyph>(slot, row)).await;
            *dots = self.link.fetch(Word::data(0).only_for(false)).await;
        }
        self.controller.forget_counter();
        self.end().await?;
        Ok(M::Glyph::from_fn(|row| rows.get(usize::from(row)).copied().unwrap_or(0)))
    }
}
