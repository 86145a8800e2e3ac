//! Text that may be wider than its cells: how wide it is, and which part of it shows.

use super::Frame;
use super::pen::{Edge, Pen, State, Target};
use super::token::{NUMBER, Token};
use crate::sink::{Sink, is_line_break};
use crate::{Module, Show};

/// Blank cells between the end of a scrolling text and its start.
const SCROLL_GAP: usize = 3;

/// # Scrolling and measuring
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Draws `width` cells of a text that scrolls left by one cell for each `step`, round and
    /// round. A text that fits stands still, and a line break is a blank.
    ///
    /// The text is a [`label!`](crate::label) or anything else that can be shown. The digits of a
    /// number move in and out one by one, as letters do.
    ///
    /// ```
    #[doc = example!(screen)]
    /// for step in 0..=4 {
    ///     screen.scroll_text(0, 0, 10, lcd_runtime::label!(Panel, "Now playing: Blue Train"), step);
    ///     screen.flush()?; // and wait a third of a second
    /// }
    /// sim.assert_row(0, "playing: B");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "marquee")]
    pub fn scroll_text(&mut self, column: u8, row: u8, width: u8, text: impl Show<M>, step: usize) {
        let cells = self.scroll_width(&text);
        let is_long = cells > width.into();
        let passed = if is_long { step.checked_rem(cells + SCROLL_GAP).unwrap_or(0) } else { 0 };
        let mut pen = self.window(column, row, width, passed);
        pen.layout = |pen, token| token.byte == NUMBER || pen.in_window(token);
        text.show(&mut pen);
        if is_long {
            (0..SCROLL_GAP).for_each(|_| pen.put(b' '));
            text.show(&mut pen);
        }
    }

    /// Blanks `width` cells, and returns a pen whose text shows in them from its cell `offset` on.
    /// A line break is a blank. Of a number that is partly out of view, the rest shows as `#`.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let write = |pen: &mut lcd_runtime::Pen<Panel>| lcd_runtime::show!(pen, "Outside: {}°C", -12);
    /// let hidden = screen.measure(write).saturating_sub(8);
    /// write(&mut screen.window(0, 0, 8, hidden)); // its last eight cells
    /// screen.flush()?;
    /// sim.assert_row(0, "e: -12°C");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn window(&mut self, column: u8, row: u8, width: u8, offset: usize) -> Pen<'_, M, GLYPHS> {
        let width = self.blank(column, row, width);
        let mut pen = Pen::new(Target::Draw(self), column, row, Edge::Hides, Pen::in_window);
        (pen.right, pen.cells) = (column + width, offset);
        pen
    }

    /// The cells that a text takes, or its widest line. A voiced kana takes two.
    pub fn text_width(&self, text: impl Show<M>) -> usize {
        let mut pen = Pen::new(Target::Measure(self), 0, 0, Edge::Hides, |pen, token| {
            pen.counting(token);
            if is_line_break(token.byte) {
                (pen.state, pen.cells) = (State::Widest(pen.widest(pen.cells - 1)), 0);
            }
            false
        });
        text.show(&mut pen);
        pen.widest(pen.cells)
    }

    /// The cells that a text takes in one line, as [`scroll_text`](Self::scroll_text) draws it.
    ///
    /// ```
    #[doc = example!(screen)]
    /// assert_eq!(screen.scroll_width("Lid\nopen"), 8);
    /// assert_eq!(screen.text_width("Lid\nopen"), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn scroll_width(&self, text: impl Show<M>) -> usize {
        self.measure(|pen| text.show(pen))
    }

    /// As [`scroll_width`](Self::scroll_width), of what a function writes. Nothing is drawn.
    pub fn measure(&self, write: impl FnOnce(&mut Pen<M, GLYPHS>)) -> usize {
        let mut pen = Pen::new(Target::Measure(self), 0, 0, Edge::Hides, Pen::counting);
        write(&mut pen);
        pen.cells
    }
}

impl<M: Module, const GLYPHS: usize> Pen<'_, M, GLYPHS> {
    /// The layout that only counts cells.
    fn counting(&mut self, token: Token) -> bool {
        self.cells += usize::from(token.letter_cells());
        false
    }

    /// The width of the widest line, if the last line takes `last` cells.
    fn widest(&self, last: usize) -> usize {
        if let State::Widest(widest) = self.state { widest.max(last) } else { last }
    }

    /// The layout of a window.
    fn in_window(&mut self, Token { byte, cells }: Token) -> bool {
        if self.column == self.right {
            self.edge = Edge::Closed;
        }
        if byte == NUMBER {
            return self.cells == 0 && cells <= self.right - self.column;
        }
        let hidden = self.cells.min(cells.into()) as u8;
        self.cells -= usize::from(hidden);
        // Half a letter would read as another, so the half that is in view is a blank.
        let is_blank = hidden > 0 || is_line_break(byte);
        if is_blank {
            self.advance(cells - hidden);
        }
        !is_blank
    }
}
