//! How numbers are shown.

use core::hash::Hasher;

use super::format::{TakesBase, spare_after};
use super::{Format, Show};
use crate::number::{DECIMAL_DIGITS, Float, MAX_DIGITS, Number, TOO_WIDE};
use crate::sink::{Output, Sink, repeat};
use crate::{Decimal, Module};

/// What fills the field of `None` and of NaN.
pub(super) const NO_READING: u8 = b'-';
/// A value for `align` that means zeros fill the field, between the sign and the digits.
const ZEROS: u8 = b'0';

/// Implements [`Show`] for a kind of number, given how it is written in a format.
macro_rules! number {
    ($Number:ty, |$out:ident, $value:pat_param, $format:ident| $write:expr $(, $method:item)?) => {
        impl<M: Module> Show<M> for $Number {
            $($method)?

            fn show(&self, out: &mut impl Output<M>) {
                self.show_as(out, Format::default());
            }

            #[inline(always)]
            fn show_as(&self, $out: &mut impl Output<M>, $format: Format) {
                let $value = *self;
                $write
            }
        }
    };
}

/// Implements [`Show`] for integers, each given with the unsigned type of its width.
macro_rules! integers {
    ($($Integer:ty: $Bits:ty),*) => {$(
        impl TakesBase for $Integer {}

        number!($Integer, |out, value, format| {
            match (i32::try_from(value), u32::try_from(value as $Bits), format.base) {
                (Ok(value), _, 0) if <$Integer>::BITS < 32 || <$Integer>::MIN != 0 => {
                    decimal(out, format, value, 0);
                }
                (_, Ok(bits), _) => unsigned(out, format, bits),
                // A `usize` of a host may have more bits.
                (_, Err(_), _) => fill_field(out, TOO_WIDE, format.width),
            }
        },
        /// Equal integers of any two types hash alike, as they read alike.
        fn hash_text(&self, state: &mut impl Hasher) {
            match i32::try_from(*self) {
                Ok(value) => state.write_i32(value),
                Err(_) => state.write_u64(*self as u64),
            }
        });
    )*};
}

integers!(u8: u8, u16: u16, u32: u32, usize: usize, i8: u8, i16: u16, i32: u32, isize: usize);

number!(Decimal, |out, Decimal { value, decimals }, format| match format.precision {
    None => decimal(out, format, value, decimals),
    Some(precision) => write::<MAX_DIGITS>(out, format, move |number| {
        number.set_decimal(value, decimals);
        number.round_to(precision)
    }),
});

number!(f32, |out, value, format| match (Float::new(value), format.precision) {
    (float, _) if float.is_nan() => fill_field(out, NO_READING, format.width),
    (float, precision) => {
        let form = (precision.unwrap_or_else(|| float.fewest_decimals()), precision.is_some());
        write::<MAX_DIGITS>(out, format, move |number| number.set_float(float, form.0, form.1));
    }
});

// `decimal` and `unsigned` are not generic over the integer, so that all integers share the code of
// their closures.
#[inline(always)]
fn decimal(sink: &mut impl Sink, format: Format, value: i32, decimals: u8) {
    write::<DECIMAL_DIGITS>(sink, format, move |number| {
        number.set_decimal(value, decimals);
        true
    });
}

fn unsigned(sink: &mut impl Sink, format @ Format { base, names_base, .. }: Format, bits: u32) {
    write::<MAX_DIGITS>(sink, format, move |number| {
        number.set_bits(bits, base, names_base);
        true
    });
}

/// Writes the number that `set` fills in. `set` returns whether there are digits to show.
#[inline(always)]
fn write<const DIGITS: usize>(
    sink: &mut impl Sink,
    format: Format,
    set: impl FnOnce(&mut Number) -> bool,
) {
    // As separate arguments the format is passed in registers, and an argument that is the same in
    // every call folds away.
    #[inline(never)]
    fn write_parts<const DIGITS: usize>(
        sink: &mut impl Sink,
        set: impl FnOnce(&mut Number) -> bool,
        width: Option<u8>,
        (fill, align): (u8, u8),
        plus: u8,
    ) {
        let number: &mut Number = &mut Number::<[u8; DIGITS]>::zero(plus);
        match set(number) {
            true => write_field(sink, number, width, fill, align),
            false => fill_field(sink, TOO_WIDE, width),
        }
    }
    let padding =
        (format.fill.unwrap_or(b' '), if format.has_zeros { ZEROS } else { format.align });
    write_parts::<DIGITS>(sink, set, format.width, padding, format.plus);
}

fn write_field(sink: &mut impl Sink, number: &Number, width: Option<u8>, fill: u8, align: u8) {
    let (length, is_leftwards) = (number.length(), sink.is_leftwards());
    let width = width.unwrap_or(length).min(sink.room());
    let spare = if align == ZEROS { 0 } else { width.saturating_sub(length) };
    let (cells, after, mut is_whole) = (width - spare, spare_after(align, spare), None);
    for count in 0..width {
        // Written leftwards, a number has to start with its last digit.
        let place = if is_leftwards { count } else { width - 1 - count };
        let fits = || length <= cells && sink.keep_together(cells);
        let code = match place.wrapping_sub(after) {
            place if place >= cells => fill,
            place if *is_whole.get_or_insert_with(fits) => number.code(cells, place),
            _ => TOO_WIDE,
        };
        sink.put(code);
    }
}

/// Fills the field of a number that has no digits to show. With no width the field has two cells,
/// as one dash would read as a minus sign.
pub(super) fn fill_field(sink: &mut impl Sink, code: u8, width: Option<u8>) {
    repeat(sink, code, width.unwrap_or(2));
}
