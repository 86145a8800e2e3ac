//! Where an address counter points.

use crate::glyph::Bitmap;
use crate::map::Map;
use crate::word::{SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

/// An address in one space: the cells as the map has them, then CGRAM, and then nowhere.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Address(u16);

const FIRST_GLYPH_ROW: u16 = 0x200;

impl Address {
    /// It is never asked for.
    pub const UNKNOWN: Self = Self(u16::MAX);

    pub fn cell(address: u8) -> Self {
        Self(address.into())
    }

    pub fn glyph_row<G: Bitmap>(slot: u8, row: u8) -> Self {
        Self(FIRST_GLYPH_ROW + u16::from(slot * G::STRIDE + row))
    }

    /// Its DDRAM address, if it has one.
    pub fn ddram(self) -> Option<u8> {
        self.0.try_into().ok()
    }

    /// The instruction that points here.
    pub(super) fn instruction(self) -> u8 {
        self.ddram().map_or(SET_CGRAM_ADDRESS | self.0 as u8, |address| SET_DDRAM_ADDRESS | address)
    }

    /// Where it goes after a byte. Past either end of CGRAM, that is never asked for.
    #[inline(always)]
    pub(super) fn next_address(self, map: &Map, increment: i8) -> Self {
        match self.ddram() {
            Some(address) => map.next_address(address, increment).map_or(Self::UNKNOWN, Self::cell),
            None => Self(self.0.saturating_add_signed(increment.into())),
        }
    }
}
