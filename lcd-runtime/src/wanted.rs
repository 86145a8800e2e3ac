//! The cursor and the modes, and how text flows. No I/O.

use crate::map::{Map, wrapped};

/// A way along a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

/// What becomes of text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the next row, and from the last row in the first.
    #[default]
    Wrap,
    /// It is dropped, until a line break or a move of the cursor.
    Clip,
    /// It goes on in the DDRAM that a shift brings in, for the length of the controller's line, and
    /// is then dropped. Where two rows share a line, as on most 20x4 modules, that is the other row.
    Offscreen,
}

// The bits of Display Control, and above them those of Entry Mode Set.
pub(crate) const BLINK: u8 = 1 << 0;
pub(crate) const UNDERLINE: u8 = 1 << 1;
pub(crate) const DISPLAY: u8 = 1 << 2;
pub(crate) const AUTOSHIFT: u8 = 1 << 3;
pub(crate) const RIGHTWARDS: u8 = 1 << 4;
// The driver's own: text that stays in its row, and text that may leave the glass there.
pub(crate) const NO_WRAP: u8 = 1 << 5;
pub(crate) const OFFSCREEN: u8 = 1 << 6;

/// All that recovery restores. It is aligned so that it copies as one word, with no `memcpy`.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(target_pointer_width = "16"), repr(align(4)))]
pub struct State {
    /// When a row is full this stays one past its end, which leftwards is 255, so that a line
    /// break then moves down once and not twice.
    pub(crate) column: u8,
    pub(crate) row: u8,
    /// How far the display is shifted left, around its line.
    pub(crate) shift: u8,
    pub(crate) modes: u8,
}

// What takes a map is inlined, as the map's own methods are.
impl State {
    /// The state after `init`.
    pub const START: Self = Self { column: 0, row: 0, shift: 0, modes: DISPLAY | RIGHTWARDS };

    /// Moves on by one code. Returns the address that it goes to, or `None` if it takes no cell.
    #[inline(always)]
    pub fn place(&mut self, map: &Map, code: u8) -> Option<u8> {
        if !self.has(NO_WRAP) || matches!(code, b'\n' | b'\r') {
            self.make_room(map, code, self.first_column(map))?;
        } else if self.is_full(map) {
            return None;
        }
        // Past an edge, a cell lies further round the line from the last one on the glass.
        let (column, beyond) = match self.column {
            0x80.. => (0, map.line_length.wrapping_add(self.column)),
            column => (column.min(map.columns - 1), column.saturating_sub(map.columns - 1)),
        };
        let address = map.shifted(map.shifted(map.address(column, self.row), beyond), self.shift);
        match (self.has(AUTOSHIFT), self.has(RIGHTWARDS)) {
            // The text moves and the cursor stays.
            (true, left) => self.shift = shifted(self.shift, left, map.line_length),
            (false, true) => self.column += 1,
            (false, false) => self.column = self.column.wrapping_sub(1),
        }
        Some(address)
    }

    /// As [`place`](Self::place), while the modes and the shift are those of `START`.
    #[inline(always)]
    pub(crate) fn place_plainly(&mut self, map: &Map, code: u8) -> Option<u8> {
        self.make_room(map, code, 0)?;
        self.column += 1;
        Some(map.address(self.column - 1, self.row))
    }

    /// The column and row that the next character goes to, or the last of a row that clips.
    #[inline(always)]
    pub(crate) fn position(mut self, map: &Map) -> (u8, u8) {
        let first = self.first_column(map);
        match (self.has(NO_WRAP), self.has(RIGHTWARDS)) {
            (false, _) => _ = self.make_room(map, b' ', first),
            _ if !self.is_full(map) => {}
            (true, true) => self.column = self.room(map) - 1,
            (true, false) => self.column = first.wrapping_sub(self.room(map) - 1),
        }
        (self.column, self.row)
    }

    /// The cells that text may take in a row.
    #[inline(always)]
    pub(crate) fn room(&self, map: &Map) -> u8 {
        if self.has(OFFSCREEN) { map.line_length.max(map.columns) } else { map.columns }
    }

    #[inline(always)]
    fn is_full(&self, map: &Map) -> bool {
        let leftwards = self.first_column(map).wrapping_sub(self.column);
        (if self.has(RIGHTWARDS) { self.column } else { leftwards }) >= self.room(map)
    }

    /// Where a row starts, in the direction of writing.
    #[inline(always)]
    pub(crate) fn first_column(&self, map: &Map) -> u8 {
        if self.has(RIGHTWARDS) { 0 } else { map.columns - 1 }
    }

    pub(crate) fn move_to(&mut self, column: u8, row: u8) {
        (self.column, self.row) = (column, row);
    }

    pub(crate) fn has(&self, modes: u8) -> bool {
        self.modes & modes != 0
    }

    pub(crate) fn set(&mut self, modes: u8, on: bool) {
        self.modes = if on { self.modes | modes } else { self.modes & !modes };
    }

    /// The bits of Entry Mode Set.
    pub(crate) fn entry_bits(&self) -> u8 {
        (self.modes & (AUTOSHIFT | RIGHTWARDS)) / AUTOSHIFT
    }

    /// Goes to the next row if this one is full. `None` if the code was a line break.
    #[inline(always)]
    fn make_room(&mut self, map: &Map, code: u8, first_column: u8) -> Option<()> {
        if code == b'\r' {
            self.column = first_column;
            return None;
        }
        if code == b'\n' || self.column >= map.columns {
            self.move_to(first_column, wrapped(self.row + 1, map.rows));
        }
        (code != b'\n').then_some(())
    }
}

/// A shift, one cell further.
pub(crate) fn shifted(shift: u8, left: bool, line_length: u8) -> u8 {
    wrapped(shift + if left { 1 } else { line_length - 1 }, line_length)
}
