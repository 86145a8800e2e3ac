//! Which pattern goes in which CGRAM slot. No I/O.

use super::priority::Priority;
use super::usage::SlotUsers;
use crate::glyph::Bitmap;
use crate::product::{item, item_mut};
use crate::zero::Zero;

/// For each slot, the rank of the pattern that it is allocated to in this frame, or zero.
pub type Ranks = [u8; 8];

/// What is known of a slot.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Status {
    /// The slot was never given a pattern.
    Free,
    /// The slot's pattern was loaded, but CGRAM may have lost it.
    Unloaded,
    /// CGRAM still holds another pattern, perhaps an `Lcd`'s. The new one is loaded only when every
    /// cell that shows the slot wants it.
    Stale,
    Loaded,
}

/// The patterns that CGRAM has, or is to have.
pub struct Slots<G: Bitmap> {
    slots: [(G::Packed, Status); 8],
    /// How many of the last slots are reserved for icons and widgets.
    reserved: u8,
}

impl<G: Bitmap> Default for Slots<G> {
    fn default() -> Self {
        Self { slots: [(G::Packed::ZERO, Status::Free); 8], reserved: 0 }
    }
}

impl<G: Bitmap> Slots<G> {
    /// The slot that has been given a pattern.
    pub fn find(&self, wanted: &G::Packed) -> Option<u8> {
        (0..G::SLOTS).find(|&slot| self.has(slot, wanted))
    }

    /// Reserves `count` slots for icons and widgets. If that changes the count, it frees every slot
    /// and returns `true`.
    pub fn reserve(&mut self, count: u8) -> bool {
        let is_new = core::mem::replace(&mut self.reserved, count.min(G::SLOTS)) != self.reserved;
        if is_new {
            self.slots.iter_mut().for_each(|entry| entry.1 = Status::Free);
        }
        is_new
    }

    /// Allocates a slot to a pattern: the one that has it already, or else the cheapest of a lower
    /// rank. `users` says who would see each slot change.
    pub fn allocate(
        &mut self,
        ranks: &mut Ranks,
        pattern: &G::Packed,
        priority: Priority,
        users: impl Fn(u8) -> SlotUsers,
    ) {
        let slot = self.find(pattern).or_else(|| {
            self.cheapest(ranks, priority, users).inspect(|&slot| self.give(slot, pattern))
        });
        if let Some(held) = slot.and_then(|slot| ranks.get_mut(usize::from(slot))) {
            *held = priority.rank.max(*held);
        }
    }

    #[inline(never)]
    pub(crate) fn has(&self, slot: u8, wanted: &G::Packed) -> bool {
        let entry = item(&self.slots, slot.into());
        entry.is_some_and(|(held, status)| G::is_same(held, wanted) && *status != Status::Free)
    }

    pub(crate) fn status(&self, slot: u8) -> Status {
        item(&self.slots, slot.into()).map_or(Status::Free, |entry| entry.1)
    }

    pub(crate) fn row(&self, slot: u8, row: u8) -> u8 {
        item(&self.slots, slot.into()).map_or(0, |entry| G::packed_row(&entry.0, row))
    }

    pub(crate) fn note_loaded(&mut self, slot: u8) {
        if let Some(entry) = item_mut(&mut self.slots, slot.into()) {
            entry.1 = Status::Loaded;
        }
    }

    /// Marks the loaded slots of a set, one bit each, to be loaded again.
    pub(crate) fn invalidate(&mut self, mut set: u8) {
        for entry in &mut self.slots {
            if set & 1 == 1 && entry.1 == Status::Loaded {
                entry.1 = Status::Unloaded;
            }
            set >>= 1;
        }
    }

    fn give(&mut self, slot: u8, pattern: &G::Packed) {
        if let Some((held, status)) = item_mut(&mut self.slots, slot.into()) {
            held.as_mut().iter_mut().zip(pattern.as_ref()).for_each(|(held, new)| *held = *new);
            *status = Status::Stale;
        }
    }

    /// The slot that costs least to take over, among those whose rank is below `priority`.
    fn cheapest(
        &self,
        ranks: &Ranks,
        priority: Priority,
        users: impl Fn(u8) -> SlotUsers,
    ) -> Option<u8> {
        let (mut cheapest, mut lowest) = (None, u8::MAX);
        for (slot, &held) in (0..G::SLOTS).zip(ranks) {
            let is_for_letters = slot < G::SLOTS - self.reserved;
            if held >= priority.rank || priority.is_letter && !is_for_letters {
                continue;
            }
            // Taking a slot from a pattern in use costs most, and then taking one that letters may
            // need.
            let is_taken = self.status(slot) != Status::Free;
            let cost = 16 * held
                + 8 * u8::from(is_for_letters)
                + 2 * users(slot) as u8
                + u8::from(is_taken);
            // Among patterns in use, the one that came last goes first.
            if cost < lowest || cost == lowest && held > 0 {
                (cheapest, lowest) = (Some(slot), cost);
            }
        }
        cheapest
    }
}
