//! What a cell with a custom character needs next: a slot, its rows, or its code. No I/O.

use super::cell::Cell;
use super::patterns::Patterns;
use super::slots::{Ranks, Slots, Status};
use super::usage::{SlotUsage, SlotUsers, UNKNOWN_CODE};
use crate::Module;
use crate::controller::Address;
use crate::glyph::Bitmap;
use crate::zero::Zero;

/// For how many rounds a cell may keep its old pattern while it waits for a slot. Cells can wait
/// for each other's slots in a circle, and showing their fallbacks breaks that deadlock.
const MAX_WAIT_ROUNDS: u8 = 4;

/// A pointer to [`Cgram::resolve`]. A frame gets it with its first font or glyph, so a program with
/// neither links no CGRAM code.
pub(crate) type Resolve<M> = fn(&mut Cgram<M>, &Patterns<M>, Cell, u8, &[u8]) -> CellUpdate;

/// What has to be sent next for a cell.
#[derive(Clone, Copy)]
pub(crate) enum CellUpdate {
    /// The cell gets this code, which shows what the frame has.
    Show(u8),
    /// The cell gets this fallback code, as no slot is free for it.
    FallBack(u8),
    /// The cell gets this code for now, and is visited again in the next round.
    Wait(u8),
    /// This row of dots has to be written to this CGRAM address first.
    Load(Address, u8),
}

impl CellUpdate {
    /// The code that the cell is to get now.
    pub fn code(self) -> Option<u8> {
        match self {
            Self::Show(code) | Self::FallBack(code) | Self::Wait(code) => Some(code),
            Self::Load(..) => None,
        }
    }
}

#[repr(C)] // Small fields come first, as an AVR reaches only the first 64 bytes cheaply.
pub(crate) struct Cgram<M: Module> {
    /// The slot that is being loaded for the current cell, and how many of its rows were sent.
    pub loading: Option<(u8, u8)>,
    /// Whether the slots have been allocated since the frame last changed.
    pub is_planned: bool,
    /// The slots whose rows are not known to have arrived, one bit each.
    pub unconfirmed: u8,
    /// How many of the [`MAX_WAIT_ROUNDS`] are left.
    wait_rounds_left: u8,
    /// Whether a cell has waited for a slot in this round.
    has_waited: bool,
    slots: Slots<M::Glyph>,
}

impl<M: Module> Cgram<M> {
    pub fn new() -> Self {
        Self {
            slots: Slots::default(),
            is_planned: false,
            loading: None,
            unconfirmed: 0,
            wait_rounds_left: 0,
            has_waited: false,
        }
    }

    pub fn reserve(&mut self, count: u8) {
        if self.slots.reserve(count) {
            self.invalidate(0);
        }
    }

    pub fn start_round(&mut self) {
        let has_waited = core::mem::take(&mut self.has_waited);
        self.wait_rounds_left =
            if has_waited { self.wait_rounds_left.saturating_sub(1) } else { MAX_WAIT_ROUNDS };
    }

    /// Marks a set of slots, one bit each, to be loaded again.
    #[inline(never)]
    pub fn invalidate(&mut self, slots: u8) {
        self.slots.invalidate(slots);
        // A slot may now hold garbage, so no cell may keep showing it while it waits.
        (self.loading, self.wait_rounds_left, self.has_waited) = (None, 0, true);
    }

    /// Notes that the row of the last [`CellUpdate::Load`] was sent.
    pub fn note_row_sent(&mut self) {
        if let Some((_, rows)) = &mut self.loading {
            *rows += 1;
        }
    }

    /// What to send next for a cell that now has the code `shown`. `shadow` has the code of every
    /// cell.
    pub fn resolve(
        &mut self,
        patterns: &Patterns<M>,
        cell: Cell,
        shown: u8,
        shadow: &[u8],
    ) -> CellUpdate {
        match self.loading {
            Some((slot, rows)) if rows < M::Glyph::STORED_ROWS => return self.load(slot, rows),
            Some((slot, _)) => {
                self.slots.note_loaded(slot);
                self.unconfirmed |= 1 << slot;
            }
            None => {}
        }
        let mut buffer = Zero::ZERO;
        let Some(pattern) = patterns.pattern(cell, &mut buffer) else {
            return CellUpdate::FallBack(patterns.fallback(cell));
        };
        let shown_slot = M::Glyph::slot_of(shown);
        let mut slot = shown_slot.filter(|&slot| self.slots.has(slot, pattern));
        slot = slot.or_else(|| self.slots.find(pattern));
        match (slot, self.loading) {
            (Some(slot), _) if self.is_loaded(slot) => {
                return CellUpdate::Show(M::Glyph::code(slot));
            }
            // The cell changed while its slot was loaded. Show the slot anyway, or a cell that
            // changes on every frame would never show.
            (_, Some((loaded, _))) => return CellUpdate::Wait(M::Glyph::code(loaded)),
            (None, _) if self.is_planned => return CellUpdate::FallBack(patterns.fallback(cell)),
            _ => {}
        }
        let mut usage = SlotUsage::NONE;
        usage.gather::<M>(patterns.cells, shadow);
        if slot.is_none() {
            self.plan(patterns, &usage);
            slot = self.slots.find(pattern);
        }
        let Some(slot) = slot else { return CellUpdate::FallBack(patterns.fallback(cell)) };

        // A slot changes only when the cells that show it want that, so no wrong shape flashes.
        if self.slots.status(slot) != Status::Stale
            || usage.users(slot, cell) != SlotUsers::SomeWantOther
        {
            return self.load(slot, 0);
        }
        self.has_waited = true;
        let may_stay =
            shown_slot.is_none_or(|slot| self.is_loaded(slot) || self.wait_rounds_left > 0);
        CellUpdate::Wait(if may_stay && shown != UNKNOWN_CODE {
            shown
        } else {
            patterns.fallback(cell)
        })
    }

    fn load(&mut self, slot: u8, row: u8) -> CellUpdate {
        self.loading = Some((slot, row));
        CellUpdate::Load(Address::glyph_row::<M::Glyph>(slot, row), self.slots.row(slot, row))
    }

    fn plan(&mut self, patterns: &Patterns<M>, usage: &SlotUsage) {
        let (mut ranks, mut buffer) = (Ranks::default(), Zero::ZERO);
        // The patterns that have a slot come first, so that they keep it against others of equal
        // priority.
        for takes_new_slots in [false, true] {
            for &cell in patterns.cells.iter().filter(|cell| cell.is_custom()) {
                if let Some(pattern) = patterns.pattern(cell, &mut buffer) {
                    let users = |slot| usage.users(slot, cell);
                    if takes_new_slots || self.slots.find(pattern).is_some() {
                        self.slots.allocate(&mut ranks, pattern, patterns.priority(cell), users);
                    }
                }
            }
        }
        self.is_planned = true;
    }

    fn is_loaded(&self, slot: u8) -> bool {
        self.slots.status(slot) == Status::Loaded
    }
}
