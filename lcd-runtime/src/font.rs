//! Characters that a ROM lacks, as glyphs.

use core::cmp::Ordering;
use core::marker::PhantomData;

use crate::glyph::{Bitmap, Glyph};
use crate::product::offset;
use crate::table::{self, FlashTable, Table};
use crate::zero::Zero;

// Where the parts of a record start. The code point has three bytes, high first.
const CODE_POINT: usize = 0;
const FALLBACK: usize = 3;
const PRIORITY: usize = 4;
const PATTERN: usize = 5;

/// The most letters that a frame's cell can tell apart.
const MAX_LETTERS: usize = 0x7E00;

/// Glyphs for characters that a module's ROM lacks, made by [`font!`](crate::font!).
///
/// A [`Screen`](crate::Screen) loads them into CGRAM as its text needs them.
/// `G` is `Glyph<10>` for a module in 5x10 mode. The letters stay in flash, also on an AVR.
///
/// ```
#[doc = example!(screen)]
/// let mut screen = screen.with_font(lcd_runtime::font!(Panel, "żółć"));
/// screen.write_at(0, 0, "żółć");
/// screen.flush()?;
/// sim.assert_row(0, "żółć");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Font<G = Glyph> {
    /// The number of the ROM that the font was made for, and then a record for each character in
    /// code point order.
    table: FlashTable,
    /// How many records there are. As a `usize` it leaves no padding in a `Frame`.
    letters: usize,
    glyph: PhantomData<G>,
}

impl<G: Bitmap> Font<G> {
    const RECORD_BYTES: usize = PATTERN + size_of::<G::Packed>();

    /// A font with no letters. As a constant, it would make the compiler build a new frame on the
    /// stack and copy that into its `Screen`.
    pub(crate) const fn empty() -> Self {
        Self::from_table(table::EMPTY, 0)
    }

    #[doc(hidden)]
    pub const fn from_table(table: FlashTable, bytes: usize) -> Self {
        let records = bytes / Self::RECORD_BYTES;
        let letters = if records < MAX_LETTERS { records } else { MAX_LETTERS };
        Self { table, letters, glyph: PhantomData }
    }

    /// The glyph for a character, for use with [`define_glyph`](crate::Lcd::define_glyph).
    /// `None` if the font was made without it, or the ROM has it.
    pub fn glyph(&self, character: char) -> Option<G> {
        let mut buffer = Zero::ZERO;
        let pattern = self.pattern(self.index_of(character)?, &mut buffer);
        Some(G::from_fn(|row| G::packed_row(pattern, row)))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.letters == 0
    }

    pub(crate) fn is_for(&self, encoding: usize) -> bool {
        self.table.at(0) == Some((encoding / 2) as u8)
    }

    pub(crate) fn index_of(&self, wanted: char) -> Option<u16> {
        let (mut low, mut high) = (0, self.letters as u16);
        while low < high {
            let middle = (low + high) / 2;
            match self.code_point(middle).cmp(&wanted.into()) {
                Ordering::Equal => return Some(middle),
                Ordering::Less => low = middle + 1,
                Ordering::Greater => high = middle,
            }
        }
        None
    }

    pub(crate) fn code_point(&self, index: u16) -> u32 {
        let record = Self::record(index);
        (CODE_POINT..FALLBACK).fold(0, |point, at| point << 8 | u32::from(self.byte(record + at)))
    }

    /// The ROM code that a letter shows as if it gets no slot.
    pub(crate) fn fallback(&self, index: u16) -> u8 {
        self.byte(Self::record(index) + FALLBACK)
    }

    /// The rank with which a letter competes for a slot.
    pub(crate) fn priority(&self, index: u16) -> u8 {
        self.byte(Self::record(index) + PRIORITY)
    }

    pub(crate) fn pattern<'a>(&self, index: u16, buffer: &'a mut G::Packed) -> &'a G::Packed {
        for (byte, at) in buffer.as_mut().iter_mut().zip(Self::record(index) + PATTERN..) {
            *byte = self.byte(at);
        }
        buffer
    }

    fn record(index: u16) -> usize {
        1 + offset(index.into(), Self::RECORD_BYTES)
    }

    #[inline(never)]
    fn byte(&self, at: usize) -> u8 {
        self.table.at(at).unwrap_or(0)
    }
}
