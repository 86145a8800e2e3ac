//! The HAL's traits under the names that `#[blocking_too]` pairs up.
//!
//! Write such a name with its module, as `hal::AsyncI2c`, so that the blocking copy needs no import
//! of its own.

pub(crate) use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
#[cfg(feature = "async")]
pub(crate) use embedded_hal_async::{
    delay::DelayNs as AsyncDelayNs, i2c::I2c as AsyncI2c, spi::SpiDevice as AsyncSpiDevice,
};
