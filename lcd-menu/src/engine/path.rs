//! The open pages, and where a person is in each.

use core::mem::replace;

use lcd_runtime::Checksum;

use super::Kind;
use super::id::id;
use super::scan::{Scan, Summary, Tracked};
use crate::product;

/// The pages that can be open at once: the first, and four submenus.
pub(super) const MAX_PAGES: u8 = 5;

/// The open pages, from the first to the one on the display.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields come first, as an AVR reaches only the first 64 bytes cheaply.
pub(super) struct Path {
    /// How many pages are open.
    pub depth: u8,
    /// The number of the language that the last frame was in.
    pub language: usize,
    /// The headings of the page on the display, which is the one that was scanned last.
    pub headings: Headings,
    /// How many lines of the page on the display are scrolled off its top. Each row and each
    /// heading is a line.
    pub top: usize,
    /// How many rows of the page on the display can be chosen.
    pub count: usize,
    /// If the cursor is in a list, the index of its row there.
    pub list_row: usize,
    selections: [Selection; MAX_PAGES as usize],
}

/// The lines of a page that cannot be chosen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Headings {
    pub count: u8,
    /// How many headings are above the chosen row.
    pub above: u8,
    /// One if the display's first row has a title, which `count` does not include.
    pub title_rows: u8,
}

impl Headings {
    const NONE: Self = Self { count: 0, above: 0, title_rows: 0 };

    /// Counts an item of a scan, if it is a heading or a title.
    pub fn add(&mut self, kind: Kind, is_above: bool) {
        match kind {
            Kind::Title => self.title_rows = 1,
            Kind::Heading => {
                (self.count, self.above) = (self.count + 1, self.above + u8::from(is_above))
            }
            _ => {}
        }
    }
}

/// The chosen item of an open page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selection {
    pub index: usize,
    /// The row of the display that the item is in.
    pub row: u8,
    /// The page as the last frame showed it.
    pub summary: Summary,
}

impl Path {
    pub const CLOSED: Self = Self {
        depth: 0,
        language: 0,
        headings: Headings::NONE,
        top: 0,
        count: 0,
        list_row: 0,
        selections: [Selection::TOP; MAX_PAGES as usize],
    };

    /// Opens a page, unless too many are open.
    #[inline(never)]
    pub fn enter(&mut self) {
        if self.depth < MAX_PAGES {
            *self.selection(self.depth) = Selection::TOP;
            self.depth += 1;
        }
    }

    /// Opens the page of the submenu with this label or key, which the next scan then looks for.
    pub fn enter_named(&mut self, name: Checksum) {
        if self.depth < MAX_PAGES {
            let chosen = Tracked { id: Some(id(name, Kind::Submenu)), matches: 1 };
            self.selection(self.depth - 1).summary.chosen = chosen;
            self.enter();
        }
    }

    pub fn selection(&mut self, level: u8) -> &mut Selection {
        product::item_or_last(&mut self.selections, level)
    }

    /// How many lines the page on the display has.
    pub fn lines(&self) -> usize {
        self.count + usize::from(self.headings.count)
    }

    /// Prepares a scan of the page at a level.
    pub fn begin_scan(&mut self, level: u8, scan: &mut Scan) {
        self.headings = Headings::NONE;
        let selection = self.selection(level);
        scan.index = selection.index;
        scan.old.copy(&selection.summary);
    }

    /// Keeps a scan's summary, and chooses the item that it has found. Returns whether another scan
    /// is needed to complete the summary.
    pub fn save_scan(&mut self, level: u8, scan: &Scan) -> bool {
        self.count = scan.count;
        let selection = self.selection(level);
        selection.summary.copy(&scan.new);
        let index = scan.index.min(scan.count.wrapping_sub(1));
        replace(&mut selection.index, index) != index || scan.is_first() || scan.has_new_ids()
    }

    /// Scrolls the chosen item into the display's `rows`, and leaves none of them empty. If the
    /// cursor `has_moved`, the page stays still where it can. Otherwise the item stays in its row.
    pub fn scroll(&mut self, rows: u8, has_moved: bool) {
        // A display's only row has no room for a title.
        if rows == 1 {
            self.headings.title_rows = 0;
        }
        let (top, count, lines, headings) = (self.top, self.count, self.lines(), self.headings);
        let selection = self.selection(self.depth - 1);
        let rows = rows - headings.title_rows;
        let line = selection.index + usize::from(headings.above);
        // Only from the first and the last item can the headings beyond them come into view.
        let row = match selection.index {
            0 => line,
            index if index + 1 == count => 0,
            _ if has_moved => line.saturating_sub(top),
            _ => selection.row.into(),
        };
        let top = line.saturating_sub(row.min(usize::from(rows - 1)));
        let top = top.min(lines.saturating_sub(rows.into()));
        (selection.row, self.top) = ((line - top) as u8, top);
    }
}

impl Selection {
    /// The first item of a page that no frame has shown.
    const TOP: Self = Self { index: 0, row: 0, summary: Summary::EMPTY };

    /// Makes the next scan stay at this index, and not look for the old item.
    pub fn invalidate(&mut self) {
        let Summary { above, chosen, .. } = &mut self.summary;
        (above.matches, chosen.matches) = (0, 0);
    }
}
