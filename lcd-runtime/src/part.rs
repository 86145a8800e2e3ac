//! The constants that `#[lcd_module]` generates for a part.

use crate::charset::Charset;
use crate::glyph::Bitmap;
use crate::map::Map;
use crate::script::Script;
use crate::timing::Timing;
use crate::zero::Zero;

/// A part, as [`lcd_module`](crate::lcd_module) describes it. Only that macro implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an LCD module",
    note = "put #[lcd_module(\"NAME\")] on its declaration"
)]
pub trait Module {
    /// [`Glyph<8>`](crate::Glyph), or `Glyph<10>` in 5x10 mode.
    type Glyph: Bitmap;
    /// Characters in a row.
    const COLUMNS: u8 = Self::PART.map.columns;
    /// Rows of characters.
    const ROWS: u8 = Self::PART.map.rows;

    /// An array with an item for each cell.
    #[doc(hidden)]
    type Cells<T: Zero>: Array<T>;
    #[doc(hidden)]
    const PART: Part;
    /// The index of the module's ROM and font mode, as the macros number them.
    #[doc(hidden)]
    const ENCODING: usize;
    /// The ROM's Unicode map. It is not in `PART`, so that firmware that maps no Unicode links no
    /// table.
    #[doc(hidden)]
    const CHARSET: Charset;
}

/// A [`Module`] whose contrast is set by an instruction.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no contrast instruction",
    note = "its contrast is set by the voltage on pin V0, usually with a trimmer"
)]
pub trait HasContrast: Module {}

/// A [`Module`] whose brightness is set by an instruction.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no brightness instruction",
    note = "a backlight is switched with `set_backlight`"
)]
pub trait HasBrightness: Module {}

/// An array of any length.
pub trait Array<T>: AsRef<[T]> + AsMut<[T]> + Zero {}

impl<T: Zero, const N: usize> Array<T> for [T; N] {}

/// What the driver needs to know of a datasheet.
pub struct Part {
    /// Where the cells are.
    pub map: Map,
    /// How long things take.
    pub timing: Timing,
    /// The default address of a native I2C part.
    pub i2c_address: u8,
    /// The contrast or the brightness to start with, if an instruction sets one.
    pub level: Option<u8>,
    /// Whether Clear may leave the address counter or the shift, so that Return Home has to follow.
    pub home_after_clear: bool,
    /// The sequences for four data lines.
    pub four_bits: Option<Script>,
    /// The sequences for eight data lines.
    pub eight_bits: Option<Script>,
    /// The sequences for the controller's own I2C or SPI.
    pub serial: Option<Script>,
}
