//! The picture that firmware wants. No I/O.

use crate::canvas::cell::{Cell, Content};
use crate::canvas::cgram::{Cgram, Choose};
use crate::canvas::shapes::{Packed, Shapes};
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::product::{item_mut, times};
use crate::wanted::{Cursor, Wanted};
use crate::zero::Zero;
use crate::{Font, Module};

/// The direct glyphs that a frame holds by default.
pub(super) const USUAL_GLYPHS: usize = 20;
/// The index of a drawn glyph that had to make room for newer ones.
const FORGOTTEN: u8 = u8::MAX;

/// What a [`Screen`](crate::Screen) is to show.
///
/// Drawing does no I/O and cannot fail: whatever falls off the display is clipped. A function that
/// takes `&mut Frame<Panel>` draws on a screen of any bus, blocking or async.
///
/// ```
#[doc = example!(screen)]
/// fn draw(frame: &mut lcd_runtime::Frame<Panel>, is_on: bool) {
///     frame.clear();
///     frame.write_at(0, 0, "Heater");
///     frame.write_at(13, 0, if is_on { "on" } else { "off" });
/// }
///
/// draw(&mut screen, true);
/// screen.flush()?;
/// sim.assert_row(0, "Heater       on");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Frame<M: Module, const GLYPHS: usize = USUAL_GLYPHS> {
    font: Font<M::Glyph>,
    cells: M::Cells<Cell>,
    /// The glyphs that were drawn directly, the latest first.
    drawn: [Packed<M>; GLYPHS],
    /// The look of a visible cursor.
    look: Option<Cursor>,
    /// Its column and row. Inside the `Option` they would be undefined in a new frame, which the
    /// compiler would then build on the stack and copy.
    cursor: (u8, u8),
    /// `None` until there is a font or a glyph.
    pub(super) choose: Option<Choose<M>>,
    pub(super) log: LogEnd,
}

/// Where the next character of the log goes.
#[derive(Clone, Copy)]
pub(super) struct LogEnd {
    /// The column, counted from 1. It is 0 until the line has its row.
    pub next: u8,
    /// One past the last if the lines have to move up first.
    pub row: u8,
}

impl LogEnd {
    const START: Self = Self { next: 0, row: 0 };
}

impl<M: Module, const GLYPHS: usize> Clone for Frame<M, GLYPHS> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// A blank frame with no font, for [`Screen::set_frame`](crate::Screen::set_frame). It may be
    /// the value of a `static`.
    pub const fn new() -> Self {
        const { assert!(GLYPHS > 0 && GLYPHS <= FORGOTTEN as usize, "a frame holds 1 to 255 glyphs") };
        Self {
            font: Font::empty(),
            cells: Zero::ZERO,
            drawn: Zero::ZERO,
            look: None,
            cursor: (0, 0),
            choose: None,
            log: LogEnd::START,
        }
    }

    /// Blanks every cell and hides the cursor.
    pub fn clear(&mut self) {
        self.cells.as_mut().fill(Cell::BLANK);
        (self.look, self.log) = (None, LogEnd::START);
    }

    /// Puts a custom character in a cell. If it gets no CGRAM slot, it shows as `?`.
    ///
    /// The frame holds 20 different glyphs at once, though only 8 can be shown. Past that, the
    /// one drawn longest ago is forgotten until it is drawn again, and its cells count as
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
    pub fn draw_glyph(&mut self, column: u8, row: u8, glyph: &M::Glyph) {
        self.draw(column, row, glyph, UNKNOWN);
    }

    /// Shows the cursor at a position. Off the display, it is hidden.
    pub fn show_cursor(&mut self, column: u8, row: u8, look: Cursor) {
        (self.look, self.cursor) = (Self::index(column, row).map(|_| look), (column, row));
    }

    /// Hides the cursor.
    pub fn hide_cursor(&mut self) {
        self.look = None;
    }

    /// Takes a font, and is cleared.
    pub(super) fn set_font(&mut self, font: Font<M::Glyph>) {
        self.clear();
        self.font = font;
        self.choose = Some(Cgram::choose);
    }

    /// Becomes a copy of another frame, but keeps its font if that has none.
    pub(super) fn copy(&mut self, other: &Self) {
        if !other.font.is_empty() {
            self.font = other.font;
        }
        self.choose = self.choose.or(other.choose);
        (self.look, self.cursor, self.log) = (other.look, other.cursor, other.log);
        self.cells = other.cells;
        self.drawn = other.drawn;
    }

    pub(super) fn font(&self) -> Font<M::Glyph> {
        self.font
    }

    pub(super) fn cells(&self) -> &[Cell] {
        self.cells.as_ref()
    }

    pub(super) fn shapes(&self) -> Shapes<'_, M> {
        Shapes { cells: self.cells(), font: self.font, drawn: &self.drawn }
    }

    /// The column, row and look of a visible cursor.
    pub(super) fn cursor(&self) -> Option<(u8, u8, Cursor)> {
        self.look.map(|look| (self.cursor.0, self.cursor.1, look))
    }

    /// Asks for the cursor as this frame has it.
    pub(super) fn put_cursor(&self, wanted: &mut Wanted) {
        wanted.cursor = 0;
        if let Some((column, row, look)) = self.cursor() {
            wanted.move_plainly(&M::PART.map, column, row);
            wanted.cursor = look.bits();
        }
    }

    pub(super) fn get(&self, column: u8, row: u8) -> Option<Cell> {
        self.cells().get(Self::index(column, row)?).copied()
    }

    pub(super) fn set(&mut self, column: u8, row: u8, new: Cell) {
        if let Some(cell) =
            Self::index(column, row).and_then(|index| self.cells.as_mut().get_mut(index))
        {
            *cell = new;
        }
    }

    /// Those of `width` cells from a position that are on the display.
    pub(super) fn span(&mut self, column: u8, row: u8, width: u8) -> &mut [Cell] {
        let Some(start) = Self::index(column, row) else { return &mut [] };
        let end = start + usize::from(width.min(M::COLUMNS - column));
        self.cells.as_mut().get_mut(start..end).unwrap_or_default()
    }

    #[inline(never)]
    pub(super) fn draw(&mut self, column: u8, row: u8, glyph: &M::Glyph, stand_in: u8) {
        if Self::index(column, row).is_some() {
            self.choose = Some(Cgram::choose);
            // What the cell held may be the entry that makes room.
            self.set(column, row, Cell::BLANK);
            self.remember(glyph.pack());
            self.set(column, row, Content::Drawn { index: 0, stand_in }.into());
        }
    }

    /// Moves a pattern to the front of `drawn`. A new one replaces an unused one, else the oldest.
    fn remember(&mut self, pattern: Packed<M>) {
        let known = self
            .drawn
            .iter()
            .position(|drawn| M::Glyph::is_same(drawn, &pattern))
            .map(|index| index as u8);
        if known == Some(0) {
            return;
        }
        let is_unused = |&wanted: &u8| {
            let uses = |cell: &Cell| matches!(cell.content(), Content::Drawn { index, .. } if index == wanted);
            !self.cells().iter().any(uses)
        };
        let taken = known.or_else(|| (0..GLYPHS as u8).find(is_unused)).unwrap_or(GLYPHS as u8 - 1);

        let mut carried = pattern;
        for index in 0..=taken {
            if let Some(entry) = item_mut(&mut self.drawn, index.into()) {
                core::mem::swap(entry, &mut carried);
            }
        }
        for cell in self.cells.as_mut() {
            if let Content::Drawn { index, stand_in } = cell.content() {
                let index = match index.cmp(&taken) {
                    core::cmp::Ordering::Less => index + 1,
                    core::cmp::Ordering::Equal => known.map_or(FORGOTTEN, |_| 0),
                    core::cmp::Ordering::Greater => index,
                };
                *cell = Content::Drawn { index, stand_in }.into();
            }
        }
    }

    fn index(column: u8, row: u8) -> Option<usize> {
        let index = usize::from(times(row, M::COLUMNS)) + usize::from(column);
        (column < M::COLUMNS && row < M::ROWS).then_some(index)
    }
}
