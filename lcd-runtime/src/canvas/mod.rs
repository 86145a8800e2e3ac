//! The cells of a frame, and how their patterns get into CGRAM. No I/O.

pub(crate) mod cell;
pub(crate) mod cgram;
pub(crate) mod location;
pub(crate) mod patterns;
pub(crate) mod priority;
pub(crate) mod slots;
pub(crate) mod usage;

use core::mem::swap;

use crate::Module;
use crate::charset::UNKNOWN;
use crate::glyph::Bitmap;
use crate::product::{item, item_mut};
use crate::zero::Zero;
use cell::Cell;
use cgram::{Cgram, Resolve};
use priority::Priority;

/// A pattern that was drawn into a frame, and the ROM code to show if it gets no slot.
#[derive(Clone, Copy)]
pub struct CustomChar<G: Bitmap> {
    pub pattern: G::Packed,
    pub fallback: u8,
}

impl<G: Bitmap> Zero for CustomChar<G> {
    const ZERO: Self = Self { pattern: Zero::ZERO, fallback: 0 };
}

/// Where the next character of a frame's log goes.
#[derive(Clone, Copy)]
pub(crate) struct LogEnd {
    /// The column, counted from 1. It is 0 until the line's first character, which opens its row.
    pub next: u8,
    /// The row. It is one past the last if the lines have to move up first.
    pub row: u8,
}

impl LogEnd {
    pub const START: Self = Self { next: 0, row: 0 };
}

/// A frame's cells, with the patterns that were drawn into them. `D` is an array or a slice.
pub struct Canvas<M: Module, D: ?Sized = [CustomChar<<M as Module>::Glyph>]> {
    /// What the painter calls for a custom character. `None` until there is a font or a pattern.
    pub(crate) resolve: Option<Resolve<M>>,
    /// The cells, in reading order.
    pub(crate) cells: M::Cells<Cell>,
    pub(crate) log: LogEnd,
    /// How many entries of `drawn` are filled.
    pub(crate) count: u8,
    /// The drawn patterns, from the oldest to the latest.
    pub(crate) drawn: D,
}

impl<M: Module> Canvas<M> {
    pub(crate) fn clear(&mut self) {
        self.cells.as_mut().fill(Cell::BLANK);
        (self.log, self.count) = (LogEnd::START, 0);
    }

    /// Puts a pattern in the cell with this index.
    pub(crate) fn draw(&mut self, cell: u8, new: &CustomChar<M::Glyph>, priority: Priority) {
        self.resolve = Some(Cgram::resolve);
        // Blank the cell first, so that its old pattern can be the entry that is freed.
        self.set(cell, Cell::BLANK);
        // Moving an entry to the end is slow, and its age only matters when one has to be evicted.
        // While there is room for a pattern in each slot, this entry will not be among the latest
        // by then.
        let has_room = usize::from(self.count) + usize::from(M::Glyph::SLOTS) <= self.drawn.len();
        let entry = match self.find(new) {
            Some(entry) if has_room => entry,
            known => {
                let entry = known.unwrap_or_else(|| self.make_room());
                self.move_to_end(entry, new);
                self.count - 1
            }
        };
        self.set(cell, Cell::drawn(entry, priority));
    }

    pub(crate) fn set(&mut self, cell: u8, new: Cell) {
        if let Some(cell) = self.cells.as_mut().get_mut(usize::from(cell)) {
            *cell = new;
        }
    }

    fn find(&self, wanted: &CustomChar<M::Glyph>) -> Option<u8> {
        let is_wanted = |drawn: &CustomChar<M::Glyph>| {
            M::Glyph::is_same(&drawn.pattern, &wanted.pattern) && drawn.fallback == wanted.fallback
        };
        (0..self.count).find(|&entry| item(&self.drawn, entry.into()).is_some_and(is_wanted))
    }

    /// Returns an unused entry. If there is none, it evicts the letter with the lowest priority, or
    /// else the oldest pattern. The latest stay, so that a frame which fits the slots is exact.
    fn make_room(&mut self) -> u8 {
        if usize::from(self.count) < self.drawn.len() {
            self.count += 1;
            return self.count - 1;
        }
        let (mut spare, mut lowest) = (0, u8::MAX);
        for entry in 0..self.count {
            let mut cells = self.cells.as_ref().iter();
            let Some(user) = cells.find(|cell| cell.entry() == Some(entry)) else { return entry };
            let is_old = self.count - entry > M::Glyph::SLOTS;
            if user.priority().is_letter && is_old && user.priority().rank < lowest {
                (spare, lowest) = (entry, user.priority().rank);
            }
        }
        let fallback = item(&self.drawn, spare.into()).map_or(UNKNOWN, |drawn| drawn.fallback);
        for cell in self.cells.as_mut().iter_mut().filter(|cell| cell.entry() == Some(spare)) {
            *cell = Cell::evicted(fallback);
        }
        spare
    }

    /// Removes an entry, appends `new`, and renumbers the cells.
    fn move_to_end(&mut self, entry: u8, new: &CustomChar<M::Glyph>) {
        let (mut carried, last) = (*new, self.count - 1);
        for index in (entry..self.count).rev() {
            if let Some(drawn) = item_mut(&mut self.drawn, index.into()) {
                swap(drawn, &mut carried);
            }
        }
        if entry == last {
            return;
        }
        for cell in self.cells.as_mut() {
            if let Some(index) = cell.entry().filter(|&index| index >= entry) {
                *cell = Cell::drawn(if index == entry { last } else { index - 1 }, cell.priority());
            }
        }
    }
}
