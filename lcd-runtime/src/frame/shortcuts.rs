//! The ways to draw a `&str` or a number with no macro.

use core::mem::ManuallyDrop;

use super::Frame;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::number::{DECIMAL_DIGITS, Number};

/// # Other ways to write text
///
/// [`show!`](crate::show) and the methods above do all that these do. Take these for a `&str` that
/// arrives at run time, and `number` for the smallest program that draws only numbers.
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Writes a `&str` from a position, as `show!` does [`at`](Self::at) it.
    pub fn write_at(&mut self, column: u8, row: u8, text: &str) {
        // Dropping a pen only aligns a field, so skipping the drop links no code for that.
        ManuallyDrop::new(self.at(column, row)).write_str(text);
    }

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
        let cells = self.span(column, row, width);
        let number: &mut Number = &mut Number::<[u8; DECIMAL_DIGITS]>::zero(0);
        number.set_decimal(value, decimals);
        for (code, cell) in number.right_aligned(cells.len() as u8).zip(cells) {
            *cell = Cell::code(code);
        }
    }

    /// [`scroll_text`](Self::scroll_text) for a `&str`.
    pub fn scroll(&mut self, column: u8, row: u8, width: u8, text: &str, step: usize) {
        self.scroll_text(column, row, width, text, step);
    }

    /// [`wrap_text`](Self::wrap_text) for a `&str`.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let rest = screen.wrap(0, 0, 16, 2, "Close the lid, and then press Start again");
    /// screen.flush()?;
    /// assert_eq!(sim.rows(), ["Close the lid,  ", "and then press  "]);
    /// assert_eq!(rest, "Start again");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap<'a>(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        height: u8,
        text: &'a str,
    ) -> &'a str {
        self.wrap_text(column, row, width, height, text)
    }

    /// [`text_width`](Self::text_width) for a `&str`.
    pub fn width(&self, text: &str) -> usize {
        self.text_width(text)
    }
}
