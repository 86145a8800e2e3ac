//! The ways to wire a module.
//!
//! | Bus | For | Reads |
//! |---|---|---|
//! | [`Parallel4`], [`Parallel8`] | GPIO pins, or a whole port | with R/W wired |
//! | [`Pcf8574`] | the common I2C backpack | yes |
//! | [`Mcp23008`], [`Hc595`] | Adafruit's backpack, on I2C or SPI | no |
//! | [`Expander`] | any other [`Chip`] with eight outputs | no |
//! | [`RgbShield`] | Adafruit's RGB shield and Pi plate | its buttons |
//! | [`NativeI2c`] | a controller with I2C built in, and any of the [`lights`] | no |
//! | [`NativeSpi`] | a controller with SPI built in | no |
//!
//! The traits here let firmware be generic over a bus. To call `Panel::new`, add the module's
//! kind, as [`ForParallel`] shows. Only [`Chip`], [`DataPort`] and [`ReadPort`] are for implementing.

mod backpacks;
mod bounds;
mod chips;
mod expander;
pub(crate) mod kinds;
mod lamp;
pub mod lights;
mod native_i2c;
mod native_spi;
mod outputs;
mod parallel;
pub(crate) mod pin_map;
mod port;
mod search;
mod shield;
mod wired;

pub use backpacks::{Hc595, Mcp23008, Pcf8574};
pub use bounds::{ForNativeI2c, ForNativeSpi, ForParallel, ForParallelOrSpi, ForTwoControllers};
pub use chips::{Chip, Latch, Mcp23008Chip, Pcf8574Chip};
pub use expander::Expander;
pub use lamp::Lamp;
pub use native_i2c::NativeI2c;
pub use native_spi::{NativeSpi, SpiError};
pub use outputs::{OnI2c, OnPort, OnSpi};
pub use parallel::{Parallel, Parallel4, Parallel8, Pins};
pub use pin_map::{PinMap, maps};
pub use port::{DataPort, ReadPort};
pub use search::FindError;
pub use shield::{Buttons, RgbShield, Shield, ShieldPins};
pub use wired::{Unwired, Wired};

use lcd_macros::blocking_too;

use crate::word::Word;
use crate::{Error, Module, hal};

/// What a call on the bus `B` returns.
pub(crate) type BusResult<B, T = ()> = Result<T, Error<<B as Wiring>::Error>>;

/// The bytes of one I2C transfer. Some HALs take no more than 32, and some cannot send from flash.
/// An `ArrayVec` starts uninitialised; zeroing an array would link `memset`, a tenth of the
/// driver's size.
type Batch = arrayvec::ArrayVec<u8, BATCH_BYTES>;
const BATCH_BYTES: usize = 32;

/// The time of a byte on SPI. The driver does not know the clock, and assumes 1 MHz.
const SPI_BYTE_US: u32 = 8;

/// Red, green and blue.
type Color = [u8; 3];
/// The colour that a backlight starts with.
const WHITE: Color = [u8::MAX; 3];

/// What is known of the module's supply, when its bus is set up.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq)]
pub enum Supply {
    /// The supply may have only just come on, so the controller must not be written to.
    Rising,
    /// The wait for power-on has ended, and so has the execution time of any word since.
    Risen,
    /// The supply was on when the last word was sent.
    Steady,
}

/// What a blocking and an async bus have in common. Only this crate implements it.
pub trait Wiring {
    /// The HAL's error.
    type Error;

    /// The data lines to the controller: 4, 8, or 0 if it has a serial interface.
    #[doc(hidden)]
    const DATA_LINES: u8;

    /// Whether the bus can read the busy flag quickly enough to wait for it.
    #[doc(hidden)]
    const POLLS: bool = false;

    /// How many steps `set_up` has. None takes longer than the slowest word.
    #[doc(hidden)]
    const SET_UP_STEPS: u8 = 1;

    /// The first of the `set_up` steps that have to be repeated to change the backlight.
    #[doc(hidden)]
    const FIRST_LIGHT_STEP: u8 = 0;

    /// The wait after a word that keeps the controller busy for `busy_us`. The bus spends the rest
    /// of that time by itself, before the controller takes the next word.
    #[doc(hidden)]
    fn wait_us<M: Module>(busy_us: u32) -> u32;

    /// The longest time that sending `word` next can take. `None` asks for the worst of any word,
    /// set-up step or probe.
    #[doc(hidden)]
    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32;

    /// The most unchanged cells that are cheaper to write again than to skip by setting the
    /// address.
    #[doc(hidden)]
    fn cells_per_jump<M: Module>() -> u8 {
        0
    }

    /// Drops the queued words, and forgets the cached levels of the lines.
    #[doc(hidden)]
    fn invalidate(&mut self) {}

    /// Whether some words are queued and not yet sent.
    #[doc(hidden)]
    fn has_queue(&self) -> bool {
        false
    }

    /// Whether the queue has to be flushed before another word.
    #[doc(hidden)]
    fn is_full<M: Module>(&self) -> bool {
        true
    }

    /// Whether the bus has just called the delay, so that a delay which counts ticks is at the
    /// start of one.
    #[doc(hidden)]
    fn is_on_tick(&self) -> bool {
        false
    }
}

/// A bus that can write to a module. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
pub trait AsyncBus: Wiring {
    /// Sends a word, or queues it.
    #[doc(hidden)]
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), Self::Error>;

    /// Sends what is queued, if anything is. `set_up`, `drive_low` and `probe` may queue too.
    #[doc(hidden)]
    async fn flush<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Does one step of setting up the bus's own chips. After the last step, E is low and the
    /// backlight is as `is_lit` says. A working module shows no other change.
    #[doc(hidden)]
    async fn set_up<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        step: u8,
        is_lit: bool,
        supply: Supply,
    ) -> Result<(), Self::Error>;

    /// Drives every line low, except the backlight's.
    #[doc(hidden)]
    async fn drive_low<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Fails if no module is there, unless `set_up` would have. The controller may be starting.
    #[doc(hidden)]
    async fn probe<M: Module>(&mut self, _: &mut impl hal::AsyncDelayNs) -> BusResult<Self> {
        Ok(())
    }

    /// On a bus that polls, waits for the busy flag of each controller that the word is for.
    #[doc(hidden)]
    async fn poll<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        _: Word,
    ) -> BusResult<Self> {
        Ok(())
    }
}

/// A bus that can also read. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(
    message = "this bus cannot read from the module",
    label = "needs a bus that can read",
    note = "reading takes R/W: use `with_rw` on a parallel bus, or a `Pcf8574` whose pin map has `rw`"
)]
pub trait AsyncReadBus: AsyncBus {
    /// Reads the register that `word` names, from the one controller that it is for.
    #[doc(hidden)]
    async fn read<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<u8, Self::Error>;
}

/// A bus that switches the backlight. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "this bus has no backlight switch",
    label = "needs a bus with a backlight line",
    note = "use `with_backlight` on a parallel bus, or a backpack whose pin map has `backlight`"
)]
pub trait Backlight: Wiring {}

/// A bus whose backlight has three colours. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "this bus has no RGB light",
    note = "use `RgbShield`, or `with_light` on a `NativeI2c`"
)]
pub trait ColorLight: Backlight {
    /// Stores the colour that `set_up` gives the backlight while it is on.
    #[doc(hidden)]
    fn store_color(&mut self, color: [u8; 3]);
}

/// A bus with buttons on it. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(message = "this bus has no buttons", note = "`RgbShield` has")]
pub trait AsyncKeypad: Wiring {
    #[doc(hidden)]
    async fn buttons(&mut self) -> Result<Buttons, Self::Error>;
}
