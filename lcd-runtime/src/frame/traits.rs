//! The standard traits of a frame, so that a task can make, compare and print one.

use core::fmt;

use super::Frame;
use crate::Module;
use crate::canvas::patterns::Patterns;
use crate::glyph::Bitmap;

impl<M: Module, const GLYPHS: usize> Default for Frame<M, GLYPHS> {
    fn default() -> Self {
        Self::new()
    }
}

/// Frames are equal if they look the same, however they were drawn.
impl<M: Module, const GLYPHS: usize> PartialEq for Frame<M, GLYPHS> {
    fn eq(&self, other: &Self) -> bool {
        let (own, others) = (self.patterns(), other.patterns());
        let appearance = |patterns: &Patterns<M>, cell| {
            patterns.copied_pattern(cell).ok_or(patterns.fallback(cell))
        };
        let mut cells = own.cells.iter().zip(others.cells);
        self.cursor() == other.cursor()
            && cells.all(|(&a, &b)| appearance(&own, a) == appearance(&others, b))
    }
}

impl<M: Module, const GLYPHS: usize> Eq for Frame<M, GLYPHS> {}

/// Prints each row as its ROM codes, with the fallback of each glyph. The dots of each glyph and
/// the cursor follow.
impl<M: Module, const GLYPHS: usize> fmt::Debug for Frame<M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (patterns, rows) = (self.patterns(), self.cells().chunks(M::COLUMNS.into()));
        f.write_str("Frame |")?;
        for row in rows.clone() {
            row.iter()
                .try_for_each(|&cell| write!(f, "{}", patterns.fallback(cell).escape_ascii()))?;
            f.write_str("|")?;
        }
        for (row, cells) in rows.enumerate() {
            for (column, &cell) in cells.iter().enumerate() {
                if let Some(pattern) = patterns.copied_pattern(cell) {
                    write!(f, " ({column}, {row}): ")?;
                    let dots = (0..M::Glyph::ROWS).map(|y| M::Glyph::packed_row(&pattern, y));
                    f.debug_list().entries(dots).finish()?;
                }
            }
        }
        match self.cursor() {
            Some((column, row, style)) => write!(f, " ({column}, {row}): {style:?}"),
            None => Ok(()),
        }
    }
}
