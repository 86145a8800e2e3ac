//! How bytes get to an expander's chip.

use core::marker::PhantomData;

use embedded_hal::{i2c, spi};
use lcd_macros::blocking_too;

use super::DataPort;
use super::chips::{Chip, Latch};
use crate::hal;

/// The [`Chip`] `C` on I2C.
#[derive(Debug)]
pub struct OnI2c<I, C> {
    pub(super) i2c: I,
    pub(super) address: u8,
    chip: PhantomData<C>,
}

/// The [`Chip`] `C` on SPI.
#[derive(Debug)]
pub struct OnSpi<S, C> {
    pub(super) spi: S,
    chip: PhantomData<C>,
}

/// Eight outputs behind a [`DataPort`].
#[derive(Debug)]
pub struct OnPort<Port>(pub(super) Port);

impl<I, C> OnI2c<I, C> {
    pub(super) const fn new(i2c: I, address: u8) -> Self {
        Self { i2c, address, chip: PhantomData }
    }
}

impl<S, C> OnSpi<S, C> {
    pub(super) const fn new(spi: S) -> Self {
        Self { spi, chip: PhantomData }
    }
}

/// An expander chip, with the I2C bus, SPI device or port that reaches it.
pub trait Outputs {
    type Error;
    type Chip: Chip;
    const IS_I2C: bool = false;

    /// The level of the backlight's output among the eight, and the transfer that sets any further
    /// colours.
    fn light_outputs(&self, is_lit: bool) -> (bool, Option<[u8; 2]>) {
        (is_lit, None)
    }
}

#[blocking_too]
#[allow(async_fn_in_trait)]
pub trait AsyncTransfer: Outputs {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// The levels of the outputs, on a chip that returns them for a plain read.
    async fn sample(&mut self) -> Result<u8, Self::Error> {
        Ok(0)
    }
}

impl<I: i2c::ErrorType, C: Chip> Outputs for OnI2c<I, C> {
    type Error = I::Error;
    type Chip = C;
    const IS_I2C: bool = true;
}

#[blocking_too]
impl<I: hal::AsyncI2c, C: Chip> AsyncTransfer for OnI2c<I, C> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        self.i2c.write(self.address, bytes).await
    }

    async fn sample(&mut self) -> Result<u8, I::Error> {
        let mut levels = [0];
        self.i2c.read(self.address, &mut levels).await.map(|()| levels[0])
    }
}

impl<S: spi::ErrorType, C: Chip> Outputs for OnSpi<S, C> {
    type Error = S::Error;
    type Chip = C;
}

#[blocking_too]
impl<S: hal::AsyncSpiDevice, C: Chip> AsyncTransfer for OnSpi<S, C> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        self.spi.write(bytes).await
    }
}

impl<Port: DataPort<8>> Outputs for OnPort<Port> {
    type Error = Port::Error;
    type Chip = Latch;
}

#[blocking_too]
impl<Port: DataPort<8>> AsyncTransfer for OnPort<Port> {
    async fn transfer(&mut self, bytes: &[u8]) -> Result<(), Port::Error> {
        bytes.iter().try_for_each(|&levels| self.0.write(levels))
    }
}
