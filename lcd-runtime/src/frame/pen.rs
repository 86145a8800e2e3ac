//! Writing text into a frame.

use core::fmt;
use core::mem::ManuallyDrop;

use super::{Frame, USUAL_GLYPHS};
use crate::canvas::cell::Cell;
use crate::show::Sink;
use crate::text::letter::{Letter, Spot};
use crate::{Font, Module};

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
        // Only a field has to be aligned, so this links none of that.
        ManuallyDrop::new(self.at(column, row)).write_str(text);
    }

    /// A pen that writes from a position: `show!(screen.at(0, 1), "{rpm} rpm")`.
    pub fn at(&mut self, column: u8, row: u8) -> Pen<'_, M, GLYPHS> {
        Pen::new(self, column, row, None)
    }

    /// Blanks `width` cells, and returns a pen whose text is aligned in them.
    /// Text that is too long loses its end, and a line break ends it.
    ///
    /// ```
    #[doc = example!(screen)]
    /// use lcd_runtime::{Align, show};
    ///
    /// show!(screen.field(0, 0, 16, Align::Center), "Volume");
    /// show!(screen.field(11, 1, 5, Align::Right), "{}%", 75);
    /// screen.flush()?;
    /// assert_eq!(sim.rows(), ["     Volume     ", "             75%"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn field(&mut self, column: u8, row: u8, width: u8, align: Align) -> Pen<'_, M, GLYPHS> {
        self.blank(column, row, width);
        let mut pen = Pen::new(self, column, row, Some(width));
        pen.align = match align {
            Align::Left => None,
            Align::Center => Some(|pen, spare| pen.indent(spare / 2)),
            Align::Right => Some(Pen::indent),
        };
        pen
    }

    #[doc(hidden)]
    pub fn show_with<T: HasPosition>(&mut self, _: impl FnOnce(&mut Pen<M, GLYPHS>) -> T) {}
}

/// Nothing has this. It is here for its message, where `show!` is given a whole frame.
#[diagnostic::on_unimplemented(
    message = "`show!` needs a place in the frame",
    label = "write `.at(column, row)`, `.field(column, row, width, align)` or `.log()` after this target"
)]
pub trait HasPosition {}

/// Writes text into a [`Frame`], from [`at`](Frame::at) or in a [`field`](Frame::field).
///
/// A field's text is aligned when its pen is dropped.
pub struct Pen<'a, M: Module, const GLYPHS: usize = USUAL_GLYPHS> {
    frame: &'a mut Frame<M, GLYPHS>,
    column: u8,
    row: u8,
    /// Cells written since `column`.
    written: u8,
    /// The width of a field.
    field: Option<u8>,
    /// Moves a field's text, given the cells to spare. A program that aligns nothing links none of that.
    align: Option<fn(&mut Self, u8)>,
    /// The cells that may still be written. A line break in a field leaves none, and so does a
    /// letter that does not fit.
    room: u8,
}

impl<'a, M: Module, const GLYPHS: usize> Pen<'a, M, GLYPHS> {
    #[inline(never)] // Each `show!` makes one.
    fn new(frame: &'a mut Frame<M, GLYPHS>, column: u8, row: u8, field: Option<u8>) -> Self {
        Self { frame, column, row, written: 0, field, align: None, room: field.unwrap_or(u8::MAX) }
    }

    /// Writes Unicode text, from the screen's font and the ROM.
    #[inline(never)]
    pub fn write_str(&mut self, mut text: &str) {
        loop {
            // Most text is plain ASCII, which needs no table and no font.
            let mut count = 0;
            let cells = self.frame.span(self.next_column(), self.row, self.room);
            for (cell, byte) in cells.iter_mut().zip(text.bytes()) {
                if !M::CHARSET.is_plain(byte) {
                    break;
                }
                (*cell, count) = (Cell::code(byte), count + 1);
            }
            (self.written, self.room) = (self.written + count, self.room - count);
            text = text.get(count.into()..).unwrap_or_default();
            let Some(letter) = self.frame.take_letter(&mut text) else { return };
            self.put(letter);
        }
    }

    /// Writes ROM codes, such as those from [`text!`](crate::text).
    /// CGRAM codes show as `?`, since the screen chooses what is in each slot.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        for &code in codes {
            self.put(Letter::code(code));
        }
    }

    /// Writes formatted text. `write!` calls this, and has no result to check.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        // Only a value's own `Display` can fail, and its text then ends there.
        let _ = fmt::write(self, arguments);
    }

    /// The column and the row of the next letter. In a field, that is before the text is aligned.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let mut pen = screen.at(2, 1);
    /// lcd_runtime::show!(pen, "{} rpm", 900);
    /// assert_eq!(pen.position(), (9, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn position(&self) -> (u8, u8) {
        (self.next_column(), self.row)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn show_with(&mut self, write: impl FnOnce(&mut Self)) {
        self.end_at_edge();
        write(self);
    }

    /// Aligned in a field that reaches past the display, a number could lose its end.
    #[inline(never)]
    fn end_at_edge(&mut self) {
        if let Some(width) = &mut self.field {
            *width = M::COLUMNS.saturating_sub(self.column).min(*width).max(self.written);
            self.room = self.room.min(*width - self.written);
        }
    }

    fn next_column(&self) -> u8 {
        self.column.saturating_add(self.written)
    }

    fn indent(&mut self, indent: u8) {
        let cells = self.frame.span(self.column, self.row, self.written + indent);
        for to in (0..cells.len()).rev() {
            let moved = to.checked_sub(indent.into()).and_then(|from| cells.get(from)).copied();
            if let Some(cell) = cells.get_mut(to) {
                *cell = moved.unwrap_or(Cell::BLANK);
            }
        }
    }

    fn break_line(&mut self, down: bool) {
        if self.field.is_some() {
            self.room = 0;
        } else {
            self.row = self.row.saturating_add(down.into());
            (self.column, self.written, self.room) = (0, 0, u8::MAX);
        }
    }
}

impl<M: Module, const GLYPHS: usize> Sink for Pen<'_, M, GLYPHS> {
    type Module = M;
    const HAS_SLOTS: bool = true;

    #[inline(never)]
    fn put(&mut self, letter: Letter) -> Spot<'_, M> {
        match self.room.checked_sub(letter.width()) {
            _ if letter.is_line_break() => self.break_line(letter.byte == b'\n'),
            Some(room) => {
                let column = self.next_column();
                (self.written, self.room) = (self.written + letter.width(), room);
                return self.frame.set_letter(column, self.row, letter);
            }
            None => self.room = 0,
        }
        None
    }

    fn room(&self) -> u8 {
        self.room.min(M::COLUMNS.saturating_sub(self.next_column()))
    }

    fn font(&self) -> Option<&Font<M::Glyph>> {
        Some(self.frame.font())
    }
}

impl<M: Module, const GLYPHS: usize> Drop for Pen<'_, M, GLYPHS> {
    #[inline(never)]
    fn drop(&mut self) {
        if let (Some(align), Some(width)) = (self.align, self.field) {
            align(self, width - self.written);
        }
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Pen<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pen").field("at", &self.position()).finish_non_exhaustive()
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Write for Pen<'_, M, GLYPHS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Pen::write_str(self, text);
        Ok(())
    }
}

/// *Needs the `ufmt` feature.*
#[cfg(feature = "ufmt")]
impl<M: Module, const GLYPHS: usize> ufmt_write::uWrite for Pen<'_, M, GLYPHS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Pen::write_str(self, text);
        Ok(())
    }
}
