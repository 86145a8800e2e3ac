//! Bars, big digits and a scrolling line: the usual uses of CGRAM.

use core::iter::repeat_n;

use super::cell::Cell;
use super::frame::Frame;
use super::pen::Align;
use crate::Module;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;

const FULL_ROW: u8 = 0x1F;
/// Blank cells between the end of a scrolling text and its start.
const SCROLL_GAP: usize = 3;

/// The two rows of a big character. `^` is a stroke at the top of a cell, `_` at its bottom, and
/// `=` both.
fn big_character(character: char) -> [&'static [u8]; 2] {
    match character {
        '0' => [b"#^#", b"#_#"],
        '1' => [b"^# ", b"_#_"],
        '2' => [b"==#", b"#__"],
        '3' => [b"^=#", b"__#"],
        '4' => [b"#_#", b"  #"],
        '5' => [b"#==", b"__#"],
        '6' => [b"#==", b"#_#"],
        '7' => [b"^^#", b"  #"],
        '8' => [b"#=#", b"#_#"],
        '9' => [b"#=#", b"__#"],
        '-' => [b"___", b"   "],
        ' ' => [b"   ", b"   "],
        '.' | ',' => [b" ", b"."],
        ':' => [b".", b"."],
        _ => [b"???", b"???"],
    }
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Draws a bar `width` cells wide, with `dots` of its `5 * width` columns filled from the left.
    ///
    /// It takes one slot for its tip, and one more if the ROM has no full block.
    pub fn bar(&mut self, column: u8, row: u8, width: u8, dots: u16) {
        for offset in 0..width {
            let column = column.saturating_add(offset);
            match dots.saturating_sub(5 * u16::from(offset)) {
                0 => self.set(column, row, Cell::BLANK),
                5.. => self.block(column, row),
                tip => self.draw(column, row, &M::Glyph::from_fn(|_| !(FULL_ROW >> tip)), b'-'),
            }
        }
    }

    /// Draws one vertical bar per level, each in a cell and that many dots high, from 0 to 8
    /// (10 in 5x10 mode). Each height between empty and full takes a slot.
    pub fn vertical_bars(&mut self, column: u8, row: u8, levels: &[u8]) {
        for (column, &level) in (column..M::COLUMNS).zip(levels) {
            match M::Glyph::ROWS.saturating_sub(level) {
                _ if level == 0 => self.set(column, row, Cell::BLANK),
                0 => self.block(column, row),
                empty => self.draw(column, row, &Self::stripes(|y| y >= empty), b'_'),
            }
        }
    }

    /// Draws digits three cells wide and two rows high, and returns the column after them.
    ///
    /// `text` may also hold spaces, `-`, `.` and `:`. Anything else shows as a block of `?`.
    /// A cell is left between digits, and `.` or `:` goes in it. Big digits take three slots, and
    /// one more if the ROM has no full block.
    pub fn big_digits(&mut self, mut column: u8, row: u8, text: &str) -> u8 {
        let mut after_digit = false;
        for character in text.chars() {
            let [top, bottom] = big_character(character);
            let is_digit = top.len() > 1;
            let gap = repeat_n((&b' ', &b' '), (after_digit && is_digit).into());
            for (&top, &bottom) in gap.chain(top.iter().zip(bottom)) {
                self.stroke(column, row, top);
                self.stroke(column, row.saturating_add(1), bottom);
                column = column.saturating_add(1);
            }
            after_digit = is_digit;
        }
        column
    }

    /// Draws `width` cells of a text that scrolls left by one cell for each `step`, round and
    /// round. A text that fits stands still.
    pub fn scroll(&mut self, column: u8, row: u8, width: u8, text: &str, step: usize) {
        let font = self.font();
        let cells = text.chars().flat_map(move |character| Self::cells_of(font, character));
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

    fn stroke(&mut self, column: u8, row: u8, stroke: u8) {
        let (top, bottom) = match stroke {
            b'#' => return self.block(column, row),
            b'^' => (true, false),
            b'_' => (false, true),
            b'=' => (true, true),
            _ => return self.set(column, row, Self::cell_of(stroke)),
        };
        let glyph = Self::stripes(|y| top && y < 2 || bottom && y >= M::Glyph::ROWS - 2);
        self.draw(column, row, &glyph, stroke);
    }

    fn block(&mut self, column: u8, row: u8) {
        match M::CHARSET.first('█') {
            UNKNOWN => self.draw(column, row, &Self::stripes(|_| true), b'#'),
            code => self.set(column, row, Self::cell_of(code)),
        }
    }

    fn stripes(is_filled: impl Fn(u8) -> bool) -> M::Glyph {
        M::Glyph::from_fn(|y| if is_filled(y) { FULL_ROW } else { 0 })
    }
}
