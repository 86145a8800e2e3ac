//! The range of a number, and how a key takes a draft through it.

use core::hash::{Hash, Hasher};
use core::mem::replace;
use core::ops::RangeInclusive;

use lcd_runtime::{Checksum, Module, Show};

use crate::{Draft, Key};

/// If a knob's steps come sooner than so many milliseconds after each other, each counts so many times.
const FAST: (u16, u8) = (64, 4);
const FASTER: (u16, u8) = (32, 10);

/// The range of a [`number`](crate::Page::number), its step, and how it reads.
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
    pub(super) range: Range,
    pub(super) decimals: u8,
    pub(super) unit: U,
    pub(super) is_live: bool,
    wraps: bool,
    accelerates: bool,
}

impl Scale {
    /// Whole numbers in steps of one, with no unit. A number whose range is empty cannot be edited.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let range = Range { least: *range.start(), most: *range.end(), step: 1 };
        Self { range, decimals: 0, unit: (), is_live: false, wraps: false, accelerates: false }
    }
}

impl<U: Copy> Scale<U> {
    /// What one step of a knob or a key adds. If an end of the range cuts a step short, the step
    /// back is as short: in tens, 250 goes up to 255 and down to 250.
    #[must_use]
    pub const fn step(self, step: u16) -> Self {
        Self { range: Range { step, ..self.range }, ..self }
    }

    /// Shows a point before so many of the last digits. The range and the step count in the last of
    /// them, for an `f32` too: with two decimals, `0..=9999` is 0.00 to 99.99.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// What follows the number: a label, a `&str`, or any other [`Unit`].
    /// Start it with a space if you want one.
    #[must_use]
    pub const fn unit<T>(self, unit: T) -> Scale<T> {
        let Self { range, decimals, is_live, wraps, accelerates, .. } = self;
        Scale { range, decimals, unit, is_live, wraps, accelerates }
    }

    /// A step past one end of the range goes to the other, as minutes do.
    #[must_use]
    pub const fn wrap(self) -> Self {
        Self { wraps: true, ..self }
    }

    /// Each step changes the setting at once, as a contrast needs, and the item's call returns `true`.
    /// Going back restores the setting. Any other end of the edit keeps what the person saw.
    ///
    /// Save such a setting only when the menu [is not editing](crate::Menu::is_editing).
    #[must_use]
    pub const fn live(self) -> Self {
        Self { is_live: true, ..self }
    }

    /// A knob that turns fast takes larger steps: four at a time if its own are under 64 ms apart,
    /// and ten under 32 ms. The first step in each direction is a single one, and so is a button's.
    #[must_use]
    pub const fn accelerate(self) -> Self {
        Self { accelerates: true, ..self }
    }

    pub(super) fn has_options(&self) -> bool {
        self.is_live || self.wraps || self.accelerates
    }

    /// The part of the scale that a setting's type can hold.
    pub(super) fn within(self, least: i32, most: i32) -> Self {
        let range = Range {
            least: self.range.least.max(least),
            most: self.range.most.min(most),
            ..self.range
        };
        Self { range, ..self }
    }

    /// As [`Range::turn`], with wrapping and acceleration.
    pub(super) fn turn_with_options(&self, draft: &mut Draft, key: Key) {
        let (steps, range) = (key.steps(), &self.range);
        let times = if self.accelerates { acceleration(draft, key) } else { 1 };
        for _ in 0..steps.unsigned_abs() {
            for _ in 0..times {
                if !range.step(draft, steps > 0) && self.wraps {
                    (draft.value, draft.index) =
                        (if steps > 0 { range.least } else { range.most }, 0);
                }
            }
        }
    }

    /// A checksum of how a number reads on this scale.
    pub(super) fn meaning<M: Module>(&self) -> Checksum
    where
        U: Show<M>,
    {
        let mut meaning = Checksum::of_text(&self.unit);
        meaning.write_u8(self.decimals);
        meaning
    }
}

/// How many times each step of a key counts. The draft's first byte has the last turn's direction.
fn acceleration(draft: &mut Draft, key: Key) -> u8 {
    let Key::Turn(steps @ (..=-1 | 1..)) = key else { return 1 };
    let (direction, interval_ms) = (steps.signum() as u8, draft.key_interval_ms());
    let is_sooner = |ms: u16| interval_ms / ms < steps.unsigned_abs();
    match replace(&mut draft.bytes[0], direction) == direction {
        true if is_sooner(FASTER.0) => FASTER.1,
        true if is_sooner(FAST.0) => FAST.1,
        _ => 1,
    }
}

/// The values that an edit goes through.
#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    least: i32,
    most: i32,
    step: u16,
}

impl Range {
    pub fn is_empty(&self) -> bool {
        self.least > self.most
    }

    /// Brings a draft into the range. Returns whether it was there.
    #[inline(never)]
    pub fn clamp(&self, draft: &mut Draft) -> bool {
        draft.value = match draft.value {
            value if value < self.least => self.least,
            value if value > self.most => self.most,
            _ => return true,
        };
        false
    }

    /// Takes a draft so many steps up, or to the range's end.
    pub fn turn(&self, draft: &mut Draft, steps: i16) {
        (0..steps.unsigned_abs()).all(|_| self.step(draft, steps > 0));
    }

    /// Takes a draft one step up or down. Returns `false` if the range ends there.
    ///
    /// An end may cut a step short, and the step back is then as short. The draft's index has by how much.
    #[inline(never)]
    fn step(&self, draft: &mut Draft, is_up: bool) -> bool {
        let ahead = if is_up {
            distance(&draft.value, &self.most)
        } else {
            distance(&self.least, &draft.value)
        };
        if ahead == 0 {
            return false;
        }
        let step = ahead.min(self.step.saturating_sub(draft.index as u16));
        draft.index = if step == ahead { usize::from(self.step - step) } else { 0 };
        draft.value += if is_up { i32::from(step) } else { -i32::from(step) };
        true
    }
}

/// How far `high` is above `low`, as far as a step can go.
fn distance(low: &i32, high: &i32) -> u16 {
    (high.wrapping_sub(*low) as u32).try_into().unwrap_or(u16::MAX)
}

/// What can follow a number: anything that can be shown, copied and hashed, or `()` for nothing.
pub trait Unit<M: Module>: Show<M> + Copy + Hash {}

impl<M: Module, U: Show<M> + Copy + Hash> Unit<M> for U {}
