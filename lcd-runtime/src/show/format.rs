//! What a placeholder asks for.

use crate::field::{Padding, Side};
use crate::text::compiled::Rest;
use crate::{Decimal, Module};

/// The parts that a placeholder can have after its colon, one bit each.
pub mod style {
    #![allow(missing_docs, reason = "each is named for its part of Rust's format syntax")]
    pub const FILL: u16 = 1 << 0;
    pub const LEFT: u16 = 1 << 1;
    pub const CENTER: u16 = 1 << 2;
    pub const RIGHT: u16 = 1 << 3;
    pub const PLUS: u16 = 1 << 4;
    pub const ALTERNATE: u16 = 1 << 5;
    pub const ZEROS: u16 = 1 << 6;
    pub const WIDTH: u16 = 1 << 7;
    pub const PRECISION: u16 = 1 << 8;
    pub const BINARY: u16 = 1 << 9;
    pub const OCTAL: u16 = 1 << 10;
    pub const LOWER_HEX: u16 = 1 << 11;
    pub const UPPER_HEX: u16 = 1 << 12;
}

/// All that follows the colon of a placeholder. The style is a constant of the program, as it
/// decides which code is linked. The other three are bytes of the compiled text.
#[derive(Clone, Copy)]
pub struct Format {
    style: u16,
    /// The ROM code of a cell to spare.
    fill: u8,
    pub(super) width: u8,
    pub(super) precision: u8,
}

// These are inlined, so that the style folds away.
impl Format {
    pub(super) const PLAIN: Self = Self { style: 0, fill: b' ', width: 0, precision: 0 };

    /// Takes the bytes that a style has off a text.
    #[inline(always)]
    pub(super) fn read<M: Module>(style: u16, text: &mut Rest<M>) -> Self {
        let mut read = |part, absent| if style & part != 0 { text.take_byte() } else { absent };
        let fill = read(style::FILL, b' ');
        Self { style, fill, width: read(style::WIDTH, 0), precision: read(style::PRECISION, 0) }
    }

    #[inline(always)]
    pub(super) fn has(self, part: u16) -> bool {
        self.style & part != 0
    }

    /// `None` is as wide as the value.
    #[inline(always)]
    pub(super) fn width(self) -> Option<u8> {
        self.has(style::WIDTH).then_some(self.width)
    }

    /// A number's decimals, or the most cells of a text.
    #[inline(always)]
    pub(super) fn precision(self) -> Option<u8> {
        self.has(style::PRECISION).then_some(self.precision)
    }

    /// The sign of a number that is not negative, or zero for none.
    #[inline(always)]
    pub(super) fn plus(self) -> u8 {
        if self.has(style::PLUS) { b'+' } else { 0 }
    }

    /// The letter of a base other than ten.
    #[inline(always)]
    pub(super) fn base(self) -> Option<u8> {
        match self.style {
            style::UPPER_HEX.. => Some(b'X'),
            style::LOWER_HEX.. => Some(b'x'),
            style::OCTAL.. => Some(b'o'),
            style::BINARY.. => Some(b'b'),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn number_padding(self) -> Padding {
        let padding = self.padding(Side::Before);
        if self.has(style::ZEROS) { Padding { side: Side::Zeros, ..padding } } else { padding }
    }

    /// With no alignment, the cells to spare are on the `usual` side.
    #[inline(always)]
    pub(super) fn padding(self, usual: Side) -> Padding {
        let side = match self.style & (style::LEFT | style::CENTER | style::RIGHT) {
            style::LEFT => Side::After,
            style::CENTER => Side::Around,
            style::RIGHT => Side::Before,
            _ => usual,
        };
        Padding { fill: self.fill, side }
    }
}

/// A width or a precision that is an argument. A negative one is zero.
#[inline(always)]
pub fn cells<T: TryInto<u8> + Default + PartialOrd>(count: T) -> u8 {
    if count < T::default() { 0 } else { count.try_into().unwrap_or(u8::MAX) }
}

/// A value that a precision rounds or cuts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no decimals for a precision to round",
    label = "this value",
    note = "to show tenths with a point, pass `Decimal::new(tenths, 1)`; to cut a value, give it a width; or remove the precision"
)]
pub trait TakesPrecision {}

impl TakesPrecision for Decimal {}
impl TakesPrecision for f32 {}
impl<T: TakesPrecision + ?Sized> TakesPrecision for &T {}
impl<T: TakesPrecision + ?Sized> TakesPrecision for &mut T {}
impl<T: TakesPrecision> TakesPrecision for Option<T> {}

/// Compiles only for such a value.
#[inline(always)]
pub fn takes_precision(_: &impl TakesPrecision) {}

/// A value that can be shown in another base.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, so it has no hexadecimal, octal or binary form",
    label = "this value",
    note = "remove the `x`, `X`, `o` or `b` from the format"
)]
pub trait TakesBase {}

impl<T: TakesBase> TakesBase for &T {}
impl<T: TakesBase> TakesBase for &mut T {}
impl<T: TakesBase> TakesBase for Option<T> {}

/// Compiles only for such a value.
#[inline(always)]
pub fn takes_base(_: &impl TakesBase) {}
