//! What a placeholder asks for.

use super::{For, Sink};
use crate::field::{Field, Padding};
use crate::table::Table;

/// All that follows the colon of a placeholder.
#[derive(Clone, Copy)]
pub struct Format {
    /// The ROM code of a cell to spare.
    pub fill: u8,
    /// `None` is before a number and after a text.
    pub padding: Option<Padding>,
    /// `+`, or zero for none.
    pub plus: u8,
    /// The flag `#`.
    pub names_base: bool,
    /// The flag `0`.
    pub has_zeros: bool,
    /// `None` is as wide as the value.
    pub width: Option<u8>,
    /// A number's decimals, or the most cells of a text.
    pub precision: Option<u8>,
    /// `b`, `o`, `x` or `X`, or zero for a decimal number.
    pub base: u8,
}

impl Format {
    #[inline(always)]
    pub(super) fn number_field(self) -> Field {
        let padding = self.padding.unwrap_or(Padding::Before);
        let padding = if self.has_zeros { Padding::Zeros } else { padding };
        Field { width: self.width, fill: self.fill, padding }
    }

    #[inline(always)]
    pub(super) fn text_field(self) -> Field {
        Field {
            width: self.width,
            fill: self.fill,
            padding: self.padding.unwrap_or(Padding::After),
        }
    }
}

/// A width or a precision that is an argument.
#[inline(always)]
pub fn cells(count: impl TryInto<u8>) -> u8 {
    count.try_into().unwrap_or(u8::MAX)
}

/// The ROM code of a fill.
#[inline(always)]
pub fn fill<S: Sink>(_: &S, For(character): For<S>) -> u8 {
    character.bytes.at_or(0, b' ')
}
