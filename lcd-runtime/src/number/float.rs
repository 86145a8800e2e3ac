//! The digits of an `f32`, exactly, from its bits.

use super::Number;
use super::digits::{Digits, MAX_DIGITS};
use crate::product::divided;

const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
/// The power of two of the last bit of a subnormal number.
const MIN_EXPONENT: i16 = -149;
/// The biased exponent of the infinities and of NaN.
const NOT_FINITE: u8 = 0xFF;

/// The bits of an `f32`. Working on those links no float arithmetic.
#[derive(Clone, Copy)]
pub(crate) struct Float(u32);

impl Float {
    pub fn new(value: f32) -> Self {
        Self(value.to_bits())
    }

    pub fn is_nan(self) -> bool {
        self.0 << 1 > f32::INFINITY.to_bits() << 1
    }

    /// How many decimals tell this float from the next one on each side.
    pub fn fewest_decimals(self) -> u8 {
        let (mantissa, exponent) = self.parts();
        if mantissa == 0 || exponent >= 0 {
            return 0;
        }
        // A digit is worth over three bits, so with this many the two bounds differ.
        let enough = divided(exponent.unsigned_abs() as u8, 3).0 + 2;
        // Below a power of two, the floats lie twice as close.
        let below = if mantissa == 1 << FRACTION_BITS { 1 } else { 2 };
        let [mut low, mut high] = [Digits::<[u8; MAX_DIGITS]>::ZERO; 2];
        let (low, high): (&mut Digits, &mut Digits) = (&mut low, &mut high);
        scale(low, 4 * mantissa - below, exponent - 2, enough);
        scale(high, 4 * mantissa + 2, exponent - 2, enough);
        let differ = |&place: &usize| low.get(place) != high.get(place);
        enough.saturating_sub((0..high.count()).rfind(differ).unwrap_or(0) as u8)
    }

    fn biased_exponent(self) -> u8 {
        (self.0 >> FRACTION_BITS) as u8
    }

    /// The mantissa and the exponent. The magnitude is mantissa × 2^exponent.
    fn parts(self) -> (u32, i16) {
        let (biased, fraction) = (self.biased_exponent(), self.0 % (1 << FRACTION_BITS));
        let mantissa = fraction + (u32::from(biased > 0) << FRACTION_BITS);
        (mantissa, MIN_EXPONENT + i16::from(biased.saturating_sub(1)))
    }
}

impl Number {
    /// Sets the number to a float with `decimals` decimals. Returns `false` if the float is not
    /// finite, or its digits do not fit.
    ///
    /// Rust rounds a tie to even for a stated precision, and up for the fewest decimals.
    pub fn set_float(&mut self, value: Float, decimals: u8, ties_to_even: bool) -> bool {
        let (mantissa, exponent) = value.parts();
        if value.0 >= 1 << 31 {
            self.sign = b'-';
        }
        self.decimals = decimals;
        // One digit more tells which way to round.
        let is_inexact = scale(&mut self.digits, mantissa, exponent, decimals.saturating_add(1));
        self.digits.round_off(1, is_inexact == Some(true) || !ties_to_even);
        is_inexact.is_some() && decimals < u8::MAX && value.biased_exponent() != NOT_FINITE
    }
}

/// Sets `digits` to `mantissa` × 2^`exponent` × 10^`decimals`, rounded down. Returns whether that
/// is inexact, or `None` if the digits do not fit.
fn scale(digits: &mut Digits, mantissa: u32, exponent: i16, decimals: u8) -> Option<bool> {
    digits.set(mantissa, 10);
    (0..decimals).for_each(|_| digits.shift_up());
    (0..exponent).for_each(|_| digits.double(10, false));
    (!digits.is_full())
        .then(|| (exponent..0).fold(false, |is_inexact, _| digits.halve() | is_inexact))
}
