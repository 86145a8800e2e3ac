//! Unicode to ROM codes, from the tables that the macro generates.
//!
//! A table is a list of records in code point order. A record starts with the distance from the
//! end of the last one (two bytes, low first) and a count. If the count's top bit is set, one code
//! follows and the others count up from it; otherwise there is one code per character.

use crate::table::{Stored, Table};

const COUNTS_UP: u8 = 0x80;

/// What a character becomes when nothing better is known.
pub(crate) const UNKNOWN: u8 = b'?';

/// A ROM's Unicode map.
#[derive(Clone, Copy)]
pub struct Charset<T = Stored> {
    /// The first and last of two runs of ASCII that are their own codes, and need no table.
    pub plain: [[u8; 2]; 2],
    /// Whether the ROM has katakana, which then stand for hiragana too.
    pub has_kana: bool,
    /// The first cell of each character.
    pub codes: T,
    /// The second cell of each character that has one, such as a voiced kana.
    pub marks: T,
    /// Not zero for each letter that `codes` has only a stand-in for.
    pub lossy: T,
}

// These are inlined so that the charset folds into the code, and only tables in use are linked.
impl<T: Table> Charset<T> {
    /// Whether a byte of UTF-8 is a whole character that is its own code.
    #[inline(always)]
    pub(crate) fn is_plain(&self, byte: u8) -> bool {
        let [[first, last], [other_first, other_last]] = self.plain;
        (first..=last).contains(&byte) || (other_first..=other_last).contains(&byte)
    }

    /// The code for a character's first cell, and for its second if it has one.
    /// An accent or a variation selector has neither: the letter before it stands alone.
    #[inline(always)]
    pub fn encode(&self, character: char) -> (Option<u8>, Option<u8>) {
        let point = match u32::from(character) {
            point @ ..0x80 if self.is_plain(point as u8) => return (Some(point as u8), None),
            0x300..=0x333 | 0xFE00..=0xFE0F => return (None, None),
            hiragana @ 0x3041..=0x3096 if self.has_kana => hiragana + 0x60,
            point => point,
        };
        let mark = look_up(self.marks, point, 0);
        (Some(look_up(self.codes, point, UNKNOWN)), (mark != 0).then_some(mark))
    }

    /// The codes for a text, one per cell or line break.
    pub fn codes(self, text: &str) -> impl Iterator<Item = u8> + Clone {
        text.chars().flat_map(move |character| <[_; 2]>::from(self.encode(character))).flatten()
    }

    #[inline(always)]
    pub(crate) fn first(&self, character: char) -> u8 {
        look_up(self.codes, character.into(), UNKNOWN)
    }

    /// Whether a character's code leaves out an accent or a stroke.
    #[inline(always)]
    pub(crate) fn is_lossy(&self, character: char) -> bool {
        look_up(self.lossy, character.into(), 0) != 0
    }
}

#[inline(never)]
fn look_up(table: impl Table, mut distance: u32, absent: u8) -> u8 {
    let mut at = 0;
    let mut find = || loop {
        let gap = u16::from_le_bytes([table.byte(at)?, table.byte(at + 1)?]);
        let (offset, head) = (distance.checked_sub(gap.into())?, table.byte(at + 2)?);
        let (count, counts_up) = (head & !COUNTS_UP, head & COUNTS_UP != 0);
        if offset < count.into() {
            let (index, step) = if counts_up { (0, offset as u8) } else { (offset as usize, 0) };
            return Some(table.byte(at + 3 + index)?.wrapping_add(step));
        }
        distance = offset - u32::from(count);
        at += 3 + if counts_up { 1 } else { usize::from(count) };
    };
    find().unwrap_or(absent)
}
