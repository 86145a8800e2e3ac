//! Where an address counter points.

use crate::glyph::Shape;
use crate::map::SECOND;
use crate::word::{SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

/// The instruction that points the counter there, with two flags above it.
/// Counting past the end of either memory gives a pointer that is nowhere.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Pointer(u16);

impl Pointer {
    const ON_SECOND: u16 = 0x200;
    const IN_CGRAM: u16 = 0x400;
    pub const NOWHERE: Self = Self(0);

    /// A cell, by its address as the map has it.
    pub fn cell<M: crate::Module>(address: u8) -> Self {
        let is_on_second = const { M::PART.map.has_two_controllers() } && address & SECOND != 0;
        Self(
            u16::from(SET_DDRAM_ADDRESS | address) | if is_on_second { Self::ON_SECOND } else { 0 },
        )
    }

    pub fn glyph_row<G: Shape>(slot: u8, row: u8) -> Self {
        Self(Self::IN_CGRAM | u16::from(SET_CGRAM_ADDRESS | (slot * G::STRIDE + row)))
    }

    pub fn instruction(self) -> u8 {
        self.0 as u8
    }

    /// The address as the map has it, if this is in DDRAM.
    pub fn address(self) -> Option<u8> {
        let controller = if self.is_on_second() { SECOND } else { 0 };
        let is_cell = self.0 & !Self::ON_SECOND & !0x7F == SET_DDRAM_ADDRESS.into();
        is_cell.then_some(controller | self.instruction() & 0x7F)
    }

    pub fn is_on_second(self) -> bool {
        self.0 & Self::ON_SECOND != 0
    }

    pub fn is_in_cgram(self) -> bool {
        self.0 & Self::IN_CGRAM != 0
    }

    /// Where the counter is after an access.
    pub fn counted(self, up: bool) -> Self {
        Self(self.0.wrapping_add(2 * u16::from(up)).wrapping_sub(1))
    }
}
