//! Writing text into a frame.

use core::fmt;

use super::USUAL_GLYPHS;
use super::cell::Cell;
use super::frame::Frame;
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
    /// Whether a line break has ended a field's text.
    ended: bool,
}

impl<'a, M: Module, const GLYPHS: usize> Pen<'a, M, GLYPHS> {
    pub(super) fn new(
        frame: &'a mut Frame<M, GLYPHS>,
        column: u8,
        row: u8,
        field: Option<(u8, Align)>,
    ) -> Self {
        Self { frame, column, row, written: 0, field, ended: false }
    }

    /// Writes Unicode text, from the screen's font and the ROM.
    pub fn write_str(&mut self, text: &str) {
        for character in text.chars() {
            match character {
                '\n' | '\r' => self.break_line(character == '\n'),
                _ => {
                    for cell in Frame::<M, GLYPHS>::cells_of(self.frame.font, character) {
                        self.put(cell);
                    }
                }
            }
        }
    }

    /// Writes ROM codes, such as those from [`text!`](crate::text).
    /// CGRAM codes show as `?`, since the screen chooses what is in each slot.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        for &code in codes {
            match code {
                b'\n' | b'\r' => self.break_line(code == b'\n'),
                _ => self.put(Frame::<M, GLYPHS>::cell_of(code)),
            }
        }
    }

    /// Writes formatted text. `write!` calls this, and has no result to check.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        // Only a value's own `Display` can fail, and its text then ends there.
        let _ = fmt::write(self, arguments);
    }

    pub(super) fn put(&mut self, cell: Cell) {
        if !self.ended && self.field.is_none_or(|(width, _)| self.written < width) {
            self.frame.set(self.column.saturating_add(self.written), self.row, cell);
            self.written = self.written.saturating_add(1);
        }
    }

    fn break_line(&mut self, down: bool) {
        if self.field.is_some() {
            self.ended = true;
        } else {
            (self.column, self.row, self.written) = (0, self.row.saturating_add(down.into()), 0);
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
