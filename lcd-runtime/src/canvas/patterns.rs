//! What a frame's cells look like: the pattern of each custom character, and its fallback.

use super::CustomChar;
use super::cell::Cell;
use super::priority::Priority;
use crate::charset::UNKNOWN;
use crate::glyph::Bitmap;
use crate::product::item;
use crate::zero::Zero;
use crate::{Font, Module};

pub(crate) type Packed<M> = <<M as Module>::Glyph as Bitmap>::Packed;

/// Returns the fallback code for a letter of a font.
type Fallback<M> = fn(&Font<<M as Module>::Glyph>, u16) -> u8;

/// A frame's font.
pub(crate) struct FrameFont<M: Module> {
    pub font: Font<M::Glyph>,
    /// Finding a fallback may take the Unicode map. This pointer links the map only into a program
    /// with a font.
    fallback: Option<Fallback<M>>,
}

copy!([M: Module] FrameFont<M>);

impl<M: Module> FrameFont<M> {
    pub const fn none() -> Self {
        Self { font: Font::empty(), fallback: None }
    }

    pub const fn new(font: Font<M::Glyph>) -> Self {
        Self { font, fallback: Some(Self::fallback) }
    }

    fn fallback(font: &Font<M::Glyph>, index: u16) -> u8 {
        match font.is_for(M::ENCODING) {
            true => font.fallback(index),
            false => {
                char::from_u32(font.code_point(index)).map_or(UNKNOWN, |it| M::CHARSET.first(it))
            }
        }
    }
}

/// A frame's cells, with the two sources of their patterns: the font, and what was drawn.
pub(crate) struct Patterns<'a, M: Module> {
    pub cells: &'a [Cell],
    pub frame_font: &'a FrameFont<M>,
    pub drawn: &'a [CustomChar<M::Glyph>],
}

impl<M: Module> Patterns<'_, M> {
    /// The pattern that a cell needs in CGRAM, if any. A font's is read into `buffer`.
    pub fn pattern<'b>(&'b self, cell: Cell, buffer: &'b mut Packed<M>) -> Option<&'b Packed<M>> {
        match cell.index() {
            Some(index) => Some(self.frame_font.font.pattern(index, buffer)),
            None => Some(&self.drawn(cell)?.pattern),
        }
    }

    /// A copy of a cell's [`pattern`](Self::pattern).
    pub fn copied_pattern(&self, cell: Cell) -> Option<Packed<M>> {
        let mut buffer = Zero::ZERO;
        self.pattern(cell, &mut buffer).copied()
    }

    /// The priority of a cell's pattern.
    pub fn priority(&self, cell: Cell) -> Priority {
        cell.index()
            .map_or(cell.priority(), |index| Priority::letter(self.frame_font.font.priority(index)))
    }

    /// The ROM code that a cell shows without CGRAM.
    #[inline(never)]
    pub fn fallback(&self, cell: Cell) -> u8 {
        match (cell.index(), self.frame_font.fallback) {
            (Some(index), Some(fallback)) => fallback(&self.frame_font.font, index),
            _ => self.drawn(cell).map_or(cell.rom_code(), |drawn| drawn.fallback),
        }
    }

    fn drawn(&self, cell: Cell) -> Option<&CustomChar<M::Glyph>> {
        item(self.drawn, cell.entry()?.into())
    }
}
