//! One frame of an open menu: find the chosen item, give it the key, and draw.

use core::mem::{replace, take};

use lcd_runtime::{Frame, Module};

use super::matching::{Language, Match};
use super::run::{Items, Pass};
use super::scan::Scan;
use super::{Key, Menu, Page};

/// What the runs of one frame share.
#[derive(Clone, Copy, Debug)]
pub(super) struct Update {
    /// The frame's key. `Turn(0)` is no key.
    pub key: Key,
    /// The level of the page that the next run is for.
    pub target_level: u8,
    /// The worst match of the open pages, when they were last scanned.
    pub found: Match,
}

impl Update {
    pub const fn new(key: Key) -> Self {
        Self { key, target_level: 0, found: Match::Exact }
    }
}

impl Menu {
    pub(super) fn show_open<M: Module, const GLYPHS: usize>(
        &mut self,
        frame: &mut Frame<M, GLYPHS>,
        items: Items<M, GLYPHS>,
    ) {
        let (depth, was_editing) = (self.path.depth, self.draft.is_active);
        self.find_chosen(frame, items);
        self.draft.has_stored = false;
        let mut has_moved = false;
        // Drop the key if it may have been meant for a page or an edit that has just ended.
        if self.path.depth == depth && self.draft.is_active == was_editing {
            self.update.target_level = depth - 1;
            if was_editing || self.update.key == Key::Press && self.update.found <= Match::ByLabel {
                // An edit runs even with no key, as its draft has to follow its range.
                Page::run(self, frame, items, Pass::Act, None);
                // An item that returned `true` may have changed any page.
                let is_unchanged = self.draft.is_active && !self.draft.has_stored;
                self.update.target_level = if is_unchanged { depth } else { 0 };
            } else {
                has_moved = self.navigate();
            }
            if self.path.depth != depth {
                self.update.target_level = self.path.depth.wrapping_sub(1);
            }
            self.find_chosen(frame, items);
        }
        if self.path.depth > 0 {
            self.update.target_level = self.path.depth - 1;
            self.path.scroll(M::ROWS, has_moved);
            frame.clear();
            Page::run(self, frame, items, Pass::Draw, None);
        }
    }

    /// Handles a key that is for no item. If that changes nothing, no page has to be scanned again.
    /// Returns whether the cursor has moved.
    fn navigate(&mut self) -> bool {
        match self.update.key {
            Key::Press | Key::Turn(0) => self.update.target_level = self.path.depth,
            Key::Back => self.path.depth -= 1,
            key => {
                let (count, selection) =
                    (self.path.count, self.path.selection(self.update.target_level));
                selection.invalidate();
                selection.index = self.draft.moved(selection.index, key, count);
                return true;
            }
        }
        false
    }

    /// Finds the chosen item of each open page from the level `target_level` on. It drops an edit and
    /// closes pages that may no longer be the person's.
    fn find_chosen<M: Module, const GLYPHS: usize>(
        &mut self,
        frame: &mut Frame<M, GLYPHS>,
        items: Items<M, GLYPHS>,
    ) {
        let mut language =
            if self.draft.has_stored { Language::MaybeChanged } else { Language::Same };
        // If a page inside a renamed submenu turns out to have other items, this many pages stay
        // open.
        let mut safe_depth = 0;
        while self.update.target_level < self.path.depth {
            let scan = &mut { Scan::EMPTY };
            self.scan(frame, items, scan);
            let level = self.update.target_level;
            if level == 0 && replace(&mut self.path.language, scan.language) != scan.language {
                language = Language::Changed;
            }
            if scan.count == 0 || safe_depth > 0 && !scan.has_same_items(language) {
                self.abandon(if safe_depth > 0 { take(&mut safe_depth) } else { level });
                // The page that is now the last is scanned again, for its headings.
                self.update.target_level = self.path.depth.wrapping_sub(1);
                continue;
            }
            let found = scan.locate(language);
            // At a new index, one more scan learns the ids there, and another counts their equals.
            for scans in 1.. {
                if !self.path.save_scan(level, scan) || scans == 3_u8 {
                    break;
                }
                *scan = Scan::EMPTY;
                self.scan(frame, items, scan);
            }
            self.update.target_level += 1;
            match found {
                Match::Exact => {}
                Match::ByLabel => self.update.found = self.update.found.max(found),
                Match::Renamed => {
                    self.abandon(u8::MAX);
                    if safe_depth == 0 {
                        safe_depth = self.update.target_level;
                    }
                }
                Match::Lost => self.abandon(self.update.target_level),
            }
        }
    }

    /// Drops the frame's press and an edit, and leaves at most `depth` pages open.
    fn abandon(&mut self, depth: u8) {
        (self.update.found, self.draft.is_active) = (Match::Lost, false);
        self.path.depth = self.path.depth.min(depth);
    }

    /// Scans the page at the level `target_level`.
    fn scan<M: Module, const GLYPHS: usize>(
        &mut self,
        frame: &mut Frame<M, GLYPHS>,
        items: Items<M, GLYPHS>,
        scan: &mut Scan,
    ) {
        self.path.begin_scan(self.update.target_level, scan);
        Page::run(self, frame, items, Pass::Scan, Some(scan));
    }
}
