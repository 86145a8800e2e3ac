//! Controllers with SPI built in.

use core::fmt;

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi;
use lcd_macros::blocking_too;

use super::{SPI_BYTE_US, Supply, Wiring};
use crate::Module;
use crate::hal;
use crate::word::Word;

/// The bus of a controller with SPI built in and a pin for RS, such as the ST7036 of an EA DOG-M.
///
/// Use mode 3, the high bit first, and at most 1.4 MHz. Each byte is a transaction of its own. RS is
/// taken on its eighth clock, and stays as it is until the byte has been carried out.
///
/// The chip takes a clock of 3 MHz, but chip select has to stay low for 350 ns after the last edge,
/// and a fast HAL raises it half a clock later. The driver asks for no delay inside the
/// transaction, since an `SpiDevice` that was built without one would panic.
///
/// ```
#[doc = example!("st7036-16x2", spi())]
/// # let (spi, rs) = (sim.spi(), sim.pin(lcd_sim::Line::Rs));
/// Panel::new(lcd_runtime::bus::NativeSpi::new(spi, rs), delay).write_str("Hello")?;
/// # sim.assert_row(0, "Hello");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct NativeSpi<S, Rs> {
    spi: S,
    rs: Rs,
}

/// Which half of a [`NativeSpi`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum SpiError<S, Rs> {
    /// The SPI device.
    Spi(S),
    /// The RS pin.
    Rs(Rs),
}

impl<S: fmt::Debug, Rs: fmt::Debug> fmt::Display for SpiError<S, Rs> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI device failed: {error:?}"),
            Self::Rs(error) => write!(f, "the RS pin failed: {error:?}"),
        }
    }
}

impl<S: fmt::Debug, Rs: fmt::Debug> core::error::Error for SpiError<S, Rs> {}

impl<S, Rs> NativeSpi<S, Rs> {
    /// A bus on an SPI device, whose chip select goes to CSB.
    pub const fn new(spi: S, rs: Rs) -> Self {
        Self { spi, rs }
    }

    /// Gives the SPI device and the pin back.
    pub fn release(self) -> (S, Rs) {
        (self.spi, self.rs)
    }
}

impl<S: spi::ErrorType, Rs: digital::ErrorType> Wiring for NativeSpi<S, Rs> {
    type Error = SpiError<S::Error, Rs::Error>;
    const DATA_LINES: u8 = 0;

    fn wait_us<M: Module>(busy_us: u32) -> u32 {
        busy_us
    }

    fn cost_us<M: Module>(&self, _: Option<Word>) -> u32 {
        SPI_BYTE_US
    }
}

#[blocking_too]
impl<S: hal::AsyncSpiDevice, Rs: OutputPin> super::AsyncBus for NativeSpi<S, Rs> {
    /// Chip select restarts the controller's count of bits, so SPI needs no set-up.
    async fn set_up<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        _: u8,
        _: bool,
        _: Supply,
    ) -> Result<(), Self::Error> {
        Ok(())
    }

    async fn drive_low<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
    ) -> Result<(), Self::Error> {
        self.rs.set_low().map_err(SpiError::Rs)
    }

    async fn write<M: Module>(
        &mut self,
        _: &mut impl hal::AsyncDelayNs,
        word: Word,
    ) -> Result<(), Self::Error> {
        self.rs.set_state(word.is_data().into()).map_err(SpiError::Rs)?;
        self.spi.write(&[word.byte]).await.map_err(SpiError::Spi)
    }
}
