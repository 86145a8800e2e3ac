//! Where an address counter points.

use crate::glyph::Shape;

/// Counting past the end of CGRAM gives an address that is never asked for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pointer {
    Unknown,
    /// A DDRAM address, as the map has it.
    Cell(u8),
    /// A CGRAM address.
    GlyphRow(u8),
}

impl Pointer {
    pub fn glyph_row<G: Shape>(slot: u8, row: u8) -> Self {
        Self::GlyphRow(slot * G::STRIDE + row)
    }
}
