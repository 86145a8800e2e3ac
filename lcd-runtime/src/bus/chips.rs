//! The expander chips, each as a few constants.

use super::BATCH_BYTES;

/// An expander chip on I2C or SPI, as the bytes that it needs.
///
/// Implement it for a chip that is not built in, and pass that to [`on_i2c`](super::Expander::on_i2c)
/// or [`on_spi`](super::Expander::on_spi). The bus is then blocking and async, like any other.
///
/// ```
/// use lcd_runtime::bus::{Chip, Expander};
///
/// struct Pca9554;
///
/// impl Chip for Pca9554 {
///     const PREFIX: &[u8] = &[0x01]; // the output register
///     const STREAMS: bool = true;
///     const ENABLE: &[&[u8]] = &[&[0x03, 0x00]]; // every pin is an output
/// }
///
/// # let i2c = ();
/// let bus = Expander::on_i2c(i2c, 0x20, Pca9554);
/// ```
///
/// The transfers of `SET_UP` and `ENABLE` are sent at every start-up and recovery, as the chip may
/// have lost its power. Each has 1 to 32 bytes, and one of more than four may make a
/// [`flush_for`](crate::Screen::flush_for) pass its budget. `PREFIX` has at most three.
/// A chip that breaks these limits does not compile.
pub trait Chip {
    /// The bytes before the levels of the eight outputs, in each transfer.
    const PREFIX: &'static [u8];

    /// Whether one I2C transfer may hold a series of levels, each set as it arrives.
    /// If not, and always on SPI, each is a transfer of its own.
    const STREAMS: bool;

    /// The transfers that come before the outputs are first written.
    const SET_UP: &'static [&'static [u8]] = &[];

    /// The transfers that make the pins outputs. They come after their levels, so nothing glitches.
    const ENABLE: &'static [&'static [u8]] = &[];

    /// Whether the chip's outputs are high after power-on, and a plain read returns their levels.
    #[doc(hidden)]
    const POWERS_UP_HIGH: bool = false;
}

/// Fails to compile for a chip with a transfer that is empty or too long for one batch.
pub(super) const fn check<C: Chip>() {
    const fn are_valid(mut settings: &[&[u8]]) -> bool {
        while let [setting, later @ ..] = settings {
            if setting.is_empty() || setting.len() > BATCH_BYTES {
                return false;
            }
            settings = later;
        }
        true
    }
    const {
        assert!(C::PREFIX.len() <= 3, "a chip's PREFIX has at most three bytes");
        let are_valid = are_valid(C::SET_UP) && are_valid(C::ENABLE);
        assert!(are_valid, "give each transfer in a chip's SET_UP and ENABLE 1 to 32 bytes");
    }
}

/// The chip of a [`Pcf8574`](super::Pcf8574) backpack.
#[derive(Debug)]
pub struct Pcf8574Chip;

impl Chip for Pcf8574Chip {
    const PREFIX: &[u8] = &[];
    const STREAMS: bool = true;
    const POWERS_UP_HIGH: bool = true;
}

/// The chip of an [`Mcp23008`](super::Mcp23008) backpack.
#[derive(Debug)]
pub struct Mcp23008Chip;

impl Chip for Mcp23008Chip {
    const PREFIX: &[u8] = &[0x09]; // GPIO
    const STREAMS: bool = true;
    const SET_UP: &[&[u8]] = &[&[0x05, 0x20]]; // SEQOP in IOCON keeps a burst on one register.
    const ENABLE: &[&[u8]] = &[&[0x00, 0x00]]; // IODIR
}

/// Eight outputs with no registers, as on an [`Hc595`](super::Hc595) backpack.
#[derive(Debug)]
pub struct Latch;

impl Chip for Latch {
    const PREFIX: &[u8] = &[];
    const STREAMS: bool = false;
}
