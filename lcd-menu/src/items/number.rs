//! A setting that is a number.

use core::hash::Hash;
use core::ops::RangeInclusive;

use lcd_runtime::{Decimal, Module, Pen, Show};

use crate::Page;
use crate::edit::Range;
use crate::id::{Checksum, Kind};
use crate::layout::writer;
use crate::page::{Task, Writer};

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

    /// What follows the number: a label, a `&str`, or any other [`Unit`].
    /// Start it with a space if you want one.
    #[must_use]
    pub const fn unit<T>(self, unit: T) -> Scale<T> {
        Scale { range: self.range, decimals: self.decimals, unit }
    }

    /// A checksum of how a number reads on this scale.
    fn meaning<M: Module>(&self) -> Checksum
    where
        U: Show<M>,
    {
        let mut meaning = Checksum::of_text(&self.unit);
        meaning.add(self.decimals.into());
        meaning
    }
}

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is turned up and down. Returns whether it changed.
    ///
    /// One that is out of its range shows as it is, and its edit starts at the nearer end.
    #[inline(always)] // The range then folds with that of the type.
    pub fn number<T: Integer>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        scale: Scale<impl Unit<M>>,
    ) -> bool {
        let Range { least, most, step } = scale.range;
        let range = Range { least: least.max(T::LEAST), most: most.min(T::MOST), step };
        let (task, stored) = (self.task(Kind::Number, &label), (*setting).try_into().ok());
        // Only a `u32` or a `usize` can be above every `i32`, so no other type links this.
        if stored.is_none() && task == Task::Draw && self.draft().is_none() {
            self.draw_number(&label, &mut |pen| {
                show_large(pen, (*setting).try_into().ok(), scale.decimals);
                scale.unit.show(pen);
            });
            return false;
        }
        let new =
            self.any_number(task, &label, stored.unwrap_or(i32::MAX), &Scale { range, ..scale });
        self.store(setting, new.and_then(|new| new.try_into().ok()))
    }

    /// Does a number's task, and returns the value that was confirmed.
    fn any_number(
        &mut self,
        task: Task,
        label: &impl Show<M>,
        stored: i32,
        scale: &Scale<impl Unit<M>>,
    ) -> Option<i32> {
        match task {
            Task::Act if self.has_new_meaning(scale.meaning()) => {
                self.menu.draft = None;
            }
            Task::Act => return self.edit(stored, self.key().steps(), &scale.range),
            Task::Draw => {
                let value = Decimal::new(self.draft().unwrap_or(stored), scale.decimals);
                self.draw_number(label, &mut |pen| {
                    value.show(pen);
                    scale.unit.show(pen);
                });
            }
            Task::Descend | Task::Nothing => {}
        }
        None
    }

    /// A unit that is too long is cut, as scrolling would take the number out of view.
    fn draw_number(&mut self, label: &impl Show<M>, value: Writer<M, GLYPHS>) {
        self.draw_row(&mut writer(label), value, false);
    }
}

/// Shows a number of ten digits. A `Decimal` cannot hold it, so the last digit follows by itself.
/// `None` is a `usize` above every `u32`.
fn show_large<M: Module, const GLYPHS: usize>(
    pen: &mut Pen<M, GLYPHS>,
    value: Option<u32>,
    decimals: u8,
) {
    let cells = decimals.saturating_add(1).max(10).saturating_add((decimals > 0).into());
    let Some(value) = value.filter(|_| cells <= M::COLUMNS) else {
        return (0..cells).for_each(|_| pen.write_bytes(b"#"));
    };
    Decimal::new((value / 10) as i32, decimals.saturating_sub(1)).show(pen);
    if decimals == 1 {
        pen.write_bytes(b".");
    }
    pen.write_bytes(&[b'0' + (value % 10) as u8]);
}

mod sealed {
    pub trait Integer: Copy + PartialEq + TryFrom<i32> + TryInto<i32> + TryInto<u32> {
        const LEAST: i32;
        const MOST: i32;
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

/// What can follow a number: anything that can be shown, copied and hashed, or `()` for nothing.
pub trait Unit<M: Module>: Show<M> + Copy + Hash {}

impl<M: Module, U: Show<M> + Copy + Hash> Unit<M> for U {}
