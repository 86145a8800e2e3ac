//! A module on GPIO pins: the pins, and how the bus is put together.

mod cycles;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::port::{DataPort, ReadPort};
use super::wired::{Line, Unwired, Wired};
use super::{Backlight, Wiring};
use crate::Module;
use crate::timing::{SLACK_US, TO_TICK_US};
use crate::word::Word;

/// A module on RS, E and DB4 to DB7.
///
/// ```
#[doc = example!("generic-16x2")]
/// # use lcd_sim::Line::{Backlight, E, Rs};
/// # let ([rs, e, light], [d4, d5, d6, d7]) = ([Rs, E, Backlight].map(|it| sim.pin(it)), sim.data4());
/// let bus = lcd_runtime::bus::Parallel4::new(rs, e, (d4, d5, d6, d7)).with_backlight(light);
/// Panel::new(bus, delay).write_str("Hello")?;
/// # sim.assert_row(0, "Hello");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Parallel4<Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> =
    Parallel<4, Rs, E, Data, Rw, E2, Light>;

/// A module on RS, E and DB0 to DB7.
pub type Parallel8<Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> =
    Parallel<8, Rs, E, Data, Rw, E2, Light>;

/// A module on GPIO pins. It is used as [`Parallel4`] or [`Parallel8`].
///
/// The pins may differ in type, but not in their error type. Every edge has its wait,
/// so no microcontroller is too fast. On four lines a character takes four calls of the delay, and
/// two more where RS changes:
///
/// ```text
/// RS    ==X=============================================
/// data  ===========X==============X=====================
///         | set-up | pulse | hold | pulse | execution |
/// E     ___________/‾‾‾‾‾‾‾\______/‾‾‾‾‾‾‾\_____________
/// ```
#[derive(Debug)]
pub struct Parallel<const BITS: u8, Rs, E, Data, Rw = Unwired, E2 = Unwired, Light = Unwired> {
    pins: Pins<Rs, E, Data, Rw, E2, Light>,
    /// What RS and R/W are set to. `None` until the driver's current call has set them.
    selected: Option<Selected>,
    is_lit_when_low: bool,
}

/// What the levels of RS and R/W select.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Selected {
    Instruction,
    Data,
    ReadStatus,
    ReadData,
}

impl Selected {
    fn writing(word: Word) -> Self {
        if word.is_data() { Self::Data } else { Self::Instruction }
    }

    fn reading(word: Word) -> Self {
        if word.is_data() { Self::ReadData } else { Self::ReadStatus }
    }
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
    /// Read/write: [`Wired`] or [`Unwired`], as are `e2` and `backlight`.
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
        Self::on(Pins { rs, e, data, rw: Unwired, e2: Unwired, backlight: Unwired }, false)
    }
}

impl<const BITS: u8, Rs, E, Data, Rw, E2, Light> Parallel<BITS, Rs, E, Data, Rw, E2, Light> {
    const fn on(pins: Pins<Rs, E, Data, Rw, E2, Light>, is_lit_when_low: bool) -> Self {
        Self { pins, selected: None, is_lit_when_low }
    }

    /// Adds R/W. The driver then polls the busy flag in place of fixed waits, and can read.
    ///
    /// The data pins must be open-drain; see [`ReadPort`]. A 5 V module drives them to 5 V.
    pub fn with_rw<P>(self, rw: P) -> Parallel<BITS, Rs, E, Data, Wired<P>, E2, Light>
    where
        Data: ReadPort<BITS>,
    {
        let Pins { rs, e, data, e2, backlight, .. } = self.pins;
        Parallel::on(Pins { rs, e, data, rw: Wired(rw), e2, backlight }, self.is_lit_when_low)
    }

    /// Adds the enable line of a 40x4 module's lower half.
    pub fn with_second_enable<P>(self, e2: P) -> Parallel<BITS, Rs, E, Data, Rw, Wired<P>, Light> {
        let Pins { rs, e, data, rw, backlight, .. } = self.pins;
        Parallel::on(Pins { rs, e, data, rw, e2: Wired(e2), backlight }, self.is_lit_when_low)
    }

    /// Adds a pin that lights the backlight when it is high. `init` switches it on.
    ///
    /// **On an Arduino keypad shield, never pass D10 as a plain output.** Many shields short a high
    /// D10 to ground, which can damage the board. Leave it alone and the light stays on, or make it
    /// open-drain: `pins.d10.into_opendrain_high()`.
    ///
    /// A backlight takes 30 to 235 mA, which is more than a pin can give. The pin has to switch a
    /// transistor, through a base resistor.
    pub fn with_backlight<P>(self, pin: P) -> Parallel<BITS, Rs, E, Data, Rw, E2, Wired<P>> {
        let Pins { rs, e, data, rw, e2, .. } = self.pins;
        Parallel::on(Pins { rs, e, data, rw, e2, backlight: Wired(pin) }, false)
    }

    /// Adds a pin that lights the backlight when it is low, as through a PNP transistor.
    /// The cautions of [`with_backlight`](Self::with_backlight) hold here too.
    pub fn with_backlight_low<P>(self, pin: P) -> Parallel<BITS, Rs, E, Data, Rw, E2, Wired<P>> {
        Parallel { is_lit_when_low: true, ..self.with_backlight(pin) }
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

    /// The next word's first pulse lasts at least [`SLACK_US`], so the wait can be that much
    /// shorter.
    fn wait_us<M: Module>(busy_us: u32) -> u32 {
        busy_us.saturating_sub(SLACK_US).max(const { M::PART.timing.hold_call_us() })
    }

    fn cost_us<M: Module>(&self, word: Option<Word>) -> u32 {
        let timing = &M::PART.timing;
        let (pulse, hold) = (timing.pulse_call_us(), timing.hold_call_us());
        let select = TO_TICK_US + timing.setup_call_us();
        let pulses = if BITS == 8 { pulse } else { 2 * pulse + hold };
        match word {
            Some(word) if self.selected == Some(Selected::writing(word)) => pulses,
            // A probe is a read, with a hold time on either side.
            None if Rw::WIRED => 2 * hold + select + pulses,
            _ => select + pulses,
        }
    }

    fn invalidate(&mut self) {
        self.selected = None;
    }

    fn is_on_tick(&self) -> bool {
        self.selected.is_some()
    }
}

#[diagnostic::do_not_recommend]
impl<const BITS: u8, Rs, E, Data, Rw, E2, P> Backlight
    for Parallel<BITS, Rs, E, Data, Rw, E2, Wired<P>>
where
    Rs: ErrorType,
    Rw: Line<Rs::Error>,
    P: OutputPin<Error = Rs::Error>,
{
}
