//! The modes that decide which cell a character goes to. No I/O.
//!
//! An *offset* counts the cells before a character in its row, in the direction of writing.

use crate::Overflow;
use crate::map::{Map, wrapped};
use crate::table::Table;

/// How text flows over the display.
#[derive(Clone, Copy)]
pub struct Flow {
    /// How far the display is shifted left, around its line.
    pub(crate) shift: u8,
    pub(crate) is_leftwards: bool,
    pub(crate) autoshift: bool,
    pub(crate) overflow: Overflow,
}

impl Flow {
    /// The flow of a new driver.
    pub const DEFAULT: Self =
        Self { shift: 0, is_leftwards: false, autoshift: false, overflow: Overflow::Wrap };

    /// How many columns the cursor can be in.
    #[inline(always)]
    pub(crate) fn row_length(self, map: &Map<impl Table>) -> u8 {
        match self.overflow {
            Overflow::Offscreen => map.line_length.max(map.columns),
            Overflow::Wrap | Overflow::Clip => map.columns,
        }
    }

    /// Whether a row is full at an offset, and drops any more text.
    pub(super) fn is_past_end(self, map: &Map<impl Table>, offset: u8) -> bool {
        self.overflow != Overflow::Wrap && offset >= self.row_length(map)
    }

    /// The DDRAM address of the cell at an offset. With `Offscreen` that may be past an edge of the
    /// display, and then lies further round the line from the last visible cell.
    #[inline(always)]
    pub(super) fn address(self, map: &Map<impl Table>, offset: u8, row: u8) -> u8 {
        let visible = match self.overflow {
            Overflow::Offscreen => offset.min(map.columns - 1),
            Overflow::Wrap | Overflow::Clip => offset,
        };
        let beyond = match offset - visible {
            cells if self.is_leftwards => map.line_length - cells,
            cells => cells,
        };
        let address = map.address(self.mirrored(map, visible), row);
        match wrapped(self.shift + beyond, map.line_length) {
            0 => address,
            cells => map.shifted(address, cells),
        }
    }

    /// Converts a column to an offset, or back. Leftwards, the columns that are off the display
    /// come after column 0, from the last down.
    #[inline(always)]
    pub(super) fn mirrored(self, map: &Map<impl Table>, cells: u8) -> u8 {
        match self.is_leftwards {
            false => cells,
            true if cells < map.columns => map.columns - 1 - cells,
            true => self.row_length(map) - 1 - (cells - map.columns),
        }
    }
}
