//! Reading back from the controller.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::controller::Address;
use crate::glyph::Bitmap;
use crate::word::{BUSY_FLAG, Half, Word};
use crate::{Error, Module, hal};

/// # Reading back
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Reads the address counter, which is the DDRAM address of the cursor's cell.
    pub async fn read_address(&mut self) -> BusResult<B, u8>
    where
        B: bus::AsyncReadBus,
    {
        self.begin().await?;
        self.seek_cursor().await?;
        let status = self.link.read(self.controller.for_counter(Word::instruction(0))).await?;
        self.end().await?;
        Ok(status & !BUSY_FLAG)
    }

    /// Fills `codes` from the cells that start at a position, in reading order.
    /// The cursor stays where it was.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.write_str("Hello")?;
    /// let mut codes = [0; 3];
    /// lcd.read_bytes(1, 0, &mut codes)?;
    /// assert_eq!(&codes, b"ell");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn read_bytes(&mut self, column: u8, row: u8, codes: &mut [u8]) -> BusResult<B>
    where
        B: bus::AsyncReadBus,
    {
        if column >= M::COLUMNS || row >= M::ROWS {
            return Err(Error::Position);
        }
        self.begin().await?;
        let mut reader = self.pending.reader_at(column, row);
        // A read that follows a write is stale until an address is set.
        self.controller.invalidate_counter();
        for code in codes {
            self.seek(Address::cell(reader.place(&M::PART.map, reader.flow(), b' ').unwrap_or(0)))
                .await?;
            let word = self.controller.store(0);
            *code = self.link.read(word).await?;
        }
        self.end().await
    }

    /// Reads the glyph in a CGRAM slot. The cursor stays where it was.
    pub async fn read_glyph(&mut self, slot: u8) -> BusResult<B, M::Glyph>
    where
        B: bus::AsyncReadBus,
    {
        Self::check_slot(slot)?;
        self.begin().await?;
        let mut rows = [0; 10];
        self.controller.invalidate_counter();
        for (row, dots) in (0..M::Glyph::ROWS).zip(&mut rows) {
            self.seek(Address::glyph_row::<M::Glyph>(slot, row)).await?;
            // Of two controllers, only one is read, and so only its counter moves.
            self.controller.invalidate_counter();
            *dots = self.link.read(Word::data(0).only_for(Half::First)).await?;
        }
        self.end().await?;
        Ok(M::Glyph::from_fn(|row| rows.get(usize::from(row)).copied().unwrap_or(0)))
    }
}
