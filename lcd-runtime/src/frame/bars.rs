//! Bar graphs.

use super::Frame;
use crate::Module;
use crate::canvas::CustomChar;
use crate::canvas::cell::Cell;
use crate::canvas::priority::Priority;
use crate::glyph::Bitmap;
use crate::zero::Zero;

pub(super) const FULL_ROW: u8 = 0x1F;
/// The fallback for a full block, in a ROM that has none.
const BLOCK_FALLBACK: u8 = b'#';

/// # Bar graphs
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Draws a bar graph `width` cells wide, with `dots` of its `5 * width` columns filled from the left.
    ///
    /// It takes one slot for its tip, and one more if the ROM has no full block.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let percent = 25;
    /// screen.bar(0, 0, 16, percent * 16 * 5 / 100);
    /// screen.flush()?;
    /// sim.assert_row(0, "████");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "progress")]
    pub fn bar(&mut self, column: u8, row: u8, width: u8, mut dots: u16) {
        for column in column..column.saturating_add(width) {
            match dots {
                0 => self.set(column, row, Cell::BLANK),
                5.. => self.block(column, row),
                tip => self.rectangle(column, row, !(FULL_ROW >> tip as u8), b'-'),
            }
            dots = dots.saturating_sub(5);
        }
    }

    /// Draws one vertical bar per level, each in a cell and that many dots high, from 0 to 8
    /// (10 in 5x10 mode). Each height between empty and full takes a slot.
    ///
    /// If there are too few slots, the lowest bars show as `_` and the highest as a full block, or
    /// as `#` if the ROM has none. With five slots no bar is more than a dot off, and with three no
    /// more than two.
    pub fn vertical_bars(&mut self, column: u8, row: u8, levels: &[u8]) {
        for (column, &level) in (column..M::COLUMNS).zip(levels) {
            match M::Glyph::ROWS.saturating_sub(level) {
                _ if level == 0 => self.set(column, row, Cell::BLANK),
                0 => self.block(column, row),
                empty => self.vertical_bar(column, row, level, empty),
            }
        }
    }

    pub(super) fn block(&mut self, column: u8, row: u8) {
        match M::CHARSET.full_block {
            Some(code) => self.set(column, row, Cell::code(code)),
            None => self.rectangle(column, row, FULL_ROW, BLOCK_FALLBACK),
        }
    }

    /// Draws a bar of `level` rows, with `empty` ones above it.
    fn vertical_bar(&mut self, column: u8, row: u8, level: u8, empty: u8) {
        let block = M::CHARSET.full_block.unwrap_or(BLOCK_FALLBACK);
        let mut drawn =
            CustomChar { fallback: if level < empty { b'_' } else { block }, ..CustomChar::ZERO };
        M::Glyph::fill_down(&mut drawn.pattern, empty, FULL_ROW);
        self.draw(column, row, &drawn, Priority::bar(level.min(empty)));
    }

    /// Draws these `dots` in each row of a cell.
    fn rectangle(&mut self, column: u8, row: u8, dots: u8, fallback: u8) {
        let mut drawn = CustomChar { fallback, ..CustomChar::ZERO };
        M::Glyph::fill_down(&mut drawn.pattern, 0, dots);
        self.draw(column, row, &drawn, Priority::icon(fallback));
    }
}
