//! Writing text, and moving the cursor.

use lcd_macros::blocking_too;

#[blocking_too]
use super::AsyncLcd;
use super::Outcome;
#[blocking_too]
use crate::bus::AsyncBus;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::state::Direction;
use crate::word::{CLEAR, HOME, SHIFT_DISPLAY_LEFT, SHIFT_DISPLAY_RIGHT, Word};
use crate::{Error, Module};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Writes Unicode text at the cursor.
    ///
    /// Text flows in reading order, and from the last cell back to the first. `\n` goes to the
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

    /// Moves the cursor to a column and a row.
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Outcome<B> {
        Self::check_position(column, row)?;
        self.begin().await;
        self.state.move_to(&M::PART.map, column, row);
        // Always sent: it is the cheap way to mend a counter that noise has moved.
        self.send_address(self.state.cell_address(&M::PART.map)).await;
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
        self.rewind(CLEAR).await;
        self.blank |= self.link.is_sound();
        // Clear also sets the controller to count up.
        if self.state.is_leftwards() {
            self.send_entry_mode().await;
        }
        self.end().await
    }

    /// Undoes any shift, and moves the cursor to the start of row 0.
    pub async fn home(&mut self) -> Outcome<B> {
        self.rewind(HOME).await;
        self.end().await
    }

    async fn rewind(&mut self, instruction: u8) {
        self.begin().await;
        (self.state.passed, self.state.row, self.state.shift, self.counter) = (0, 0, 0, 0);
        self.link.send(Word::instruction(instruction), M::PART.ns.clear).await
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
        let Some(address) = self.state.place(&M::PART.map, code) else {
            return;
        };
        self.put_at(address, code).await;
        if Self::TWO_CONTROLLERS && self.state.autoshifts() {
            // Only the controller that took the character has shifted by itself.
            let shift =
                if self.state.is_leftwards() { SHIFT_DISPLAY_RIGHT } else { SHIFT_DISPLAY_LEFT };
            let word = Word::instruction(shift).only_for(!Self::is_second(address));
            self.link.send(word, M::PART.ns.instruction).await;
        }
    }

    pub(crate) async fn put_at(&mut self, address: u8, code: u8) {
        self.seek(address).await;
        let word = self.for_counter(Word::data(code));
        self.blank = false;
        self.count_on(address);
        self.link.send(word, M::PART.ns.data).await
    }

    /// Follows the address counter over one access. Its jump from the end of a line is worth
    /// following only if rows end there. Otherwise this gives an address that no cell has.
    #[inline(always)]
    pub(super) fn count_on(&mut self, address: u8) {
        let map = &M::PART.map;
        self.counter = match self.state.is_leftwards() {
            true => address.wrapping_sub(1),
            false if map.run_columns == map.line_length() => map.after(address),
            false => address.wrapping_add(1),
        };
    }
}
