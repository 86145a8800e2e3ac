//! What a frame holds in one cell.

use crate::zero::Zero;

/// A cell's contents.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    /// A ROM code.
    Code(u8),
    /// The ROM code that stands for a character which neither the ROM nor the font has.
    Missing(u8),
    /// A character, by its index in the font.
    Letter(u16),
    /// A glyph by its index in the frame, and the ASCII to show if it gets no slot.
    Drawn { index: u8, stand_in: u8 },
}

/// [`Content`] in two bytes. ROM codes are counted from the space, so that a blank is zero.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Cell(u16);

const MISSING: u16 = 0x100;
const FIRST_LETTER: u16 = 0x200;
const DRAWN: u16 = 0x8000;

impl Cell {
    pub const BLANK: Self = Self::code(b' ');

    pub const fn code(code: u8) -> Self {
        Self(code.wrapping_sub(b' ') as u16)
    }

    pub fn content(self) -> Content {
        let [low, high] = self.0.to_le_bytes();
        match self.0 {
            ..MISSING => Content::Code(self.rom_code()),
            MISSING..FIRST_LETTER => Content::Missing(self.rom_code()),
            FIRST_LETTER..DRAWN => Content::Letter(self.0 - FIRST_LETTER),
            DRAWN.. => Content::Drawn { index: low, stand_in: high & 0x7F },
        }
    }

    /// The code of a cell that is not [custom](Self::is_custom).
    pub fn rom_code(self) -> u8 {
        (self.0 as u8).wrapping_add(b' ')
    }

    /// Whether it is meant to show through CGRAM.
    pub fn is_custom(self) -> bool {
        self.0 >= FIRST_LETTER
    }
}

impl Zero for Cell {
    const ZERO: Self = Self::BLANK;
}

impl From<Content> for Cell {
    fn from(content: Content) -> Self {
        Self(match content {
            Content::Code(code) => Self::code(code).0,
            Content::Missing(code) => MISSING + Self::code(code).0,
            Content::Letter(index) => FIRST_LETTER + index,
            Content::Drawn { index, stand_in } => DRAWN | u16::from_le_bytes([index, stand_in]),
        })
    }
}
