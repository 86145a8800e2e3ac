//! Where a person is in a page, and how that is found again when items come and go.

use core::hash::{Hash, Hasher};
use core::num::NonZeroU16;

/// The pages that can be open at once: the first, and four submenus.
pub(crate) const MOST_PAGES: u8 = 5;

/// What an item does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Submenu,
    Back,
    Action,
    Confirm,
    Toggle,
    Choice,
    Number,
    Reading,
    Text,
    Row,
}

/// What an item is known by: a checksum of its kind and its label.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Id(NonZeroU16);

impl Id {
    pub fn of(kind: Kind, label: impl Hash) -> Self {
        let mut crc = Crc(kind as u16);
        label.hash(&mut crc);
        Self(NonZeroU16::new(crc.0).unwrap_or(NonZeroU16::MAX))
    }
}

/// CRC-16/CCITT, by which labels that differ only in a number of two digits never collide.
struct Crc(u16);

impl Hasher for Crc {
    fn write(&mut self, bytes: &[u8]) {
        for byte in bytes {
            let high = (self.0 >> 8) as u8 ^ byte;
            let folded = u16::from(high ^ (high >> 4));
            self.0 = (self.0 << 8) ^ (folded << 12) ^ (folded << 5) ^ folded;
        }
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

/// The chosen item of an open page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub index: u8,
    /// `None` until a survey has seen the item.
    pub id: Option<Id>,
    /// The row of the display that it is in.
    pub row: u8,
    /// The items of its page.
    pub count: u8,
}

/// The item that a survey of a page takes for the chosen one, of those that it has seen.
#[derive(Clone, Copy, Default)]
pub(crate) struct Candidate {
    index: u8,
    id: Option<Id>,
}

/// What became of the chosen item.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fate {
    /// It is there, though it may have moved.
    Found,
    /// The page has as many items as it had, so this one has another label, as in another language.
    Renamed,
    /// Its neighbour is chosen.
    Gone,
}

impl Place {
    pub const TOP: Self = Self { index: 0, id: None, row: 0, count: 0 };

    /// The index of the item in the first row.
    pub fn top(&self) -> u8 {
        self.index - self.row
    }

    /// Chooses another item. The next survey brings it back into the page and into view.
    pub fn move_by(&mut self, rows: i16) {
        let distance = rows.unsigned_abs().min(u8::MAX.into()) as u8;
        let moved = |at: u8| {
            if rows < 0 { at.saturating_sub(distance) } else { at.saturating_add(distance) }
        };
        (self.index, self.row) = (moved(self.index), moved(self.row));
        self.id = None;
    }

    /// Takes in an item of a survey. One with the same label is best, and else the nearest.
    pub fn weigh(&self, best: &mut Candidate, index: u8, id: Id) {
        let (is_same, has_same) = (Some(id) == self.id, best.id == self.id);
        // The best so far is above this one, so the middle of the two decides.
        let is_nearer = best.index + (index - best.index) / 2 < self.index;
        if best.id.is_none() || if is_same == has_same { is_nearer } else { is_same } {
            *best = Candidate { index, id: Some(id) };
        }
    }

    /// Ends a survey of `count` items. The item keeps its row, unless that leaves one of `rows` empty.
    pub fn settle(&mut self, best: Candidate, count: u8, rows: u8) -> Fate {
        let fate = match count == self.count {
            _ if best.id == self.id => Fate::Found,
            true => Fate::Renamed,
            false => Fate::Gone,
        };
        let row = self.row.max(rows.saturating_sub(count - best.index)).min(rows - 1);
        *self = Self { index: best.index, id: best.id, row: row.min(best.index), count };
        fate
    }
}
