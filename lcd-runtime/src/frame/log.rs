//! Lines that fill the display from the top, and then move up.

use core::fmt;

use super::pen::{Edge, Pen, Target};
use super::token::{NUMBER, SOFT_HYPHEN, Token};
use super::{DEFAULT_GLYPHS, Frame};
use crate::Module;
use crate::canvas::cell::Cell;
use crate::sink::is_line_break;

/// Writes at the end of a frame's [`log`](Frame::log).
///
/// Write to it with [`show!`](crate::show). Its methods are for text that arrives at run time, and
/// for `write!`.
pub struct Log<'a, M: Module, const GLYPHS: usize = DEFAULT_GLYPHS>(&'a mut Frame<M, GLYPHS>);

/// # A log
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Uses the whole frame as a log: `show!(screen.log(), "Got IP\n")`.
    ///
    /// Lines fill it from the top, and the old ones move up when a new one needs the room. A line
    /// that is too long goes on in the next row, and a number that would be split goes there whole.
    /// [`clear`](Self::clear) starts again from the top.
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
        self.show_with(|pen| pen.write_str(text));
    }

    /// Adds formatted text. `write!` and `writeln!` call this, and have no result to check.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) {
        // Only a value's own `Display` can fail, and its text then ends there.
        let _ = fmt::write(self, arguments);
    }

    #[doc(hidden)]
    pub fn show_with(&mut self, write: impl FnOnce(&mut Pen<M, GLYPHS>)) {
        write(&mut Pen::new(Target::Draw(self.0), 0, 0, Edge::Breaks, Pen::in_log));
    }
}

impl<M: Module, const GLYPHS: usize> Pen<'_, M, GLYPHS> {
    /// The layout of a log.
    fn in_log(&mut self, token @ Token { byte, cells }: Token) -> bool {
        let is_placed = byte != SOFT_HYPHEN && (byte != NUMBER || cells <= M::COLUMNS);
        let Some(frame) = self.target.frame().filter(|_| is_placed) else { return false };
        let is_full = frame.canvas.log.next > 0 && frame.canvas.log.next + cells > M::COLUMNS + 1;
        if is_full && !is_line_break(byte) {
            frame.end_log_line();
        }
        (self.column, self.row) = (frame.open_log_line(), frame.canvas.log.row);
        match byte {
            b'\n' => frame.end_log_line(),
            b'\r' => frame.canvas.log.next = 1,
            _ => frame.canvas.log.next += token.letter_cells(),
        }
        !is_line_break(byte)
    }
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Returns the column in the log's last line. A new line first gets a blank row, which may
    /// scroll the others up.
    fn open_log_line(&mut self) -> u8 {
        if self.canvas.log.next == 0 {
            self.canvas.log.next = 1;
            if self.canvas.log.row == M::ROWS {
                self.canvas.log.row -= 1;
                for row in 1..M::ROWS {
                    for column in 0..M::COLUMNS {
                        self.set(column, row - 1, self.get(column, row).unwrap_or(Cell::BLANK));
                    }
                }
            }
            self.blank(0, self.canvas.log.row, M::COLUMNS);
        }
        self.canvas.log.next - 1
    }

    fn end_log_line(&mut self) {
        (self.canvas.log.next, self.canvas.log.row) = (0, self.canvas.log.row + 1);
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
