//! The expander chips: how each takes a series of output levels.

use embedded_hal::{i2c, spi};
use lcd_macros::blocking_too;

use super::Expander;
use super::pin_map::maps;
use crate::hal;

// MCP23008 registers.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
/// In IOCON: a burst stays on one register.
const SEQOP: u8 = 0x20;

/// A PCF8574 or PCF8574A backpack on I2C.
pub type Pcf8574<I, P = maps::Common> = Expander<OnI2c<I, false>, P>;
/// An MCP23008 backpack on I2C.
pub type Mcp23008<I, P = maps::AdafruitI2c> = Expander<OnI2c<I, true>, P>;
/// A 74HC595 backpack on SPI, in mode 0 with the high bit first. Chip select goes to its latch.
pub type Hc595<S, P = maps::AdafruitSpi> = Expander<OnSpi<S>, P>;

/// An I2C expander: the MCP23008 has registers, and the PCF8574 has none.
#[derive(Debug)]
pub struct OnI2c<I, const REGISTERS: bool> {
    pub(super) i2c: I,
    pub(super) address: u8,
}

#[derive(Debug)]
pub struct OnSpi<S>(S);

impl<I> Pcf8574<I> {
    /// The common backpack: address 0x27, [`maps::Common`], backlight on.
    /// A PCF8574A is at 0x3F.
    pub const fn new(i2c: I) -> Self {
        Self::on(OnI2c { i2c, address: 0x27 })
    }
}

impl<I> Mcp23008<I> {
    /// Adafruit's backpack: address 0x20, [`maps::AdafruitI2c`], backlight on.
    pub const fn new(i2c: I) -> Self {
        Self::on(OnI2c { i2c, address: 0x20 })
    }
}

impl<S> Hc595<S> {
    /// Adafruit's backpack: [`maps::AdafruitSpi`], backlight on.
    pub const fn new(spi: S) -> Self {
        Self::on(OnSpi(spi))
    }
}

impl<I, const REGISTERS: bool, P> Expander<OnI2c<I, REGISTERS>, P> {
    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.chip.address = address;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.chip.i2c
    }
}

impl<S, P> Hc595<S, P> {
    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.chip.0
    }
}

pub trait ChipFacts {
    type Error;
    /// Whether a transfer may hold many output levels, each lasting one I2C byte.
    const BURSTS: bool;
    /// The register that a transfer of output levels starts with.
    const REGISTER: Option<u8>;
    /// Whether its outputs are high after power-on.
    const POWERS_UP_HIGH: bool = false;
    /// As those of [`Wiring`](super::Wiring).
    const SET_UP_STEPS: u8 = 0;
    const FIRST_LIGHT_STEP: u8 = Self::SET_UP_STEPS;

    /// The register and the value that a step of the set-up writes.
    fn setting(&self, _step: u8, _lit: bool) -> Option<[u8; 2]> {
        None
    }

    /// Whether the light on the module's own port is on when the backlight is.
    fn wants_light(&self) -> bool {
        true
    }
}

impl<I: i2c::ErrorType, const REGISTERS: bool> ChipFacts for OnI2c<I, REGISTERS> {
    type Error = I::Error;
    const BURSTS: bool = true;
    const REGISTER: Option<u8> = if REGISTERS { Some(GPIO) } else { None };
    const POWERS_UP_HIGH: bool = !REGISTERS;
    const SET_UP_STEPS: u8 = if REGISTERS { 2 } else { 0 };

    fn setting(&self, step: u8, _: bool) -> Option<[u8; 2]> {
        REGISTERS.then_some(if step == 0 { [IOCON, SEQOP] } else { [IODIR, 0x00] })
    }
}

impl<S: spi::ErrorType> ChipFacts for OnSpi<S> {
    type Error = S::Error;
    const BURSTS: bool = false;
    const REGISTER: Option<u8> = None;
}

#[blocking_too]
#[allow(async_fn_in_trait)]
pub trait AsyncChip: ChipFacts {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Fails if the chip does not answer. It changes no output.
    async fn ping(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

#[blocking_too]
impl<I: hal::AsyncI2c, const REGISTERS: bool> AsyncChip for OnI2c<I, REGISTERS> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        self.i2c.write(self.address, bytes).await
    }

    async fn ping(&mut self) -> Result<(), I::Error> {
        self.i2c.read(self.address, &mut [0]).await
    }
}

#[blocking_too]
impl<S: hal::AsyncSpiDevice> AsyncChip for OnSpi<S> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        self.0.write(bytes).await
    }
}
