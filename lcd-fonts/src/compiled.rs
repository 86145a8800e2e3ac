//! A literal as the bytes that firmware keeps of it. `lcd-runtime` has their format.

use crate::Error;
use crate::encoding::{Encoding, Piece, quoted};
use crate::error::refuse;

const PAIR: u8 = 0x08;
const PATTERN: u8 = 0x09;
const SOFT_HYPHEN: u8 = 0x0B;
const PLACEHOLDER: u8 = 0x0C;

/// A text for one encoding.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Compiled {
    /// Its codes and patterns.
    pub bytes: Vec<u8>,
    /// Whether a letter of it needs CGRAM.
    pub has_patterns: bool,
}

impl Compiled {
    /// Adds more text.
    pub fn push_text(&mut self, text: Self) {
        self.bytes.extend(text.bytes);
        self.has_patterns |= text.has_patterns;
    }

    /// Adds the placeholder of a value. Its `format` is the fill's code, the width and the precision.
    pub fn push_placeholder(&mut self, index: u8, format: [Option<u8>; 3]) {
        self.bytes.extend([PLACEHOLDER, index].into_iter().chain(format.into_iter().flatten()));
    }
}

impl Encoding {
    /// Compiles a text. With `has_slots`, the built-in font gives the letters that the ROM lacks.
    /// Without, they are their plain forms.
    pub fn compile(self, text: &str, has_slots: bool) -> Result<Compiled, Error> {
        let mut compiled = Compiled::default();
        for (index, part) in text.split('\u{ad}').enumerate() {
            compiled.bytes.extend((index > 0).then_some(SOFT_HYPHEN));
            for piece in with_voicing_marks(self.text(part)) {
                let record = match has_slots.then(|| self.record(piece.character, &[])) {
                    Some(Err(_)) => refuse!(
                        "neither ROM {} nor the built-in font has {}; reword the text, \
                         or draw it and pass it to `show!` as a `Glyph`",
                        self.rom.name(),
                        quoted(piece.character)
                    ),
                    record => record.and_then(Result::ok).flatten(),
                };
                compiled.has_patterns |= record.is_some();
                compiled.bytes.extend(match (record, &piece.codes[..]) {
                    (Some(record), codes) => {
                        let stand_in = codes.first_chunk().map_or([record.stand_in, 0], |two| *two);
                        [&[PATTERN], &stand_in[..], &[record.need as u8], &record.pattern()]
                            .concat()
                    }
                    (None, &[code, mark]) => vec![PAIR, code, mark],
                    // A line is not broken at what only looks like a space or a hyphen.
                    (None, &[code @ (b' ' | b'-')]) if !matches!(piece.character, ' ' | '-') => {
                        vec![PAIR, code, 0]
                    }
                    (None, codes) => codes.to_vec(),
                });
            }
        }
        Ok(compiled)
    }
}

/// Joins each voicing mark that is a character of its own to its kana.
fn with_voicing_marks(pieces: Vec<Piece>) -> Vec<Piece> {
    let mut joined: Vec<Piece> = Vec::new();
    for piece in pieces {
        let is_mark = matches!(piece.character, '\u{3099}'..='゜' | 'ﾞ' | 'ﾟ');
        match joined.last_mut() {
            Some(kana) if is_mark && kana.codes.len() == 1 && !kana.character.is_ascii() => {
                kana.codes.extend(piece.codes);
            }
            _ => joined.push(piece),
        }
    }
    joined
}
