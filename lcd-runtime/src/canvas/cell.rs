//! What a frame holds in one cell.

use super::priority::Priority;
use crate::word::bit;
use crate::zero::Zero;

/// One cell of a frame: its kind in the high byte, and a code or an index in the low byte. ROM
/// codes are counted from the space, so that a blank is zero.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell(u16);

const CODE: u8 = 0x00;
const MISSING: u8 = 0x01;
const EVICTED: u8 = 0x02;
/// The first kind of a font's letters. Their index is added to the whole `u16`, and so takes many
/// kinds.
const FIRST_LETTER: u8 = 0x03;
/// The first kind of the drawn patterns. Such a kind has a [`Priority`] in its low four bits.
const DRAWN: u8 = 0xF0;
const IS_LETTER: u8 = 0x08;

impl Cell {
    pub const BLANK: Self = Self::code(b' ');

    /// A ROM code.
    pub const fn code(code: u8) -> Self {
        Self::coded(CODE, code)
    }

    /// The ROM code that stands for a character which neither the ROM nor the font has.
    pub fn missing(code: u8) -> Self {
        Self::coded(MISSING, code)
    }

    /// The fallback code of a pattern that was evicted from the frame to make room for newer ones.
    pub fn evicted(code: u8) -> Self {
        Self::coded(EVICTED, code)
    }

    /// A character, by its index in the font.
    pub fn letter(index: u16) -> Self {
        Self(u16::from_le_bytes([0, FIRST_LETTER]) + index)
    }

    /// A drawn pattern, by its index in [`Canvas::drawn`](super::Canvas::drawn).
    pub fn drawn(entry: u8, priority: Priority) -> Self {
        Self(u16::from_le_bytes([
            entry,
            DRAWN | bit(priority.is_letter, IS_LETTER) | priority.rank,
        ]))
    }

    /// The code of a cell that is neither a letter of the font nor drawn.
    pub fn rom_code(self) -> u8 {
        (self.0 as u8).wrapping_add(b' ')
    }

    /// Whether the cell has one of CGRAM's codes, which only a `Screen` may choose.
    pub fn is_cgram(self) -> bool {
        (Self::code(0x00).0..=Self::code(0x0F).0).contains(&self.0)
    }

    pub fn is_missing(self) -> bool {
        self.kind() == MISSING
    }

    /// Whether the cell is meant to show through CGRAM.
    pub fn is_custom(self) -> bool {
        self.kind() >= EVICTED
    }

    /// The index in the font, if the cell is a letter of the font.
    pub fn index(self) -> Option<u16> {
        (FIRST_LETTER..DRAWN).contains(&self.kind()).then(|| self.0 - Self::letter(0).0)
    }

    /// The index in [`Canvas::drawn`](super::Canvas::drawn), if the cell is a drawn pattern.
    pub fn entry(self) -> Option<u8> {
        (self.kind() >= DRAWN).then_some(self.0 as u8)
    }

    /// The priority of a cell that is a drawn pattern.
    pub fn priority(self) -> Priority {
        Priority { rank: self.kind() % IS_LETTER, is_letter: self.kind() & IS_LETTER != 0 }
    }

    const fn coded(kind: u8, code: u8) -> Self {
        Self(u16::from_le_bytes([code.wrapping_sub(b' '), kind]))
    }

    fn kind(self) -> u8 {
        (self.0 >> 8) as u8
    }
}

impl Zero for Cell {
    const ZERO: Self = Self::BLANK;
}
