//! The benchmark's job, once for each driver: start the display, then fill it row by row.
//!
//! The same functions run in the simulator, for time, and are linked for Cortex-M0, for size.

#![no_std]

mod adapters;
pub mod ours;
pub mod peers;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;

/// The hardware that a job runs on, and its text.
pub trait Rig {
    type Pin: OutputPin;
    type I2c: I2c;
    type Delay: DelayNs;

    /// RS, E, and DB4 to DB7.
    fn pins(&self) -> [Self::Pin; 6];
    fn i2c(&self) -> Self::I2c;
    fn delay(&self) -> Self::Delay;

    /// The text of each row. A job asks for it once it has started the display.
    fn frame(&self) -> &[&str];
}

/// `None` if the driver reported an error.
pub type Outcome = Option<()>;
