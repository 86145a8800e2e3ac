//! What a frame's cells look like: the pattern of each custom one, and its stand-in.

use super::Drawn;
use super::cell::Cell;
use super::need::Need;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::product::item;
use crate::zero::Zero;
use crate::{Font, Module};

pub(crate) type Packed<M> = <<M as Module>::Glyph as Shape>::Packed;

/// Gives the ROM code for a letter of a font.
type StandIn<M> = fn(&Font<<M as Module>::Glyph>, u16) -> u8;

/// A frame's font.
pub(crate) struct Lettering<M: Module> {
    pub font: Font<M::Glyph>,
    /// That may take the Unicode map, which is linked only if there is a font to set this.
    stand_in: Option<StandIn<M>>,
}

copy!([M: Module] Lettering<M>);

impl<M: Module> Lettering<M> {
    pub const fn none() -> Self {
        Self { font: Font::empty(), stand_in: None }
    }

    pub const fn new(font: Font<M::Glyph>) -> Self {
        Self { font, stand_in: Some(Self::stand_in) }
    }

    fn stand_in(font: &Font<M::Glyph>, index: u16) -> u8 {
        match font.is_for(M::ENCODING) {
            true => font.stand_in(index),
            false => {
                char::from_u32(font.code_point(index)).map_or(UNKNOWN, |it| M::CHARSET.first(it))
            }
        }
    }
}

/// A frame's cells, and the two places that their patterns come from.
pub(crate) struct Shapes<'a, M: Module> {
    pub cells: &'a [Cell],
    pub lettering: &'a Lettering<M>,
    pub drawn: &'a [Drawn<M::Glyph>],
}

impl<M: Module> Shapes<'_, M> {
    /// The pattern that a cell needs in CGRAM, if any. A font's is read into `buffer`.
    #[inline(never)]
    pub fn pattern<'b>(&'b self, cell: Cell, buffer: &'b mut Packed<M>) -> Option<&'b Packed<M>> {
        match cell.index() {
            Some(index) => Some(self.lettering.font.pattern(index, buffer)),
            None => Some(&self.drawn(cell)?.pattern),
        }
    }

    /// A copy of that.
    pub fn copied_pattern(&self, cell: Cell) -> Option<Packed<M>> {
        let mut buffer = Zero::ZERO;
        self.pattern(cell, &mut buffer).copied()
    }

    /// How badly it needs that.
    pub fn need(&self, cell: Cell) -> Need {
        cell.index().map_or(cell.need(), |index| Need::letter(self.lettering.font.need(index)))
    }

    /// The ROM code that a cell shows without CGRAM.
    #[inline(never)]
    pub fn stand_in(&self, cell: Cell) -> u8 {
        match (cell.index(), self.lettering.stand_in) {
            (Some(index), Some(stand_in)) => stand_in(&self.lettering.font, index),
            _ => self.drawn(cell).map_or(cell.rom_code(), |drawn| drawn.stand_in),
        }
    }

    fn drawn(&self, cell: Cell) -> Option<&Drawn<M::Glyph>> {
        item(self.drawn, cell.entry()?.into())
    }
}
