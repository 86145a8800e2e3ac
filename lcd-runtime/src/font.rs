//! Characters that a ROM lacks, as glyphs.

use core::marker::PhantomData;

use crate::glyph::{Glyph, Shape};

/// Glyphs for characters that a module's ROM lacks, made by [`font!`](crate::font!).
///
/// A [`Screen`](crate::Screen) loads them into CGRAM as its text needs them.
/// `G` is `Glyph<10>` for a module in 5x10 mode.
#[derive(Clone, Copy, Debug)]
pub struct Font<G = Glyph> {
    /// For each character, its code point in three bytes, low first, and then its rows.
    records: &'static [u8],
    glyph: PhantomData<G>,
}

impl<G: Shape> Font<G> {
    const RECORD_BYTES: usize = 3 + G::ROWS as usize;

    #[doc(hidden)]
    pub const fn from_records(records: &'static [u8]) -> Self {
        Self { records, glyph: PhantomData }
    }

    /// The glyph for a character, for use with [`define_glyph`](crate::Lcd::define_glyph).
    /// `None` if the font was made without it, or the ROM has it.
    pub fn glyph(&self, character: char) -> Option<G> {
        self.glyph_at(self.index_of(character)?)
    }

    pub(crate) fn index_of(&self, wanted: char) -> Option<u16> {
        let mut characters =
            (0..u16::MAX).map_while(|index| Some((index, self.character_at(index)?)));
        characters.find(|&(_, character)| character == wanted).map(|(index, _)| index)
    }

    pub(crate) fn character_at(&self, index: u16) -> Option<char> {
        let &[low, middle, high] = self.record(index)?.first_chunk()?;
        char::from_u32(u32::from_le_bytes([low, middle, high, 0]))
    }

    pub(crate) fn glyph_at(&self, index: u16) -> Option<G> {
        let record = self.record(index)?;
        Some(G::from_fn(|row| record.get(3 + usize::from(row)).copied().unwrap_or(0)))
    }

    fn record(&self, index: u16) -> Option<&'static [u8]> {
        self.records.get(usize::from(index) * Self::RECORD_BYTES..)?.get(..Self::RECORD_BYTES)
    }
}
