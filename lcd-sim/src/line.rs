//! The module's pins, and their levels.

use crate::port::Inputs;

/// A pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Data line DB0.
    D0,
    /// Data line DB1.
    D1,
    /// Data line DB2.
    D2,
    /// Data line DB3.
    D3,
    /// Data line DB4.
    D4,
    /// Data line DB5.
    D5,
    /// Data line DB6.
    D6,
    /// Data line DB7.
    D7,
    /// Register select: high for data.
    Rs,
    /// High to read.
    Rw,
    /// Enable.
    E,
    /// The second controller's enable, on a 40x4.
    E2,
    /// High lights the backlight.
    Backlight,
}

/// The level of each [`Line`], in the bit that has its number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Levels(pub u16);

impl Levels {
    /// With nothing connected: the data lines have pull-ups, and the backlight is wired on.
    pub const IDLE: Self = Self(0xFF | 1 << Line::Backlight as u16);

    /// Whether a line is high.
    pub fn get(self, line: Line) -> bool {
        self.0 >> line as u16 & 1 == 1
    }

    /// The levels with one line set.
    #[must_use]
    pub fn with(self, line: Line, high: bool) -> Self {
        Self(self.0 & !(1 << line as u16) | u16::from(high) << line as u16)
    }

    /// The levels once the zeros in `data` have pulled their data lines down.
    pub(crate) fn pulled_down(self, data: u8) -> Self {
        Self(self.0 & (0xFF00 | u16::from(data)))
    }

    pub(crate) fn inputs(self, enable: Line) -> Inputs {
        Inputs {
            rs: self.get(Line::Rs),
            rw: self.get(Line::Rw),
            e: self.get(enable),
            data: self.0 as u8,
        }
    }
}
