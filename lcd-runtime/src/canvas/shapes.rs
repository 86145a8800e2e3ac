//! What a frame's cells look like: the pattern of each custom one, and its stand-in.

use super::cell::{Cell, Content};
use super::slots::Need;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::product::item;
use crate::{Font, Module};

/// What a widget's pattern needs: more than a letter that has a stand-in. A low bar needs less,
/// as an underscore does well for it.
const WIDGET: Need = 5;
/// What a pattern needs that would otherwise be `?`.
const DIRE: Need = 6;

pub(crate) type Packed<M> = <<M as Module>::Glyph as Shape>::Packed;

/// A frame's cells, and the two places that their patterns come from.
pub(crate) struct Shapes<'a, M: Module> {
    pub cells: &'a [Cell],
    pub font: Font<M::Glyph>,
    pub drawn: &'a [Packed<M>],
}

impl<M: Module> Shapes<'_, M> {
    /// The pattern that a cell needs in CGRAM, if any.
    #[inline(never)]
    pub fn pattern(&self, cell: Cell) -> Option<Packed<M>> {
        match cell.content() {
            Content::Code(_) | Content::Missing(_) => None,
            Content::Letter(index) => Some(self.font.pattern(index)),
            Content::Drawn { index, .. } => item(self.drawn, index.into()).copied(),
        }
    }

    /// The patterns that the cells need, each with how badly.
    pub fn wishes(&self) -> impl Iterator<Item = (Packed<M>, Need)> + Clone {
        self.cells.iter().filter(|cell| cell.is_custom()).filter_map(|&cell| {
            let need = match cell.content() {
                Content::Letter(index) => self.font.need(index),
                Content::Drawn { stand_in: UNKNOWN, .. } => DIRE,
                Content::Drawn { stand_in: b'_', .. } => WIDGET - 1,
                _ => WIDGET,
            };
            Some((self.pattern(cell)?, need))
        })
    }

    /// The ROM code that a cell shows without CGRAM.
    #[inline(never)]
    pub fn stand_in(&self, cell: Cell) -> u8 {
        match cell.content() {
            Content::Code(code) | Content::Missing(code) => code,
            Content::Drawn { stand_in, .. } => stand_in,
            Content::Letter(index) if self.font.is_for(M::ENCODING) => self.font.stand_in(index),
            Content::Letter(index) => char::from_u32(self.font.code_point(index))
                .map_or(UNKNOWN, |it| M::CHARSET.first(it)),
        }
    }
}
