//! Boards that put a parallel module on I2C or SPI.

use crate::line::Line;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Hc595,
}

/// An expander chip, its address, and the module's line on each of its eight outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    pub(crate) chip: Chip,
    pub(crate) address: u8,
    outputs: [Option<Line>; 8],
    pub(crate) lit_when_low: bool,
}

impl Backpack {
    /// The common PCF8574 board, at 0x27.
    pub fn pcf8574() -> Self {
        use Line::*;
        Self::new(Chip::Pcf8574, 0x27, [Rs, Rw, E, Backlight, D4, D5, D6, D7].map(Some))
    }

    /// Adafruit's board on I2C: an MCP23008 at 0x20.
    pub fn mcp23008() -> Self {
        use Line::*;
        let [a, b, c, d, e, f, g] = [Rs, E, D4, D5, D6, D7, Backlight].map(Some);
        Self::new(Chip::Mcp23008, 0x20, [None, a, b, c, d, e, f, g])
    }

    /// Adafruit's board on SPI: a 74HC595 that latches when chip select rises.
    pub fn hc595() -> Self {
        use Line::*;
        let [a, b, c, d, e, f, g] = [Rs, E, D7, D6, D5, D4, Backlight].map(Some);
        Self::new(Chip::Hc595, 0, [None, a, b, c, d, e, f, g])
    }

    /// Adafruit's RGB shield and Pi plate: an MCP23017 at 0x20, with five buttons.
    pub fn rgb_shield() -> Self {
        use Line::*;
        let outputs = [Backlight, D7, D6, D5, D4, E, Rw, Rs].map(Some);
        Self::new(Chip::Mcp23017, 0x20, outputs).with_backlight_low()
    }

    /// Answers at another 7-bit address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address, ..self }
    }

    /// Wires outputs 0 to 7 to these lines. If none goes to R/W, that is tied low.
    #[must_use]
    pub fn with_outputs(self, outputs: [impl Into<Option<Line>>; 8]) -> Self {
        Self { outputs: outputs.map(Into::into), ..self }
    }

    /// Lights the backlight when its output is low.
    #[must_use]
    pub fn with_backlight_low(self) -> Self {
        Self { lit_when_low: true, ..self }
    }

    fn new(chip: Chip, address: u8, outputs: [Option<Line>; 8]) -> Self {
        Self { chip, address, outputs, lit_when_low: false }
    }

    pub(crate) fn wired(&self) -> impl Iterator<Item = (u8, Line)> {
        (0..8).zip(self.outputs).filter_map(|(output, line)| Some((output, line?)))
    }
}

/// A button of [`Backpack::rgb_shield`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Button {
    Select,
    Right,
    Down,
    Up,
    Left,
}
