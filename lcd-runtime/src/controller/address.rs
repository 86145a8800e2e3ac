//! Where the controller's address counter points.

use crate::glyph::Bitmap;
use crate::map::Map;
use crate::word::{SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

/// A DDRAM address as the map has it, a CGRAM address from [`FIRST_GLYPH_ROW`] on, or
/// [`UNKNOWN`](Self::UNKNOWN).
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Address(u16);

const FIRST_GLYPH_ROW: u16 = 0x200;

impl Address {
    /// Equal to no address that the driver seeks, so the next seek is always sent.
    pub const UNKNOWN: Self = Self(u16::MAX);

    pub fn cell(address: u8) -> Self {
        Self(address.into())
    }

    pub fn glyph_row<G: Bitmap>(slot: u8, row: u8) -> Self {
        Self(FIRST_GLYPH_ROW + u16::from(slot * G::STRIDE + row))
    }

    /// The DDRAM address, unless this is a CGRAM address or unknown.
    pub fn ddram(self) -> Option<u8> {
        self.0.try_into().ok()
    }

    /// The instruction that sets the address counter to this address.
    pub(super) fn instruction(self) -> u8 {
        self.ddram().map_or(SET_CGRAM_ADDRESS | self.0 as u8, |address| SET_DDRAM_ADDRESS | address)
    }

    /// The address after a byte is written or read. Past either end of CGRAM, the result is one
    /// that the driver never seeks.
    #[inline(always)]
    pub(super) fn next_address(self, map: &Map, increment: i8) -> Self {
        match self.ddram() {
            Some(address) => map.next_address(address, increment).map_or(Self::UNKNOWN, Self::cell),
            None => Self(self.0.saturating_add_signed(increment.into())),
        }
    }
}
