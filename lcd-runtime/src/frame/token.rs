//! The tokens that a pen's layout function is given.

/// A letter, the start of a number, or a soft hyphen. As two bytes it is passed in registers.
#[derive(Clone, Copy)]
pub(super) struct Token {
    /// The first byte of a letter's encoding, or [`NUMBER`] or [`SOFT_HYPHEN`].
    pub byte: u8,
    pub cells: u8,
}

/// Announces a number of `cells` that must stay together. Its digits follow as letters.
pub(super) const NUMBER: u8 = 0x00;
/// A place where a word may be broken. It has no cells.
pub(super) const SOFT_HYPHEN: u8 = 0x01;

impl Token {
    /// The cells that this token adds to a text. A [`NUMBER`] adds none, as its digits follow.
    pub fn letter_cells(self) -> u8 {
        if self.byte == NUMBER { 0 } else { self.cells }
    }
}
