//! Unicode to ROM codes, from the tables that the macro generates.
//!
//! A table is a list of records in code point order. A record starts with the distance from the
//! end of the last one (two bytes, low first) and a count. If the count's top bit is set, one code
//! follows and the others count up from it; otherwise there is one code per character.

const COUNTS_UP: u8 = 0x80;

/// What a character becomes when nothing better is known.
pub(crate) const UNKNOWN: u8 = b'?';

/// A ROM's Unicode map.
#[derive(Clone, Copy)]
pub struct Charset<'a> {
    /// The first cell of each character.
    pub codes: &'a [u8],
    /// The second cell of each voiced kana. Zero is none.
    pub marks: &'a [u8],
}

impl Charset<'_> {
    /// The code for a character's first cell, and for its second if it has one.
    /// An accent or a variation selector has neither: the letter before it stands alone.
    #[inline(always)]
    pub fn encode(&self, character: char) -> (Option<u8>, Option<u8>) {
        if matches!(character, '\u{300}'..='\u{333}' | '\u{fe00}'..='\u{fe0f}') {
            return (None, None);
        }
        let mark = look_up(self.marks, character, 0);
        (Some(self.first(character)), (mark != 0).then_some(mark))
    }

    /// The codes for a text, one per cell or line break.
    pub fn codes(self, text: &str) -> impl Iterator<Item = u8> + Clone {
        text.chars().flat_map(move |character| <[_; 2]>::from(self.encode(character))).flatten()
    }

    #[inline(always)]
    pub(crate) fn first(&self, character: char) -> u8 {
        look_up(self.codes, character, UNKNOWN)
    }
}

#[inline(never)]
fn look_up(mut table: &[u8], character: char, absent: u8) -> u8 {
    let mut distance = u32::from(character);
    while let [low, high, head, rest @ ..] = table {
        let Some(offset) = distance.checked_sub(u16::from_le_bytes([*low, *high]).into()) else {
            break;
        };
        let (count, counts_up) = (head & !COUNTS_UP, head & COUNTS_UP != 0);
        if offset < count.into() {
            let (index, step) = if counts_up { (0, offset as u8) } else { (offset as usize, 0) };
            return rest.get(index).map_or(absent, |code| code.wrapping_add(step));
        }
        distance = offset - u32::from(count);
        table = rest.get(if counts_up { 1 } else { count.into() }..).unwrap_or_default();
    }
    absent
}
