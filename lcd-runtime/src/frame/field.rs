//! Text that is aligned in some cells of a row.

use super::Frame;
use super::pen::{Edge, Pen, State, Target};
use super::token::Token;
use crate::Module;
use crate::canvas::cell::Cell;
use crate::sink::is_line_break;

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

/// # Aligned text
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Blanks `width` cells, and returns a pen whose text is aligned in them. A field that reaches
    /// past the display ends at its edge. Text that is too long loses its end, and a line break ends it.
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
        let end = column + self.blank(column, row, width);
        let mut pen = Pen::new(Target::Draw(self), column, row, Edge::Cuts, Pen::in_field);
        pen.right = end;
        pen.state = match align {
            Align::Left => State::None,
            Align::Center => State::Aligned(|pen, spare| pen.indent(spare / 2), end),
            Align::Right => State::Aligned(Pen::indent, end),
        };
        pen
    }
}

impl<M: Module, const GLYPHS: usize> Pen<'_, M, GLYPHS> {
    /// The layout of a field, whose text ends at a line break.
    fn in_field(&mut self, token: Token) -> bool {
        if is_line_break(token.byte) {
            self.right = self.column;
        }
        true
    }

    /// Moves the text to the right.
    fn indent(&mut self, indent: u8) {
        let Some(frame) = self.target.frame() else { return };
        let cells = frame.span(self.left, self.row, self.column - self.left + indent);
        for to in (0..cells.len()).rev() {
            let moved = to.checked_sub(indent.into()).and_then(|from| cells.get(from)).copied();
            if let Some(cell) = cells.get_mut(to) {
                *cell = moved.unwrap_or(Cell::BLANK);
            }
        }
    }
}
