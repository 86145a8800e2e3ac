//! Numbers, bars, and a scrolling line.

use core::iter::repeat_n;

use super::frame::Frame;
use super::letters::{Letter, letters};
use super::pen::Align;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::number::Number;
use crate::product::times;

pub(super) const FULL_ROW: u8 = 0x1F;
/// Blank cells between the end of a scrolling text and its start.
const SCROLL_GAP: usize = 3;

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Draws `value` at the right end of `width` cells, with a point before its last `decimals`
    /// digits. It needs no float and no `core::fmt`.
    ///
    /// A number that does not fit shows as `#` in every cell, and never as another number. A field
    /// that reaches past the display ends at its edge.
    ///
    /// ```
    /// # use lcd_runtime::{Frame, lcd_module};
    /// # #[lcd_module("generic-8x2")]
    /// # struct Panel;
    /// let (mut frame, mut same) = (Frame::<Panel>::new(), Frame::new());
    /// frame.number(0, 0, 6, 215, 1);
    /// frame.number(0, 1, 3, -105, 0);
    /// same.write_at(0, 0, "  21.5\n###");
    /// assert_eq!(frame, same);
    /// ```
    pub fn number(&mut self, column: u8, row: u8, width: u8, value: i32, decimals: u8) {
        let (cells, number) = (self.span(column, row, width), Number::new(value, decimals));
        for (code, cell) in number.field(cells.len() as u8).zip(cells) {
            *cell = Cell::code(code);
        }
    }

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
    pub fn bar(&mut self, column: u8, row: u8, width: u8, dots: u16) {
        let block = Self::block_code();
        for offset in 0..width {
            let column = column.saturating_add(offset);
            match dots.saturating_sub(times(5, offset)) {
                0 => self.set(column, row, Cell::BLANK),
                5.. => self.block(column, row, block),
                tip => self.rectangle(column, row, !(FULL_ROW >> tip as u8), 0, b'-'),
            }
        }
    }

    /// Draws one vertical bar per level, each in a cell and that many dots high, from 0 to 8
    /// (10 in 5x10 mode). Each height between empty and full takes a slot.
    pub fn vertical_bars(&mut self, column: u8, row: u8, levels: &[u8]) {
        let block = Self::block_code();
        for (column, &level) in (column..M::COLUMNS).zip(levels) {
            match M::Glyph::ROWS.saturating_sub(level) {
                _ if level == 0 => self.set(column, row, Cell::BLANK),
                0 => self.block(column, row, block),
                empty => self.rectangle(column, row, FULL_ROW, empty, b'_'),
            }
        }
    }

    /// Draws `width` cells of a text that scrolls left by one cell for each `step`, round and
    /// round. A text that fits stands still.
    ///
    /// ```
    #[doc = example!(screen)]
    /// for step in 0..=4 {
    ///     screen.scroll(0, 0, 10, "Now playing: Blue Train", step);
    ///     screen.flush()?; // and wait a third of a second
    /// }
    /// sim.assert_row(0, "playing: B");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "marquee")]
    pub fn scroll(&mut self, column: u8, row: u8, width: u8, text: &str, step: usize) {
        let cells = letters::<M>(*self.font(), text).flat_map(Letter::cells);
        let length = cells.clone().count();
        let (start, shown) = match length > width.into() {
            true => (step % length.saturating_add(SCROLL_GAP), width.into()),
            false => (0, length),
        };
        let round = cells.chain(repeat_n(Cell::BLANK, SCROLL_GAP));
        let mut pen = self.field(column, row, width, Align::Left);
        for cell in round.cycle().skip(start).take(shown) {
            pen.put(cell);
        }
    }

    /// The ROM's full block, if it has one. The search is slow, so a widget makes it once.
    pub(super) fn block_code() -> u8 {
        M::CHARSET.first('█')
    }

    pub(super) fn block(&mut self, column: u8, row: u8, code: u8) {
        match code {
            UNKNOWN => self.rectangle(column, row, FULL_ROW, 0, b'#'),
            code => self.set(column, row, Cell::code(code)),
        }
    }

    /// Draws a glyph that has these `dots` in each row from `top` down.
    #[inline(never)]
    fn rectangle(&mut self, column: u8, row: u8, dots: u8, top: u8, stand_in: u8) {
        self.draw(
            column,
            row,
            M::Glyph::from_fn(|y| if y >= top { dots } else { 0 }).pack(),
            stand_in,
        );
    }
}
