//! What the menu learns about a page as its items pass by.
//!
//! The menu keeps no list of items. It keeps a [`Summary`] of each open page, and compares that with
//! a [`Scan`] of the page as it is now.

use core::hash::Hasher;

use lcd_runtime::Checksum;

use super::Kind;
use super::id::Id;

/// A page, as seen from its chosen item.
#[derive(Clone, Copy, Debug)]
pub(super) struct Summary {
    /// Whether a scan has seen the page since it was opened.
    pub is_known: bool,
    pub above: Tracked,
    pub chosen: Tracked,
    pub below: Tracked,
    /// How many items above the chosen one have its id.
    pub occurrence: u8,
    /// A checksum of the kinds and the keys of all items, which a change of language leaves alone.
    pub structure: Checksum,
    /// A checksum of the ids of all items but the chosen one.
    pub other_ids: Checksum,
}

/// The chosen item, or one of its two neighbours.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tracked {
    /// The item's id, or `None` past an end of the page.
    pub id: Option<Id>,
    /// How many items of the page have that id.
    pub matches: u8,
}

/// What one run of the menu's function learns about a page.
pub(super) struct Scan {
    /// The number of rows that can be chosen. It is zero if the run did not reach the page.
    pub count: usize,
    /// The index of the chosen row.
    pub index: usize,
    /// A number that changes with the language of the menu's words.
    pub language: usize,
    /// The page as the last frame showed it.
    pub old: Summary,
    /// The page as it is now, with the ids at the chosen index. Its `matches` and `occurrence`
    /// count the ids of `old`, so they fit its own ids only if those are the same.
    pub new: Summary,
    /// The index of the item that has the chosen one's id and occurrence.
    pub candidate: Option<usize>,
    pub candidate_has_key: bool,
    /// Whether each old neighbour is still on its side of the candidate, with no item between that
    /// has the candidate's id.
    pub is_above_in_order: bool,
    pub is_below_in_order: bool,
    /// Whether the item just above the candidate is a reading or a heading, and not the old item above.
    pub has_new_heading: bool,
    /// The index that follows the old item above.
    pub after_above: usize,
}

impl Summary {
    pub const EMPTY: Self = Self {
        is_known: false,
        above: Tracked { id: None, matches: 0 },
        chosen: Tracked { id: None, matches: 0 },
        below: Tracked { id: None, matches: 0 },
        occurrence: 0,
        structure: Checksum::EMPTY,
        other_ids: Checksum::EMPTY,
    };

    /// Copies another summary, field by field. An assignment would link `memcpy`, which takes 400
    /// bytes on an AVR.
    pub fn copy(&mut self, other: &Self) {
        let Self { is_known, above, chosen, below, occurrence, structure, other_ids } = *other;
        (self.above, self.chosen, self.below) = (above, chosen, below);
        (self.is_known, self.occurrence, self.structure, self.other_ids) =
            (is_known, occurrence, structure, other_ids);
    }
}

impl Scan {
    pub const EMPTY: Self = Self {
        count: 0,
        index: 0,
        language: 0,
        old: Summary::EMPTY,
        new: Summary::EMPTY,
        candidate: None,
        candidate_has_key: false,
        is_above_in_order: false,
        is_below_in_order: false,
        has_new_heading: false,
        after_above: 0,
    };

    /// Whether no frame has shown the page since it was opened.
    pub fn is_first(&self) -> bool {
        !self.old.is_known
    }

    /// Whether the chosen item or a neighbour is new. Another scan then has to count the `matches`
    /// of their ids.
    pub fn has_new_ids(&self) -> bool {
        let Self { old, new, .. } = self;
        (old.above.id, old.chosen.id, old.below.id) != (new.above.id, new.chosen.id, new.below.id)
    }

    /// Adds the page's next item, which has `rows` rows that can be chosen. If the item is the list
    /// that had the cursor, `list_row` is the row that had it.
    pub fn add(&mut self, id: Id, kind: Kind, has_key: bool, rows: usize, list_row: usize) {
        let (old, new) = (&self.old, &mut self.new);
        let first = self.count;
        let is_chosen = self.index.wrapping_sub(first) < rows;
        (self.count, new.is_known) = (first + rows, true);
        match has_key {
            true => new.structure.write_u16(id.get()),
            false => new.structure.write_u8(kind as u8),
        }
        if rows > 1 {
            new.structure.write_u16(rows as u16);
        }
        new.other_ids.write_u16(if is_chosen { 0 } else { id.get() });

        let id = Some(id);
        if is_chosen {
            (new.chosen.id, new.occurrence) = (id, new.chosen.matches);
        } else if new.chosen.id.is_none() {
            new.above.id = id;
        } else if new.below.id.is_none() {
            new.below.id = id;
        }

        // A neighbour may have the chosen item's id, so the order of these three tests matters.
        if id == old.below.id {
            new.below.matches += 1;
            if new.chosen.matches == old.occurrence + 1 {
                self.is_below_in_order = true;
            }
        }
        if id == old.chosen.id {
            if new.chosen.matches == old.occurrence {
                let row = list_row.min(rows.saturating_sub(1));
                (self.candidate, self.candidate_has_key) = (Some(first + row), has_key);
            }
            new.chosen.matches += 1;
        }
        if id == old.above.id {
            new.above.matches += 1;
            if new.chosen.matches == old.occurrence {
                self.is_above_in_order = true;
            }
            self.after_above = self.count;
        }
        if self.candidate.is_none() {
            self.has_new_heading = (kind == Kind::Reading || rows == 0) && id != old.above.id;
        }
    }
}
