//! A setting that is a number.

use core::hash::{Hash, Hasher};
use core::ops::RangeInclusive;

use lcd_runtime::{Checksum, Decimal, Module, Pen, Show};

use super::{get_u16, set_u16};
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

/// The pair of the draft's bytes that has how far it went in its last step.
const LAST_STEP: usize = 0;

/// The values that an edit goes through.
#[derive(Clone, Copy, Debug)]
struct Range {
    least: i32,
    most: i32,
    step: u16,
}

impl Range {
    /// Brings a draft into the range. Returns whether it was there.
    #[inline(never)]
    fn clamp(&self, draft: &mut Draft) -> bool {
        draft.value = match draft.value {
            value if value < self.least => self.least,
            value if value > self.most => self.most,
            _ => return true,
        };
        false
    }

    /// Takes a draft one step up or down, unless the range ends there. An end may cut a step short,
    /// so the step back from it is as long as the last one was.
    #[inline(never)]
    fn step(&self, draft: &mut Draft, is_up: bool) {
        let (below, above) =
            (distance(&self.least, &draft.value), distance(&draft.value, &self.most));
        let (behind, ahead) = if is_up { (below, above) } else { (above, below) };
        if ahead > 0 {
            let step = ahead.min(if behind == 0 { get_u16(draft, LAST_STEP) } else { self.step });
            set_u16(draft, LAST_STEP, step);
            match is_up {
                true => draft.value += i32::from(step),
                false => draft.value -= i32::from(step),
            }
        }
    }

    /// Takes a key of an edit. Returns `None` if that confirms the draft.
    #[inline(never)]
    fn edit(&self, key: Key, draft: &mut Draft) -> Option<Response> {
        if key == Key::Back || self.least > self.most {
            return Some(Response::End);
        }
        // A range that has just shrunk past the draft gives a value that was never shown.
        if self.clamp(draft) && key == Key::Press {
            return None;
        }
        let steps = key.steps();
        (0..steps.unsigned_abs()).for_each(|_| self.step(draft, steps > 0));
        Some(Response::Edit)
    }
}

/// How far `high` is above `low`, as far as a step can go.
#[inline(never)]
fn distance(low: &i32, high: &i32) -> u16 {
    (high.wrapping_sub(*low) as u32).try_into().unwrap_or(u16::MAX)
}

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
        meaning.write_u8(self.decimals);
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
        let mut number = Number { setting: setting.widen(), scale: Scale { range, ..scale } };
        let has_changed = self.item(label, &mut number);
        if has_changed {
            *setting = T::narrow(number.setting);
        }
        has_changed
    }
}

struct Number<T, U> {
    setting: T,
    scale: Scale<U>,
}

impl<M: Module + 'static, const GLYPHS: usize, T, U> Item<M, GLYPHS> for Number<T, U>
where
    T: Integer,
    U: Unit<M>,
{
    const KIND: Kind = Kind::Number;
    /// A unit that is too long is cut, as scrolling would take the number out of view.
    const LAYOUT: Layout = Layout::Still;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        match draft.map(|draft| draft.value).or(self.setting.try_into().ok()) {
            Some(value) => Decimal::new(value, self.scale.decimals).show(pen),
            // Only a `u32` or a `usize` can be above every `i32`, so no other type links this.
            None => show_large(pen, self.setting.try_into().ok(), self.scale.decimals),
        }
        self.scale.unit.show(pen);
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.value = self.setting.try_into().unwrap_or(i32::MAX);
        set_u16(draft, LAST_STEP, self.scale.range.step);
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        if draft.has_new_meaning(self.scale.meaning()) {
            return Response::End;
        }
        self.scale
            .range
            .edit(key, draft)
            .unwrap_or_else(|| draft.store(&mut self.setting, T::from_i32(draft.value)))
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
        /// The type that it is edited as. Narrow ones share the code of `i32`.
        type Wide: super::Integer;
        const LEAST: i32;
        const MOST: i32;

        /// Takes a value between those two.
        fn from_i32(value: i32) -> Self;
        fn widen(self) -> Self::Wide;
        fn narrow(wide: Self::Wide) -> Self;
    }
}

/// An integer of up to 32 bits, or a `usize`. It is edited within what an `i32` holds too.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a `{Self}` as a number",
    note = "keep the setting as an integer of up to 32 bits; for tenths, give its `Scale` `.decimals(1)`"
)]
pub trait Integer: sealed::Integer {}

macro_rules! integers {
    ($($Integer:ty: $Wide:ty),*) => {$(
        impl Integer for $Integer {}

        impl sealed::Integer for $Integer {
            type Wide = $Wide;
            const LEAST: i32 = Self::MIN as i32;
            const MOST: i32 = if Self::BITS < 32 { Self::MAX as i32 } else { i32::MAX };

            fn from_i32(value: i32) -> Self {
                value as Self
            }

            fn widen(self) -> $Wide {
                self.into()
            }

            fn narrow(wide: $Wide) -> Self {
                wide as Self
            }
        }
    )*};
}

integers!(u8: i32, u16: i32, u32: u32, usize: usize, i8: i32, i16: i32, i32: i32);

/// What can follow a number: anything that can be shown, copied and hashed, or `()` for nothing.
pub trait Unit<M: Module>: Show<M> + Copy + Hash {}

impl<M: Module, U: Show<M> + Copy + Hash> Unit<M> for U {}
