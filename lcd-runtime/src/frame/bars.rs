//! Bar graphs, and the plain shapes that they and big digits are made of.

use super::Frame;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::glyph::Shape;

pub(super) const FULL_ROW: u8 = 0x1F;

/// A pattern that has the same dots in each row of its top, of its middle and of its bottom.
pub(super) struct Bands {
    pub top: u8,
    pub top_rows: u8,
    pub middle: u8,
    pub bottom: u8,
    pub bottom_rows: u8,
}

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

    #[inline(never)]
    pub(super) fn draw_bands(&mut self, column: u8, row: u8, bands: &Bands, stand_in: u8) {
        let glyph = M::Glyph::from_fn(|y| match y {
            _ if y < bands.top_rows => bands.top,
            _ if y < M::Glyph::ROWS - bands.bottom_rows => bands.middle,
            _ => bands.bottom,
        });
        self.draw(column, row, &glyph, stand_in);
    }

    /// Draws these `dots` in each row but the `top_rows`.
    fn rectangle(&mut self, column: u8, row: u8, dots: u8, top_rows: u8, stand_in: u8) {
        let bands = Bands { top: 0, top_rows, middle: dots, bottom: 0, bottom_rows: 0 };
        self.draw_bands(column, row, &bands, stand_in);
    }
}
