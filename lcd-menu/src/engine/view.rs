//! Where an item's marks, label and value go in its row. Every ROM has the default marks, so they
//! take no CGRAM slot.
//!
//! ```text
//! │ Offset      -0.5K ^│   there is more above
//! │>Backlight tim[30s] │   chosen, and being edited
//! │ Heating         > v│   a submenu, and there is more below
//! ```

use core::fmt;

use lcd_runtime::{Checksum, Cursor, Frame, Label, Module, Show};

use super::erased::{AnyItem, Text};
use super::path::{MAX_PAGES, Path};
use super::scroll::{PAUSE_MS, ROW_TICKS, duration, offset, tick_in};
use super::{Draft, Layout, Menu};

/// A label that would be cut to fewer cells than this takes turns with its value.
const MIN_LABEL_CELLS: u8 = 3;
/// With fewer columns than this, a long number would not fit between the marks, so a value scrolls
/// over them.
const WIDE_DISPLAY: u8 = 16;

/// A sign beside the items: its index among those of `Page::marks`, and its default ROM code.
type Mark = (u8, u8);
type DrawMark<M, const GLYPHS: usize> = fn(&mut View<M, GLYPHS>, Label<M>, u8, u8) -> bool;

const CHOSEN: Mark = (0, b'>');
const SUBMENU: Mark = (1, b'>');
const ABOVE: Mark = (2, b'^');
const BELOW: Mark = (3, b'v');
const ABOVE_AND_BELOW: Mark = (4, b':');

/// The cells that an item has between the menu's marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The column of the first cell.
    pub column: u8,
    /// The row on the display.
    pub row: u8,
    /// The number of cells.
    pub width: u8,
    /// Whether the item is the chosen one.
    pub is_chosen: bool,
}

/// What an [`Item`](super::Item) draws in: the frame, and its own cells there.
pub struct View<'a, M: Module + 'static, const GLYPHS: usize = 20> {
    /// The whole frame.
    pub frame: &'a mut Frame<M, GLYPHS>,
    pub(super) menu: &'a mut Menu,
    pub(super) at: Row,
    /// Whether the item that is being drawn is being edited.
    pub(super) is_edited: bool,
    /// The program's own marks, and the function that draws one of them. It returns `false` for a
    /// mark that the label leaves out.
    pub(super) marks: Option<(Label<M>, DrawMark<M, GLYPHS>)>,
}

impl<'a, M: Module, const GLYPHS: usize> View<'a, M, GLYPHS> {
    /// The cells for the mark of the chosen item. A display of one row needs no such mark.
    const INDENT: u8 = (M::ROWS > 1) as u8;

    /// The item's cells. For a [dialog](Layout::Dialog), they are the display's first row.
    pub fn row(&self) -> Row {
        self.at
    }

    /// The item's draft, if it is being edited.
    pub fn draft(&self) -> Option<&Draft> {
        self.is_edited.then_some(&self.menu.draft)
    }

    /// Draws a label and a value in the item's cells, with brackets while it is edited.
    pub fn draw_item(&mut self, label: impl Show<M>, value: impl Show<M>) {
        self.draw_pair(&mut Text(label), &mut Text(value), Layout::Scrolling);
    }

    /// Draws a text in the item's cells. If it is too long, it scrolls while the item is chosen.
    pub fn draw_text(&mut self, text: impl Show<M>) {
        self.draw_label(&mut Text(text), self.at.width, 0);
    }

    /// By how many of its `hidden` rows a text has scrolled by now, at a pace that a person can
    /// read.
    pub fn scrolled_rows(&self, hidden: usize) -> usize {
        offset(tick_in(duration(hidden), self.menu.idle_ms() / ROW_TICKS), hidden)
    }

    pub(super) fn new(frame: &'a mut Frame<M, GLYPHS>, menu: &'a mut Menu) -> Self {
        let at = Row { column: 0, row: 0, width: 0, is_chosen: false };
        Self { frame, at, menu, is_edited: false, marks: None }
    }

    /// Draws the marks of an item's row. Returns whether the item is in view.
    pub(super) fn begin_row(&mut self, line: usize, is_chosen: bool) -> bool {
        let (Path { top, headings, .. }, lines) = (&self.menu.path, self.menu.path.lines());
        let (below_top, rows) =
            (line.wrapping_sub(*top), usize::from(M::ROWS - headings.title_rows));
        if below_top >= rows {
            return false;
        }
        let row = headings.title_rows + below_top as u8;
        self.is_edited = is_chosen && self.menu.draft.is_active;
        // A blank keeps `v` from reading as a unit, and holds the bracket of an edit.
        let width = M::COLUMNS.saturating_sub(Self::INDENT + 1 + u8::from(lines > rows));
        self.at = Row { column: Self::INDENT, row, width, is_chosen };
        match (below_top == 0 && line > 0, row == M::ROWS - 1 && line + 1 < lines) {
            (true, true) => self.draw_mark(M::COLUMNS - 1, ABOVE_AND_BELOW),
            (true, false) => self.draw_mark(M::COLUMNS - 1, ABOVE),
            (false, true) => self.draw_mark(M::COLUMNS - 1, BELOW),
            (false, false) => {}
        }
        if is_chosen && Self::INDENT > 0 {
            self.draw_mark(0, CHOSEN);
        }
        true
    }

    /// Goes to the title's row. Returns whether the display has one.
    pub(super) fn begin_title(&mut self) -> bool {
        let (column, width) = (Self::INDENT, M::COLUMNS - Self::INDENT);
        (self.at, self.is_edited) = (Row { column, row: 0, width, is_chosen: false }, false);
        self.menu.path.headings.title_rows > 0
    }

    /// Draws an item in its layout. Returns whether that has taken the whole display.
    pub(super) fn draw(
        &mut self,
        label: AnyItem<M, GLYPHS>,
        value: AnyItem<M, GLYPHS>,
        layout: Layout,
    ) -> bool {
        match layout {
            Layout::Dialog if self.is_edited => {
                self.frame.clear();
                self.at = Row { column: 0, row: 0, width: M::COLUMNS, is_chosen: true };
                return true;
            }
            Layout::ValueAsLabel => {
                self.draw_label(value, self.at.width, 0);
                return false;
            }
            Layout::Heading => {
                // Only a chosen label scrolls, so a heading is drawn as if it were chosen.
                self.at = Row {
                    column: 0,
                    width: self.at.width + Self::INDENT,
                    is_chosen: true,
                    ..self.at
                };
                self.draw_label(label, self.at.width, 0);
                self.at.is_chosen = false;
                return false;
            }
            Layout::Submenu if self.at.width > 2 => {
                self.at.width -= 2;
                let column = Self::INDENT + self.at.width + 1;
                match self.menu.path.depth == MAX_PAGES {
                    true => self.put(column, b'#'),
                    false => self.draw_mark(column, SUBMENU),
                }
            }
            _ => {}
        }
        self.draw_pair(label, value, layout);
        false
    }

    /// The checksum of an item's text, as it reads with the draft or without.
    pub(super) fn checksum(&self, value: AnyItem<M, GLYPHS>, has_draft: bool) -> Checksum {
        self.frame.checksum(|pen| value.write(pen, has_draft.then_some(&self.menu.draft)))
    }

    /// Draws a value at the right, and its label in what is left.
    fn draw_pair(&mut self, label: AnyItem<M, GLYPHS>, value: AnyItem<M, GLYPHS>, layout: Layout) {
        let has_cursor = layout == Layout::Cursor && self.is_edited;
        let start = Self::INDENT.max(self.is_edited.into());
        let end = (Self::INDENT + self.at.width).min(M::COLUMNS - 1).max(start);
        let whole = self.measure(value);
        let (cells, hidden) = match u8::try_from(whole) {
            Ok(cells) if cells <= M::COLUMNS => (cells, 0),
            _ if layout == Layout::Still => (M::COLUMNS, 0),
            _ if has_cursor => (M::COLUMNS.saturating_sub(2).max(1), 0),
            _ => {
                let keeps_marks = self.is_edited || M::COLUMNS >= WIDE_DISPLAY;
                let cells = if keeps_marks { end - start } else { M::COLUMNS };
                (cells, whole - usize::from(cells))
            }
        };
        // Rather than be cut, a value covers the marks.
        let column = match cells {
            _ if cells <= end - start => end - cells,
            _ if cells < M::COLUMNS => start,
            _ => 0,
        };
        let (mut room, mut value_ticks) = (self.at.width, 0);
        if column > Self::INDENT + MIN_LABEL_CELLS || self.is_edited {
            room = column.saturating_sub(Self::INDENT + u8::from(cells > 0));
        } else if cells > 0 {
            value_ticks = duration(hidden);
        }
        let tick = match self.draw_label(label, room, value_ticks) {
            Some(tick) => tick,
            None if value_ticks > 0 || whole == 0 && !self.is_edited => return,
            None => tick_in(duration(hidden), self.menu.idle_ms()),
        };
        let mut skipped = offset(tick, hidden);
        if has_cursor {
            let before_cursor = self.menu.draft.cursor.min(cells.saturating_sub(1));
            skipped = (self.menu.draft.cursor - before_cursor).into();
            self.frame.show_cursor(column + before_cursor, self.at.row, Cursor::Underline);
        }
        self.draw_window(column, cells, skipped, value);
        self.put(column + cells, if self.is_edited { b']' } else { b' ' });
        if self.is_edited {
            self.put(column.wrapping_sub(1), b'[');
        }
    }

    /// Draws a label, which scrolls to its end if it is chosen and too long. The value may then
    /// have its turn for `value_ticks`. During that turn this draws nothing, and returns the tick
    /// within it.
    fn draw_label(
        &mut self,
        label: AnyItem<M, GLYPHS>,
        width: u8,
        value_ticks: usize,
    ) -> Option<usize> {
        let mut skipped = 0;
        if self.at.is_chosen && self.menu.idle_ms() >= PAUSE_MS {
            let hidden = self.measure(label).saturating_sub(width.into());
            let tick = tick_in(duration(hidden).wrapping_add(value_ticks), self.menu.idle_ms());
            if tick >= duration(hidden) {
                return Some(tick - duration(hidden));
            }
            skipped = offset(tick, hidden);
        }
        self.draw_window(self.at.column, width, skipped, label);
        None
    }

    fn measure(&self, text: AnyItem<M, GLYPHS>) -> usize {
        self.frame.measure(|pen| text.write(pen, self.draft()))
    }

    fn draw_window(&mut self, column: u8, width: u8, skipped: usize, text: AnyItem<M, GLYPHS>) {
        let draft = self.is_edited.then_some(&self.menu.draft);
        text.write(&mut self.frame.window(column, self.at.row, width, skipped), draft);
    }

    #[inline(never)]
    fn draw_mark(&mut self, column: u8, (index, usual): Mark) {
        if !self.marks.is_some_and(|(marks, draw)| draw(self, marks, column, index)) {
            self.put(column, usual);
        }
    }

    /// Stores a program's own marks. A program that has none links no code for them.
    pub(super) fn set_marks(&mut self, marks: Label<M>) {
        self.marks = Some((marks, |view, marks, column, index| {
            view.draw_window(column, 1, index.into(), &mut Text(marks));
            view.measure(&mut Text(marks)) > index.into()
        }));
    }

    #[inline(never)]
    fn put(&mut self, column: u8, code: u8) {
        self.frame.at(column, self.at.row).write_bytes(&[code]);
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for View<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("View").field("at", &self.at).finish_non_exhaustive()
    }
}
