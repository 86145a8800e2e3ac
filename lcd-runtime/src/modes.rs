//! The public enums that name a mode.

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
