//! Who would see a slot change.

use super::cell::Cell;
use super::cgram::ANYTHING;
use super::place::Place;
use crate::Module;
use crate::glyph::Shape;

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

impl Audience {
    /// That of a slot which is to get the pattern of `wanted`. `glass` has the code in each cell.
    #[inline(never)]
    pub(crate) fn of<M: Module>(slot: u8, wanted: Cell, cells: &[Cell], glass: &[u8]) -> Self {
        let mut audience = Self::Nobody;
        for (position, &code) in (0..).zip(glass) {
            if code == M::Glyph::code(slot) || code == ANYTHING {
                let cell = Place::at::<M>(position).and_then(|at| cells.get(usize::from(at.cell)));
                if code == ANYTHING || cell != Some(&wanted) {
                    return Self::Unwilling;
                }
                audience = Self::Willing;
            }
        }
        audience
    }
}
