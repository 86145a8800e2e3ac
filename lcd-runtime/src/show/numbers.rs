//! How numbers are shown.

use super::format::TakesBase;
use super::sink::repeat;
use super::{Format, Output, Show, Sink, style};
use crate::field::{Padding, Side};
use crate::number::{Float, Number, TOO_WIDE};
use crate::{Decimal, Module};

/// What fills the field of `None` and of NaN.
pub(super) const NO_READING: u8 = b'-';

/// Each integer, with the type that has its bits.
macro_rules! integers {
    ($($Integer:ty: $Bits:ty),*) => {$(
        impl TakesBase for $Integer {}

        impl<M: Module> Show<M> for $Integer {
            fn show(&self, out: &mut impl Output<M>) {
                self.show_as(out, Format::PLAIN);
            }

            #[inline(always)]
            fn show_as(&self, out: &mut impl Output<M>, format: Format) {
                let (width, padding, plus) = (format.width(), format.number_padding(), format.plus());
                match (i32::try_from(*self), u32::try_from(*self as $Bits), format.base()) {
                    (Ok(value), _, None) if <$Integer>::BITS < 32 || <$Integer>::MIN != 0 => {
                        decimal(out, value, 0, plus, width, padding);
                    }
                    (_, Ok(value), None) => whole(out, value, plus, width, padding),
                    (_, Ok(bits), Some(base)) => {
                        in_base(out, bits, (base, format.has(style::ALTERNATE)), plus, width, padding);
                    }
                    // A `usize` of a host may have more bits.
                    (_, Err(_), _) => blot(out, TOO_WIDE, width),
                }
            }
        }
    )*};
}

integers!(u8: u8, u16: u16, u32: u32, usize: usize, i8: u8, i16: u16, i32: u32, isize: usize);

impl<M: Module> Show<M> for Decimal {
    fn show(&self, out: &mut impl Output<M>) {
        self.show_as(out, Format::PLAIN);
    }

    #[inline(always)]
    fn show_as(&self, out: &mut impl Output<M>, format: Format) {
        let (width, padding, Self { value, decimals }) =
            (format.width(), format.number_padding(), *self);
        match format.precision() {
            None => decimal(out, value, decimals, format.plus(), width, padding),
            Some(precision) => {
                rounded(out, value, (decimals, precision), format.plus(), width, padding)
            }
        }
    }
}

impl<M: Module> Show<M> for f32 {
    fn show(&self, out: &mut impl Output<M>) {
        self.show_as(out, Format::PLAIN);
    }

    #[inline(always)]
    fn show_as(&self, out: &mut impl Output<M>, format: Format) {
        let (width, padding, parts) = (format.width(), format.number_padding(), Float::new(*self));
        match format.precision() {
            _ if parts.is_nan() => blot(out, NO_READING, width),
            Some(decimals) => float(out, parts, decimals, true, format.plus(), width, padding),
            None => {
                float(out, parts, parts.fewest_decimals(), false, format.plus(), width, padding)
            }
        }
    }
}

#[inline(never)]
fn decimal(
    sink: &mut impl Sink,
    value: i32,
    decimals: u8,
    plus: u8,
    width: Option<u8>,
    padding: Padding,
) {
    let mut number = Number::zero(plus);
    number.set_decimal(value, decimals);
    write(sink, &number, width, padding);
}

#[inline(never)]
fn whole(sink: &mut impl Sink, value: u32, plus: u8, width: Option<u8>, padding: Padding) {
    let mut number = Number::zero(plus);
    number.set_whole(value, 10);
    write(sink, &number, width, padding);
}

#[inline(never)]
fn in_base(
    sink: &mut impl Sink,
    bits: u32,
    (letter, is_named): (u8, bool),
    plus: u8,
    width: Option<u8>,
    padding: Padding,
) {
    let mut number = Number::zero(plus);
    number.set_bits(bits, letter, is_named);
    write(sink, &number, width, padding);
}

#[inline(never)]
fn rounded(
    sink: &mut impl Sink,
    value: i32,
    (from, to): (u8, u8),
    plus: u8,
    width: Option<u8>,
    padding: Padding,
) {
    let mut number = Number::zero(plus);
    number.set_decimal(value, from);
    match number.round_to(to) {
        true => write(sink, &number, width, padding),
        false => blot(sink, TOO_WIDE, width),
    }
}

#[inline(never)]
fn float(
    sink: &mut impl Sink,
    value: Float,
    decimals: u8,
    ties_to_even: bool,
    plus: u8,
    width: Option<u8>,
    padding: Padding,
) {
    let mut number = Number::zero(plus);
    match number.set_float(value, decimals, ties_to_even) {
        true => write(sink, &number, width, padding),
        false => blot(sink, TOO_WIDE, width),
    }
}

fn write(sink: &mut impl Sink, number: &Number, width: Option<u8>, padding: Padding) {
    let (length, is_leftwards) = (number.length(), sink.is_leftwards());
    let width = width.unwrap_or(length).min(sink.room());
    let spare = if padding.side == Side::Zeros { 0 } else { width.saturating_sub(length) };
    let (cells, after) = (width - spare, padding.after(spare));
    let mut is_whole = None;
    for count in 0..width {
        // Written leftwards, a number has to start with its last digit.
        let place = if is_leftwards { count } else { width - 1 - count };
        let code = match place.wrapping_sub(after) {
            place if place >= cells => padding.fill,
            place
                if *is_whole
                    .get_or_insert_with(|| length <= cells && sink.keep_together(cells)) =>
            {
                number.code(cells, place)
            }
            _ => TOO_WIDE,
        };
        sink.put(code);
    }
}

/// Fills the field of a number that has no digits to show. With no width, that has two cells, as
/// one dash would read as a minus sign.
pub(super) fn blot(sink: &mut impl Sink, code: u8, width: Option<u8>) {
    repeat(sink, code, width.unwrap_or(2));
}
