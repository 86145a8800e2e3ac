//! A frame as a plain value, which a task can make, copy, compare and print.

use core::fmt;

use super::frame::Frame;
use super::shapes::Shapes;
use crate::{Font, Module};

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// A blank frame with no font, for [`Screen::set_frame`](crate::Screen::set_frame).
    pub fn new() -> Self {
        Self::blank()
    }

    /// Shows the font's characters through CGRAM from now on. The frame is cleared.
    #[must_use]
    pub fn with_font(mut self, font: Font<M::Glyph>) -> Self {
        self.set_font(font);
        self
    }
}

impl<M: Module, const GLYPHS: usize> Default for Frame<M, GLYPHS> {
    fn default() -> Self {
        Self::new()
    }
}

/// Frames are equal if they look the same, however they were drawn.
impl<M: Module, const GLYPHS: usize> PartialEq for Frame<M, GLYPHS> {
    fn eq(&self, other: &Self) -> bool {
        let (own, others) = (self.shapes(), other.shapes());
        let look = |shapes: &Shapes<M>, cell| shapes.pattern(cell).ok_or(shapes.stand_in(cell));
        let mut cells = own.cells.iter().zip(others.cells);
        self.cursor == other.cursor && cells.all(|(&a, &b)| look(&own, a) == look(&others, b))
    }
}

impl<M: Module, const GLYPHS: usize> Eq for Frame<M, GLYPHS> {}

/// Each row as its ROM codes, with the stand-in of each glyph.
impl<M: Module, const GLYPHS: usize> fmt::Debug for Frame<M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Frame |")?;
        for row in self.cells().chunks(M::COLUMNS.into()) {
            row.iter().try_for_each(|&cell| {
                write!(f, "{}", self.shapes().stand_in(cell).escape_ascii())
            })?;
            f.write_str("|")?;
        }
        Ok(())
    }
}
