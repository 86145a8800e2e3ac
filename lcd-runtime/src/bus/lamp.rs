//! The light that a [`NativeI2c`](super::NativeI2c) may have beside its controller.

use core::marker::PhantomData;

use super::Unwired;
use super::lights::Light;

/// A [`Light`], and what it is to show.
#[derive(Debug)]
pub struct Lamp<L> {
    pub(super) color: [u8; 3],
    pub(super) lit: bool,
    light: PhantomData<L>,
}

impl<L> Lamp<L> {
    pub(super) const WHITE: Self = Self { color: [u8::MAX; 3], lit: true, light: PhantomData };
}

/// A [`Lamp`], or [`Unwired`].
pub trait MaybeLamp {
    const STEPS: u8 = 0;
    const FIRST_COLOR_STEP: u8 = 0;
    /// Whether step 0 is a reset, which may not be acknowledged.
    const RESETS: bool = false;

    /// The address, the register and the value that a step writes.
    fn setting(&self, _step: u8) -> Option<(u8, [u8; 2])> {
        None
    }
}

impl MaybeLamp for Unwired {}

impl<L: Light> MaybeLamp for Lamp<L> {
    const STEPS: u8 = L::CHIP.steps();
    const FIRST_COLOR_STEP: u8 = L::CHIP.start_steps();
    const RESETS: bool = L::CHIP.resets;

    fn setting(&self, step: u8) -> Option<(u8, [u8; 2])> {
        Some((L::CHIP.address, L::CHIP.setting(step, if self.lit { self.color } else { [0; 3] })))
    }
}
