//! The pen, through which all text goes into a frame.
//!
//! Every use of text in a frame is a pen with a [`Layout`] function of its own: at a position, in a
//! field, scrolled, measured, hashed, wrapped or logged. So the code for a kind of value is
//! compiled once for all of them, and a program links only the layouts that it uses.

use core::fmt;

use super::paragraph::Paragraph;
use super::token::{NUMBER, SOFT_HYPHEN, Token};
use super::{DEFAULT_GLYPHS, Frame};
use crate::canvas::Canvas;
use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::sink::{Sink, Source, letter_width};
use crate::{Checksum, Font, Module, Show};

/// Writes text into a [`Frame`]: from [`at`](Frame::at), in a [`field`](Frame::field) or through a
/// [`window`](Frame::window).
///
/// Write to a pen with [`show!`](crate::show). Its methods are for text that arrives at run time,
/// for ROM codes and for `write!`.
///
/// A field's text is aligned when its pen is dropped.
pub struct Pen<'a, M: Module, const GLYPHS: usize = DEFAULT_GLYPHS> {
    pub(super) target: Target<'a, M, GLYPHS>,
    pub(super) layout: Layout<Self>,
    pub(super) edge: Edge,
    /// The column of the next letter.
    pub(super) column: u8,
    pub(super) row: u8,
    /// The column that the pen was made at.
    pub(super) left: u8,
    /// The column after the last that may be written. Once a letter does not fit, this equals
    /// `column`.
    pub(super) right: u8,
    /// The cells that a layout has counted, or has still to leave out.
    pub(super) cells: usize,
    pub(super) state: State<Self, M>,
}

/// The state that only some layouts have.
pub(super) enum State<P, M: Module> {
    None,
    /// The function that aligns a field's text, given the cells to spare, and the column after the
    /// field. As it is a pointer, a program that aligns nothing does not link it.
    Aligned(fn(&mut P, u8), u8),
    /// The cells of the widest line so far.
    Widest(usize),
    Wrapped(Paragraph),
    /// A checksum, and the function that adds a [`Source`] to it. As that is a pointer, a program
    /// that takes no checksum links no CRC.
    Summed(Checksum, fn(&mut Checksum, Source<M>)),
}

/// The frame that a pen draws in, or only takes its font from.
pub(super) enum Target<'a, M: Module, const GLYPHS: usize> {
    Draw(&'a mut Frame<M, GLYPHS>),
    Measure(&'a Frame<M, GLYPHS>),
}

/// What becomes of text at a pen's right edge.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edge {
    /// The text is cut, and a number's field ends there.
    Cuts,
    /// The text goes on out of sight.
    Hides,
    /// The text goes on in another row, so the layout has to see each letter.
    Breaks,
    /// The pen takes no more text, so the writer can stop.
    Closed,
}

/// Moves a pen to where a token belongs. For a letter, it returns whether to draw that there. For a
/// number, it returns whether all its digits will be seen.
pub(super) type Layout<P> = fn(&mut P, Token) -> bool;

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    #[doc(hidden)]
    pub fn show_with<T: HasPosition>(&mut self, _: impl FnOnce(&mut Pen<M, GLYPHS>) -> T) {}
}

/// No type implements this trait. It gives the error message for a `show!` whose target is a whole
/// frame.
#[diagnostic::on_unimplemented(
    message = "`show!` needs a place in the frame",
    label = "write `.at(column, row)`, `.field(column, row, width, align)` or `.log()` after this target"
)]
pub trait HasPosition {}

impl<'a, M: Module, const GLYPHS: usize> Pen<'a, M, GLYPHS> {
    /// A pen with no right edge.
    pub(super) fn new(
        target: Target<'a, M, GLYPHS>,
        column: u8,
        row: u8,
        edge: Edge,
        layout: Layout<Self>,
    ) -> Self {
        let (left, right) = (column, u8::MAX);
        Self { target, layout, edge, column, row, left, right, cells: 0, state: State::None }
    }

    /// Writes Unicode text, from the screen's font and the ROM.
    pub fn write_str(&mut self, text: &str) {
        text.show(self);
    }

    /// Writes ROM codes, such as those from [`text!`](crate::text).
    /// CGRAM codes show as `?`, since the screen chooses what is in each slot.
    pub fn write_bytes(&mut self, codes: &[u8]) {
        for &code in codes {
            self.put(code);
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
        (self.column, self.row)
    }

    #[doc(hidden)]
    pub fn show_with(&mut self, write: impl FnOnce(&mut Self)) {
        write(self);
    }

    /// Moves the pen right by `cells`. Returns whether there was room; if not, no later letter fits
    /// either.
    pub(super) fn advance(&mut self, cells: u8) -> bool {
        let fits = cells <= self.right - self.column;
        match fits {
            true => self.column += cells,
            false => self.right = self.column,
        }
        fits
    }
}

impl<M: Module, const GLYPHS: usize> Target<'_, M, GLYPHS> {
    /// The frame, unless the pen only measures.
    pub fn frame(&mut self) -> Option<&mut Frame<M, GLYPHS>> {
        match self {
            Target::Draw(frame) => Some(frame),
            Target::Measure(_) => None,
        }
    }
}

impl<M: Module, const GLYPHS: usize> Sink for Pen<'_, M, GLYPHS> {
    type Module = M;
    const HAS_SLOTS: bool = true;

    fn put(&mut self, code: u8) {
        self.put_letter(Cell::code(code), code, 0);
    }

    #[inline(never)]
    fn put_letter(&mut self, cell: Cell, byte: u8, mark: u8) -> Option<u8> {
        // No letter may pass for a `NUMBER` or a `SOFT_HYPHEN`.
        let token = Token { byte: byte.max(SOFT_HYPHEN + 1), cells: letter_width(mark) };
        if !((self.layout)(self, token) && self.advance(token.cells)) {
            return None;
        }
        let column = self.column - token.cells;
        let index = Frame::<M, GLYPHS>::index(column, self.row)?;
        let canvas = self.target.frame()?.canvas();
        let mut cell = if cell.is_cgram() { Cell::missing(UNKNOWN) } else { cell };
        match mark {
            0 => {}
            // Half a letter would read as another.
            _ if column == M::COLUMNS - 1 => cell = Cell::BLANK,
            mark => canvas.set(index + 1, Cell::code(mark)),
        }
        canvas.set(index, cell);
        Some(index)
    }

    fn put_run(&mut self, copy: impl FnOnce(&mut [Cell]) -> u8) {
        let is_direct = self.edge != Edge::Breaks && self.cells == 0;
        if let Some(frame) = self.target.frame().filter(|_| is_direct) {
            self.column += copy(frame.span(self.column, self.row, self.right - self.column));
        }
    }

    fn put_soft_hyphen(&mut self) {
        (self.layout)(self, Token { byte: SOFT_HYPHEN, cells: 0 });
    }

    fn put_source(&mut self, source: Source<M>) {
        if let State::Summed(checksum, add) = &mut self.state {
            add(checksum, source);
        }
    }

    fn room(&self) -> u8 {
        match self.edge {
            Edge::Cuts => self.right.min(M::COLUMNS).saturating_sub(self.column),
            _ => u8::MAX,
        }
    }

    fn keep_together(&mut self, cells: u8) -> bool {
        (self.layout)(self, Token { byte: NUMBER, cells })
    }

    fn is_done(&self) -> bool {
        self.edge == Edge::Closed
    }

    fn canvas(&mut self) -> Option<&mut Canvas<M>> {
        self.target.frame().map(Frame::canvas)
    }

    fn font(&self) -> Option<&Font<M::Glyph>> {
        Some(match &self.target {
            Target::Draw(frame) => frame.font(),
            Target::Measure(frame) => frame.font(),
        })
    }
}

impl<M: Module, const GLYPHS: usize> Drop for Pen<'_, M, GLYPHS> {
    #[inline(never)]
    fn drop(&mut self) {
        if let State::Aligned(align, end) = self.state {
            align(self, end - self.column);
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
