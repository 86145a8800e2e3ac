//! One number of a value that has several.

use core::mem::replace;
use core::ops::RangeInclusive;

use lcd_runtime::{Module, Pen, Show, show};

use crate::product;

/// One number of a value that is edited in [`parts`](crate::Page::parts): its range, and how it reads.
/// Zeros fill it up to the digits of its range's end.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Part {
    least: u16,
    most: u16,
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
    /// A number that goes round in a range.
    pub const fn new(range: RangeInclusive<u16>) -> Self {
        Self { least: *range.start(), most: *range.end(), separator: 0, style: Style::Padded }
    }

    /// The day of a month, in the Gregorian calendar.
    pub fn day_of(year: u16, month: u16) -> Self {
        let is_leap = || year % if product::divides(25, year) { 16 } else { 4 } == 0;
        Self::new(
            1..=match month {
                2 => 28 + u16::from(is_leap()),
                // The long months are the odd ones until July, and then the even ones.
                _ => 30 + u16::from((month % 2 == 1) == (month < 8)),
            },
        )
    }

    /// An ASCII character that stands between this part and the next.
    pub const fn then(self, separator: u8) -> Self {
        Self { separator, ..self }
    }

    /// Has leading zeros only while it is edited.
    pub const fn unpadded(self) -> Self {
        Self { style: Style::Unpadded, ..self }
    }

    /// Shows as `*`, except while it is under the cursor.
    pub const fn secret(self) -> Self {
        Self { style: Style::Secret, ..self }
    }

    /// The cells of its digits in an edit.
    #[inline(never)]
    pub(super) fn width(&self) -> u8 {
        match self.most {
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

    /// Brings a number into the range, and takes it so many steps round that. Returns whether it changed.
    #[inline(never)]
    pub(super) fn turn(&self, number: &mut u16, steps: i16) -> bool {
        let mut value = self.least.max(self.most.min(*number));
        for _ in 0..steps.unsigned_abs() {
            value = match steps > 0 {
                true if value >= self.most => self.least,
                true => value + 1,
                false if value <= self.least => self.most,
                false => value - 1,
            };
        }
        replace(number, value) != value
    }

    /// Writes a number. `has_cursor` is `None` outside an edit.
    pub(super) fn show<M: Module, const GLYPHS: usize>(
        &self,
        pen: &mut Pen<M, GLYPHS>,
        number: u16,
        has_cursor: Option<bool>,
    ) {
        let width = self.width();
        match (self.style, has_cursor) {
            (Style::Secret, None | Some(false)) => (0..width).for_each(|_| pen.write_bytes(b"*")),
            (style, None) if style == Style::Unpadded || number > self.most => number.show(pen),
            _ => show!(pen, "{:0width$}", number),
        }
    }
}
