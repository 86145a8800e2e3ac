//! Which cells show each CGRAM slot, and so would see it change.

use super::cell::Cell;
use super::location::Location;
use crate::Module;
use crate::glyph::Bitmap;

/// Marks a cell of the painter's shadow that may show anything. No frame has this code.
pub(crate) const UNKNOWN_CODE: u8 = 0x0F;

/// The cells that show a slot which is to get a new pattern, from the best case to the worst.
#[derive(Clone, Copy, PartialEq)]
pub enum SlotUsers {
    /// No cell shows the slot.
    None,
    /// Each cell wants the new pattern, so the slot can be rewritten in place.
    AllWantNew,
    /// Some cell wants something else, and has to be rewritten first.
    SomeWantOther,
}

/// For each slot, the custom character that all the cells which show it want.
pub(crate) struct SlotUsage([Cell; 8]);

/// No cell shows the slot.
const UNUSED: Cell = Cell::BLANK;
/// The cells that show the slot want different things, or a ROM code.
const MIXED: Cell = Cell::code(UNKNOWN_CODE);

impl SlotUsage {
    pub const NONE: Self = Self([UNUSED; 8]);

    /// Records what the users of each slot want. `cells` is the frame, and `shadow` has the code
    /// that each cell shows now.
    pub fn gather<M: Module>(&mut self, cells: &[Cell], shadow: &[u8]) {
        for (position, &code) in (0..).zip(shadow) {
            let shared = M::Glyph::slot_of(code).and_then(|slot| self.0.get_mut(usize::from(slot)));
            if let Some(shared) = shared {
                let cell =
                    Location::at::<M>(position).and_then(|at| cells.get(usize::from(at.cell)));
                let is_shared =
                    |cell: &&Cell| cell.is_custom() && (*shared == UNUSED || shared == *cell);
                *shared = cell.filter(is_shared).map_or(MIXED, |cell| *cell);
            } else if code == UNKNOWN_CODE {
                return self.0.fill(MIXED);
            }
        }
    }

    /// The users of a slot that is to get the pattern of `wanted`.
    pub fn users(&self, slot: u8, wanted: Cell) -> SlotUsers {
        match self.0.get(usize::from(slot)) {
            Some(&UNUSED) => SlotUsers::None,
            Some(&shared) if shared == wanted => SlotUsers::AllWantNew,
            _ => SlotUsers::SomeWantOther,
        }
    }
}
