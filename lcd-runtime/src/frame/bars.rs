//! Bar graphs.

use super::Frame;
use crate::Module;
use crate::canvas::Drawn;
use crate::canvas::cell::Cell;
use crate::glyph::Shape;
use crate::zero::Zero;

pub(super) const FULL_ROW: u8 = 0x1F;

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
                tip => self.rectangle(column, row, !(FULL_ROW >> tip as u8), 0, b'-'),
            }
            dots = dots.saturating_sub(5);
        }
    }

    /// Draws one vertical bar per level, each in a cell and that many dots high, from 0 to 8
    /// (10 in 5x10 mode). Each height between empty and full takes a slot.
    pub fn vertical_bars(&mut self, column: u8, row: u8, levels: &[u8]) {
        for (column, &level) in (column..M::COLUMNS).zip(levels) {
            match M::Glyph::ROWS.saturating_sub(level) {
                _ if level == 0 => self.set(column, row, Cell::BLANK),
                0 => self.block(column, row),
                empty => self.rectangle(column, row, FULL_ROW, empty, b'_'),
            }
        }
    }

    pub(super) fn block(&mut self, column: u8, row: u8) {
        match M::CHARSET.full_block {
            Some(code) => self.set(column, row, Cell::code(code)),
            None => self.rectangle(column, row, FULL_ROW, 0, b'#'),
        }
    }

    /// Draws these `dots` in each row but the `top_rows`.
    #[inline(never)]
    fn rectangle(&mut self, column: u8, row: u8, dots: u8, top_rows: u8, stand_in: u8) {
        let mut drawn = Drawn { stand_in, ..Drawn::ZERO };
        M::Glyph::fill_down(&mut drawn.pattern, top_rows, dots);
        self.draw(column, row, &drawn);
    }
}
