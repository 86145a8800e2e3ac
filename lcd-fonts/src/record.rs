//! A character of a font, as `lcd-runtime` stores it.

use crate::builtin::builtin_font;
use crate::encoding::{Encoding, Fit, quoted};
use crate::error::refuse;
use crate::fallback::Priority;
use crate::sheet::Glyph;
use crate::{Error, plain};

/// A character that has to be shown through CGRAM.
#[derive(Clone, Debug)]
pub struct Record {
    /// The character.
    pub character: char,
    /// Eight rows, or ten in 5x10 mode.
    pub rows: Vec<u8>,
    /// The ROM code that it shows as with no slot.
    pub fallback: u8,
    /// How badly it needs one.
    pub priority: Priority,
}

impl Encoding {
    /// A character from a user's `own` glyphs, or else from the built-in font.
    /// `None` if the ROM shows it well enough.
    pub fn record(self, character: char, own: &[Glyph]) -> Result<Option<Record>, Error> {
        let piece = self.character(character);
        let own = own.iter().find(|glyph| glyph.character == Some(character));
        let height = if self.tall { 10 } else { 8 };
        let mut rows = match own {
            // A whole BDF font should not spend slots on the letters that the ROM has.
            _ if self.has_own_shape(&piece) && (own.is_none() || character.is_ascii()) => {
                return Ok(None);
            }
            Some(glyph) if glyph.rows.len() > height => {
                refuse!("the sheet is 5x10 but the module is not; use a 5x8 sheet")
            }
            Some(glyph) => glyph.rows.clone(),
            None => match (builtin_font(self.rom).glyph(character), &piece.codes[..]) {
                (Some(rows), &[twin])
                    if self.rom.dots(twin).starts_with(&rows) && !self.loses(&piece) =>
                {
                    return Ok(None);
                }
                (Some(rows), _) => rows.to_vec(),
                // A typographic sign, such as a dash or a curly quote, is its plain form at this size.
                (None, _) if piece.fit != Fit::Missing && !self.loses(&piece) => return Ok(None),
                (None, _) => refuse!(
                    "neither ROM {} nor the built-in font has {}; draw it, \
                     and add sheet = \"FILE\", chars = \"{character}\"",
                    self.rom.name(),
                    quoted(character)
                ),
            },
        };
        rows.resize(height, 0);
        let (fallback, priority) = self.fallback(character);
        Ok(Some(Record { character, rows, fallback, priority }))
    }

    /// Whether the ROM has the very character, and not the degree sign that it is often typed for.
    pub(crate) fn has_own_shape(self, piece: &crate::encoding::Piece) -> bool {
        let is_borrowed = plain::DEGREES.contains(&piece.character)
            && !self.rom.codes.contains_key(&piece.character);
        piece.fit == Fit::Exact && !is_borrowed
    }
}

impl Record {
    /// The code point in three bytes, high first; the fallback; the priority; and the pattern.
    pub fn bytes(&self) -> Vec<u8> {
        let code_point = u32::from(self.character).to_be_bytes();
        [&code_point[1..], &[self.fallback, self.priority as u8], &self.pattern()].concat()
    }

    /// The dots as a frame keeps them: for 5x8, by columns from the left, with the top dot in bit 0.
    pub fn pattern(&self) -> Vec<u8> {
        let column = |x: u8| {
            self.rows.iter().rev().fold(0_u8, |column, row| column << 1 | row >> (4 - x) & 1)
        };
        if self.rows.len() > 8 { self.rows.clone() } else { (0..5).map(column).collect() }
    }
}
