//! The calls that most programs draw with: text at a position, a glyph and the cursor.

use super::Frame;
use super::pen::{Edge, Pen, Target};
use super::token::Token;
use crate::canvas::CustomChar;
use crate::canvas::priority::Priority;
use crate::charset::UNKNOWN;
use crate::glyph::Bitmap;
use crate::sink::is_line_break;
use crate::{Cursor, Module};

/// # Text, glyphs and the cursor
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Blanks every cell and hides the cursor.
    pub fn clear(&mut self) {
        self.canvas().clear();
        self.style = None;
    }

    /// A pen that writes from a position: `show!(screen.at(0, 1), "{rpm} rpm")`.
    ///
    /// The text is clipped at the end of the row. `\n` goes to the start of the next row, and `\r`
    /// to the start of this one.
    #[inline(never)] // Each `show!` calls this.
    pub fn at(&mut self, column: u8, row: u8) -> Pen<'_, M, GLYPHS> {
        Pen::new(Target::Draw(self), column, row, Edge::Cuts, |pen, Token { byte, .. }| {
            if is_line_break(byte) {
                (pen.column, pen.right) = (0, u8::MAX);
                pen.row = pen.row.saturating_add((byte == b'\n').into());
            }
            !is_line_break(byte)
        })
    }

    /// Puts a custom character in a cell. If it gets no CGRAM slot, it shows as `?`.
    ///
    /// The frame holds 20 different glyphs at once, though only 8 can be shown. Past that, the
    /// oldest is forgotten until it is drawn again, and its cells count as
    /// [`fallbacks`](crate::Screen::fallbacks). See
    /// [`with_glyph_capacity`](crate::Screen::with_glyph_capacity).
    ///
    /// ```
    #[doc = example!(screen)]
    /// let heart = [0, 10, 31, 31, 14, 4, 0, 0];
    /// screen.draw_glyph(15, 0, &lcd_runtime::Glyph::new(heart));
    /// screen.flush()?; // which finds it a slot
    /// assert_eq!(sim.dots()[0][15], heart);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(never)]
    pub fn draw_glyph(&mut self, column: u8, row: u8, glyph: &M::Glyph) {
        let drawn = CustomChar { pattern: glyph.pack(), fallback: UNKNOWN };
        self.draw(column, row, &drawn, Priority::icon(UNKNOWN));
    }

    /// Shows the cursor at a position. Off the display, it is hidden.
    pub fn show_cursor(&mut self, column: u8, row: u8, look: Cursor) {
        (self.style, self.cursor) = (Self::index(column, row).map(|_| look), (column, row));
    }

    /// Hides the cursor.
    pub fn hide_cursor(&mut self) {
        self.style = None;
    }
}
