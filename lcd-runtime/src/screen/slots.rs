//! Which pattern goes in which CGRAM slot. No I/O.

use crate::glyph::{Packed, Shape};

/// Slots, one bit each.
pub(super) type SlotSet = u8;

pub(super) struct Slots<G: Shape> {
    patterns: [Packed<G>; 8],
    /// The slots that have been given a pattern.
    assigned: SlotSet,
    /// The slots whose pattern is known to be in CGRAM.
    pub loaded: SlotSet,
}

/// The slots that a frame uses.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub needed: SlotSet,
    /// Those that get a new pattern while the old one is on show.
    pub late: SlotSet,
}

impl<G: Shape> Slots<G> {
    const ALL: SlotSet = u8::MAX >> (8 - G::SLOTS);

    pub fn new() -> Self {
        Self { patterns: Default::default(), assigned: 0, loaded: 0 }
    }

    pub fn find(&self, wanted: &Packed<G>) -> Option<u8> {
        let mut slots = (0..G::SLOTS).zip(&self.patterns);
        slots
            .find(|(slot, pattern)| self.assigned >> slot & 1 != 0 && *pattern == wanted)
            .map(|(slot, _)| slot)
    }

    pub fn glyph(&self, slot: u8) -> G {
        G::unpack(&self.patterns.get(usize::from(slot)).copied().unwrap_or_default())
    }

    /// Gives a slot to as many of a frame's patterns as there are slots.
    ///
    /// A pattern that has a slot keeps it, so a crowded frame falls back the same way each time.
    pub fn assign(
        &mut self,
        wanted: impl Iterator<Item = Packed<G>> + Clone,
        on_show: SlotSet,
    ) -> Plan {
        let kept = wanted.clone().filter_map(|pattern| self.find(&pattern));
        let mut plan = Plan { needed: kept.fold(0, |set, slot| set | 1 << slot), late: 0 };
        for pattern in wanted {
            let free = Self::ALL & !plan.needed;
            let choices = [free & !on_show & !self.assigned, free & !on_show, free];
            if self.find(&pattern).is_none()
                && let Some(choice) = choices.into_iter().find(|&choice| choice != 0)
                && let Some(entry) = self.patterns.get_mut(choice.trailing_zeros() as usize)
            {
                let slot = choice & choice.wrapping_neg();
                *entry = pattern;
                self.assigned |= slot;
                self.loaded &= !slot;
                plan.needed |= slot;
                plan.late |= slot & on_show;
            }
        }
        plan
    }
}
