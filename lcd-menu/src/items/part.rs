//! One number of a value that has several.

use core::mem::replace;
use core::ops::RangeInclusive;

use lcd_runtime::{Module, Pen, Show, show};

use crate::product;

/// One byte of a value that is edited in [`parts`](crate::Page::parts): its range, and how it
/// reads. The number is padded with zeros to as many digits as the range's end has. A number past
/// that end shows as `#`.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Part {
    min: u8,
    max: u8,
    offset: u16,
    /// An ASCII character, or zero for none.
    separator: u8,
    style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Padded,
    Unpadded,
    Secret,
}

impl Part {
    /// A number in a range, which wraps from one end to the other.
    pub const fn new(range: RangeInclusive<u8>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            offset: 0,
            separator: 0,
            style: Style::Padded,
        }
    }

    /// The day of a month, in the Gregorian calendar.
    pub fn day_of(year: u16, month: u8) -> Self {
        let is_leap = || year % if product::divides(25, year) { 16 } else { 4 } == 0;
        Self::new(
            1..=match month {
                2 => 28 + u8::from(is_leap()),
                // The long months are the odd ones until July, and then the even ones.
                _ => 30 + u8::from((month % 2 == 1) == (month < 8)),
            },
        )
    }

    /// Adds an offset to the number that is shown, as a year that is kept in a byte needs.
    pub const fn offset(self, offset: u16) -> Self {
        Self { offset, ..self }
    }

    /// An ASCII character that stands between this part and the next.
    pub const fn then(self, separator: u8) -> Self {
        Self { separator, ..self }
    }

    /// Gives the number leading zeros only while it is edited.
    pub const fn unpadded(self) -> Self {
        Self { style: Style::Unpadded, ..self }
    }

    /// Shows the number as `*`, except while it is under the cursor.
    pub const fn secret(self) -> Self {
        Self { style: Style::Secret, ..self }
    }

    /// How many cells the part's digits take in an edit.
    pub(super) fn width(&self) -> u8 {
        match self.offset.wrapping_add(self.max.into()) {
            0..10 => 1,
            10..100 => 2,
            100..1000 => 3,
            1000..10_000 => 4,
            _ => 5,
        }
    }

    pub(super) fn separator(&self) -> Option<u8> {
        (self.separator != 0).then_some(self.separator)
    }

    /// Brings a number into the range, and moves it by `steps`, wrapping at the ends. Returns
    /// whether it changed.
    pub(super) fn turn(&self, number: &mut u8, steps: i16) -> bool {
        let mut value = self.min.max(self.max.min(*number));
        for _ in 0..steps.unsigned_abs() {
            value = match steps > 0 {
                true if value >= self.max => self.min,
                true => value + 1,
                false if value <= self.min => self.max,
                false => value - 1,
            };
        }
        replace(number, value) != value
    }

    /// Writes a number. `has_cursor` is `None` outside an edit.
    pub(super) fn show<M: Module, const GLYPHS: usize>(
        &self,
        pen: &mut Pen<M, GLYPHS>,
        number: u8,
        has_cursor: Option<bool>,
    ) {
        let (width, shown) = (self.width(), self.offset.wrapping_add(number.into()));
        let fill = match (self.style, has_cursor) {
            (Style::Secret, None | Some(false)) => b'*',
            _ if number > self.max => b'#',
            (Style::Unpadded, None) => return shown.show(pen),
            _ => return show!(pen, "{shown:0width$}"),
        };
        (0..width).for_each(|_| pen.write_bytes(&[fill]));
    }
}
