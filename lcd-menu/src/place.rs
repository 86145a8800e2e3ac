//! Where a person is in a page, and the rule by which their item is found again in the next frame.

use crate::id::Id;
use crate::scan::{Scan, Summary, Tally};

/// The pages that can be open at once: the first, and four submenus.
pub(crate) const MOST_PAGES: u8 = 5;

/// The chosen item of an open page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub index: u8,
    /// The row of the display that the item is in.
    row: u8,
    /// The page as the last frame showed it.
    pub summary: Summary,
}

/// Whether every label may be new in this frame.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    Same,
    /// A setting was just stored, and that may have been the language.
    MaybeChanged,
    /// `Page::translate` or `Page::translate_to` gave another language.
    Changed,
}

/// What became of the chosen item, from the best case to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Match {
    /// Its page is unchanged, or it has a key.
    Exact,
    /// It was found by its label, in a page that has changed.
    ByLabel,
    /// It has a new label or heading, or another item has taken its place.
    Renamed,
    /// It is gone, or cannot be told from its equals.
    Lost,
}

impl Place {
    /// The first item of a page that no frame has shown.
    pub const TOP: Self = Self { index: 0, row: 0, summary: Summary::EMPTY };

    /// The index of the item in the display's first row.
    pub fn top(&self) -> u8 {
        self.index - self.row
    }

    pub fn id(&self) -> Option<Id> {
        self.summary.chosen.id
    }

    /// Chooses another item. The next [`find`](Self::find) brings it back into the page and into view.
    pub fn move_by(&mut self, rows: i16) {
        let distance = rows.unsigned_abs().min(u8::MAX.into()) as u8;
        let moved = |at: u8| {
            if rows < 0 { at.saturating_sub(distance) } else { at.saturating_add(distance) }
        };
        (self.index, self.row) = (moved(self.index), moved(self.row));
        self.invalidate();
    }

    /// Makes the next [`find`](Self::find) stay at this index, and be sure of nothing.
    pub fn invalidate(&mut self) {
        let Summary { above, chosen, .. } = &mut self.summary;
        (above.equals, chosen.equals) = (0, 0);
    }

    /// Whether a page has the items that it had, or may have them in another language.
    pub fn has_same_items(&self, scan: &Scan, language: Language) -> bool {
        let (old, new) = (&self.summary, &scan.summary);
        let has_same_labels = old.others == new.others && old.chosen.id == new.chosen.id;
        old.shape == new.shape && (has_same_labels || language != Language::Same)
    }

    /// Goes to where the chosen item is now, or else to what has taken its place. The item keeps its
    /// row, unless that leaves one of the display's `rows` empty.
    pub fn find(&mut self, scan: &Scan, language: Language, rows: u8) -> Match {
        let (index, found) = self.locate(scan, language);
        let count = scan.count();
        self.index = index.min(count - 1);
        self.row =
            self.row.max(rows.saturating_sub(count - self.index)).min(rows - 1).min(self.index);
        found
    }

    /// Keeps a scan at the place's own index. Returns whether another is needed, to count new ids.
    pub fn remember(&mut self, scan: &Scan) -> bool {
        let (old, new) = (&mut self.summary, &scan.summary);
        let has_new_ids = (old.above.id, old.chosen.id, old.below.id)
            != (new.above.id, new.chosen.id, new.below.id);
        // A copy of the whole would link `memcpy`, which takes 400 bytes on an AVR.
        (old.above, old.chosen, old.below) = (new.above, new.chosen, new.below);
        (old.count, old.rank, old.shape, old.others) = (new.count, new.rank, new.shape, new.others);
        has_new_ids
    }

    /// The rule that docs/menu.md states, under "Items that come and go".
    fn locate(&self, scan: &Scan, language: Language) -> (u8, Match) {
        let (old, new) = (&self.summary, &scan.summary);
        let has_same_shape = old.shape == new.shape;
        let has_new_words = language == Language::Changed;

        if let Some(index) = scan.candidate.filter(|_| old.chosen.equals == new.chosen.equals) {
            let has_moved = index != self.index;
            let has_key = scan.candidate_has_key && new.chosen.equals == 1;
            if has_key || self.has_same_items(scan, Language::Same) {
                return (index, Match::Exact);
            }
            // In another language or under another heading, the label may be another item's.
            let is_another = has_new_words && (has_moved || !has_same_shape)
                || scan.has_new_heading && has_moved && has_same_shape
                || self.has_passed_neighbour(scan);
            if !is_another {
                let is_renamed = scan.has_new_heading && !has_moved;
                return (index, if is_renamed { Match::Renamed } else { Match::ByLabel });
            }
        }
        let has_neighbour_moved_in = new.chosen.id == old.above.id || new.chosen.id == old.below.id;
        let is_translated =
            has_new_words || language == Language::MaybeChanged && !has_neighbour_moved_in;
        if has_same_shape && (is_translated || old.others == new.others) {
            return (self.index, Match::Renamed);
        }
        let is_above_known = old.above.equals == 1 && new.above.equals == 1;
        (if is_above_known { scan.after_above } else { self.index }, Match::Lost)
    }

    /// Whether a neighbour is still on the page, but not on its side of the candidate. The candidate
    /// is then likely to be another item with that label, such as another machine's "Start".
    fn has_passed_neighbour(&self, scan: &Scan) -> bool {
        let (old, new) = (&self.summary, &scan.summary);
        let has_stayed = |old: Tally, new: Tally| old.id.is_some() && new.equals >= old.equals;
        !scan.is_above_in_order && has_stayed(old.above, new.above)
            || !scan.is_below_in_order && has_stayed(old.below, new.below)
    }
}
