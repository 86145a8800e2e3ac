//! Where an item's marks, label and value go in its row. Every ROM has the marks, so they take no slot.
//!
//! ```text
//! │ Offset      -0.5K ^│   there is more above
//! │>Backlight tim[30s] │   chosen, and being edited
//! │ Heating         > v│   a submenu, and there is more below
//! ```

use lcd_runtime::{Module, Pen, Show};

use crate::Page;
use crate::page::Writer;
use crate::scroll::Turn;

/// A label that would be cut to fewer cells takes turns with its value.
const LEAST_LABEL: u8 = 3;
/// With fewer columns, a long number would not fit between the marks, so a value scrolls over them.
const WIDE_DISPLAY: u8 = 16;

/// The cells that an item has between the menu's marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The first of them.
    pub column: u8,
    /// Their row on the display.
    pub row: u8,
    /// How many there are.
    pub width: u8,
    /// Whether the item is the chosen one.
    pub is_chosen: bool,
}

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// The cells for the mark of the chosen item. In a display's only row it needs none.
    const INDENT: u8 = (M::ROWS > 1) as u8;

    /// Begins the row of an item, in a page of `count`.
    pub(crate) fn draw_marks(&mut self, index: u8, count: u8, row: u8, is_chosen: bool) {
        let more = match (row == 0 && index > 0, row == M::ROWS - 1 && index + 1 < count) {
            (true, true) => b':',
            (true, false) => b'^',
            (false, true) => b'v',
            (false, false) => b' ',
        };
        let column = Self::INDENT;
        // A blank keeps `v` from reading as a unit, and holds the bracket of an edit.
        let margin = 1 + u8::from(count > M::ROWS);
        self.at = Row { column, row, width: M::COLUMNS.saturating_sub(column + margin), is_chosen };
        self.put(M::COLUMNS - 1, more);
        if is_chosen && column > 0 {
            self.put(0, b'>');
        }
    }

    /// Draws a label and its value. A value that is wider than the display scrolls.
    pub(crate) fn draw_item(&mut self, label: &impl Show<M>, value: Writer<M, GLYPHS>) {
        self.draw_row(&mut writer(label), value, true);
    }

    /// Draws an item whose value is one mark.
    pub(crate) fn draw_sign(&mut self, label: &impl Show<M>, sign: u8) {
        self.draw_item(label, &mut |pen| pen.write_bytes(&[sign]));
    }

    /// The value is at the right, and the label has what is left. A value that is wider than the
    /// display loses its end, unless it `may_scroll`.
    #[inline(never)]
    pub(crate) fn draw_row(
        &mut self,
        label: Writer<M, GLYPHS>,
        value: Writer<M, GLYPHS>,
        may_scroll: bool,
    ) {
        let (first, width, is_edited) = (Self::INDENT, self.at.width, self.draft().is_some());
        let (start, end) = (first.max(is_edited.into()), first + width);
        let whole = self.frame.measure(&mut *value);
        let mut cells = whole.min(M::COLUMNS.into()) as u8;
        if may_scroll && whole > cells.into() && (is_edited || M::COLUMNS >= WIDE_DISPLAY) {
            cells = end.saturating_sub(start);
        }
        let hidden = if may_scroll { whole - usize::from(cells) } else { 0 };
        // Rather than be cut, a value covers the marks.
        let column = end.saturating_sub(cells).max(start).min(M::COLUMNS - cells);
        let room = column.saturating_sub(first + 1);
        let takes_turns = cells > 0 && room < LEAST_LABEL && !is_edited;
        let room = if cells == 0 || takes_turns { width } else { room };
        let step = match self.draw_label(label, room, takes_turns.then_some(hidden)) {
            Turn::Label(_) if takes_turns => return,
            Turn::Label(_) => self.turn(hidden, None).step(),
            Turn::Value(step) => step,
        };
        self.draw_in_brackets((column, cells), step, is_edited, value);
    }

    /// Draws some cells of a value from its cell `step` on, between brackets or blanks.
    pub(crate) fn draw_in_brackets(
        &mut self,
        (column, cells): (u8, u8),
        step: usize,
        has_brackets: bool,
        value: Writer<M, GLYPHS>,
    ) {
        self.draw_window(column, cells, step, value);
        self.put(column + cells, if has_brackets { b']' } else { b' ' });
        if has_brackets {
            self.put(column.wrapping_sub(1), b'[');
        }
    }

    /// Draws a label in its turn. It scrolls to its end if it is chosen and too long. A value that
    /// it takes turns with has `value_hidden` cells to scroll.
    pub(crate) fn draw_label(
        &mut self,
        label: Writer<M, GLYPHS>,
        width: u8,
        value_hidden: Option<usize>,
    ) -> Turn {
        let mut turn = Turn::Label(0);
        if self.at.is_chosen {
            let hidden = self.frame.measure(&mut *label).saturating_sub(width.into());
            turn = self.turn(hidden, value_hidden);
        }
        if let Turn::Label(step) = turn {
            self.draw_window(self.at.column, width, step, label);
        }
        turn
    }

    fn turn(&self, hidden: usize, value_hidden: Option<usize>) -> Turn {
        Turn::at(self.menu.idle_ms(), hidden, value_hidden)
    }

    fn draw_window(&mut self, column: u8, width: u8, step: usize, text: Writer<M, GLYPHS>) {
        text(&mut self.frame.window(column, self.at.row, width, step));
    }

    fn put(&mut self, column: u8, mark: u8) {
        self.frame.at(column, self.at.row).write_bytes(&[mark]);
    }
}

/// A label as a function, so that the code which draws it is the same for every type of label.
pub(crate) fn writer<M: Module, const GLYPHS: usize>(
    label: &impl Show<M>,
) -> impl FnMut(&mut Pen<M, GLYPHS>) {
    |pen| label.show(pen)
}
