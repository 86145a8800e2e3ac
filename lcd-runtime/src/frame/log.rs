//! Lines that fill the display from the top, and then move up.

use core::fmt;

use super::{Frame, USUAL_GLYPHS};
use crate::canvas::cell::Cell;
use crate::show::{self, Sink};
use crate::text::letter::{Letter, Spot};
use crate::{Font, Module};

/// Writes at the end of a frame's [`log`](Frame::log).
pub struct Log<'a, M: Module, const GLYPHS: usize = USUAL_GLYPHS>(&'a mut Frame<M, GLYPHS>);

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Uses the whole frame as a log: `show!(screen.log(), "Got IP\n")`.
    ///
    /// Lines fill it from the top, and the old ones move up when a new one needs the room. A line
    /// that is too long goes on in the next row. [`clear`](Self::clear) starts again from the top.
    ///
    /// ```
    #[doc = example!(screen)]
    /// for line in ["Booting", "Joining Wi-Fi", "Got IP"] {
    ///     lcd_runtime::show!(screen.log(), "{line}\n");
    /// }
    /// screen.flush()?;
    /// assert_eq!(sim.rows(), ["Joining Wi-Fi   ", "Got IP          "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn log(&mut self) -> Log<'_, M, GLYPHS> {
        Log(self)
    }
}

impl<M: Module, const GLYPHS: usize> Log<'_, M, GLYPHS> {
    /// Adds text. `\n` ends a line, and `\r` goes back to the start of its row.
    pub fn write_str(&mut self, text: &str) {
        show::write(self, text);
    }

    /// Adds formatted text. `write!` and `writeln!` call this, and have no result to check.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        // Only a value's own `Display` can fail, and its text then ends there.
        let _ = fmt::write(self, arguments);
    }

    #[doc(hidden)]
    pub fn show_with(&mut self, write: impl FnOnce(&mut Self)) {
        write(self);
    }

    /// The column in the last line, which gets its row first if it has none.
    fn open_line(&mut self) -> u8 {
        let frame = &mut *self.0;
        if frame.log.next == 0 {
            frame.log.next = 1;
            if frame.log.row == M::ROWS {
                frame.log.row -= 1;
                for row in 1..M::ROWS {
                    for column in 0..M::COLUMNS {
                        frame.set(column, row - 1, frame.get(column, row).unwrap_or(Cell::BLANK));
                    }
                }
            }
            frame.blank(0, frame.log.row, M::COLUMNS);
        }
        frame.log.next - 1
    }

    fn end_line(&mut self) {
        (self.0.log.next, self.0.log.row) = (0, self.0.log.row + 1);
    }
}

impl<M: Module, const GLYPHS: usize> Sink for Log<'_, M, GLYPHS> {
    type Module = M;
    const HAS_SLOTS: bool = true;

    fn put(&mut self, letter: Letter) -> Spot<'_, M> {
        let is_full = self.0.log.next + letter.width() > M::COLUMNS + 1 && self.0.log.next > 0;
        if is_full && !letter.is_line_break() {
            self.end_line();
        }
        let column = self.open_line();
        match letter.byte {
            b'\n' => self.end_line(),
            b'\r' => self.0.log.next = 1,
            _ => {
                self.0.log.next += letter.width();
                return self.0.set_letter(column, self.0.log.row, letter);
            }
        }
        None
    }

    fn room(&self) -> u8 {
        u8::MAX
    }

    fn font(&self) -> Option<&Font<M::Glyph>> {
        Some(self.0.font())
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Write for Log<'_, M, GLYPHS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Log::write_str(self, text);
        Ok(())
    }
}

/// *Needs the `ufmt` feature.*
#[cfg(feature = "ufmt")]
impl<M: Module, const GLYPHS: usize> ufmt_write::uWrite for Log<'_, M, GLYPHS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Log::write_str(self, text);
        Ok(())
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Log<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Log").field(&self.0).finish()
    }
}
