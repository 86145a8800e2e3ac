//! What can go wrong.

use core::fmt;

/// Why a call failed. `E` is the HAL's own error.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::Error;
///
/// assert_eq!(lcd.set_cursor(16, 0), Err(Error::Position));
/// sim.set_connected(false);
/// assert!(matches!(lcd.write_str("Hello"), Err(Error::Bus(_))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus or a pin failed. On I2C, that most often means a wrong address.
    /// The next call starts the module again, and keeps what it shows.
    Bus(E),
    /// The position is not on the display. Nothing was sent.
    Position,
    /// There is no such CGRAM slot. Nothing was sent.
    Slot,
    /// The contrast is above 63. Nothing was sent.
    Contrast,
    /// The busy flag stayed high for ten times as long as a Clear takes.
    Timeout,
    /// A value's `Display` implementation failed.
    Format,
    /// [`find`](crate::bus::Pcf8574::find) found no backpack.
    NotFound,
    /// [`find`](crate::bus::Pcf8574::find) found several chips that could be a backpack. Its
    /// [`FindError`](crate::bus::FindError) has their addresses.
    SeveralFound,
}

// Every HAL error is `Debug`; few are `Display`.
impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(error) => return write!(f, "the LCD's bus failed: {error:?}"),
            Self::Position => "the position is off the display; columns and rows count from 0",
            Self::Slot => "there is no such glyph slot; use 0 to 7, or 0 to 3 in 5x10 mode",
            Self::Contrast => "the contrast is out of range; use 0 to 63",
            Self::Timeout => "the busy flag stayed high; check the power, R/W and DB7",
            Self::Format => "a value could not be formatted",
            Self::NotFound => "no backpack answers; check its supply, SDA and SCL",
            Self::SeveralFound => "several chips answer; choose the backpack with `with_address`",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
