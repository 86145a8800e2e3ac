//! The `embedded-hal` objects, each blocking and async.

mod delay;
mod delay_model;
mod future;
mod i2c;
mod pin;
mod spi;

use std::fmt;

use embedded_hal::i2c::NoAcknowledgeSource;

pub use delay::Delay;
pub use delay_model::DelayModel;
pub use future::{block_on, drop_after};
pub use i2c::I2c;
pub use pin::Pin;
pub use spi::Spi;

/// Why a simulated pin or bus failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// Nothing answers at the I2C address.
    NoAcknowledge,
    /// [`Sim::fail_after`](crate::Sim::fail_after) made this step fail.
    Injected,
    /// A chip answered at its I2C address, and then did not acknowledge a byte.
    DataRefused,
    /// [`Sim::hold_address`](crate::Sim::hold_address) holds the I2C address. The error's kind is
    /// `Bus`, as on Linux.
    Held,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoAcknowledge => "nothing answers at this I2C address",
            Self::Injected => "an injected failure",
            Self::DataRefused => "the chip did not acknowledge a byte",
            Self::Held => "another driver holds this I2C address",
        })
    }
}

impl std::error::Error for BusError {}

impl embedded_hal::digital::Error for BusError {
    fn kind(&self) -> embedded_hal::digital::ErrorKind {
        embedded_hal::digital::ErrorKind::Other
    }
}

impl embedded_hal::spi::Error for BusError {
    fn kind(&self) -> embedded_hal::spi::ErrorKind {
        embedded_hal::spi::ErrorKind::Other
    }
}

impl embedded_hal::i2c::Error for BusError {
    fn kind(&self) -> embedded_hal::i2c::ErrorKind {
        match self {
            Self::NoAcknowledge => {
                embedded_hal::i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)
            }
            Self::DataRefused => {
                embedded_hal::i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data)
            }
            Self::Injected | Self::Held => embedded_hal::i2c::ErrorKind::Bus,
        }
    }
}
