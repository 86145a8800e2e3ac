//! Writing text into a frame.

use core::fmt;

use super::cell::Cell;
use super::frame::{Frame, USUAL_GLYPHS};
use super::letters::{Letter, rom_code};
use crate::Module;

/// Where text sits in a [`field`](Frame::field).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// At the left end.
    Left,
    /// In the middle. An odd cell to spare goes on the right.
    Center,
    /// At the right end.
    Right,
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Writes text from a position, clipped at the end of the row.
    /// `\n` goes to the start of the next row and `\r` to the start of this one.
    pub fn write_at(&mut self, column: u8, row: u8, text: &str) {
        self.at(column, row).write_str(text);
    }

    /// A pen that writes from a position: `write!(screen.at(0, 1), "{rpm} rpm")`.
    pub fn at(&mut self, column: u8, row: u8) -> Pen<'_, M, GLYPHS> {
        Pen::new(self, column, row, None)
    }

    /// Blanks `width` cells, and returns a pen whose text is aligned in them.
    /// Text that is too long loses its end, and a line break ends it.
    pub fn field(&mut self, column: u8, row: u8, width: u8, align: Align) -> Pen<'_, M, GLYPHS> {
        self.span(column, row, width).fill(Cell::BLANK);
        Pen::new(self, column, row, Some((width, align)))
    }
}

/// Writes text into a [`Frame`], from [`at`](Frame::at) or in a [`field`](Frame::field).
///
/// A field's text is aligned when its pen is dropped.
pub struct Pen<'a, M: Module, const GLYPHS: usize = USUAL_GLYPHS> {
    frame: &'a mut Frame<M, GLYPHS>,
    column: u8,
    row: u8,
    /// Cells written since `column`.
    written: u8,
    /// The width and alignment of a field.
    field: Option<(u8, Align)>,
    /// Whether the text has ended: at a line break in a field, or at a letter that did not fit.
    ended: bool,
}

impl<'a, M: Module, const GLYPHS: usize> Pen<'a, M, GLYPHS> {
    fn new(
        frame: &'a mut Frame<M, GLYPHS>,
        column: u8,
        row: u8,
        field: Option<(u8, Align)>,
    ) -> Self {
        Self { frame, column, row, written: 0, field, ended: false }
    }

    /// Writes Unicode text, from the screen's font and the ROM.
    #[inline(never)]
    pub fn write_str(&mut self, mut text: &str) {
        loop {
            let plain = text.bytes().take_while(|&byte| M::CHARSET.is_plain(byte)).count();
            let (plain, rest) = text.split_at_checked(plain).unwrap_or_default();
            self.put_plain(plain.as_bytes());
            text = rest;
            let Some(letter) = Letter::take::<M>(self.frame.font(), &mut text) else { return };
            let on_glass = M::COLUMNS.saturating_sub(self.column.saturating_add(self.written));
            match letter.character {
                end @ ('\n' | '\r') => self.break_line(end == '\n'),
                // Half a letter would read as another.
                _ if letter.width > self.room() => self.ended = true,
                _ if letter.width == 2 && on_glass == 1 => {
                    letter.cells().for_each(|_| self.put(Cell::BLANK))
                }
                _ => letter.cells().for_each(|cell| self.put(cell)),
            }
        }
    }

    /// Writes ROM codes, such as those from [`text!`](crate::text).
    /// CGRAM codes show as `?`, since the screen chooses what is in each slot.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        for &code in codes {
            match code {
                b'\n' | b'\r' => self.break_line(code == b'\n'),
                _ => self.put(Cell::code(rom_code(code))),
            }
        }
    }

    /// Writes formatted text. `write!` calls this, and has no result to check.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        // Only a value's own `Display` can fail, and its text then ends there.
        let _ = fmt::write(self, arguments);
    }

    pub(super) fn put(&mut self, cell: Cell) {
        if self.room() > 0 {
            self.frame.set(self.column.saturating_add(self.written), self.row, cell);
            self.written += 1;
        }
    }

    /// As `put` for each byte. Most text is plain, and this is ten times as quick on an AVR.
    fn put_plain(&mut self, codes: &[u8]) {
        let count = codes.len().min(self.room().into()) as u8;
        let cells = self.frame.span(self.column.saturating_add(self.written), self.row, count);
        for (cell, &code) in cells.iter_mut().zip(codes) {
            *cell = Cell::code(code);
        }
        self.written += count;
    }

    /// The cells that may still be written.
    fn room(&self) -> u8 {
        if self.ended { 0 } else { self.field.map_or(u8::MAX, |(width, _)| width) - self.written }
    }

    fn break_line(&mut self, down: bool) {
        if self.field.is_some() {
            self.ended = true;
        } else {
            (self.column, self.row, self.written) = (0, self.row.saturating_add(down.into()), 0);
            self.ended = false;
        }
    }
}

impl<M: Module, const GLYPHS: usize> Drop for Pen<'_, M, GLYPHS> {
    fn drop(&mut self) {
        let indent = match self.field {
            Some((width, Align::Right)) => width - self.written,
            Some((width, Align::Center)) => (width - self.written) / 2,
            _ => return,
        };
        for offset in (0..self.written).rev() {
            let column = self.column.saturating_add(offset);
            if let Some(cell) = self.frame.get(column, self.row) {
                self.frame.set(column, self.row, Cell::BLANK);
                self.frame.set(column.saturating_add(indent), self.row, cell);
            }
        }
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Pen<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let at = (self.column.saturating_add(self.written), self.row);
        f.debug_struct("Pen").field("at", &at).finish_non_exhaustive()
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Write for Pen<'_, M, GLYPHS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Pen::write_str(self, text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<M: Module, const GLYPHS: usize> ufmt_write::uWrite for Pen<'_, M, GLYPHS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Pen::write_str(self, text);
        Ok(())
    }
}
