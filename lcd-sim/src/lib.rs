//! An HD44780-family module as seen from its pins, for testing firmware without hardware.
//!
//! A [`Sim`] hands out `embedded-hal` pins, buses and a delay, blocking and async, on one virtual
//! clock. It works with any driver. It records each datasheet rule that is broken, and a write
//! to a busy controller is lost, as it is on the real one.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcd_sim::{Rule, Sim};
//!
//! let sim = Sim::builder("aip31068-16x2")?.i2c_khz(400).build();
//! let (mut i2c, mut delay) = (sim.i2c(), sim.delay());
//! delay.delay_ms(50);
//! i2c.write(0x3E, &[0x00, 0x38])?;
//! delay.delay_us(100);
//! i2c.write(0x3E, &[0x00, 0x0C])?;
//! delay.delay_us(100);
//!
//! // At 400 kHz, bytes in a burst come faster than the controller takes them.
//! i2c.write(0x3E, b"\x40Hello")?;
//! assert_eq!(sim.rows()[0], "Hl              ");
//! assert_eq!(sim.violations()[0].rule, Rule::Busy);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The model is built from datasheets. Ten captures of real modules replay to the text that their
//! authors describe; its timing has not been compared with hardware.

// The reference lists the methods of `Sim` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod sim;

mod expect;

mod glass;

mod picture;

mod log;

mod faults;

mod backpack;
mod board;
mod builder;
mod chips;
mod controller;
mod device;
mod expander;
mod facts;
mod hal;
mod light;
mod line;
mod listener;
mod port;
mod startup;
#[cfg(feature = "terminal")]
mod terminal;
mod violation;

pub use backpack::{Backpack, Button};
pub use builder::{Builder, WarmState};
pub use faults::Failure;
pub use glass::Cursor;
pub use hal::{BusError, Delay, DelayModel, I2c, Pin, Spi, block_on, drop_after};
pub use lcd_spec::Error;
pub use light::Light;
pub use line::Line;
pub use log::Event;
pub use sim::Sim;
#[cfg(feature = "terminal")]
pub use terminal::Keystroke;
pub use violation::{Rule, Violation};

/// For `cargo lcd replay`. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::line::Levels;
    pub use crate::listener::{Heard, Listener, Meaning, Outputs, Word};
}
