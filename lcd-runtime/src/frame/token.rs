//! What a pen's layout is told of a text.

/// What comes next in a text. As two bytes it is passed in registers.
#[derive(Clone, Copy)]
pub(super) struct Token {
    /// The first byte of a letter's encoding, or one of the two below.
    pub byte: u8,
    pub cells: u8,
}

/// A whole number. Its letters follow.
pub(super) const NUMBER: u8 = 0x00;
/// A place where a word may be broken. It has no cells.
pub(super) const SOFT_HYPHEN: u8 = 0x01;

impl Token {
    /// The cells that it adds to a text. A number adds its own as letters.
    pub fn letter_cells(self) -> u8 {
        if self.byte == NUMBER { 0 } else { self.cells }
    }
}
