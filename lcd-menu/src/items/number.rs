//! A setting that is a number.

use core::hash::Hash;
use core::ops::RangeInclusive;

use lcd_runtime::{Decimal, Label, Module, Pen, Text, show};

use crate::Page;
use crate::edit::Range;
use crate::id::{Checksum, Kind};
use crate::page::Task;

/// The range of a [`number`](Page::number), its step, and how it reads.
///
/// ```
/// # use lcd_runtime::{Label, label, lcd_module};
/// # #[lcd_module("generic-16x2")]
/// # struct Panel;
/// use lcd_menu::Scale;
///
/// /// 5.0°C to 65.0°C in halves of a degree, stored as tenths.
/// const WATER: Scale<Label<Panel>> = Scale::new(50..=650).step(5).decimals(1).unit(label!(Panel, "°C"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Scale<U = ()> {
    range: Range,
    decimals: u8,
    unit: U,
}

impl Scale {
    /// Whole numbers in steps of one, with no unit. A number whose range is empty cannot be edited.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let range = Range { least: *range.start(), most: *range.end(), step: 1 };
        Self { range, decimals: 0, unit: () }
    }
}

impl<U: Copy> Scale<U> {
    /// What one step of a knob or a key adds. If an end of the range cuts a step short, the step
    /// back is as short: in tens, 250 goes up to 255 and down to 250.
    #[must_use]
    pub const fn step(self, step: u16) -> Self {
        Self { range: Range { step, ..self.range }, ..self }
    }

    /// Shows a point before so many of the last digits.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// The `Label` or `&str` that follows the number. Start it with a space if you want one.
    #[must_use]
    pub const fn unit<T>(self, unit: T) -> Scale<T> {
        Scale { range: self.range, decimals: self.decimals, unit }
    }
}

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is turned up and down. Returns whether it changed.
    ///
    /// One that is out of its range shows as it is, and its edit starts at the nearer end.
    #[inline(always)] // The range then folds with that of the type.
    pub fn number<T: Integer>(
        &mut self,
        label: impl Text<M>,
        setting: &mut T,
        scale: Scale<impl Unit<M>>,
    ) -> bool {
        let Range { least, most, step } = scale.range;
        let range = Range { least: least.max(T::LEAST), most: most.min(T::MOST), step };
        let new = self.any_number(label, (*setting).try_into().ok(), &Scale { range, ..scale });
        self.store(setting, new.and_then(|new| new.try_into().ok()))
    }

    /// `stored` is `None` if it is above all that an `i32` holds.
    fn any_number(
        &mut self,
        label: impl Text<M>,
        stored: Option<i32>,
        scale: &Scale<impl Unit<M>>,
    ) -> Option<i32> {
        match self.task(Kind::Number, label) {
            Task::Act if self.has_new_meaning(Checksum::of((scale.decimals, scale.unit))) => {
                self.menu.draft = None;
            }
            Task::Act => {
                return self.edit(stored.unwrap_or(i32::MAX), self.key().steps(), &scale.range);
            }
            Task::Draw => match self.draft().or(stored) {
                Some(value) => self.draw_item(label, &mut |pen| {
                    show!(pen, "{}", Decimal::new(value, scale.decimals));
                    scale.unit.show(pen);
                }),
                None => self.draw_sign(label, b'?'),
            },
            Task::Descend | Task::Nothing => {}
        }
        None
    }
}

mod sealed {
    use super::{Hash, Module, Pen};

    pub trait Integer: Copy + PartialEq + TryFrom<i32> + TryInto<i32> {
        const LEAST: i32;
        const MOST: i32;
    }

    pub trait Unit<M: Module>: Copy + Hash {
        fn show<const GLYPHS: usize>(&self, pen: &mut Pen<M, GLYPHS>);
    }
}

/// An integer of up to 32 bits, or a `usize`. It is edited within what an `i32` holds too.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a `{Self}` as a number",
    note = "keep the setting as an integer of up to 32 bits; for tenths, give its `Scale` `.decimals(1)`"
)]
pub trait Integer: sealed::Integer {}

macro_rules! integers {
    ($($Integer:ty),*) => {$(
        impl Integer for $Integer {}

        impl sealed::Integer for $Integer {
            const LEAST: i32 = Self::MIN as i32;
            const MOST: i32 = if Self::BITS < 32 { Self::MAX as i32 } else { i32::MAX };
        }
    )*};
}

integers!(u8, u16, u32, usize, i8, i16, i32);

/// What can follow a number: a `Label`, a `&str`, or `()` for nothing.
pub trait Unit<M: Module>: sealed::Unit<M> {}

impl<M: Module, U: sealed::Unit<M>> Unit<M> for U {}

impl<M: Module> sealed::Unit<M> for () {
    fn show<const GLYPHS: usize>(&self, _: &mut Pen<M, GLYPHS>) {}
}

impl<M: Module> sealed::Unit<M> for Label<M> {
    fn show<const GLYPHS: usize>(&self, pen: &mut Pen<M, GLYPHS>) {
        show!(pen, "{}", self);
    }
}

impl<M: Module> sealed::Unit<M> for &str {
    fn show<const GLYPHS: usize>(&self, pen: &mut Pen<M, GLYPHS>) {
        show!(pen, "{}", self);
    }
}
