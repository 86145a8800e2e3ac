//! Writing text, and moving the cursor.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::bus;
use crate::controller::Pointer;
use crate::hal;
use crate::state::{Direction, RIGHTWARDS};
use crate::word::{CLEAR, HOME};
use crate::{Error, Module};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Writes Unicode text at the cursor.
    ///
    /// Text flows in reading order, and by [default](Self::set_overflow) from the last cell back to the first.
    /// `\n` goes to the
    /// start of the next row and `\r` to the start of this one. `\0` to `\x07` are CGRAM codes.
    /// A character that the ROM lacks shows as its plain letter or sign, or else as `?`.
    pub async fn write_str(&mut self, text: &str) -> Outcome<B> {
        self.begin().await;
        self.put_str(text).await;
        self.end().await
    }

    /// Writes ROM and CGRAM codes as they are, such as those from [`text!`](crate::text).
    ///
    /// They flow as in [`write_str`](Self::write_str), so `0x0A` and `0x0D` are line breaks.
    pub async fn write_bytes(&mut self, codes: &[u8]) -> Outcome<B> {
        self.begin().await;
        for &code in codes {
            self.put(code).await;
        }
        self.end().await
    }

    /// Moves the cursor to a column and a row. With [`Offscreen`](crate::Overflow::Offscreen) and
    /// text that runs rightwards, the column may be any of the controller's line.
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Outcome<B> {
        let state = self.controller.settled();
        let is_offscreen =
            state.has(RIGHTWARDS) && (M::COLUMNS..state.room(&M::PART.map)).contains(&column);
        Self::check_position(if is_offscreen { 0 } else { column }, row)?;
        self.begin().await;
        self.controller.state.move_to(column, row);
        // Always sent: it is the cheap way to mend a counter that noise has moved.
        self.link.perform(self.controller.point(self.controller.cursor())).await;
        self.end().await
    }

    /// Moves the cursor by one cell. From the end of a row it goes on in reading order.
    pub async fn move_cursor(&mut self, direction: Direction) -> Outcome<B> {
        let (last_column, last_row) = (M::COLUMNS - 1, M::ROWS - 1);
        let (column, row) = match (direction, self.cursor()) {
            (Direction::Left, (0, 0)) => (last_column, last_row),
            (Direction::Left, (0, row)) => (last_column, row - 1),
            (Direction::Left, (column, row)) => (column - 1, row),
            (Direction::Right, (column, row)) if column < last_column => (column + 1, row),
            (Direction::Right, (_, row)) => (0, if row < last_row { row + 1 } else { 0 }),
        };
        self.set_cursor(column, row).await
    }

    /// Blanks the glass, undoes any shift, and moves the cursor to the start of row 0.
    pub async fn clear(&mut self) -> Outcome<B> {
        self.begin().await;
        self.link.perform(self.controller.rewind(CLEAR, M::PART.timing.clear_us)).await;
        if M::PART.home_after_clear {
            self.link.perform(self.controller.rewind(HOME, M::PART.timing.home_us)).await;
        }
        // Clear also sets the controller to count up.
        if !self.controller.state.has(RIGHTWARDS) {
            self.link.perform(self.controller.entry_mode()).await;
        }
        self.end().await?;
        self.controller.note_blank(true);
        Ok(())
    }

    /// Undoes any shift, and moves the cursor to the start of row 0.
    pub async fn home(&mut self) -> Outcome<B> {
        self.begin().await;
        self.link.perform(self.controller.rewind(HOME, M::PART.timing.home_us)).await;
        self.end().await
    }

    pub(super) fn check_position(column: u8, row: u8) -> Outcome<B> {
        if column < M::COLUMNS && row < M::ROWS { Ok(()) } else { Err(Error::Position) }
    }

    pub(super) async fn put_str(&mut self, text: &str) {
        for character in text.chars() {
            let (mut next, mut after) = M::CHARSET.encode(character);
            while let Some(code) = next {
                self.put(code).await;
                next = after.take();
            }
        }
    }

    #[inline(never)]
    pub(super) async fn put(&mut self, code: u8) {
        let map = &M::PART.map;
        let Some(cell) = self.controller.place(code) else {
            return;
        };
        self.controller.note_blank(false);
        self.seek(cell).await;
        self.link.perform(self.controller.store(code)).await;
        // The counter's jump from the end of a line saves an address only if rows end there.
        if map.run_columns == map.line_length {
            self.controller.follow_wrap();
        }
        let order = self.controller.follow_autoshift(cell.is_on_second());
        self.perform(order).await
    }

    pub(super) async fn seek_cursor(&mut self) {
        match self.controller.cursor() {
            Pointer::NOWHERE => {}
            cell => self.seek(cell).await,
        }
    }

    pub(super) async fn seek(&mut self, pointer: Pointer) {
        let order = self.controller.seek(pointer);
        self.perform(order).await
    }
}
