//! Text that a macro has encoded for one ROM, and that stays in flash.
//!
//! Its bytes are ROM codes and line breaks. Three of CGRAM's second names, which no text needs,
//! start something else:
//!
//! | Bytes | What they are |
//! |---|---|
//! | [`PAIR`], a code, a mark | A letter whose cells stay together. A mark of zero takes none |
//! | [`PATTERN`], a code, a mark, a need, a pattern | A letter that the ROM lacks, with its stand-in |
//! | [`SOFT_HYPHEN`] | A place where a word may be broken |

use core::fmt;
use core::hash::{Hash, Hasher};

use super::letter::{Letter, Letters, SOFT_HYPHEN, Spot};
use crate::canvas::cell::Cell;
use crate::canvas::need::Need;
use crate::canvas::{Canvas, Drawn};
use crate::glyph::Shape;
use crate::table::{Stored, Table};
use crate::zero::Zero;
use crate::{Font, Module};

const PAIR: u8 = 0x08;
const PATTERN: u8 = 0x09;

/// [`Rest::draw_pattern`]. Only a text with a pattern has this pointer, so that a program with none
/// links no CGRAM code.
pub(crate) type Draw<M> = fn(&Rest<M>, &mut Canvas<M>, u8, u8);

/// A literal's bytes.
pub struct Compiled<M: Module> {
    pub(crate) bytes: Stored,
    pub(crate) draw: Option<Draw<M>>,
}

impl<M: Module> Compiled<M> {
    /// A text that the ROM shows.
    pub const fn plain(bytes: Stored) -> Self {
        Self { bytes, draw: None }
    }

    /// One that needs CGRAM.
    pub const fn with_patterns(bytes: Stored) -> Self {
        Self { bytes, draw: Some(Rest::draw_pattern) }
    }
}

/// The end of a [`Label`](crate::Label), which [`wrap_text`](crate::Frame::wrap_text) had no room for.
pub struct Rest<M: Module> {
    text: Compiled<M>,
    /// The bytes that were read.
    at: usize,
}

impl<M: Module> Rest<M> {
    const PATTERN_BYTES: usize = size_of::<<M::Glyph as Shape>::Packed>();

    pub(crate) fn new(text: Compiled<M>) -> Self {
        Self { text, at: 0 }
    }

    /// Whether the whole label was drawn.
    pub fn is_empty(&self) -> bool {
        self.peek().is_none()
    }

    fn next(&mut self) -> Option<u8> {
        let byte = self.peek()?;
        self.at += 1;
        Some(byte)
    }

    /// Puts the pattern that was read last in a cell.
    fn draw_pattern(&self, canvas: &mut Canvas<M>, cell: u8, stand_in: u8) {
        let mut record = Self { at: self.at - Self::PATTERN_BYTES - 1, ..*self };
        let need = Need::letter(record.next().unwrap_or(0));
        let mut drawn = Drawn { stand_in, ..Drawn::<M::Glyph>::ZERO };
        for byte in drawn.pattern.as_mut() {
            *byte = record.next().unwrap_or(0);
        }
        canvas.draw(cell, &drawn, need);
    }
}

impl<M: Module> Letters<M> for Rest<M> {
    #[inline(never)]
    fn take(&mut self, font: Option<&Font<M::Glyph>>) -> Option<Letter> {
        let byte = loop {
            match self.next()? {
                SOFT_HYPHEN => {}
                byte @ (PAIR | PATTERN) => break byte,
                code => return Some(Letter::code(code)),
            }
        };
        let mut letter = Letter { byte, cell: Cell::code(self.next()?), mark: self.next()? };
        if byte == PATTERN {
            self.at += 1 + Self::PATTERN_BYTES;
            // Only a stand-in has a second cell, as "oe" for "œ".
            letter.mark = if font.is_some() { 0 } else { letter.mark };
        }
        Some(letter)
    }

    fn peek(&self) -> Option<u8> {
        self.text.bytes.at(self.at)
    }

    fn draw(&self, letter: Letter, spot: Spot<M>) {
        if let (PATTERN, Some(draw), Some((canvas, cell))) = (letter.byte, self.text.draw, spot) {
            draw(self, canvas, cell, letter.cell.rom_code());
        }
    }
}

impl<M: Module> Clone for Compiled<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Module> Copy for Compiled<M> {}

impl<M: Module> Clone for Rest<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Module> Copy for Rest<M> {}

/// By its text, wherever that lies.
impl<M: Module> Hash for Rest<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let mut rest = *self;
        while let Some(byte) = rest.next() {
            state.write_u8(byte);
        }
    }
}

/// Its ROM codes in quotes, with the stand-in of each pattern.
impl<M: Module> fmt::Debug for Rest<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rest = *self;
        let codes = core::iter::from_fn(|| rest.take(None)).flat_map(Letter::codes);
        f.write_str("\"")?;
        codes.map(u8::escape_ascii).try_for_each(|code| write!(f, "{code}"))?;
        f.write_str("\"")
    }
}
