//! What a frame holds in one cell.

use super::priority::Priority;
use crate::word::bit;
use crate::zero::Zero;

/// A kind in the high byte, and a code or an index in the low one. ROM codes are counted from the
/// space, so that a blank is zero.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell(u16);

const CODE: u8 = 0x00;
const MISSING: u8 = 0x01;
const EVICTED: u8 = 0x02;
/// The index of a font's letter goes on into the kinds from here.
const FIRST_LETTER: u8 = 0x03;
/// The kinds from here on have a [`Priority`] in their low four bits.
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

    /// The stand-in of a pattern that had to make room for newer ones.
    pub fn evicted(code: u8) -> Self {
        Self::coded(EVICTED, code)
    }

    /// A character, by its index in the font.
    pub fn letter(index: u16) -> Self {
        Self(u16::from_le_bytes([0, FIRST_LETTER]) + index)
    }

    /// A pattern, by its entry in the frame.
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

    /// Whether it is one of CGRAM's codes, which only the screen may use.
    pub fn is_cgram(self) -> bool {
        (Self::code(0x00).0..=Self::code(0x0F).0).contains(&self.0)
    }

    pub fn is_missing(self) -> bool {
        self.kind() == MISSING
    }

    /// Whether it is meant to show through CGRAM.
    pub fn is_custom(self) -> bool {
        self.kind() >= EVICTED
    }

    /// The index of a letter of the font.
    pub fn index(self) -> Option<u16> {
        (FIRST_LETTER..DRAWN).contains(&self.kind()).then(|| self.0 - Self::letter(0).0)
    }

    /// The entry of a pattern that was drawn.
    pub fn entry(self) -> Option<u8> {
        (self.kind() >= DRAWN).then_some(self.0 as u8)
    }

    /// How badly such a pattern needs a slot.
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
