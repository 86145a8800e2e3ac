//! Text that is mapped at run time, by the font and the ROM's tables.

use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::sink::{Sink, Source};
use crate::{Font, Module};

/// Writes UTF-8 text. Returns how many bytes were left when the sink was done.
#[inline(never)]
pub(crate) fn write<S: Sink>(sink: &mut S, mut text: &[u8]) -> usize {
    while !sink.is_done() {
        sink.put_run(|cells| copy_ascii::<S::Module>(&mut text, cells));
        text = match *text {
            [] => break,
            [byte, ref tail @ ..] if S::Module::CHARSET.is_plain(byte) => {
                sink.put(byte);
                tail
            }
            [byte, ..] => write_character(sink, byte, text),
        };
    }
    text.len()
}

/// Copies the plain ASCII that comes next, which needs no table and no font, into cells. Returns
/// how many bytes.
fn copy_ascii<M: Module>(text: &mut &[u8], cells: &mut [Cell]) -> u8 {
    let mut count = 0;
    for cell in cells {
        match **text {
            [byte, ref tail @ ..] if M::CHARSET.is_plain(byte) => {
                (*cell, *text, count) = (Cell::code(byte), tail, count + 1);
            }
            _ => break,
        }
    }
    count
}

/// Writes the first character of a text, whose first byte is `byte`. Returns the text after it.
#[inline(never)]
fn write_character<'a, S: Sink>(sink: &mut S, byte: u8, mut text: &'a [u8]) -> &'a [u8] {
    let Some(character) = take_character(&mut text) else { return text };
    sink.put_source(Source::Bytes(&u32::from(character).to_ne_bytes()));
    if character == '\u{ad}' {
        sink.put_soft_hyphen();
    }
    let Some((cell, mut mark)) = look_up::<S::Module>(sink.font(), character) else { return text };
    // A voicing mark may be a character of its own.
    let mut tail = text;
    if S::Module::CHARSET.has_kana && !byte.is_ascii() && mark == 0 {
        if let Some(next @ ('\u{3099}'..='゜' | 'ﾞ' | 'ﾟ')) = take_character(&mut tail) {
            (mark, text) = (S::Module::CHARSET.first(next), tail);
        }
    }
    sink.put_letter(cell, byte, mark);
    text
}

/// A character's first cell, and the code of its second or zero. A combining accent has no cell.
fn look_up<M: Module>(font: Option<&Font<M::Glyph>>, character: char) -> Option<(Cell, u8)> {
    if let Some(index) = font.and_then(|font| font.index_of(character)) {
        return Some((Cell::letter(index), 0));
    }
    let (code, mark) = M::CHARSET.encode(character);
    let is_unknown = code? == UNKNOWN && !matches!(character, '?' | '？');
    let is_missing = font.is_some() && (is_unknown || M::CHARSET.is_lossy(character));
    Some((if is_missing { Cell::missing(code?) } else { Cell::code(code?) }, mark.unwrap_or(0)))
}

/// Decodes the first character of valid UTF-8. A text is kept as bytes, as each cut of a `&str` is checked.
fn take_character(text: &mut &[u8]) -> Option<char> {
    let (&first, mut tail) = text.split_first()?;
    let bits = match first {
        ..0x80 => first,
        0x80..0xE0 => first & 0x1F,
        _ => first & 0x0F,
    };
    let mut point = u32::from(bits);
    while let [next @ 0x80..0xC0, others @ ..] = tail {
        (point, tail) = (point << 6 | u32::from(next & 0x3F), others);
    }
    *text = tail;
    char::from_u32(point)
}
