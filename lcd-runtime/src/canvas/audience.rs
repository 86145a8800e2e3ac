//! Who would see a slot change.

use super::cell::Cell;
use super::place::Place;
use crate::Module;
use crate::glyph::Shape;

/// In the painter's copy of the display, a cell that may show anything. No frame has this code.
pub(crate) const ANYTHING: u8 = 0x0F;

/// The cells that show a slot, as they bear on a new pattern for it. The first is best.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// There are none.
    Nobody,
    /// Each of them wants the new pattern, so the slot can be rewritten in place.
    Willing,
    /// One wants something else, and has to get that first.
    Unwilling,
}

/// For each slot, the custom character that all the cells which show it want.
pub(crate) struct Wishes([Cell; 8]);

/// No cell shows the slot.
const UNSEEN: Cell = Cell::BLANK;
/// Its cells want different things, or a ROM code.
const MIXED: Cell = Cell::code(ANYTHING);

impl Wishes {
    pub const NONE: Self = Self([UNSEEN; 8]);

    /// Takes in a frame's cells. `glass` has the code that each shows.
    pub fn gather<M: Module>(&mut self, cells: &[Cell], glass: &[u8]) {
        for (position, &code) in (0..).zip(glass) {
            let wish = M::Glyph::slot_of(code).and_then(|slot| self.0.get_mut(usize::from(slot)));
            if let Some(wish) = wish {
                let cell = Place::at::<M>(position).and_then(|at| cells.get(usize::from(at.cell)));
                let is_shared =
                    |cell: &&Cell| cell.is_custom() && (*wish == UNSEEN || wish == *cell);
                *wish = cell.filter(is_shared).map_or(MIXED, |cell| *cell);
            } else if code == ANYTHING {
                return self.0.fill(MIXED);
            }
        }
    }

    /// That of a slot which is to get the pattern of `wanted`.
    pub fn audience(&self, slot: u8, wanted: Cell) -> Audience {
        match self.0.get(usize::from(slot)) {
            Some(&UNSEEN) => Audience::Nobody,
            Some(&wish) if wish == wanted => Audience::Willing,
            _ => Audience::Unwilling,
        }
    }
}
