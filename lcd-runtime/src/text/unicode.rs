//! Text that is mapped at run time, by the font and the ROM's tables.

use super::letter::{Letter, Letters, SOFT_HYPHEN};
use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::{Font, Module};

impl<M: Module> Letters<M> for &str {
    #[inline(never)]
    fn take(&mut self, font: Option<&Font<M::Glyph>>) -> Option<Letter> {
        loop {
            let (byte, character) = (self.bytes().next()?, take_character(self)?);
            if M::CHARSET.is_plain(byte) {
                return Some(Letter::code(byte));
            }
            let Some((cell, mut mark)) = look_up::<M>(font, character) else { continue };
            // A voicing mark may be a character of its own.
            let mut rest = *self;
            if M::CHARSET.has_kana && !byte.is_ascii() && mark == 0 {
                if let Some(next @ ('\u{3099}'..='゜' | 'ﾞ' | 'ﾟ')) = take_character(&mut rest)
                {
                    (mark, *self) = (M::CHARSET.first(next), rest);
                }
            }
            return Some(Letter { byte, mark, cell });
        }
    }

    fn peek(&self) -> Option<u8> {
        match *self.as_bytes() {
            [0xC2, 0xAD, ..] => Some(SOFT_HYPHEN),
            _ => self.bytes().next(),
        }
    }
}

/// A character's first cell and its mark. An accent has neither.
#[inline(never)]
fn look_up<M: Module>(font: Option<&Font<M::Glyph>>, character: char) -> Option<(Cell, u8)> {
    if let Some(index) = font.and_then(|font| font.index_of(character)) {
        return Some((Cell::letter(index), 0));
    }
    let (code, mark) = M::CHARSET.encode(character);
    let is_unknown = code? == UNKNOWN && !matches!(character, '?' | '？');
    let is_missing = font.is_some() && (is_unknown || M::CHARSET.is_lossy(character));
    Some((if is_missing { Cell::missing(code?) } else { Cell::code(code?) }, mark.unwrap_or(0)))
}

#[inline(never)] // Each copy of the UTF-8 decoder is large.
fn take_character(text: &mut &str) -> Option<char> {
    let mut characters = text.chars();
    let first = characters.next();
    *text = characters.as_str();
    first
}
