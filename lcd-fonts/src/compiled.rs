//! A literal as the bytes that firmware keeps of it. `lcd-runtime` has their format.

use crate::Error;
use crate::encoding::{Encoding, Piece, quoted};
use crate::error::{error, refuse};
use crate::record::Record;
use crate::sheet::Glyph;

const PAIR: u8 = 0x08;
const PATTERN: u8 = 0x09;
const SOFT_HYPHEN: u8 = 0x0B;
const PLACEHOLDER: u8 = 0x0C;

/// A text for one encoding.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Compiled {
    /// The text's ROM codes and patterns.
    pub bytes: Vec<u8>,
    /// Whether a letter of it needs CGRAM.
    pub has_patterns: bool,
}

impl Compiled {
    /// Adds more text.
    pub fn push_text(&mut self, text: &Self) {
        self.bytes.extend_from_slice(&text.bytes);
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
        let record = |character| match has_slots {
            true => self.record(character, &[]).map_err(|_| {
                error!(
                    "neither ROM {} nor the built-in font has {}; reword the text, \
                     or draw it and pass it to `show!` as a `Glyph`",
                    self.rom.name(),
                    quoted(character)
                )
            }),
            false => Ok(None),
        };
        self.compile_with(text, record, Ok)
    }

    /// Compiles a text that has only the index of each pattern, and adds those that `table` lacks.
    /// `own` glyphs come before the built-in font's.
    pub fn compile_shared(
        self,
        text: &str,
        own: &[Glyph],
        table: &mut Vec<Vec<u8>>,
    ) -> Result<Compiled, Error> {
        let index = |pattern| {
            let index = table.iter().position(|known| *known == pattern).unwrap_or(table.len());
            let Ok(byte) = u8::try_from(index) else {
                refuse!(
                    "the files have over 256 letters that ROM {} lacks; \
                     give some languages an enum of their own",
                    self.rom.name()
                );
            };
            table.extend((index == table.len()).then_some(pattern));
            Ok(vec![byte])
        };
        self.compile_with(text, |character| self.record(character, own), index)
    }

    /// `keep` gives the bytes that the text keeps of a letter that the ROM lacks.
    fn compile_with(
        self,
        text: &str,
        record: impl Fn(char) -> Result<Option<Record>, Error>,
        mut keep: impl FnMut(Vec<u8>) -> Result<Vec<u8>, Error>,
    ) -> Result<Compiled, Error> {
        let mut compiled = Compiled::default();
        for (index, part) in text.split('\u{ad}').enumerate() {
            compiled.bytes.extend((index > 0).then_some(SOFT_HYPHEN));
            for piece in with_voicing_marks(self.text(part)) {
                let record = record(piece.character)?;
                compiled.has_patterns |= record.is_some();
                compiled.bytes.extend(match (record, &piece.codes[..]) {
                    (Some(record), codes) => {
                        let fallback = codes.first_chunk().map_or([record.fallback, 0], |two| *two);
                        let letter = [&fallback[..], &[record.priority as u8], &record.pattern()];
                        [vec![PATTERN], keep(letter.concat())?].concat()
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

#[test]
fn a_shared_pattern_stands_once_and_a_byte_numbers_it() {
    let (encoding, mut table) = (Encoding::all().next().unwrap(), Vec::new());
    let compiled = encoding.compile_shared("ż ł ż", &[], &mut table).unwrap();
    assert_eq!((&compiled.bytes[..], table.len()), (&b"\x09\0 \x09\x01 \x09\0"[..], 2));

    table.resize(256, Vec::new());
    assert!(encoding.compile_shared("ż", &[], &mut table).is_ok());
    let error = encoding.compile_shared("ę", &[], &mut table).unwrap_err();
    assert!(error.to_string().contains("over 256 letters"), "{error}");
}
