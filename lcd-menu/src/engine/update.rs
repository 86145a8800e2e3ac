//! One frame of an open menu: find the chosen item, give it the key, and draw.

use core::mem::{replace, take};

use lcd_runtime::{Frame, Module};

use super::matching::{Language, Match};
use super::path::Path;
use super::run::{Items, Pass};
use super::scan::Scan;
use super::{Draft, Key};

/// What the runs of one frame share.
pub(super) struct Update<'a, M: Module, const GLYPHS: usize> {
    pub path: &'a mut Path,
    pub draft: &'a mut Draft,
    pub frame: &'a mut Frame<M, GLYPHS>,
    /// `Turn(0)` is no key.
    pub key: Key,
    /// The time since the last key, in the steps by which a text scrolls.
    pub beats: usize,
    /// The level of the page that the next run is for.
    pub goal: u8,
    /// The worst match of the open pages, when they were last scanned.
    pub found: Match,
    /// Whether the key has moved the cursor.
    pub has_moved: bool,
}

impl<M: Module, const GLYPHS: usize> Update<'_, M, GLYPHS> {
    /// Does the whole frame.
    pub fn show(&mut self, items: Items<M, GLYPHS>) {
        let (depth, was_editing) = (self.path.depth, self.draft.is_active);
        self.find_chosen(items);
        self.draft.has_stored = false;
        let is_sure = self.found <= Match::ByLabel;
        // A key may have been meant for a page or an edit that has just ended.
        if self.path.depth == depth && (is_sure || !was_editing) && self.take_key(items, is_sure) {
            self.find_chosen(items);
        }
        if self.path.depth > 0 {
            self.goal = self.path.depth - 1;
            self.frame.clear();
            self.run(items, Pass::Draw, None);
        }
    }

    /// Returns whether the pages from the level `goal` on may have changed.
    fn take_key(&mut self, items: Items<M, GLYPHS>, is_sure: bool) -> bool {
        let depth = self.path.depth;
        self.goal = depth - 1;
        match self.key {
            // With no key, a draft still has to follow its range.
            key if self.draft.is_active || key == Key::Press && is_sure => {
                self.run(items, Pass::Act, None);
                if self.draft.is_active && !self.draft.has_stored {
                    return false;
                }
                // An item that returned `true` may have changed any page.
                self.goal = 0;
            }
            Key::Press | Key::Turn(0) => return false,
            Key::Back => self.path.depth -= 1,
            key => {
                let place = self.path.place(self.goal);
                place.index = self.draft.moved(place.index, key, place.summary.count);
                place.invalidate();
                self.has_moved = true;
            }
        }
        if self.path.depth != depth {
            self.goal = self.path.depth.wrapping_sub(1);
        }
        true
    }

    /// Finds the chosen item of each open page from the level `goal` on. It drops an edit and
    /// closes pages that may no longer be the person's.
    #[inline(never)]
    fn find_chosen(&mut self, items: Items<M, GLYPHS>) {
        let mut language =
            if self.draft.has_stored { Language::MaybeChanged } else { Language::Same };
        // The pages that stay open if one inside a renamed submenu has other items.
        let mut safe_depth = 0;
        let scan = &mut { Scan::EMPTY };
        self.found = Match::Exact;
        while self.goal < self.path.depth {
            self.scan(items, scan);
            if self.goal == 0 && replace(&mut self.path.language, scan.language) != scan.language {
                language = Language::Changed;
            }
            if scan.new.count == 0 || safe_depth > 0 && !scan.has_same_items(language) {
                let depth = if safe_depth > 0 { take(&mut safe_depth) } else { self.goal };
                self.path.depth = self.path.depth.min(depth);
                // The page that is now the last is scanned again, for its headings.
                (self.found, self.goal) = (Match::Lost, depth.wrapping_sub(1));
                continue;
            }
            let found = scan.locate(language);
            // At a new index, one more scan learns the ids there, and another counts their equals.
            for scans in 1.. {
                if !self.path.place(self.goal).remember(scan) || scans == 3_u8 {
                    break;
                }
                self.scan(items, scan);
            }
            self.path.headings = scan.headings;
            self.goal += 1;
            match found {
                Match::Renamed if safe_depth == 0 => safe_depth = self.goal,
                Match::Lost if self.path.depth > 0 => self.path.depth = self.goal,
                _ => {}
            }
            self.found = self.found.max(found);
        }
        if self.found > Match::ByLabel {
            self.draft.is_active = false;
        }
    }

    /// Scans the page at the level `goal`.
    #[inline(never)]
    fn scan(&mut self, items: Items<M, GLYPHS>, scan: &mut Scan) {
        *scan = Scan::EMPTY;
        scan.list_row = self.path.list_row;
        let place = self.path.place(self.goal);
        scan.index = place.index;
        scan.old.copy(&place.summary);
        self.run(items, Pass::Scan, Some(scan));
    }
}
