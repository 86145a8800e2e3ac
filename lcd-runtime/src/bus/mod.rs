//! The ways to wire a module.
//!
//! | Bus | For | Reads |
//! |---|---|---|
//! | [`Parallel4`], [`Parallel8`] | GPIO pins, or a whole port | with R/W wired |
//! | [`Pcf8574`] | the common I2C backpack | yes |
//! | [`Mcp23008`], [`Hc595`] | Adafruit's backpack, on I2C or SPI | no |
//! | [`RgbShield`] | Adafruit's RGB shield and Pi plate | its buttons |
//! | [`NativeI2c`] | a controller with I2C built in, and any of the [`lights`] | no |
//! | [`NativeSpi`] | a controller with SPI built in | no |
//!
//! The traits here let firmware be generic over a bus. Only [`DataPort`] and [`ReadPort`] are for
//! implementing.

mod chips;
mod expander;
pub(crate) mod kinds;
mod lamp;
pub mod lights;
mod native_i2c;
mod native_spi;
mod parallel;
pub(crate) mod pin_map;
mod port;
mod search;
mod shield;
mod wired;

pub use chips::{Hc595, Mcp23008, Pcf8574};
pub use expander::Expander;
pub use lamp::Lamp;
pub use native_i2c::NativeI2c;
pub use native_spi::{NativeSpi, SpiError};
pub use parallel::{Parallel, Parallel4, Parallel8, Pins};
pub use pin_map::{PinMap, maps};
pub use port::{DataPort, ReadPort};
pub use search::FindError;
pub use shield::{Buttons, RgbShield};
pub use wired::{Unwired, Wired};

use lcd_macros::blocking_too;

use crate::Module;
use crate::hal;
use crate::word::{Rest, Word};

/// The bytes of one I2C transfer. Some HALs take no more than 32, and some cannot send from flash.
/// It starts uninitialised; zeroing an array would link `memset`, a tenth of the driver's size.
type Batch = arrayvec::ArrayVec<u8, 32>;

/// A byte on SPI, whose clock the driver does not know, is reckoned at 1 MHz.
const SPI_BYTE_US: u32 = 8;

/// What a bus is, whether it is driven blocking or async. Only this crate implements it.
pub trait Wiring {
    /// The HAL's error.
    type Error;

    /// The data lines to the controller: 4, 8, or 0 if it has a serial interface.
    #[doc(hidden)]
    const DATA_LINES: u8;

    /// Whether the bus can read the busy flag quickly enough to wait for it.
    #[doc(hidden)]
    const POLLS: bool = false;

    /// The transfers that set up the bus's own chips.
    #[doc(hidden)]
    const SET_UP_STEPS: u8 = 0;
    /// Those from this one on show the light as it is wanted.
    #[doc(hidden)]
    const FIRST_LIGHT_STEP: u8 = Self::SET_UP_STEPS;
    /// The wait after each.
    #[doc(hidden)]
    const SET_UP_US: u32 = 0;

    /// The wait after a word that keeps the controller busy for `busy_us`. The bus spends the rest
    /// of that time by itself, before the controller takes the next word.
    #[doc(hidden)]
    fn wait_us<M: Module>(busy_us: u32) -> u32;

    /// The most time that it takes to send a word as the next. `None` is any word, or other task.
    #[doc(hidden)]
    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32;

    /// Drops what is queued, and what is assumed of the lines.
    #[doc(hidden)]
    fn forget(&mut self) {}

    /// Whether something waits for a flush.
    #[doc(hidden)]
    fn has_queued(&self) -> bool {
        false
    }

    /// Whether the queue has to be flushed before another word.
    #[doc(hidden)]
    fn is_full<M: Module>(&self) -> bool {
        false
    }

    /// Whether what is queued has to go out before this word, which is then an instruction.
    #[doc(hidden)]
    fn breaks_before<M: Module>(&self, _: Word) -> bool {
        false
    }

    /// Whether the bus has just called the delay, which is then on its tick.
    #[doc(hidden)]
    fn is_on_tick(&self) -> bool {
        false
    }

    /// The most cells that are cheaper to write again than to jump over.
    #[doc(hidden)]
    fn cells_per_jump<M: Module>() -> u8 {
        0
    }
}

/// A bus that can write to a module. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
pub trait AsyncBus: Wiring {
    /// Does one step of the set-up. They are repeated after a fault, as a chip may have lost power.
    #[doc(hidden)]
    async fn set_up(&mut self, _step: u8) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Lowers E and shows the backlight as it is wanted, or queues that.
    #[doc(hidden)]
    async fn rest<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        why: Rest,
    ) -> Result<(), Self::Error>;

    /// Drives the other lines low too, or queues that.
    #[doc(hidden)]
    async fn drive_low(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sends a word, or queues it.
    #[doc(hidden)]
    async fn write<M: Module>(
        &mut self,
        delay: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), Self::Error>;

    /// Sends what is queued.
    #[doc(hidden)]
    async fn flush<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Waits for the busy flag of each controller that `word` is for. `false` is a timeout.
    #[doc(hidden)]
    async fn poll<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        _: Word,
    ) -> Result<bool, Self::Error> {
        Ok(true)
    }

    /// Whether a module answers a read, on a bus that polls.
    #[doc(hidden)]
    async fn is_there<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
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
pub trait Backlight: Wiring {
    /// Notes the wish. The set-up of the light and the next `rest` carry it out.
    #[doc(hidden)]
    fn want_backlight(&mut self, on: bool);
}

/// A bus whose backlight has three colours. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "this bus has no RGB light",
    note = "use `RgbShield`, or `with_light` on a `NativeI2c`"
)]
pub trait ColorLight: Backlight {
    /// Notes the wish, as `want_backlight` does.
    #[doc(hidden)]
    fn want_color(&mut self, color: [u8; 3]);
}

/// A bus with buttons on it. Only this crate implements it.
#[blocking_too]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(message = "this bus has no buttons", note = "`RgbShield` has")]
pub trait AsyncKeypad: Wiring {
    #[doc(hidden)]
    async fn buttons(&mut self) -> Result<Buttons, Self::Error>;
}
