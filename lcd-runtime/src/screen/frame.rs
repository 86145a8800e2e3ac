//! The picture that firmware wants. No I/O.

use super::cell::{Cell, Content};
use super::slots::Need;
use crate::charset::UNKNOWN;
use crate::glyph::Shape;
use crate::part::Array;
use crate::product::{item, item_mut, times};
use crate::state::{BLINK, UNDERLINE};
use crate::{Font, Module};

/// The direct glyphs that a frame holds by default. With these a 20x4 screen fits 512 bytes.
pub(super) const USUAL_GLYPHS: usize = 20;
/// The index of a drawn glyph that had to make room for newer ones.
const FORGOTTEN: u8 = u8::MAX;
/// What a widget's pattern needs: more than a letter that has a stand-in. A low bar needs less,
/// as an underscore does well for it.
const WIDGET: Need = 5;
/// What a pattern needs that would otherwise be `?`.
const DIRE: Need = 6;

type Packed<M> = <<M as Module>::Glyph as Shape>::Packed;

/// How the cursor looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// A line under the cell.
    Underline,
    /// The whole cell blinks.
    Blink,
    /// Both at once.
    Both,
}

/// What a [`Screen`](crate::Screen) is to show.
///
/// Drawing does no I/O and cannot fail: whatever falls off the glass is clipped. A function that
/// takes `&mut Frame<Panel>` draws on a screen of any bus, blocking or async.
pub struct Frame<M: Module, const GLYPHS: usize = USUAL_GLYPHS> {
    font: Font<M::Glyph>,
    cells: M::Cells<Cell>,
    /// The glyphs that were drawn directly, the latest first.
    drawn: [Packed<M>; GLYPHS],
    /// The column, row and look of a visible cursor.
    cursor: Option<(u8, u8, Cursor)>,
    pub(super) log: LogEnd,
}

/// Where the next character of the log goes.
#[derive(Clone, Copy, Default)]
pub(super) struct LogEnd {
    /// The column, counted from 1. It is 0 until the line has its row.
    pub next: u8,
    /// One past the last if the lines have to move up first.
    pub row: u8,
}

impl<M: Module, const GLYPHS: usize> Clone for Frame<M, GLYPHS> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// Blanks every cell and hides the cursor.
    pub fn clear(&mut self) {
        self.cells.as_mut().fill(Cell::BLANK);
        (self.cursor, self.log) = (None, LogEnd::default());
    }

    /// Puts a glyph in a cell. If it gets no CGRAM slot, it shows as `?`.
    ///
    /// The frame holds 20 different glyphs at once, though only 8 can be shown. Past that, the
    /// one drawn longest ago is forgotten until it is drawn again, and its cells count as
    /// [`fallbacks`](crate::Screen::fallbacks). See
    /// [`with_glyph_capacity`](crate::Screen::with_glyph_capacity).
    pub fn draw_glyph(&mut self, column: u8, row: u8, glyph: &M::Glyph) {
        self.draw(column, row, glyph, UNKNOWN);
    }

    /// Shows the cursor at a position. Off the glass, it is hidden.
    pub fn show_cursor(&mut self, column: u8, row: u8, look: Cursor) {
        self.cursor = Self::index(column, row).map(|_| (column, row, look));
    }

    /// Hides the cursor.
    pub fn hide_cursor(&mut self) {
        self.cursor = None;
    }

    pub(super) fn blank(font: Font<M::Glyph>) -> Self {
        const { assert!(GLYPHS > 0 && GLYPHS <= FORGOTTEN as usize, "a frame holds 1 to 255 glyphs") };
        Self {
            font,
            cells: Array::filled(Cell::BLANK),
            drawn: [Default::default(); GLYPHS],
            cursor: None,
            log: LogEnd::default(),
        }
    }

    pub(super) fn font(&self) -> Font<M::Glyph> {
        self.font
    }

    pub(super) fn cells(&self) -> &[Cell] {
        self.cells.as_ref()
    }

    /// The cursor's column and row, and its bits of Display Control.
    pub(super) fn cursor(&self) -> Option<(u8, u8, u8)> {
        let (column, row, look) = self.cursor?;
        let modes = match look {
            Cursor::Underline => UNDERLINE,
            Cursor::Blink => BLINK,
            Cursor::Both => UNDERLINE | BLINK,
        };
        Some((column, row, modes))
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

    /// Those of `width` cells from a position that are on the glass.
    pub(super) fn span(&mut self, column: u8, row: u8, width: u8) -> &mut [Cell] {
        let Some(start) = Self::index(column, row) else { return &mut [] };
        let end = start + usize::from(width.min(M::COLUMNS - column));
        self.cells.as_mut().get_mut(start..end).unwrap_or_default()
    }

    /// The pattern that a cell needs in CGRAM, if any.
    pub(super) fn pattern(&self, cell: Cell) -> Option<&Packed<M>> {
        match cell.content() {
            Content::Code(_) | Content::Missing(_) => None,
            Content::Letter(index) => self.font.pattern(index),
            Content::Drawn { index, .. } => item(&self.drawn, index.into()),
        }
    }

    /// The patterns that the cells need, each with how badly.
    pub(super) fn wishes(&self) -> impl Iterator<Item = (&Packed<M>, Need)> + Clone {
        self.cells().iter().filter(|cell| cell.is_custom()).filter_map(|&cell| {
            let need = match cell.content() {
                Content::Letter(index) => self.font.letter(index)?.need(),
                Content::Drawn { stand_in: UNKNOWN, .. } => DIRE,
                Content::Drawn { stand_in: b'_', .. } => WIDGET - 1,
                _ => WIDGET,
            };
            Some((self.pattern(cell)?, need))
        })
    }

    /// The ROM code that a cell shows without CGRAM.
    pub(super) fn stand_in(&self, cell: Cell) -> u8 {
        match cell.content() {
            Content::Code(code) | Content::Missing(code) => code,
            Content::Drawn { stand_in, .. } => stand_in,
            Content::Letter(index) => match self.font.letter(index) {
                Some(letter) if self.font.is_for(M::ENCODING) => letter.stand_in(),
                letter => {
                    let character = letter.and_then(|letter| char::from_u32(letter.code_point()));
                    character.map_or(UNKNOWN, |character| M::CHARSET.first(character))
                }
            },
        }
    }

    #[inline(never)]
    pub(super) fn draw(&mut self, column: u8, row: u8, glyph: &M::Glyph, stand_in: u8) {
        if Self::index(column, row).is_some() {
            // What the cell held may be the entry that makes room.
            self.set(column, row, Cell::BLANK);
            self.remember(glyph.pack());
            self.set(column, row, Content::Drawn { index: 0, stand_in }.into());
        }
    }

    /// Moves a pattern to the front of `drawn`. A new one replaces an unused one, else the oldest.
    fn remember(&mut self, pattern: Packed<M>) {
        let known = self.drawn.iter().position(|drawn| *drawn == pattern).map(|index| index as u8);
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
