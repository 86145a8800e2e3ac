//! An `f32` as a number. It is converted by its bits, as float arithmetic takes 7 KB on an AVR.

use lcd_runtime::{Module, Pen};

use super::numeric::{Fixed, Numeric, Sealed};

const SIGN: u32 = 1 << 31;
const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
/// The leading bit of a mantissa, which an `f32` does not store.
const LEADING_BIT: u32 = 1 << FRACTION_BITS;
/// What an `f32` adds to the power of two of its mantissa's last bit.
const BIAS: i16 = 127 + FRACTION_BITS as i16;

/// The bits of an `f32`.
#[derive(Clone, Copy, PartialEq)]
pub struct Float(u32);

impl Numeric for f32 {}

impl Sealed for f32 {
    type Wide = Float;
    const LEAST: i32 = i32::MIN;
    const MOST: i32 = i32::MAX;

    fn widen(self) -> Float {
        Float(self.to_bits())
    }

    fn narrow(wide: Float) -> Self {
        Self::from_bits(wide.0)
    }
}

/// A number as `mantissa` × 2^`exponent`. It keeps 28 bits, which is four more than an `f32` has.
struct Binary {
    mantissa: u32,
    exponent: i16,
}

impl Binary {
    #[inline(never)]
    fn halve_mantissa(&mut self) {
        (self.mantissa, self.exponent) = (self.mantissa >> 1, self.exponent + 1);
    }

    #[inline(never)]
    fn double_mantissa(&mut self) {
        (self.mantissa, self.exponent) = (self.mantissa << 1, self.exponent - 1);
    }

    /// Multiplies by ten, so many times.
    #[inline(never)]
    fn shift_decimals(&mut self, decimals: u8) {
        for _ in 0..decimals {
            while self.mantissa >= 1 << 28 {
                self.halve_mantissa();
            }
            (self.mantissa, self.exponent) = (self.mantissa * 5, self.exponent + 1);
        }
    }
}

impl Float {
    fn is_nan(self) -> bool {
        self.0 & !SIGN > f32::INFINITY.to_bits()
    }
}

impl Fixed for Float {
    #[inline(never)]
    fn to_fixed(self, decimals: u8) -> (i32, bool) {
        let biased = (self.0 >> FRACTION_BITS) as u8;
        // A subnormal number counts as zero.
        if biased == 0 || self.is_nan() {
            return (0, biased == 0);
        }
        let number = &mut Binary {
            mantissa: self.0 % LEADING_BIT + LEADING_BIT,
            exponent: i16::from(biased) - BIAS,
        };
        number.shift_decimals(decimals);
        // One bit after the point tells which way to round.
        while number.exponent < -1 {
            number.halve_mantissa();
        }
        while number.exponent > -1 && number.mantissa < SIGN {
            number.double_mantissa();
        }
        let fits = number.exponent == -1 && number.mantissa < u32::MAX;
        let magnitude = if fits { number.mantissa.div_ceil(2) as i32 } else { i32::MAX };
        (if self.0 >= SIGN { -magnitude } else { magnitude }, fits)
    }

    /// The nearest float, by long division.
    #[inline(never)]
    fn from_fixed(value: i32, decimals: u8) -> Self {
        let divisor = &mut Binary { mantissa: 1, exponent: 0 };
        divisor.shift_decimals(decimals);
        let rest = &mut Binary { mantissa: value.unsigned_abs(), exponent: 0 };
        // The rest is doubled below, and has to fit.
        while rest.mantissa >= 1 << 30 {
            rest.halve_mantissa();
        }
        while divisor.mantissa < rest.mantissa {
            divisor.double_mantissa();
        }
        // Each round gives a bit, until there is one more than a mantissa has.
        let mut quotient = 0;
        while quotient < 2 * LEADING_BIT {
            if rest.exponent - divisor.exponent < -BIAS {
                return Self(0);
            }
            quotient <<= 1;
            if rest.mantissa >= divisor.mantissa {
                (rest.mantissa, quotient) = (rest.mantissa - divisor.mantissa, quotient + 1);
            }
            rest.double_mantissa();
        }
        // The mantissa's leading bit adds one to this, and so does a rounding that carries.
        let biased = (rest.exponent - divisor.exponent + BIAS + 1) as u32;
        Self((value as u32 & SIGN) + (biased << FRACTION_BITS) + quotient.div_ceil(2))
    }

    /// As `show!` has them, NaN is dashes and a number that is too wide is `#`.
    fn show_unusual<M: Module, const GLYPHS: usize>(self, pen: &mut Pen<M, GLYPHS>, _: u8) {
        pen.write_bytes(&[if self.is_nan() { b'-' } else { b'#' }; 2]);
    }

    fn save(self, bytes: &mut [u8]) {
        self.0.save(bytes);
    }

    fn load(bytes: &[u8]) -> Option<Self> {
        u32::load(bytes).map(Self)
    }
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
            assert_eq!(
                Float::from_fixed(value, decimals).0,
                float.to_bits(),
                "{value}e-{decimals}"
            );
            if value.abs() < 1_000_000 {
                assert_eq!(float.widen().to_fixed(decimals), (value, true));
            }
        }
    }

    #[test]
    fn any_float_and_any_draft_convert_as_well_as_a_float_can() {
        let mut rng = fastrand::Rng::with_seed(2);
        for index in 0..50_000 {
            let (bits, decimals) = (rng.u32(..), rng.u8(..) >> rng.u8(0..8));
            let power = 10_f64.powi(decimals.into());
            let (float, fixed) = (f32::from_bits(bits), Float(bits).to_fixed(decimals));
            let exact = if float.is_subnormal() { 0.0 } else { f64::from(float) * power };
            assert_eq!(fixed.1, exact.abs() < 2_f64.powi(31), "{float}");
            assert!(!fixed.1 || (f64::from(fixed.0) - exact).abs() <= 0.5 + exact.abs() * 2e-7);

            let value = *[i32::MIN, i32::MAX, 0].get(index).unwrap_or(&(bits as i32));
            let (exact, float) =
                (f64::from(value) / power, f32::narrow(Float::from_fixed(value, decimals)));
            assert!(
                (f64::from(float) - exact).abs() <= 1e-37 + exact.abs() * 3e-7,
                "{value}e-{decimals}"
            );
        }
    }
}
