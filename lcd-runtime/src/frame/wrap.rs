//! Text that is broken into lines.
//!
//! Letters are drawn as they come. When one does not fit its line, the word that it is part of
//! moves down to the next.

use core::mem::take;

use super::Frame;
use super::paragraph::{Break, Paragraph};
use super::pen::{Edge, Pen, State, Target};
use super::token::{NUMBER, Token};
use crate::canvas::cell::Cell;
use crate::text::Remainder;
use crate::{Module, Show, Text};

/// # Wrapped text
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Blanks a rectangle and fills it with a [`Text`], broken at spaces, hyphens, soft hyphens and `\n`.
    /// Returns what did not fit, without a leading space, so that a long message can be shown a
    /// page at a time.
    ///
    /// A word that is wider than the rectangle is split. A rectangle that reaches past the display
    /// ends at its edge, so no text is lost there.
    ///
    /// A value that is a number is never split. If it is wider than the rectangle, it shows as `#`.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let message = lcd_runtime::label!(Panel, "Zamknij pokrywę, a potem naciśnij Start");
    /// let rest = screen.wrap_text(0, 0, 16, 2, message);
    /// assert!(screen.wrap_text(0, 0, 16, 2, rest).is_empty()); // the second page
    /// screen.flush()?;
    /// sim.assert_row(0, "Start");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap_text<T: Text<M>>(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        height: u8,
        text: T,
    ) -> T::Rest {
        let cells = self.wrap_from(column, row, width, height, text, 0).unwrap_or(usize::MAX);
        let edge = if cells > 0 { Edge::Hides } else { Edge::Closed };
        let mut counter = Pen::new(Target::Measure(self), 0, 0, edge, |pen, token| {
            if pen.count_down(token) {
                pen.edge = Edge::Closed;
            }
            false
        });
        counter.cells = cells;
        text.rest().after(cells, &mut counter)
    }

    /// As [`wrap_text`](Self::wrap_text), of anything that can be shown, and from its cell `start`
    /// on. Returns the start of the next page, or `None` if this one has the end.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let message = lcd_runtime::label!(Panel, "Close lid {}, and then press Start again", 2);
    /// if let Some(second) = screen.wrap_from(0, 0, 16, 2, message, 0) {
    ///     screen.wrap_from(0, 0, 16, 2, message, second);
    /// }
    /// screen.flush()?;
    /// sim.assert_row(0, "again");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap_from(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        height: u8,
        text: impl Show<M>,
        start: usize,
    ) -> Option<usize> {
        let width = width.min(M::COLUMNS.saturating_sub(column));
        let bottom = if width > 0 { row.saturating_add(height).min(M::ROWS) } else { row };
        for row in row..bottom {
            self.blank(column, row, width);
        }
        let layout = if start > 0 { Pen::before_page } else { Pen::in_page };
        let mut pen = Pen::new(Target::Draw(self), column, row, Edge::Breaks, layout);
        (pen.right, pen.cells) = (column + width, start);
        pen.state = State::Wrapped(Paragraph::new(bottom));
        text.show(&mut pen);
        (pen.edge == Edge::Closed).then(|| start + pen.cells)
    }
}

impl<M: Module, const GLYPHS: usize> Pen<'_, M, GLYPHS> {
    /// Subtracts a token from the cells that are to be skipped. Returns whether none are left.
    fn count_down(&mut self, token: Token) -> bool {
        self.cells = self.cells.saturating_sub(token.letter_cells().into());
        self.cells == 0
    }

    /// The layout that skips the text of earlier pages.
    fn before_page(&mut self, token: Token) -> bool {
        if self.count_down(token) {
            self.layout = Self::in_page;
        }
        false
    }

    /// The layout of wrapped text. It counts the cells that the page takes.
    fn in_page(&mut self, token: Token) -> bool {
        let is_placed = self.edge != Edge::Closed && self.place(token);
        if self.edge != Edge::Closed {
            self.cells += usize::from(token.letter_cells());
        }
        is_placed
    }

    /// Goes to the line that a token belongs in. Returns whether the token takes cells there.
    fn place(&mut self, Token { byte, cells }: Token) -> bool {
        let State::Wrapped(paragraph) = &mut self.state else { return false };
        let is_too_wide = byte == NUMBER && cells > self.right - self.left;
        let is_line_full = self.column == self.right && self.row < paragraph.bottom;
        if is_too_wide || !paragraph.read(byte, self.column, is_line_full) {
            return false;
        }
        let (bottom, ends_line) = (paragraph.bottom, paragraph.is_line_ended());
        while self.row < bottom {
            if !ends_line && cells <= self.right - self.column {
                return true;
            }
            // A letter that fits no line is skipped, or paging would never end.
            let is_passed_over = ends_line || self.column == self.left;
            self.break_line();
            if is_passed_over {
                return false;
            }
        }
        if byte != b' ' {
            // A word that was carried below the last row starts the next page.
            self.cells -= usize::from(self.column - self.left);
            self.edge = Edge::Closed;
        }
        false
    }

    /// Starts a line with the cells that follow the last place to break, if there is one.
    fn break_line(&mut self) {
        let (State::Wrapped(paragraph), Some(frame)) = (&mut self.state, self.target.frame())
        else {
            return;
        };
        let Break { column: word, needs_hyphen } = take(&mut paragraph.last_break);
        let (row, cells) = (self.row, if word > 0 { self.column - word } else { 0 });
        (self.column, self.row) = (self.left + cells, row + 1);
        if self.row < paragraph.bottom {
            for offset in 0..cells {
                let cell = frame.get(word + offset, row).unwrap_or(Cell::BLANK);
                frame.set(self.left + offset, row + 1, cell);
            }
        }
        frame.blank(word, row, cells);
        if needs_hyphen {
            frame.set(word, row, Cell::code(b'-'));
        }
    }
}
