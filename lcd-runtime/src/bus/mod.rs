//! The ways to wire a module.
//!
//! | Bus | For | Reads |
//! |---|---|---|
//! | [`Parallel4`], [`Parallel8`] | GPIO pins, or a whole port | with R/W wired |
//! | [`Pcf8574`] | the common I2C backpack | yes |
//! | [`Mcp23008`], [`Hc595`] | Adafruit's backpack, on I2C or SPI | no |
//! | [`NativeI2c`] | a controller with I2C built in | no |
//!
//! The traits here let firmware be generic over a bus. Only [`DataPort`] and [`ReadPort`] are for
//! implementing.

mod chips;
mod expander;
pub(crate) mod kinds;
mod native_i2c;
mod parallel;
pub(crate) mod pin_map;
mod port;
mod wired;

pub use chips::{Hc595, Mcp23008, Pcf8574};
pub use expander::Expander;
pub use native_i2c::NativeI2c;
pub use parallel::{Parallel, Parallel4, Parallel8, Pins};
pub use pin_map::{PinMap, maps};
pub use port::{DataPort, ReadPort};
pub use wired::{Unwired, Wired};

use lcd_macros::blocking_too;

use crate::Module;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::part::Waits;
use crate::word::Word;

/// The bytes of one I2C transfer. Some HALs take no more than 32, and some cannot send from flash.
/// It starts uninitialised; zeroing an array would link `memset`, a tenth of the driver's size.
type Batch = arrayvec::ArrayVec<u8, 32>;

/// What a bus is, whether it is driven blocking or async. Only this crate implements it.
pub trait Wiring {
    /// The HAL's error.
    type Error;

    /// The data lines to the controller: 4, 8, or 0 if it has a serial interface.
    #[doc(hidden)]
    const DATA_LINES: u8;

    /// Whether the bus waits for the busy flag before each word.
    #[doc(hidden)]
    const POLLS: bool = false;

    /// The least time from the end of one word to the moment the controller takes the next.
    /// The driver need not wait for that part of an execution time.
    #[doc(hidden)]
    fn lead_ns(_: &Waits) -> u32 {
        0
    }

    /// Whether words are queued until a flush.
    #[doc(hidden)]
    fn queues(_: &Waits) -> bool {
        false
    }

    /// Whether the queue has to be flushed before another word.
    #[doc(hidden)]
    fn is_full(&self, _: &Waits) -> bool {
        false
    }

    /// The most cells that are cheaper to write again than to jump over.
    #[doc(hidden)]
    fn cells_per_jump(_: &Waits) -> u8 {
        0
    }
}

/// A bus that can write to a module. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
pub trait AsyncBus: Wiring {
    /// Drops what is queued and lowers E, or queues that. `cold` is after power-on.
    #[doc(hidden)]
    async fn reset<M: Module>(&mut self, cold: bool) -> Result<(), Self::Error>;

    /// Sends a word, or queues it.
    #[doc(hidden)]
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<(), Self::Error>;

    /// Sends what is queued.
    #[doc(hidden)]
    async fn flush<M: Module>(&mut self, _: &mut impl AsyncDelayNs) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Waits for the busy flag of each controller that `word` is for. `false` is a timeout.
    #[doc(hidden)]
    async fn poll<M: Module>(
        &mut self,
        _: &mut impl AsyncDelayNs,
        _: Word,
    ) -> Result<bool, Self::Error> {
        Ok(true)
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
        delay: &mut impl AsyncDelayNs,
        word: Word,
    ) -> Result<u8, Self::Error>;
}

/// A bus that switches the backlight. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "this bus has no backlight switch",
    label = "needs a bus with a backlight line",
    note = "use `with_backlight` on a parallel bus, or a backpack whose pin map has `backlight`"
)]
pub trait Backlight: Wiring {
    /// Notes the wish, which the next `reset` carries out.
    #[doc(hidden)]
    fn want_backlight(&mut self, on: bool);

    /// Carries out the wish, or queues it.
    #[doc(hidden)]
    fn show_backlight(&mut self) -> Result<(), Self::Error>;
}
