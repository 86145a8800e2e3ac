//! Unicode to ROM codes, from the tables that the macro generates.
//!
//! A table is a list of records in code point order. A record starts with the distance from the
//! end of the last one (two bytes, low first) and a byte with a count and, in its top two bits, the
//! form of the codes that follow: one for each character; one that the others count up from; one
//! for all; or one for each pair of a capital and its small letter.

use crate::table::{FlashTable, Table};

const COUNT: u8 = 0x3F;
const LISTED: u8 = 0x00;
const COUNTS_UP: u8 = 0x40;
const SAME: u8 = 0x80;

/// In a table, the code of a character that takes no cell.
const NO_CELL: u8 = 0x08;

/// What a character becomes when nothing better is known.
pub(crate) const UNKNOWN: u8 = b'?';

/// A ROM's Unicode map.
#[derive(Clone, Copy)]
pub struct Charset<T = FlashTable> {
    /// The first and last of two runs of ASCII that are their own codes, and need no table.
    pub plain: [[u8; 2]; 2],
    /// Whether the ROM has katakana, which then stand for hiragana too.
    pub has_kana: bool,
    /// The code of `█`.
    pub full_block: Option<u8>,
    /// The code of `·`, or else of a full stop.
    pub middle_dot: u8,
    /// The ROM code for the first cell of each character.
    pub codes: T,
    /// The ROM code for the second cell of each character that has one, such as a voiced kana.
    pub marks: T,
    /// Not zero for each letter that `codes` has only a fallback for.
    pub lossy: T,
}

impl<T: Table> Charset<T> {
    /// Whether a byte of UTF-8 is a whole character that is its own code.
    pub(crate) fn is_plain(&self, byte: u8) -> bool {
        let [[first, last], [other_first, other_last]] = self.plain;
        (first..=last).contains(&byte) || (other_first..=other_last).contains(&byte)
    }

    /// The code for a character's first cell, and for its second if it has one. An invisible
    /// character has neither. Nor has a combining accent, so the letter before it stands alone.
    #[inline(always)]
    pub fn encode(&self, character: char) -> (Option<u8>, Option<u8>) {
        let point = match u32::from(character) {
            point @ ..0x80 if self.is_plain(point as u8) => return (Some(point as u8), None),
            hiragana @ 0x3041..=0x3096 if self.has_kana => hiragana + 0x60,
            point => point,
        };
        let (code, mark) = (look_up(self.codes, point, UNKNOWN), look_up(self.marks, point, 0));
        ((code != NO_CELL).then_some(code), (mark != 0).then_some(mark))
    }

    /// The codes for a text, one per cell or line break.
    pub fn codes(self, text: &str) -> impl Iterator<Item = u8> + Clone {
        text.chars().flat_map(move |character| <[_; 2]>::from(self.encode(character))).flatten()
    }

    pub(crate) fn first(&self, character: char) -> u8 {
        look_up(self.codes, character.into(), UNKNOWN)
    }

    /// Whether a character's code leaves out an accent or a stroke.
    pub(crate) fn is_lossy(&self, character: char) -> bool {
        look_up(self.lossy, character.into(), 0) != 0
    }
}

fn look_up(table: impl Table, mut distance: u32, absent: u8) -> u8 {
    let mut at = 0;
    let mut find = || loop {
        let gap = u16::from_le_bytes([table.at(at)?, table.at(at + 1)?]);
        let (offset, head) = (distance.checked_sub(gap.into())?, table.at(at + 2)?);
        let (count, index) = (head & COUNT, offset as u8);
        // How many codes the record has, the index of this character's, and what is added to that
        // code.
        let (bytes, byte, step) = match head & !COUNT {
            LISTED => (count, index, 0),
            COUNTS_UP => (1, 0, index),
            SAME => (1, 0, 0),
            _pairs => (count.div_ceil(2), index / 2, index % 2 * 0x20),
        };
        if offset < count.into() {
            return Some(table.at(at + 3 + usize::from(byte))?.wrapping_add(step));
        }
        distance = offset - u32::from(count);
        at += 3 + usize::from(bytes);
    };
    find().unwrap_or(absent)
}
