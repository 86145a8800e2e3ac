//! The range of a number, and how it reads.

use core::hash::Hash;
use core::ops::RangeInclusive;

use lcd_runtime::{Module, Show};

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
    pub(super) unit: U,
}

/// All of a [`Scale`] but its unit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    pub min: i32,
    pub max: i32,
    pub step: u16,
    pub decimals: u8,
    /// A set of the bits [`LIVE`], [`WRAPS`] and [`ACCELERATES`].
    pub options: u8,
}

pub(super) const LIVE: u8 = 1;
pub(super) const WRAPS: u8 = 2;
pub(super) const ACCELERATES: u8 = 4;

impl Range {
    const fn with(self, option: u8) -> Self {
        Self { options: self.options | option, ..self }
    }

    pub fn has(&self, option: u8) -> bool {
        self.options & option != 0
    }
}

impl Scale {
    /// Whole numbers in steps of one, with no unit. A number whose range is empty cannot be edited.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let (min, max) = (*range.start(), *range.end());
        let range = Range { min, max, step: 1, decimals: 0, options: 0 };
        Self { range, unit: () }
    }
}

impl<U: Copy> Scale<U> {
    /// What one step of a knob or a key adds. If an end of the range cuts a step short, the step
    /// back is as short: in tens, 250 goes up to 255 and down to 250.
    #[must_use]
    pub const fn step(self, step: u16) -> Self {
        Self { range: Range { step, ..self.range }, ..self }
    }

    /// Shows a point before the last `decimals` digits. The range and the step count in units of
    /// the last digit, for an `f32` too: with two decimals, `0..=9999` is 0.00 to 99.99.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { range: Range { decimals, ..self.range }, ..self }
    }

    /// What follows the number: a label, a `&str`, or any other [`Unit`].
    /// Start it with a space if you want one.
    #[must_use]
    pub const fn unit<T>(self, unit: T) -> Scale<T> {
        Scale { range: self.range, unit }
    }

    /// A step past one end of the range goes to the other, as minutes do.
    #[must_use]
    pub const fn wrap(self) -> Self {
        Self { range: self.range.with(WRAPS), ..self }
    }

    /// Each step changes the setting at once, as a contrast needs, and the item's call returns `true`.
    /// Going back restores the setting. Any other end of the edit keeps what the person saw.
    ///
    /// Save such a setting only when the menu [is not editing](crate::Menu::is_editing).
    #[must_use]
    pub const fn live(self) -> Self {
        Self { range: self.range.with(LIVE), ..self }
    }

    /// A knob that turns fast takes larger steps: four at a time if its detents are under 64 ms
    /// apart, and ten under 32 ms. The first step in each direction is a single one, and so is a
    /// button's.
    #[must_use]
    pub const fn accelerate(self) -> Self {
        Self { range: self.range.with(ACCELERATES), ..self }
    }
}

/// What can follow a number: anything that can be shown, copied and hashed, or `()` for nothing.
pub trait Unit<M: Module>: Show<M> + Copy + Hash {}

impl<M: Module, U: Show<M> + Copy + Hash> Unit<M> for U {}
