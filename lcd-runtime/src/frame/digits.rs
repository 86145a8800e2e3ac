//! Digits that are two rows high.

use super::Frame;
use super::bars::FULL_ROW;
use crate::Module;
use crate::canvas::CustomChar;
use crate::canvas::cell::Cell;
use crate::canvas::priority::Priority;
use crate::glyph::Bitmap;
use crate::number::{DECIMAL_DIGITS, Number, TOO_WIDE};
use crate::table::{FlashTable, Table};
use crate::zero::Zero;

/// The two rows of the wide characters, and then of the narrow ones, four columns to a character.
/// Each byte names one of the [`STROKES`], and `#` is a full block.
const CHARACTERS: FlashTable = crate::__table!(
    concat!(
        "#^# ^#  ^=# ^=# #_# #== #== ^^# #=# #=# ___     ??? ",
        "#_# _#_ #__ __#   # __# #_#  #  #_# __#         ??? ",
        "/7   I  =]  =]  LJ  [=  [=  /7  []  []  __      ??  ",
        "LJ   I  L_  _J   I  _J  LJ   I  LJ  _J          ??  ",
    )
    .as_bytes()
);
/// The length of each of the four lines of [`CHARACTERS`].
const LINE: u8 = 13 * 4;

/// Each stroke's fallback code, which is also its name, and the dots of its top, its middle and its
/// bottom.
const STROKES: FlashTable<[u8; 4]> = crate::__table!(
    &[
        [b'^', FULL_ROW, 0b00000, 0b00000],
        [b'_', 0b00000, 0b00000, FULL_ROW],
        [b'=', FULL_ROW, 0b00000, FULL_ROW],
        [b'/', 0b01111, 0b01100, 0b01100],
        [b'L', 0b01100, 0b01100, 0b01111],
        [b'[', 0b01111, 0b01100, 0b01111],
        [b'7', 0b11110, 0b00110, 0b00110],
        [b'J', 0b00110, 0b00110, 0b11110],
        [b']', 0b11110, 0b00110, 0b11110],
        [b'I', 0b00110, 0b00110, 0b00110],
    ],
    [u8; 4]
);

/// The width of a digit in cells, which is also the thickness of its bars in dots.
#[derive(Clone, Copy, PartialEq)]
enum Size {
    /// Wide digits have a blank column between them.
    Wide = 3,
    Narrow = 2,
}

/// Where the next character goes.
#[derive(Clone, Copy)]
struct Position {
    column: u8,
    size: Size,
    is_after_digit: bool,
}

impl Position {
    fn new(column: u8, size: Size) -> Self {
        Self { column, size, is_after_digit: false }
    }

    /// Moves past a character, and returns how many blank columns go before it.
    fn pass(&mut self, character: u8) -> u8 {
        let is_digit = !matches!(character, b'.' | b',' | b':');
        let gap = u8::from(self.is_after_digit && is_digit && self.size == Size::Wide);
        let width = if is_digit { self.size as u8 } else { 1 };
        (self.column, self.is_after_digit) = (self.column.saturating_add(gap + width), is_digit);
        gap
    }

    /// The column after a text.
    fn after(mut self, text: impl Iterator<Item = u8>) -> u8 {
        for character in text {
            self.pass(character);
        }
        self.column
    }
}

/// The first byte of each character.
fn characters(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(|byte| !matches!(byte, 0x80..0xC0))
}

/// # Big digits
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
    /// lcd_runtime::show!(screen.at(after, 1), "°C");
    /// screen.flush()?;
    /// assert!(after == 11 && sim.rows()[1].ends_with("°C   "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn big_digits(&mut self, column: u8, row: u8, text: &str) -> u8 {
        let fits = |size| Position::new(column, size).after(characters(text)) <= M::COLUMNS;
        let size = if !fits(Size::Wide) && fits(Size::Narrow) { Size::Narrow } else { Size::Wide };
        self.big_text(Position::new(column, size), row, characters(text))
    }

    /// Draws a [`number`](Self::number) of `width` characters as [`big_digits`](Self::big_digits),
    /// and returns the column after it.
    ///
    /// If the number does not fit its width, or that does not fit the row, its cells show `#`.
    pub fn big_number(&mut self, column: u8, row: u8, width: u8, value: i32, decimals: u8) -> u8 {
        // Every number of this form takes the same columns.
        let form = |place| if place == decimals && place > 0 { b'.' } else { b'0' };
        let end = |size| Position::new(column, size).after((0..width).map(form));
        let size = if end(Size::Wide) <= M::COLUMNS { Size::Wide } else { Size::Narrow };
        let end = end(size);
        let number: &mut Number = &mut Number::<[u8; DECIMAL_DIGITS]>::zero(0);
        number.set_decimal(value, decimals);
        if end <= M::COLUMNS && number.length() <= width {
            return self.big_text(Position::new(column, size), row, number.right_aligned(width));
        }
        for row in [row, row.saturating_add(1)] {
            self.span(column, row, end - column).fill(Cell::code(TOO_WIDE));
        }
        end
    }

    /// As [`big_digits`](Self::big_digits), two cells wide with none between: "12:34:56" takes
    /// 14 columns. They have nine shapes. If a frame needs them all, the bottom bar falls back to the
    /// ROM's underscore, which is only thinner.
    pub fn narrow_digits(&mut self, column: u8, row: u8, text: &str) -> u8 {
        self.big_text(Position::new(column, Size::Narrow), row, characters(text))
    }

    fn big_text(&mut self, mut at: Position, row: u8, text: impl Iterator<Item = u8>) -> u8 {
        let start = at.column;
        for character in text {
            self.big_character(&mut at, row, character);
        }
        self.draw_strokes(start, row, at.column - start, at.size);
        self.draw_strokes(start, row.saturating_add(1), at.column - start, at.size);
        at.column
    }

    /// Fills a character's cells. A cell that needs a stroke gets that stroke's name.
    fn big_character(&mut self, at: &mut Position, row: u8, character: u8) {
        let (start, gap) = (at.column, at.pass(character));
        let number = match character {
            b'0'..=b'9' => character - b'0',
            b'-' => 10,
            b' ' => 11,
            _ => 12,
        };
        let first = 4 * number + if at.size == Size::Wide { 0 } else { 2 * LINE };
        for column in start..at.column {
            for is_lower in [false, true] {
                let index = first + if is_lower { LINE } else { 0 };
                let stroke = match (character, (column - start).checked_sub(gap)) {
                    (b':', _) => M::CHARSET.middle_dot,
                    (b'.' | b',', _) if is_lower => b'.',
                    (b'.' | b',', _) | (_, None) => b' ',
                    (_, Some(offset)) => CHARACTERS.at_or((index + offset).into(), b' '),
                };
                match (stroke, row.saturating_add(is_lower.into())) {
                    (b'#', row) => self.block(column, row),
                    (_, row) => self.set(column, row, Cell::code(stroke)),
                }
            }
        }
    }

    /// Replaces each stroke's name with its pattern. Drawing a pattern is slow, so that is done
    /// once, and the other cells with its name get a copy.
    fn draw_strokes(&mut self, column: u8, row: u8, width: u8, size: Size) {
        let mut index = 0;
        while let Some([name, top, middle, bottom]) = STROKES.at(index) {
            index += 1;
            let is_named = |cell: &Cell| *cell == Cell::code(name);
            let Some(first) = self.span(column, row, width).iter().position(is_named) else {
                continue;
            };
            // Two thick bars would leave too little between them.
            let bottom_rows = if top == middle { size as u8 } else { 2 };
            let mut drawn = CustomChar { fallback: name, ..CustomChar::ZERO };
            M::Glyph::fill_down(&mut drawn.pattern, 0, top);
            M::Glyph::fill_down(&mut drawn.pattern, size as u8, middle);
            M::Glyph::fill_down(&mut drawn.pattern, M::Glyph::ROWS - bottom_rows, bottom);
            // The bottom bar shares its slot with a graph's bar of that height.
            let priority =
                if name == b'_' { Priority::bar(bottom_rows) } else { Priority::icon(name) };
            self.draw(column + first as u8, row, &drawn, priority);
            let stroke = self.get(column + first as u8, row).unwrap_or(Cell::BLANK);
            for cell in self.span(column, row, width).iter_mut().filter(|cell| is_named(cell)) {
                *cell = stroke;
            }
        }
    }
}
