//! Characters that a ROM lacks, as glyphs.

use core::cmp::Ordering;
use core::marker::PhantomData;

use crate::glyph::{Glyph, Shape};
use crate::product::offset;

/// Glyphs for characters that a module's ROM lacks, made by [`font!`](crate::font!).
///
/// A [`Screen`](crate::Screen) loads them into CGRAM as its text needs them.
/// `G` is `Glyph<10>` for a module in 5x10 mode.
#[derive(Clone, Copy, Debug)]
pub struct Font<G = Glyph> {
    /// The number of the ROM that it was made for. Then for each character in order: its code point in three bytes, high first; the ROM code of its
    /// stand-in; how badly it needs a slot; and its packed pattern.
    records: &'static [u8],
    glyph: PhantomData<G>,
}

/// A character of a font.
#[derive(Clone, Copy)]
pub(crate) struct Letter(&'static [u8; HEAD_BYTES]);

const HEAD_BYTES: usize = 5;

impl<G: Shape> Font<G> {
    const RECORD_BYTES: usize = HEAD_BYTES + size_of::<G::Packed>();

    #[doc(hidden)]
    pub const fn from_records(records: &'static [u8]) -> Self {
        Self { records, glyph: PhantomData }
    }

    /// The glyph for a character, for use with [`define_glyph`](crate::Lcd::define_glyph).
    /// `None` if the font was made without it, or the ROM has it.
    pub fn glyph(&self, character: char) -> Option<G> {
        let pattern = self.pattern(self.index_of(character)?)?;
        Some(G::from_fn(|row| G::packed_row(pattern, row)))
    }

    /// Whether this is the font of a frame that was given none.
    pub(crate) fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub(crate) fn is_for(&self, encoding: usize) -> bool {
        self.records.first() == Some(&((encoding / 2) as u8))
    }

    #[inline(never)]
    pub(crate) fn index_of(&self, wanted: char) -> Option<u16> {
        // The search finds the end by itself, since the count would take a division.
        let (mut low, mut high) = (0, (self.records.len() / 8).min(0x7E00) as u16);
        while low < high {
            let middle = (low + high) / 2;
            match self.letter(middle).map(|letter| letter.code_point().cmp(&wanted.into())) {
                Some(Ordering::Equal) => return Some(middle),
                Some(Ordering::Less) => low = middle + 1,
                _ => high = middle,
            }
        }
        None
    }

    pub(crate) fn letter(&self, index: u16) -> Option<Letter> {
        self.record(index)?.first_chunk().map(Letter)
    }

    pub(crate) fn pattern(&self, index: u16) -> Option<&'static G::Packed> {
        G::packed_in(self.record(index)?.get(HEAD_BYTES..)?)
    }

    fn record(&self, index: u16) -> Option<&'static [u8]> {
        self.records.get(1 + offset(index.into(), Self::RECORD_BYTES)..)
    }
}

impl Letter {
    pub fn code_point(self) -> u32 {
        let &[high, middle, low, ..] = self.0;
        u32::from_be_bytes([0, high, middle, low])
    }

    pub fn stand_in(self) -> u8 {
        self.0[3]
    }

    pub fn need(self) -> u8 {
        self.0[4]
    }
}
