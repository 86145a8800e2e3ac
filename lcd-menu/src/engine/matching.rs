//! The rule by which the chosen item is found again, which docs/menu.md states under "Items that come and go".

use super::scan::{Scan, Tracked};

/// Whether every label may be new in this frame.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    Same,
    /// A setting was just stored, and that may have been the language.
    MaybeChanged,
    /// `Page::translate` or `Page::translate_to` gave another language.
    Changed,
}

/// What became of the chosen item, from the best case to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Match {
    /// The item's page is unchanged, or the item has a key from `Page::id`.
    Exact,
    /// The item was found by its label, in a page that has changed.
    ByLabel,
    /// The item has a new label or heading, or another item has taken its place.
    Renamed,
    /// The item is gone, or cannot be told from equal ones.
    Lost,
}

impl Scan {
    /// Whether the page has the items that it had, or may have them in another language.
    pub fn has_same_items(&self, language: Language) -> bool {
        let Self { old, new, .. } = self;
        old.structure == new.structure
            && (language != Language::Same
                || old.other_ids == new.other_ids && old.chosen.id == new.chosen.id)
    }

    /// Moves `index` to where the chosen item is now, or else to what has taken its place.
    pub fn locate(&mut self, language: Language) -> Match {
        let Self { old, new, .. } = &*self;
        if let Some(candidate) = self.candidate.filter(|_| old.chosen.matches == new.chosen.matches)
        {
            let found = self.check_candidate(candidate != self.index, language);
            if found != Match::Lost {
                self.index = candidate;
                return found;
            }
        }
        if self.is_renamed(language) {
            return Match::Renamed;
        }
        if old.above.matches == 1 && new.above.matches == 1 {
            self.index = self.after_above;
        }
        Match::Lost
    }

    /// How sure it is that the candidate, which has the chosen item's id and occurrence, is that
    /// item.
    fn check_candidate(&self, has_moved: bool, language: Language) -> Match {
        // In a page that was never shown, `Menu::open_at` has asked for the candidate by its name.
        let is_named = self.candidate_has_key || self.is_first();
        if is_named && self.new.chosen.matches == 1 || self.has_same_items(Language::Same) {
            return Match::Exact;
        }
        // In another language or under another heading, the label may be another item's.
        let has_same_structure = self.old.structure == self.new.structure;
        if language == Language::Changed && (has_moved || !has_same_structure)
            || self.has_passed_neighbour()
        {
            return Match::Lost;
        }
        match self.has_new_heading {
            true if !has_moved => Match::Renamed,
            true if has_same_structure => Match::Lost,
            _ => Match::ByLabel,
        }
    }

    /// Whether only the chosen item's label is new, or all labels are in another language.
    fn is_renamed(&self, language: Language) -> bool {
        let Self { old, new, .. } = self;
        let is_translated = || match language {
            Language::Same => false,
            // A neighbour may have moved into the chosen item's place.
            Language::MaybeChanged => {
                new.chosen.id != old.above.id && new.chosen.id != old.below.id
            }
            Language::Changed => true,
        };
        old.structure == new.structure && (old.other_ids == new.other_ids || is_translated())
    }

    /// Whether a neighbour is still on the page, but not on its side of the candidate. The candidate
    /// is then likely to be another item with that label, such as another machine's "Start".
    fn has_passed_neighbour(&self) -> bool {
        let has_stayed =
            |old: Tracked, new: Tracked| old.id.is_some() && new.matches >= old.matches;
        !self.is_above_in_order && has_stayed(self.old.above, self.new.above)
            || !self.is_below_in_order && has_stayed(self.old.below, self.new.below)
    }
}
