//! The cursor and the modes that firmware has asked for, and how text flows. No I/O.

use crate::map::{Map, wrapped};
use crate::table::Table;
use crate::word::{BLINK, UNDERLINE, bit};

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

/// How the cursor looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// A line under the cell.
    Underline,
    /// The whole cell blinks.
    Blink,
    /// Both at once.
    Both,
}

impl Cursor {
    /// Its bits in Display Control.
    pub(crate) fn bits(self) -> u8 {
        bit(self != Self::Blink, UNDERLINE) | bit(self != Self::Underline, BLINK)
    }
}

/// The cursor and the modes. Each call copies it, which at eight bytes takes no `memcpy`.
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "avr"), repr(align(4)))]
pub struct Wanted {
    /// The cells before the cursor in its row, in the direction of writing. A full row stays full
    /// until the next character, so that a line break after it moves down once and not twice.
    passed: u8,
    row: u8,
    /// How far the display is shifted left, around its line.
    pub(crate) shift: u8,
    pub(crate) direction: Direction,
    pub(crate) autoshift: bool,
    pub(crate) overflow: Overflow,
    pub(crate) is_on: bool,
    /// The cursor's [bits](Cursor::bits). A hidden one has none.
    pub(crate) cursor: u8,
}

// What takes a map is inlined, as the map's own methods are.
impl Wanted {
    /// What `init` leaves.
    pub const START: Self = Self {
        passed: 0,
        row: 0,
        shift: 0,
        direction: Direction::Right,
        autoshift: false,
        overflow: Overflow::Wrap,
        is_on: true,
        cursor: 0,
    };

    /// As [`START`](Self::START), with the one mode that lasts through `init`.
    pub(crate) fn restarted(self) -> Self {
        Self { overflow: self.overflow, ..Self::START }
    }

    /// Moves on by one code. Returns the address that it goes to, or `None` if it takes no cell.
    #[inline(always)]
    pub fn place(&mut self, map: &Map<impl Table>, code: u8) -> Option<u8> {
        if self.breaks(map, code, self.overflow) || self.passed >= self.row_length(map) {
            return None;
        }
        let address = self.address(map);
        match self.autoshift {
            // The text moves, and the cursor stays.
            true => self.shift = map.rotated(self.shift, self.direction == Direction::Right),
            false => self.passed += 1,
        }
        Some(address)
    }

    /// The same, in far less code, while the modes are those of [`START`](Self::START).
    #[inline(always)]
    pub(crate) fn place_plainly(&mut self, map: &Map, code: u8) -> Option<u8> {
        if self.breaks(map, code, Overflow::Wrap) {
            return None;
        }
        self.passed += 1;
        Some(map.address(self.passed - 1, self.row))
    }

    /// The column and the row where the cursor is seen. After a full row, that is the start of the
    /// next, or else its last cell.
    #[inline(always)]
    pub(crate) fn position(mut self, map: &Map) -> (u8, u8) {
        self.breaks(map, b' ', self.overflow);
        (self.mirrored(map, self.passed.min(self.row_length(map) - 1)), self.row)
    }

    /// Moves to a position, and gives its address.
    #[inline(always)]
    pub(crate) fn move_to(&mut self, map: &Map, column: u8, row: u8) -> u8 {
        (self.passed, self.row) = (self.mirrored(map, column), row);
        self.address(map)
    }

    /// The same while the modes are those of [`START`](Self::START).
    #[inline(always)]
    pub(crate) fn move_plainly(&mut self, map: &Map, column: u8, row: u8) -> u8 {
        (self.passed, self.row) = (column, row);
        map.address(column, row)
    }

    /// Undoes any shift, and goes to the start of row 0.
    pub(crate) fn go_home(&mut self) {
        (self.passed, self.row, self.shift) = (0, 0, 0);
    }

    /// Shifts the text by a cell. The cursor goes with it, as far as the edge.
    #[inline(always)]
    pub(crate) fn shift_text(&mut self, map: &Map, direction: Direction) {
        self.shift = map.rotated(self.shift, direction == Direction::Left);
        let passed =
            self.passed.wrapping_add_signed(if direction == self.direction { 1 } else { -1 });
        if passed < self.row_length(map) {
            self.passed = passed;
        }
    }

    /// Whether the row is full, and drops any more text.
    #[inline(always)]
    pub(crate) fn is_past_end(&self, map: &Map) -> bool {
        self.overflow != Overflow::Wrap && self.passed >= self.row_length(map)
    }

    /// The cells that text can take before the rest is dropped. With autoshift the cursor stays, so
    /// it never comes to the row's end.
    #[inline(always)]
    pub(crate) fn room(&self, map: &Map) -> u8 {
        match self.overflow == Overflow::Wrap || self.autoshift {
            true => u8::MAX,
            false => self.row_length(map).saturating_sub(self.passed),
        }
    }

    /// Whether the next `cells` go in one row.
    #[inline(always)]
    pub(crate) fn keeps_together(&self, map: &Map, cells: u8) -> bool {
        let passed = if self.passed < map.columns { self.passed } else { 0 };
        self.overflow != Overflow::Wrap || self.autoshift || cells <= map.columns - passed
    }

    /// Goes to the row that a code belongs in. Returns whether it is a line break, which takes no cell.
    #[inline(always)]
    fn breaks(&mut self, map: &Map<impl Table>, code: u8, overflow: Overflow) -> bool {
        if code == b'\n'
            || code != b'\r' && self.passed >= map.columns && overflow == Overflow::Wrap
        {
            (self.passed, self.row) = (0, wrapped(self.row + 1, map.rows));
        }
        let is_break = code == b'\n' || code == b'\r';
        if is_break {
            self.passed = 0;
        }
        is_break
    }

    /// The columns that the cursor can be in.
    #[inline(always)]
    pub(crate) fn row_length(&self, map: &Map<impl Table>) -> u8 {
        match self.overflow {
            Overflow::Offscreen => map.line_length.max(map.columns),
            Overflow::Wrap | Overflow::Clip => map.columns,
        }
    }

    /// Past an edge, a cell lies further round the line from the last one on the display.
    #[inline(always)]
    fn address(&self, map: &Map<impl Table>) -> u8 {
        let on_glass = self.passed.min(map.columns - 1);
        let beyond = match (self.passed - on_glass, self.direction) {
            (cells, Direction::Right) => cells,
            (cells, Direction::Left) => map.line_length - cells,
        };
        let address = map.address(self.mirrored(map, on_glass), self.row);
        match wrapped(self.shift + beyond, map.line_length) {
            0 => address,
            cells => map.shifted(address, cells),
        }
    }

    /// From a column to the cells before it in the direction of writing, or back. Leftwards, the
    /// columns that are off the display come after column 0, from the last down.
    #[inline(always)]
    fn mirrored(&self, map: &Map<impl Table>, cells: u8) -> u8 {
        match self.direction {
            Direction::Right => cells,
            Direction::Left if cells < map.columns => map.columns - 1 - cells,
            Direction::Left => self.row_length(map) - 1 - (cells - map.columns),
        }
    }
}
