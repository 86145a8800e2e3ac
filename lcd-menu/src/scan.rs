//! What the menu learns about a page as its items pass by.
//!
//! The menu keeps no list of items. It keeps a [`Summary`] of each open page, and compares that with
//! a [`Scan`] of the page as it is now.

use crate::id::{Checksum, Id, Item, Kind};

/// A page, as seen from its chosen item.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Summary {
    /// The number of items.
    pub count: u8,
    pub above: Tally,
    pub chosen: Tally,
    pub below: Tally,
    /// How many items above the chosen one are equal to it.
    pub rank: u8,
    /// The kinds and the keys of all items, which a change of language leaves alone.
    pub shape: Checksum,
    /// The ids of all items but the chosen one.
    pub others: Checksum,
}

/// The chosen item, or one of its two neighbours.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tally {
    /// `None` past an end of the page.
    pub id: Option<Id>,
    /// How many items of the page have that id.
    pub equals: u8,
}

/// What one run of the menu's function learns about a page.
pub(crate) struct Scan {
    /// The ids are those at the chosen index now. `equals` and `rank` count the old summary's ids,
    /// so they fit the new ones only if those are the same.
    pub summary: Summary,
    /// The index of the item that has the chosen one's id and rank.
    pub candidate: Option<u8>,
    pub candidate_has_key: bool,
    /// Whether the old neighbours are on their sides of the candidate, with no equal of it between.
    pub is_above_in_order: bool,
    pub is_below_in_order: bool,
    /// Whether the item just above the candidate is a reading, and not the old item above.
    pub has_new_heading: bool,
    /// The index that follows the old item above.
    pub after_above: u8,
}

impl Summary {
    pub const EMPTY: Self = Self {
        count: 0,
        above: Tally { id: None, equals: 0 },
        chosen: Tally { id: None, equals: 0 },
        below: Tally { id: None, equals: 0 },
        rank: 0,
        shape: Checksum::EMPTY,
        others: Checksum::EMPTY,
    };
}

impl Scan {
    pub const EMPTY: Self = Self {
        summary: Summary::EMPTY,
        candidate: None,
        candidate_has_key: false,
        is_above_in_order: false,
        is_below_in_order: false,
        has_new_heading: false,
        after_above: 0,
    };

    /// The number of items. It is zero if the run did not reach the page.
    pub fn count(&self) -> u8 {
        self.summary.count
    }

    /// Takes in the page's next item. The `old` summary was made with the item at `chosen`.
    pub fn add(&mut self, old: &Summary, chosen: u8, item: Item) {
        let (new, id) = (&mut self.summary, Some(item.id));
        let index = new.count;
        new.count += 1;
        new.shape.add(if item.has_key { item.id.get() } else { item.kind as u16 });
        new.others.add(if index == chosen { 0 } else { item.id.get() });

        if index < chosen {
            new.above.id = id;
        } else if index == chosen {
            (new.chosen.id, new.rank) = (id, new.chosen.equals);
        } else if new.below.id.is_none() {
            new.below.id = id;
        }

        // A neighbour may be equal to the chosen item, so the order of these three matters.
        if id == old.below.id {
            new.below.equals += 1;
            self.is_below_in_order |= new.chosen.equals == old.rank + 1;
        }
        if id == old.chosen.id {
            if new.chosen.equals == old.rank {
                (self.candidate, self.candidate_has_key) = (Some(index), item.has_key);
            }
            new.chosen.equals += 1;
        }
        if id == old.above.id {
            new.above.equals += 1;
            self.is_above_in_order |= new.chosen.equals == old.rank;
            self.after_above = new.count;
        }
        if self.candidate.is_none() {
            self.has_new_heading = item.kind == Kind::Reading && id != old.above.id;
        }
    }
}
