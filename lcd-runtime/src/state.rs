//! The cursor and the modes, and how text flows. No I/O.

use crate::map::{Map, wrapped};
use crate::usage::{MOTION, VISIBLE_CURSOR};

/// A way along a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

// The bits of Display Control, and above them those of Entry Mode Set.
pub(crate) const BLINK: u8 = 1 << 0;
pub(crate) const UNDERLINE: u8 = 1 << 1;
pub(crate) const DISPLAY: u8 = 1 << 2;
pub(crate) const AUTOSHIFT: u8 = 1 << 3;
pub(crate) const RIGHTWARDS: u8 = 1 << 4;

/// All that recovery restores. It is aligned so that it copies as one word.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(target_pointer_width = "16"), repr(align(4)))]
pub struct State {
    /// Cells passed in this row, in the direction of writing. It stays at `columns` when the row
    /// is full, so that a line break then moves down once and not twice.
    pub(crate) passed: u8,
    pub(crate) row: u8,
    /// How far the display is shifted left, around its line.
    pub(crate) shift: u8,
    pub(crate) modes: u8,
}

impl State {
    /// The state after `init`.
    pub const START: Self = Self { passed: 0, row: 0, shift: 0, modes: DISPLAY | RIGHTWARDS };

    /// Moves on by one code. Returns the address that it goes to, or `None` for a line break.
    #[inline(always)]
    pub fn place(&mut self, map: &Map, code: u8) -> Option<u8> {
        if code == b'\r' {
            self.passed = 0;
            return None;
        }
        if code == b'\n' || self.passed == map.columns {
            self.next_row(map);
        }
        if code == b'\n' {
            return None;
        }
        let address = self.cell_address(map);
        if self.autoshifts() {
            // The text moves and the cursor stays.
            self.shift_by_one(map, !self.is_leftwards());
        } else {
            self.passed += 1;
        }
        Some(address)
    }

    /// The address of the cell that the next character goes to.
    #[inline(always)]
    pub(crate) fn address(mut self, map: &Map) -> u8 {
        self.place(map, b' ').unwrap_or(0)
    }

    /// The column and row that the next character goes to.
    pub(crate) fn position(mut self, map: &Map) -> (u8, u8) {
        if self.passed == map.columns {
            self.next_row(map);
        }
        (self.mirrored(map, self.passed), self.row)
    }

    #[inline(always)]
    pub(crate) fn move_to(&mut self, map: &Map, column: u8, row: u8) {
        (self.passed, self.row) = (self.mirrored(map, column), row);
    }

    #[inline(always)]
    pub(crate) fn shift_by_one(&mut self, map: &Map, left: bool) {
        self.shift =
            wrapped(self.shift + if left { 1 } else { map.line_length() - 1 }, map.line_length());
    }

    #[inline(always)]
    pub(crate) fn shows_cursor(&self) -> bool {
        VISIBLE_CURSOR.is_recorded() && self.modes & (UNDERLINE | BLINK) != 0
    }

    #[inline(always)]
    pub(crate) fn autoshifts(&self) -> bool {
        MOTION.is_recorded() && self.modes & AUTOSHIFT != 0
    }

    #[inline(always)]
    pub(crate) fn is_leftwards(&self) -> bool {
        MOTION.is_recorded() && self.modes & RIGHTWARDS == 0
    }

    /// The bits of Entry Mode Set.
    #[inline(always)]
    pub(crate) fn entry_bits(&self) -> u8 {
        u8::from(!self.is_leftwards()) << 1 | u8::from(self.autoshifts())
    }

    /// The shift, unless the display is not shifted.
    #[inline(always)]
    pub(crate) fn shifted(&self) -> Option<u8> {
        (MOTION.is_recorded() && self.shift != 0).then_some(self.shift)
    }

    pub(crate) fn set(&mut self, modes: u8, on: bool) {
        self.modes = if on { self.modes | modes } else { self.modes & !modes };
    }

    /// The address of the cursor's cell, in a row that is not full.
    #[inline(always)]
    pub(crate) fn cell_address(&self, map: &Map) -> u8 {
        let address = map.address(self.mirrored(map, self.passed), self.row);
        self.shifted().map_or(address, |shift| map.shifted(address, shift))
    }

    /// Turns cells passed into a column, and a column into cells passed.
    #[inline(always)]
    fn mirrored(&self, map: &Map, cells: u8) -> u8 {
        if self.is_leftwards() { map.columns - 1 - cells } else { cells }
    }

    #[inline(always)]
    fn next_row(&mut self, map: &Map) {
        (self.passed, self.row) = (0, wrapped(self.row + 1, map.rows));
    }
}
