//! The open pages, and where a person is in each.

use core::mem::replace;

use lcd_runtime::Checksum;

use super::Kind;
use super::id::id;
use super::scan::{Scan, Summary, Tally};
use crate::product;

/// The pages that can be open at once: the first, and four submenus.
pub(super) const MOST_PAGES: u8 = 5;

/// The open pages, from the first to the one on the display.
#[derive(Clone, Debug)]
#[repr(C)] // An AVR reaches only the first 64 bytes cheaply.
pub(super) struct Path {
    /// How many pages are open.
    pub depth: u8,
    /// The number of the language that the last frame showed them in.
    pub language: usize,
    places: [Place; MOST_PAGES as usize],
}

/// The chosen item of an open page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub index: u8,
    /// The row of the display that the item is in.
    pub row: u8,
    /// The page as the last frame showed it.
    pub summary: Summary,
}

impl Path {
    pub const CLOSED: Self =
        Self { depth: 0, language: 0, places: [Place::TOP; MOST_PAGES as usize] };

    /// Opens a page, unless too many are open.
    #[inline(never)]
    pub fn enter(&mut self) {
        if self.depth < MOST_PAGES {
            *self.place(self.depth) = Place::TOP;
            self.depth += 1;
        }
    }

    /// Opens the page of the submenu with this label or key, which the next scan then looks for.
    pub fn enter_named(&mut self, mut name: Checksum) {
        if self.depth < MOST_PAGES {
            let chosen = Tally { id: Some(id(&mut name, Kind::Submenu)), equals: 1 };
            self.place(self.depth - 1).summary.chosen = chosen;
            self.enter();
        }
    }

    pub fn place(&mut self, level: u8) -> &mut Place {
        product::item_or_last(&mut self.places, level)
    }
}

impl Place {
    /// The first item of a page that no frame has shown.
    const TOP: Self = Self { index: 0, row: 0, summary: Summary::EMPTY };

    /// Chooses another item. The next scan brings it back into the page.
    pub fn move_by(&mut self, rows: i16) {
        let moved = |at: u8| i16::from(at).saturating_add(rows).clamp(0, 255) as u8;
        (self.index, self.row) = (moved(self.index), moved(self.row));
        self.invalidate();
    }

    /// Keeps a scan, and chooses the item that it has found. Returns whether that takes another scan.
    pub fn remember(&mut self, scan: &Scan) -> bool {
        self.summary.copy(&scan.new);
        let index = scan.index.min(scan.new.count.wrapping_sub(1));
        replace(&mut self.index, index) != index || scan.is_first() || scan.has_new_ids()
    }

    /// Brings the chosen item into view, and returns the index of the item in the first of the
    /// display's `rows`. It keeps its row, unless that leaves one empty.
    pub fn scroll(&mut self, rows: u8) -> u8 {
        let below = self.summary.count.wrapping_sub(self.index);
        self.row = self.row.max(rows.saturating_sub(below)).min(rows - 1).min(self.index);
        self.index - self.row
    }

    /// Makes the next frame stay at this index, and be sure of nothing.
    pub fn invalidate(&mut self) {
        let Summary { above, chosen, .. } = &mut self.summary;
        (above.equals, chosen.equals) = (0, 0);
    }
}
