//! What a placeholder asks for.

use crate::text::compiled::Rest;
use crate::{Decimal, Module};

/// All that follows the colon of a placeholder.
#[derive(Clone, Copy, Default)]
pub struct Format {
    /// The ROM code that pads the value. `None` is a blank.
    pub(super) fill: Option<u8>,
    /// `<`, `^` or `>`, or zero for none.
    pub(super) align: u8,
    /// `+`, or zero for none.
    pub(super) plus: u8,
    /// The flag `#`.
    pub(super) names_base: bool,
    /// The flag `0`.
    pub(super) has_zeros: bool,
    /// The width in cells. `None` is as wide as the value.
    pub(super) width: Option<u8>,
    /// A number's decimals, or the most cells of a text.
    pub(super) precision: Option<u8>,
    /// `b`, `o`, `x` or `X`, or zero for a decimal number.
    pub(super) base: u8,
}

impl Format {
    /// Reads a placeholder's format. `style` has a byte for each field, in their order, and is a
    /// constant because it decides which code is linked. Of the fill, the width and the precision
    /// it only says whether they are there; their values are the next bytes of `text`.
    #[inline(always)]
    pub(super) fn read<M: Module>(style: u64, text: &mut Rest<M>) -> Self {
        let [fill, align, plus, hash, zeros, width, precision, base] = style.to_be_bytes();
        let mut read = |is_there| (is_there != 0).then(|| text.take_byte());
        let (fill, width, precision) = (read(fill), read(width), read(precision));
        let (names_base, has_zeros) = (hash != 0, zeros != 0);
        Self { fill, align, plus, names_base, has_zeros, width, precision, base }
    }
}

/// How many of the `spare` cells come after a value with this alignment. A centred value gets the
/// odd cell after it.
pub(super) fn spare_after(align: u8, spare: u8) -> u8 {
    match align {
        b'<' => spare,
        b'^' => spare - spare / 2,
        _ => 0,
    }
}

/// A width or a precision that is an argument.
pub struct Count<T>(pub T);

impl<T: TryInto<u8> + Default + PartialOrd> Count<T> {
    /// The count as a number of cells. A negative count is zero.
    pub fn cells(self) -> u8 {
        if self.0 < T::default() { 0 } else { AnyCount::cells(self) }
    }
}

/// The fallback of [`Count::cells`], for a type with no zero to compare with, such as `NonZeroU8`.
pub trait AnyCount {
    /// The count's cells, or 255 if a byte cannot hold it.
    fn cells(self) -> u8;
}

impl<T: TryInto<u8>> AnyCount for Count<T> {
    fn cells(self) -> u8 {
        self.0.try_into().unwrap_or(u8::MAX)
    }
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

/// Compiles only for a value that takes a precision.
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

/// Compiles only for a value that takes a base.
pub fn takes_base(_: &impl TakesBase) {}
