//! The cells that a value is shown in.

/// A width, and what is done with the cells to spare. At four bytes it is passed in registers, and
/// an AVR keeps none in RAM.
#[derive(Clone, Copy)]
pub struct Field {
    /// `None` is as wide as the value.
    pub width: Option<u8>,
    /// The ROM code of a cell to spare.
    pub fill: u8,
    /// Where those cells are.
    pub padding: Padding,
}

/// Where the cells to spare are.
#[derive(Clone, Copy, PartialEq)]
pub enum Padding {
    /// Before the value.
    Before,
    /// After it.
    After,
    /// On both sides. An odd one comes after it.
    Around,
    /// Between a number's sign and its digits, as zeros.
    Zeros,
}

impl Field {
    pub(crate) const RIGHT: Self = Self { width: None, fill: b' ', padding: Padding::Before };

    /// How many of the cells to spare come after the value.
    pub(crate) fn after(self, spare: u8) -> u8 {
        match self.padding {
            Padding::Before | Padding::Zeros => 0,
            Padding::After => spare,
            Padding::Around => spare - spare / 2,
        }
    }
}
