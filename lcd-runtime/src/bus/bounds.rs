//! The bounds that let generic code call `Panel::new`.
//!
//! Each bound is the trait of the same name in `kinds`, which `new` asks for, plus `Debug` on the
//! bus's error. `new` itself cannot ask for `Debug`, since a [`DataPort`](super::DataPort)'s error
//! need not have it.

use core::fmt::Debug;

use super::{Wiring, kinds};

macro_rules! bounds {
    ($($(#[$doc:meta])* $Kind:ident)*) => {$(
        $(#[$doc])*
        pub trait $Kind: Wiring<Error: Debug> + kinds::$Kind {}

        impl<B: Wiring<Error: Debug> + kinds::$Kind> $Kind for B {}
    )*};
}

bounds! {
    /// A bus for a parallel module with one controller: pins, or a backpack. Its error is `Debug`.
    ///
    /// ```
    /// # #[lcd_runtime::lcd_module("generic-16x2")]
    /// # struct Panel;
    /// use embedded_hal::delay::DelayNs;
    /// use lcd_runtime::Lcd;
    /// use lcd_runtime::bus::{Bus, ForParallel};
    ///
    /// fn start<B: Bus + ForParallel, D: DelayNs>(bus: B, delay: D) -> Lcd<Panel, B, D> {
    ///     let mut lcd = Panel::new(bus, delay);
    ///     lcd.init().unwrap();
    ///     lcd
    /// }
    /// ```
    ForParallel
    /// As [`ForParallel`], for a module with two controllers.
    ForTwoControllers
    /// As [`ForParallel`], for a module with I2C built in.
    ForNativeI2c
    /// As [`ForParallel`], for a module with SPI built in.
    ForNativeSpi
    /// As [`ForParallel`], for a module that can be strapped for SPI too.
    ForParallelOrSpi
}
