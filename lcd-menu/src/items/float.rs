//! An `f32` as a number. It is converted by its bits, as float arithmetic takes 7 KB on an AVR.

use lcd_runtime::{Module, Pen};

use super::numeric::{Conversion, Numeric, OutOfRange, Sealed};

const SIGN: u32 = 1 << 31;
const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
/// The position of a [`Binary`]'s leading bit. Five times its mantissa still fits 32 bits.
const TOP: u32 = 28;
/// The exponent bias of an `f32`.
const BIAS: i16 = 127;

impl Numeric for f32 {}

impl Sealed for f32 {
    type OutOfRange = Self;
    const MIN_I32: i32 = i32::MIN;
    const MAX_I32: i32 = i32::MAX;
    const CONVERSION: Option<&Conversion> = Some(&Conversion { to_draft, to_bits });

    fn to_bits(self) -> Option<u32> {
        Some(self.to_bits())
    }

    fn from_bits(bits: u32) -> Self {
        Self::from_bits(bits)
    }

    fn out_of_range(self) -> Self {
        self
    }
}

impl OutOfRange for f32 {
    /// As in `show!`, NaN is dashes and a number that is too wide is `#`.
    fn show<M: Module, const GLYPHS: usize>(&self, pen: &mut Pen<M, GLYPHS>, _: u8) {
        pen.write_bytes(&[if is_nan(self.to_bits()) { b'-' } else { b'#' }; 2]);
    }
}

fn is_nan(bits: u32) -> bool {
    bits & !SIGN > f32::INFINITY.to_bits()
}

/// A number above zero, as `mantissa` × 2^`exponent`.
struct Binary {
    mantissa: u32,
    exponent: i16,
}

impl Binary {
    /// Multiplies by ten `decimals` times, and brings the leading bit to position [`TOP`].
    fn scale(&mut self, mut decimals: u8) {
        loop {
            (self.mantissa, self.exponent) = match self.mantissa.to_be_bytes()[0] >> (TOP - 24) {
                0 => (self.mantissa << 1, self.exponent - 1),
                1 if decimals == 0 => return,
                1 => {
                    decimals -= 1;
                    (self.mantissa * 5, self.exponent + 1)
                }
                _ => (self.mantissa >> 1, self.exponent + 1),
            };
        }
    }
}

fn to_draft(bits: u32, decimals: u8) -> (i32, bool) {
    let biased = (bits >> FRACTION_BITS) as u8;
    // A subnormal number counts as zero.
    if biased == 0 || is_nan(bits) {
        return (0, biased == 0);
    }
    let mantissa = bits % (1 << FRACTION_BITS) + (1 << FRACTION_BITS);
    let number =
        &mut Binary { mantissa, exponent: i16::from(biased) - BIAS - FRACTION_BITS as i16 };
    number.scale(decimals);
    // With its leading bit in bit 31, the mantissa shifted right this often is twice the number.
    let shifts = (30 - TOP) as i16 - number.exponent;
    let twice = (0..shifts).fold(number.mantissa << (31 - TOP), |twice, _| twice >> 1);
    let magnitude = if shifts >= 0 { twice.div_ceil(2) as i32 } else { i32::MAX };
    (if bits >= SIGN { -magnitude } else { magnitude }, shifts >= 0)
}

/// The bits of the float that is nearest to a draft, by long division.
fn to_bits(value: i32, decimals: u8) -> u32 {
    if value == 0 {
        return 0;
    }
    let (number, divisor) = (
        &mut Binary { mantissa: value.unsigned_abs(), exponent: 0 },
        &mut Binary { mantissa: 1, exponent: 0 },
    );
    number.scale(0);
    divisor.scale(decimals);
    let mut remainder = core::mem::take(&mut number.mantissa);
    for _ in 0..=TOP as u8 {
        number.mantissa <<= 1;
        if remainder >= divisor.mantissa {
            (remainder, number.mantissa) = (remainder - divisor.mantissa, number.mantissa + 1);
        }
        remainder <<= 1;
    }
    number.scale(0);
    // The mantissa's leading bit adds one to the biased exponent, and so does a rounding that carries.
    let Ok(biased) = u8::try_from(number.exponent - divisor.exponent + BIAS - 1) else { return 0 };
    let rounded = (number.mantissa >> (TOP - FRACTION_BITS - 1)).div_ceil(2);
    (value as u32 & SIGN) + (u32::from(biased) << FRACTION_BITS) + rounded
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::format;

    use super::*;

    #[test]
    fn a_draft_becomes_the_float_that_its_digits_are_parsed_as_and_comes_back() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let (value, decimals) =
                (rng.i32(-9_999_999..=9_999_999) >> rng.u8(0..24), rng.u8(0..=12));
            let float: f32 = format!("{value}e-{decimals}").parse().unwrap_or(f32::NAN);
            assert_eq!(to_bits(value, decimals), float.to_bits(), "{value}e-{decimals}");
            if value.abs() < 1_000_000 {
                assert_eq!(to_draft(float.to_bits(), decimals), (value, true));
            }
        }
    }

    #[test]
    fn any_float_and_any_draft_convert_as_well_as_a_float_can() {
        let mut rng = fastrand::Rng::with_seed(2);
        for index in 0..50_000 {
            let (bits, decimals) = (rng.u32(..), rng.u8(..) >> rng.u8(0..8));
            let power = 10_f64.powi(decimals.into());
            let (float, fixed) = (f32::from_bits(bits), to_draft(bits, decimals));
            let exact = if float.is_subnormal() { 0.0 } else { f64::from(float) * power };
            assert_eq!(fixed.1, exact.abs() < 2_f64.powi(31), "{float}");
            assert!(!fixed.1 || (f64::from(fixed.0) - exact).abs() <= 0.5 + exact.abs() * 2e-7);

            let value = *[i32::MIN, i32::MAX, 0].get(index).unwrap_or(&(bits as i32));
            let (exact, float) =
                (f64::from(value) / power, f32::from_bits(to_bits(value, decimals)));
            assert!(
                (f64::from(float) - exact).abs() <= 1e-37 + exact.abs() * 3e-7,
                "{value}e-{decimals}"
            );
        }
    }
}
