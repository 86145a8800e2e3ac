//! The constants that `#[lcd_module]` generates for a part.

use crate::charset::Charset;
use crate::glyph::Shape;
use crate::map::Map;

/// A part, as [`lcd_module`](crate::lcd_module) describes it. Only that macro implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an LCD module",
    note = "put #[lcd_module(\"NAME\")] on its declaration"
)]
pub trait Module {
    /// [`Glyph<8>`](crate::Glyph), or `Glyph<10>` in 5x10 mode.
    type Glyph: Shape;
    /// Characters in a row.
    const COLUMNS: u8 = Self::PART.map.columns;
    /// Rows of characters.
    const ROWS: u8 = Self::PART.map.rows;

    /// An array with an item for each cell.
    #[doc(hidden)]
    type Cells<T: Copy>: Array<T>;
    #[doc(hidden)]
    const PART: Part;
    /// Which ROM and font mode the module has, as the macros number them.
    #[doc(hidden)]
    const ENCODING: usize;
    /// Apart from `PART`, so that firmware that maps no Unicode links no table.
    #[doc(hidden)]
    const CHARSET: Charset<'static>;
}

/// A [`Module`] whose contrast is set by an instruction.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no contrast instruction",
    note = "its contrast is set by the voltage on pin V0, usually with a trimmer"
)]
pub trait HasContrast: Module {}

/// An array of any length.
pub trait Array<T>: AsRef<[T]> + AsMut<[T]> {
    fn filled(item: T) -> Self;
}

impl<T: Copy, const N: usize> Array<T> for [T; N] {
    fn filled(item: T) -> Self {
        [item; N]
    }
}

/// What the driver needs to know of a datasheet.
#[derive(Clone, Copy)]
pub struct Part {
    /// Where the cells are.
    pub map: Map<'static>,
    /// The default address of a native I2C part.
    pub i2c_address: u8,
    /// Set if the controller makes its own glass voltage.
    pub power: Option<Power>,
    /// Times, in nanoseconds.
    pub ns: Waits,
}

/// Times in nanoseconds, at the slowest oscillator and the fastest I2C clock.
#[derive(Clone, Copy)]
pub struct Waits {
    /// From setting RS and the data to raising E.
    pub setup: u32,
    /// E high. With `setup` and `hold` it fills an enable cycle.
    pub pulse: u32,
    /// From lowering E to changing a line.
    pub hold: u32,
    /// An ordinary instruction.
    pub instruction: u32,
    /// A read or write of RAM.
    pub data: u32,
    /// Clear or Home, whichever is slower.
    pub clear: u32,
    /// From the busy flag's fall to a steady address counter: 1.5 oscillator periods.
    pub counter: u32,
    /// From power-on to the first write.
    pub power_on: u32,
    /// After the first wake-up nibble that follows power-on.
    pub wake: u32,
    /// After each other step of the start-up sequence.
    pub step: u32,
    /// After the Clear of the start-up sequence.
    pub first_clear: u32,
    /// One byte on the I2C wire.
    pub i2c_byte: u32,
}

impl Waits {
    /// The longest that an ordinary write keeps the controller busy.
    #[inline(always)]
    pub(crate) const fn write(&self) -> u32 {
        if self.data > self.instruction { self.data } else { self.instruction }
    }
}

/// The set-up of a controller's own glass voltage.
#[derive(Clone, Copy)]
pub struct Power {
    /// Extended instructions with their contrast bits zero: clock, contrast, booster, follower.
    pub instructions: [u8; 4],
    /// The contrast to start with.
    pub contrast: u8,
    /// From the follower's start to a steady voltage.
    pub settle_ns: u32,
}
