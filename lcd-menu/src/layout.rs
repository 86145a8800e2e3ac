//! Where an item's marks, label and value go in its row. Every ROM has the marks, so they take no slot.
//!
//! ```text
//! │ Offset      -0.5K ^│   there is more above
//! │>Backlight tim[30s] │   chosen, and being edited
//! │ Heating         > v│   a submenu, and there is more below
//! ```

use lcd_runtime::{Align, Module, Text};

use crate::Page;
use crate::page::Value;

/// The [`beats`] for which a label stands at each of its ends.
const REST: usize = 3;
/// A label that would be cut to fewer cells takes turns with its value.
const LEAST_LABEL: u8 = 3;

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

    /// The value is whole and at the right. The label has what is left.
    pub(crate) fn draw_item(&mut self, label: impl Text<M>, value: Value<M, GLYPHS>) {
        let (first, width, is_edited) = (Self::INDENT, self.at.width, self.draft().is_some());
        let cells = self.measure(value);
        // Rather than be cut, a value covers the marks.
        let column = (first + width).saturating_sub(cells).max(first.max(is_edited.into()));
        let column = column.min(M::COLUMNS - cells);
        let room = column.saturating_sub(first + 1);
        let takes_turns = cells > 0 && room < LEAST_LABEL && !is_edited;
        let room = if cells == 0 || takes_turns { width } else { room };
        if !(self.draw_label(label, room, takes_turns) && takes_turns) {
            self.draw_in_brackets(column, cells, is_edited, value);
        }
    }

    /// Draws an item whose value is one mark.
    pub(crate) fn draw_sign(&mut self, label: impl Text<M>, sign: u8) {
        self.draw_item(label, &mut |pen| pen.write_bytes(&[sign]));
    }

    /// Draws a value in at most `width` cells, between brackets or blanks.
    pub(crate) fn draw_in_brackets(
        &mut self,
        column: u8,
        width: u8,
        has_brackets: bool,
        value: Value<M, GLYPHS>,
    ) {
        let cells = self.draw_value(column, self.at.row, width, value);
        self.put(column + cells, if has_brackets { b']' } else { b' ' });
        if has_brackets {
            self.put(column.wrapping_sub(1), b'[');
        }
    }

    /// Draws a label, which scrolls to its end if it is chosen and too long. If it `takes_turns`,
    /// it then stays away for a while. Returns whether it was drawn.
    pub(crate) fn draw_label(&mut self, label: impl Text<M>, width: u8, takes_turns: bool) -> bool {
        let mut step = Some(0);
        if self.at.is_chosen {
            let hidden = self.frame.scroll_width(label).saturating_sub(width.into());
            step = scroll_step(self.menu.idle_ms(), hidden, takes_turns);
        }
        let Some(step) = step else { return false };
        self.frame.scroll_text(self.at.column, self.at.row, width, label, step);
        true
    }

    /// The cells that a value takes. It is drawn below the display, where it is not seen.
    pub(crate) fn measure(&mut self, value: Value<M, GLYPHS>) -> u8 {
        self.draw_value(0, M::ROWS, M::COLUMNS, value)
    }

    /// Returns the cells that it takes.
    fn draw_value(&mut self, column: u8, row: u8, width: u8, value: Value<M, GLYPHS>) -> u8 {
        let mut pen = self.frame.field(column, row, width, Align::Left);
        value(&mut pen);
        pen.position().0 - column
    }

    fn put(&mut self, column: u8, mark: u8) {
        self.frame.at(column, self.at.row).write_bytes(&[mark]);
    }
}

/// How far a text has scrolled of the `hidden` steps to its end. It rests at each end, and starts
/// again. If it `takes_turns`, it first stays away for a while, and that is `None`.
pub(crate) fn scroll_step(ms: u32, hidden: usize, takes_turns: bool) -> Option<usize> {
    let turn = hidden + 2 * REST;
    let round = turn + if takes_turns { 2 * REST } else { 0 };
    let beat = beats(ms).checked_rem(round).unwrap_or(0);
    (beat < turn).then(|| beat.saturating_sub(REST).min(hidden))
}

/// Text scrolls by a cell in 384 ms: liquid crystal smears if it is much faster. The count starts
/// again after two hours, as an AVR divides only 16 bits cheaply.
fn beats(ms: u32) -> usize {
    ((ms / 128) as u16 / 3).into()
}
