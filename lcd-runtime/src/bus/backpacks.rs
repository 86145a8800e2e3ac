//! The ways to make an [`Expander`]: the backpacks on the market, and a chip of the user's own.

use super::chips::{self, Chip, Latch, Mcp23008Chip, Pcf8574Chip};
use super::outputs::{OnI2c, OnPort, OnSpi};
use super::pin_map::maps;
use super::{DataPort, Expander};

/// A PCF8574 or PCF8574A backpack: the small board on the back of most I2C displays.
///
/// `new` takes the I2C address to be 0x27. [`with_address`](Expander::with_address) states another, and
/// [`find`](Expander::find) looks for it.
///
/// ```
#[doc = example!("generic-16x2", backpack(lcd_sim::Backpack::pcf8574().with_address(0x3F)))]
/// let bus = lcd_runtime::bus::Pcf8574::new(i2c).with_address(0x3F);
/// Panel::new(bus, delay).write_str("Hello")?;
/// # sim.assert_row(0, "Hello");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Pcf8574<I, P = maps::Common> = Expander<OnI2c<I, Pcf8574Chip>, P>;
/// An MCP23008 backpack on I2C.
pub type Mcp23008<I, P = maps::AdafruitI2c> = Expander<OnI2c<I, Mcp23008Chip>, P>;
/// A 74HC595 backpack on SPI, in mode 0 with the high bit first. Chip select goes to its latch.
pub type Hc595<S, P = maps::AdafruitSpi> = Expander<OnSpi<S, Latch>, P>;

impl<I> Pcf8574<I> {
    /// The common backpack: address 0x27, [`maps::Common`], backlight on.
    /// A PCF8574A is at 0x3F.
    pub const fn new(i2c: I) -> Self {
        Self::on(OnI2c::new(i2c, 0x27))
    }
}

impl<I> Mcp23008<I> {
    /// Adafruit's backpack: address 0x20, [`maps::AdafruitI2c`], backlight on.
    pub const fn new(i2c: I) -> Self {
        Self::on(OnI2c::new(i2c, 0x20))
    }
}

impl<S> Hc595<S> {
    /// Adafruit's backpack: [`maps::AdafruitSpi`], backlight on.
    pub const fn new(spi: S) -> Self {
        Self::on(OnSpi::new(spi))
    }
}

impl<I, C: Chip> Expander<OnI2c<I, C>, maps::Common> {
    /// Any [`Chip`] at a 7-bit address, with [`maps::Common`].
    pub fn on_i2c(i2c: I, address: u8, _: C) -> Self {
        chips::check::<C>();
        Self::on(OnI2c::new(i2c, address))
    }
}

impl<S, C: Chip> Expander<OnSpi<S, C>, maps::Common> {
    /// Any [`Chip`] on an SPI device, with [`maps::Common`].
    pub fn on_spi(spi: S, _: C) -> Self {
        chips::check::<C>();
        Self::on(OnSpi::new(spi))
    }
}

impl<Port: DataPort<8>> Expander<OnPort<Port>, maps::Common> {
    /// Eight outputs that your own [`DataPort`] sets all at once, such as those of a 74HC573 latch,
    /// with [`maps::Common`].
    pub const fn on_port(port: Port) -> Self {
        Self::on(OnPort(port))
    }
}

impl<I, C, P> Expander<OnI2c<I, C>, P> {
    /// Uses another 7-bit address.
    #[must_use]
    pub fn with_address(mut self, address: u8) -> Self {
        self.outputs.address = address;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.outputs.i2c
    }
}

impl<S, C, P> Expander<OnSpi<S, C>, P> {
    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.outputs.spi
    }
}

impl<Port, P> Expander<OnPort<Port>, P> {
    /// Gives the port back.
    pub fn release(self) -> Port {
        self.outputs.0
    }
}
