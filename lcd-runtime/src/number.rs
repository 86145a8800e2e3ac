//! Fixed-point numbers as text, with no float and no `core::fmt`.

use crate::product::split_last_digit;

/// What fills a field that is too narrow for its number.
pub(crate) const TOO_WIDE: u8 = b'#';

/// An integer, with a point before its last `decimals` digits.
pub(crate) struct Number {
    /// The lowest first.
    digits: [u8; 10],
    /// How many are shown. There is always one before the point.
    count: u16,
    decimals: u16,
    is_negative: bool,
}

impl Number {
    pub fn new(value: i32, decimals: u8) -> Self {
        let (mut digits, mut count, mut rest) = ([0; 10], 0, value.unsigned_abs());
        for digit in &mut digits {
            count += u16::from(rest > 0);
            (rest, *digit) = split_last_digit(rest);
        }
        let decimals = u16::from(decimals);
        Self { digits, count: count.max(decimals + 1), decimals, is_negative: value < 0 }
    }

    pub fn fits(&self, width: u8) -> bool {
        self.count + u16::from(self.decimals > 0) + u16::from(self.is_negative) <= width.into()
    }

    /// The ASCII of a field that has the number at its right end, or else is all [`TOO_WIDE`].
    pub fn field(&self, width: u8) -> impl DoubleEndedIterator<Item = u8> + Clone {
        let fits = self.fits(width);
        (0..width).rev().map(move |place| if fits { self.code(place.into()) } else { TOO_WIDE })
    }

    /// The character that has `place` others to its right.
    fn code(&self, mut place: u16) -> u8 {
        if self.decimals > 0 && place >= self.decimals {
            if place == self.decimals {
                return b'.';
            }
            place -= 1;
        }
        match self.digits.get(usize::from(place)) {
            digit if place < self.count => b'0' + digit.unwrap_or(&0),
            _ if place == self.count && self.is_negative => b'-',
            _ => b' ',
        }
    }
}
