//! Numbers as text, with no division, no float arithmetic and no `core::fmt`.

mod digits;
mod float;

use digits::Digits;
pub(crate) use digits::{DECIMAL_DIGITS, MAX_DIGITS};
pub(crate) use float::Float;

/// What fills a field that is too narrow for its number.
pub(crate) const TOO_WIDE: u8 = b'#';

/// A fixed-point number for [`show!`](crate::show): an integer, with a point before its last digits.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::{Decimal, show};
///
/// show!(lcd, "{}V {:6}", Decimal::new(3300, 3), Decimal::new(-5, 1))?;
/// sim.assert_row(0, "3.300V   -0.5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Decimal {
    pub(crate) value: i32,
    pub(crate) decimals: u8,
}

impl Decimal {
    /// `value`, with a point before its last `decimals` digits: 215 and 1 are 21.5.
    pub const fn new(value: i32, decimals: u8) -> Self {
        Self { value, decimals }
    }
}

/// The characters of a number. `D` holds its digits.
#[repr(C)] // Small fields come first, as an AVR reaches only the first 64 bytes cheaply.
pub(crate) struct Number<D: ?Sized = [u8]> {
    /// `-`, `+`, or zero for none.
    sign: u8,
    /// The `x` of `0x` or the like, or zero for none.
    base_letter: u8,
    /// How many digits follow the point. There is always a digit before the point.
    decimals: u8,
    /// The character for the digit ten: `a` or `A`.
    ten: u8,
    digits: Digits<D>,
}

impl<const DIGITS: usize> Number<[u8; DIGITS]> {
    /// Zero, with the `sign` to show unless it is set to a negative value. A number is set in
    /// place, since returning it would link `memcpy`.
    pub fn zero(sign: u8) -> Self {
        Self { sign, base_letter: 0, decimals: 0, ten: b'a', digits: Digits::ZERO }
    }
}

impl Number {
    /// Sets an unsigned number, in the base that `letter` names: `b`, `o`, `x`, `X`, or zero for
    /// decimal. If it `is_named`, it gets a prefix such as `0x`.
    pub fn set_bits(&mut self, bits: u32, letter: u8, is_named: bool) {
        let base = match letter {
            0 => 10,
            b'b' => 2,
            b'o' => 8,
            _ => 16,
        };
        self.digits.set(bits, base);
        self.base_letter = if is_named { letter.to_ascii_lowercase() } else { 0 };
        self.ten = if letter == b'X' { b'A' } else { b'a' };
    }

    pub fn set_decimal(&mut self, value: i32, decimals: u8) {
        self.digits.set(value.unsigned_abs(), 10);
        self.decimals = decimals;
        if value < 0 {
            self.sign = b'-';
        }
    }

    /// Rounds to `decimals` decimals, or adds zeros. Returns whether the digits fit.
    pub fn round_to(&mut self, decimals: u8) -> bool {
        self.digits.round_off(self.decimals.saturating_sub(decimals), false);
        for _ in self.decimals..decimals {
            self.digits.shift_up();
        }
        self.decimals = decimals;
        !self.digits.is_full()
    }

    /// How many characters the number takes, or 255 if it takes more.
    pub fn length(&self) -> u8 {
        let digits = (self.digits.count() as u8).max(self.decimals.saturating_add(1));
        digits.saturating_add(u8::from(self.decimals > 0) + self.prefix())
    }

    /// The ASCII of a field that has the number at its right end. If the number does not fit, each
    /// character is [`TOO_WIDE`].
    pub fn right_aligned(&self, width: u8) -> impl DoubleEndedIterator<Item = u8> {
        let length = self.length();
        (0..width).rev().map(move |place| match place {
            _ if length > width => TOO_WIDE,
            place if place < length => self.code(length, place),
            _ => b' ',
        })
    }

    /// The character that has `place` others to its right, if zeros pad the number to `length`.
    pub fn code(&self, length: u8, place: u8) -> u8 {
        match length - 1 - place {
            index if index >= self.prefix() => self.digit_or_point(place),
            0 if self.sign != 0 => self.sign,
            index if index + 1 < self.prefix() => b'0',
            _ => self.base_letter,
        }
    }

    /// How many characters come before the digits: the sign, and the name of the base.
    fn prefix(&self) -> u8 {
        u8::from(self.sign != 0) + 2 * u8::from(self.base_letter != 0)
    }

    fn digit_or_point(&self, mut place: u8) -> u8 {
        if self.decimals > 0 && place >= self.decimals {
            if place == self.decimals {
                return b'.';
            }
            place -= 1;
        }
        match self.digits.get(place.into()) {
            digit @ ..10 => b'0' + digit,
            digit => self.ten + (digit - 10),
        }
    }
}
