//! The cells that a value is shown in.

/// What fills the cells that a value leaves of its width. It is kept apart from the width, which is
/// a byte of a compiled text: a program whose formats all have the same links no code for others.
#[derive(Clone, Copy)]
pub struct Padding {
    /// The ROM code of a cell to spare.
    pub fill: u8,
    pub side: Side,
}

/// Where the cells to spare are.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    /// Before the value.
    Before,
    /// After it.
    After,
    /// On both sides. An odd one comes after it.
    Around,
    /// Between a number's sign and its digits, as zeros.
    Zeros,
}

impl Padding {
    /// How many of the cells to spare come after the value.
    pub(crate) fn after(self, spare: u8) -> u8 {
        match self.side {
            Side::Before | Side::Zeros => 0,
            Side::After => spare,
            Side::Around => spare - spare / 2,
        }
    }
}
