//! Numbers as the values of placeholders.

use super::{Format, Sink, TakesPrecision, Value, repeat};
use crate::field::Field;
use crate::number::{Float, Number, TOO_WIDE};
use crate::text::letter::Letter;
use crate::{Decimal, Module};

/// What fills the field of `None` and of NaN.
pub(super) const NO_READING: u8 = b'-';

/// A value that can be shown in another base.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, so it has no hexadecimal, octal or binary form",
    label = "this value",
    note = "remove the `x`, `X`, `o` or `b` from the format"
)]
pub trait TakesBase {}

impl<T: TakesBase> TakesBase for &T {}
impl<T: TakesBase> TakesBase for Option<T> {}

/// Compiles only for such a value.
#[inline(always)]
pub fn takes_base(_: &impl TakesBase) {}

/// Each integer, with the type that has its bits.
macro_rules! integers {
    ($($Integer:ty: $Bits:ty),*) => {$(
        impl TakesBase for $Integer {}

        impl<M: Module> Value<M> for $Integer {
            #[inline(always)]
            fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
                let (field, plus) = (format.number_field(), format.plus);
                match (i32::try_from(*self), u32::try_from(*self as $Bits), format.base) {
                    (Ok(value), _, 0) if <$Integer>::BITS < 32 || <$Integer>::MIN != 0 => {
                        decimal(sink, value, 0, plus, field);
                    }
                    (_, Ok(value), 0) => whole(sink, value, plus, field),
                    (_, Ok(bits), base) => in_base(sink, bits, (base, format.names_base), plus, field),
                    // A `usize` of a host may have more bits.
                    (_, Err(_), _) => blot(sink, TOO_WIDE, field.width),
                }
            }
        }
    )*};
}

integers!(u8: u8, u16: u16, u32: u32, usize: usize, i8: u8, i16: u16, i32: u32, isize: usize);

impl TakesPrecision for Decimal {}

impl<M: Module> Value<M> for Decimal {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        let (field, Self { value, decimals }) = (format.number_field(), *self);
        match format.precision {
            None => decimal(sink, value, decimals, format.plus, field),
            Some(precision) => rounded(sink, value, (decimals, precision), format.plus, field),
        }
    }
}

impl TakesPrecision for f32 {}

impl<M: Module> Value<M> for f32 {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        let (field, parts) = (format.number_field(), Float::new(*self));
        match format.precision {
            _ if parts.is_nan() => blot(sink, NO_READING, field.width),
            Some(decimals) => float(sink, parts, decimals, true, format.plus, field),
            None => float(sink, parts, parts.fewest_decimals(), false, format.plus, field),
        }
    }
}

#[inline(never)]
fn decimal(sink: &mut impl Sink, value: i32, decimals: u8, plus: u8, field: Field) {
    let mut number = Number::zero(plus);
    number.set_decimal(value, decimals);
    write(sink, &number, field);
}

#[inline(never)]
fn whole(sink: &mut impl Sink, value: u32, plus: u8, field: Field) {
    let mut number = Number::zero(plus);
    number.set_whole(value, 10);
    write(sink, &number, field);
}

#[inline(never)]
fn in_base(
    sink: &mut impl Sink,
    bits: u32,
    (letter, is_named): (u8, bool),
    plus: u8,
    field: Field,
) {
    let mut number = Number::zero(plus);
    number.set_bits(bits, letter, is_named);
    write(sink, &number, field);
}

#[inline(never)]
fn rounded(sink: &mut impl Sink, value: i32, (from, to): (u8, u8), plus: u8, field: Field) {
    let mut number = Number::zero(plus);
    number.set_decimal(value, from);
    match number.round_to(to) {
        true => write(sink, &number, field),
        false => blot(sink, TOO_WIDE, field.width),
    }
}

#[inline(never)]
fn float(
    sink: &mut impl Sink,
    value: Float,
    decimals: u8,
    ties_to_even: bool,
    plus: u8,
    field: Field,
) {
    let mut number = Number::zero(plus);
    match number.set_float(value, decimals, ties_to_even) {
        true => write(sink, &number, field),
        false => blot(sink, TOO_WIDE, field.width),
    }
}

fn write(sink: &mut impl Sink, number: &Number, field: Field) {
    let (width, is_leftwards) = (number.width(field, sink.room()), sink.is_leftwards());
    for count in 0..width {
        // Written leftwards, a number has to start with its last digit.
        let place = if is_leftwards { count } else { width - 1 - count };
        sink.put(Letter::code(number.code(field, width, place)));
    }
}

/// Fills the field of a number that has no digits to show. With no width, that has two cells, as
/// one dash would read as a minus sign.
pub(super) fn blot(sink: &mut impl Sink, code: u8, width: Option<u8>) {
    repeat(sink, code, width.unwrap_or(2));
}
