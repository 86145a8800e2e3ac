//! The light that a [`NativeI2c`](super::NativeI2c) may have beside its controller.

use core::marker::PhantomData;

use super::Unwired;
use super::lights::{LedChip, Light};

/// The chip of a [`Light`].
#[derive(Debug)]
pub struct Lamp<L>(pub(super) PhantomData<L>);

/// A [`Lamp`], or [`Unwired`].
pub trait MaybeLamp {
    const CHIP: Option<LedChip>;
}

impl MaybeLamp for Unwired {
    const CHIP: Option<LedChip> = None;
}

impl<L: Light> MaybeLamp for Lamp<L> {
    const CHIP: Option<LedChip> = Some(L::CHIP);
}
