//! The public enums that name a mode.

use crate::word::{BLINK, UNDERLINE, bit};

/// A direction along a row.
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
    /// The text goes on in the next row, and from the last row in the first.
    #[default]
    Wrap,
    /// The text is dropped, until a line break or a move of the cursor.
    Clip,
    /// The text goes on in the DDRAM that a shift brings into view, for the length of the
    /// controller's line, and is then dropped. Where two rows share a line, as on most 20x4
    /// modules, it runs into the other row.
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
    /// The cell is underlined and blinks.
    Both,
}

impl Cursor {
    /// The cursor's bits in Display Control.
    pub(crate) fn bits(self) -> u8 {
        bit(self != Self::Blink, UNDERLINE) | bit(self != Self::Underline, BLINK)
    }
}
