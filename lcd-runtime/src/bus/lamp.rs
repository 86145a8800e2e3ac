//! The backlight that a [`NativeI2c`](super::NativeI2c) may have beside its controller.

use core::marker::PhantomData;

use super::lights::{LedChip, Light};
use super::{Color, Unwired, WHITE};

/// The LED driver chip of a [`Light`], with the colour that was set.
#[derive(Debug)]
pub struct Lamp<L> {
    pub(super) color: Color,
    chip: PhantomData<L>,
}

impl<L> Lamp<L> {
    pub(super) const WHITE: Self = Self { color: WHITE, chip: PhantomData };
}

/// A [`Lamp`], or [`Unwired`].
pub trait MaybeLamp {
    const CHIP: Option<LedChip>;

    /// The colour that the backlight has while it is on.
    fn color(&self) -> Color {
        WHITE
    }
}

impl MaybeLamp for Unwired {
    const CHIP: Option<LedChip> = None;
}

impl<L: Light> MaybeLamp for Lamp<L> {
    const CHIP: Option<LedChip> = Some(L::CHIP);

    fn color(&self) -> Color {
        self.color
    }
}
