//! Where an address counter points.

use crate::glyph::Shape;
use crate::map::Map;
use crate::word::{SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

/// An address in one space: the cells as the map has them, then CGRAM, and then nowhere.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pointer(u16);

const FIRST_GLYPH_ROW: u16 = 0x200;

impl Pointer {
    /// It is never asked for.
    pub const UNKNOWN: Self = Self(u16::MAX);

    pub fn cell(address: u8) -> Self {
        Self(address.into())
    }

    pub fn glyph_row<G: Shape>(slot: u8, row: u8) -> Self {
        Self(FIRST_GLYPH_ROW + u16::from(slot * G::STRIDE + row))
    }

    /// Its DDRAM address, if it has one.
    pub fn address(self) -> Option<u8> {
        self.0.try_into().ok()
    }

    /// The instruction that points here.
    pub(super) fn instruction(self) -> u8 {
        self.address()
            .map_or(SET_CGRAM_ADDRESS | self.0 as u8, |address| SET_DDRAM_ADDRESS | address)
    }

    /// Where it goes after a byte. Past either end of CGRAM, that is never asked for.
    #[inline(always)]
    pub(super) fn counted(self, map: &Map, step: i8) -> Self {
        match self.address() {
            Some(address) => map.counted(address, step).map_or(Self::UNKNOWN, Self::cell),
            None => Self(self.0.saturating_add_signed(step.into())),
        }
    }
}
