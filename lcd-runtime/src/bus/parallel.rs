//! A module on GPIO pins: the pins, and how the bus is put together.

mod cycles;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::port::{DataPort, ReadPort};
use super::wired::{Line, Unwired, Wired};
use super::{Backlight, Wiring};

/// A module on RS, E and DB4 to DB7.
pub type Parallel4<Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> =
    Parallel<4, Rs, E, Data, Rw, E2, Light>;

/// A module on RS, E and DB0 to DB7.
pub type Parallel8<Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> =
    Parallel<8, Rs, E, Data, Rw, E2, Light>;

/// A module on GPIO pins. It is used as [`Parallel4`] or [`Parallel8`].
///
/// The pins may differ in type, but not in their error type. Every edge has its wait,
/// so no microcontroller is too fast:
///
/// ```text
/// RS, data  ==X========================X==
///             | set-up | pulse | hold |
/// E         ___________/‾‾‾‾‾‾‾\__________
/// ```
#[derive(Debug)]
pub struct Parallel<const BITS: u8, Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> {
    pins: Pins<Rs, E, Data, Rw, E2, Light>,
    lit: bool,
}

/// The pins that [`Parallel::release`] gives back.
#[derive(Debug)]
#[non_exhaustive]
pub struct Pins<Rs, E, Data, Rw, E2, Light> {
    /// Register select.
    pub rs: Rs,
    /// Enable.
    pub e: E,
    /// The data lines.
    pub data: Data,
    /// Read/write: [`Wired`] or [`Unwired`], as are the next two.
    pub rw: Rw,
    /// The second controller's enable.
    pub e2: E2,
    /// The backlight switch.
    pub backlight: Light,
}

impl<const BITS: u8, Rs, E, Data: DataPort<BITS>> Parallel<BITS, Rs, E, Data> {
    /// A bus whose R/W is tied low. `data` is a tuple, an array or a [`DataPort`], lowest line
    /// first.
    pub const fn new(rs: Rs, e: E, data: Data) -> Self {
        Self { pins: Pins { rs, e, data, rw: Unwired, e2: Unwired, backlight: Unwired }, lit: true }
    }
}

impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> Parallel<BITS, Rs, E, Data, Rw, E2, Light> {
    /// Adds R/W. The driver then polls the busy flag in place of fixed waits, and can read.
    ///
    /// The data pins must be open-drain; see [`ReadPort`]. A 5 V module drives them to 5 V.
    pub fn with_rw<P>(self, rw: P) -> Parallel<BITS, Rs, E, Data, Wired<P>, E2, Light>
    where
        Data: ReadPort<BITS>,
    {
        let Pins { rs, e, data, e2, backlight, .. } = self.pins;
        Parallel { pins: Pins { rs, e, data, rw: Wired(rw), e2, backlight }, lit: self.lit }
    }

    /// Adds the enable line of a 40x4 module's lower half.
    pub fn with_second_enable<P>(self, e2: P) -> Parallel<BITS, Rs, E, Data, Rw, Wired<P>, Light> {
        let Pins { rs, e, data, rw, backlight, .. } = self.pins;
        Parallel { pins: Pins { rs, e, data, rw, e2: Wired(e2), backlight }, lit: self.lit }
    }

    /// Adds a pin that lights the backlight when it is high. `init` switches it on.
    pub fn with_backlight<P>(self, pin: P) -> Parallel<BITS, Rs, E, Data, Rw, E2, Wired<P>> {
        let Pins { rs, e, data, rw, e2, .. } = self.pins;
        Parallel { pins: Pins { rs, e, data, rw, e2, backlight: Wired(pin) }, lit: self.lit }
    }

    /// Gives the pins back.
    pub fn release(self) -> Pins<Rs, E, Data, Rw, E2, Light> {
        self.pins
    }
}

impl<const BITS: u8, Rs: ErrorType, E, Data, Rw: Line<Rs::Error>, E2, Light> Wiring
    for Parallel<BITS, Rs, E, Data, Rw, E2, Light>
{
    type Error = Rs::Error;
    const DATA_LINES: u8 = BITS;
    const POLLS: bool = Rw::WIRED;
}

#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, E2, P> Backlight
    for Parallel<BITS, Rs, E, Data, Rw, E2, Wired<P>>
where
    Rs: ErrorType,
    Rw: Line<Rs::Error>,
    P: OutputPin<Error = Rs::Error>,
{
    fn want_backlight(&mut self, on: bool) {
        self.lit = on;
    }

    fn show_backlight(&mut self) -> Result<(), Rs::Error> {
        self.pins.backlight.set(self.lit)
    }
}
