//! Digits that are two rows high.

use super::frame::Frame;
use super::widgets::FULL_ROW;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::number::{Number, TOO_WIDE};

/// The two rows of a big character, as strokes that [`Frame::stroke`] draws.
type Strokes = [&'static [u8]; 2];

/// `^` is a bar at the top of a cell, `_` at its bottom, `=` both, and `#` the whole cell.
fn wide(character: char) -> Strokes {
    match character {
        '0' => [b"#^#", b"#_#"],
        '1' => [b"^# ", b"_#_"],
        '2' => [b"^=#", b"#__"],
        '3' => [b"^=#", b"__#"],
        '4' => [b"#_#", b"  #"],
        '5' => [b"#==", b"__#"],
        '6' => [b"#==", b"#_#"],
        '7' => [b"^^#", b" # "],
        '8' => [b"#=#", b"#_#"],
        '9' => [b"#=#", b"__#"],
        '-' => [b"___", b"   "],
        ' ' => [b"   ", b"   "],
        '.' | ',' => [b" ", b"."],
        ':' => [b":", b":"],
        _ => [b"???", b"???"],
    }
}

/// `r`, `7`, `L` and `J` are the corners that they look like, `[` and `]` are two corners each, `z`
/// is both bars, `u` the bottom one, and `|` the right side.
fn narrow(character: char) -> Strokes {
    match character {
        '0' => [b"r7", b"LJ"],
        '1' => [b" |", b" |"],
        '2' => [b"z]", b"Lu"],
        '3' => [b"z]", b"uJ"],
        '4' => [b"LJ", b" |"],
        '5' => [b"[z", b"uJ"],
        '6' => [b"[z", b"LJ"],
        '7' => [b"r7", b" |"],
        '8' => [b"[]", b"LJ"],
        '9' => [b"[]", b"uJ"],
        '-' => [b"uu", b"  "],
        ' ' => [b"  ", b"  "],
        '.' | ',' | ':' => wide(character),
        _ => [b"??", b"??"],
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    /// With a blank column between two digits.
    Wide,
    Narrow,
}

/// The top and bottom stroke of each column.
fn columns(text: impl Iterator<Item = char>, size: Size) -> impl Iterator<Item = (u8, u8)> {
    let mut after_digit = false;
    text.flat_map(move |character| {
        let [top, bottom] = if size == Size::Wide { wide(character) } else { narrow(character) };
        let is_digit = top.len() > 1;
        let has_gap =
            core::mem::replace(&mut after_digit, is_digit) && is_digit && size == Size::Wide;
        let strokes = top.iter().copied().zip(bottom.iter().copied());
        has_gap.then_some((b' ', b' ')).into_iter().chain(strokes)
    })
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Draws digits three cells wide and two rows high, and returns the column after them.
    ///
    /// `text` may also hold spaces, `-`, `.` and `:`. Anything else shows as a block of `?`.
    /// A cell is left between digits, and `.` or `:` goes in it. They take three slots, and one
    /// more if the ROM has no full block. A text that fits the row only as
    /// [`narrow_digits`](Self::narrow_digits) is drawn as those.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let after = screen.big_digits(0, 0, "21.5");
    /// screen.write_at(after, 1, "°C");
    /// screen.flush()?;
    /// assert!(after == 11 && sim.rows()[1].ends_with("°C   "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn big_digits(&mut self, column: u8, row: u8, text: &str) -> u8 {
        let size = Self::size_that_fits(column, text.chars()).unwrap_or(Size::Wide);
        self.strokes(column, row, columns(text.chars(), size))
    }

    /// Draws a [`number`](Self::number) of `width` characters as [`big_digits`](Self::big_digits),
    /// and returns the column after it.
    ///
    /// If the number does not fit its width, or that does not fit the row, its cells show `#`.
    pub fn big_number(&mut self, column: u8, row: u8, width: u8, value: i32, decimals: u8) -> u8 {
        // Every number of this form takes the same columns as this one.
        let form =
            (0..width).rev().map(|place| if place == decimals && place > 0 { '.' } else { '0' });
        let number = Number::new(value, decimals);
        match Self::size_that_fits(column, form.clone()) {
            Some(size) if number.fits(width) => {
                self.strokes(column, row, columns(number.field(width).map(char::from), size))
            }
            size => {
                let count =
                    columns(form, size.unwrap_or(Size::Narrow)).count().min(u8::MAX.into()) as u8;
                for row in [row, row.saturating_add(1)] {
                    self.span(column, row, count).fill(Cell::code(TOO_WIDE));
                }
                column.saturating_add(count)
            }
        }
    }

    /// As [`big_digits`](Self::big_digits), two cells wide with none between: "12:34:56" takes
    /// 14 columns. They have nine shapes. If a frame needs them all, the bottom bar falls back to the
    /// ROM's underscore, which is only thinner.
    pub fn narrow_digits(&mut self, column: u8, row: u8, text: &str) -> u8 {
        self.strokes(column, row, columns(text.chars(), Size::Narrow))
    }

    fn size_that_fits(column: u8, text: impl Iterator<Item = char> + Clone) -> Option<Size> {
        let room = usize::from(M::COLUMNS.saturating_sub(column));
        [Size::Wide, Size::Narrow]
            .into_iter()
            .find(|&size| columns(text.clone(), size).count() <= room)
    }

    fn strokes(&mut self, mut column: u8, row: u8, strokes: impl Iterator<Item = (u8, u8)>) -> u8 {
        let block = Self::block_code();
        for (top, bottom) in strokes {
            self.stroke(column, row, top, block);
            self.stroke(column, row.saturating_add(1), bottom, block);
            column = column.saturating_add(1);
        }
        column
    }

    fn stroke(&mut self, column: u8, row: u8, stroke: u8, block: u8) {
        const LEFT: [u8; 2] = [0b01111, 0b01100];
        const RIGHT: [u8; 2] = [0b11110, 0b00110];
        const BAR: [u8; 2] = [FULL_ROW, 0];
        // The dots of a bar and of a side, and how thick the top and the bottom bar are.
        let ([bar, side], top, bottom, stand_in) = match stroke {
            b'^' => (BAR, 3, 0, b'^'),
            b'_' => (BAR, 0, 3, b'_'),
            b'=' => (BAR, 3, 2, b'='),
            b'r' => (LEFT, 2, 0, b'/'),
            b'7' => (RIGHT, 2, 0, b'7'),
            b'L' => (LEFT, 0, 2, b'L'),
            b'J' => (RIGHT, 0, 2, b'J'),
            b'[' => (LEFT, 2, 2, b'['),
            b']' => (RIGHT, 2, 2, b']'),
            b'|' => (RIGHT, 0, 0, b'I'),
            b'z' => (BAR, 2, 2, b'='),
            b'u' => (BAR, 0, 2, b'_'),
            b'#' => return self.block(column, row, block),
            b':' => {
                let dot = M::CHARSET.first('·');
                return self.set(column, row, Cell::code(if dot == UNKNOWN { b'.' } else { dot }));
            }
            _ => return self.set(column, row, Cell::code(stroke)),
        };
        let glyph =
            M::Glyph::from_fn(|y| if y < top || y >= M::Glyph::ROWS - bottom { bar } else { side });
        self.draw(column, row, glyph.pack(), stand_in);
    }
}
