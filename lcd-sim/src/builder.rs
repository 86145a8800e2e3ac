//! Setting up a simulation.

use std::time::Duration;

use lcd_fonts::Rom;
use lcd_spec::Module;
use lcd_spec::internal::Interface;

use crate::Sim;
use crate::backpack::Backpack;
use crate::board::{Board, Shared};
use crate::device::{Device, Front};
use crate::expander::Expander;
use crate::facts::Facts;
use crate::hal::DelayModel;
use crate::light::{Lamp, Light};
use crate::line::Levels;
use crate::startup::StartUp;
use crate::violation::Record;

/// The fastest clock of which half a period outlasts the hold time of an ST7036's chip select.
const NATIVE_SPI_KHZ: u32 = 1400;

/// Where a reset of the microcontroller can leave the bus of a module that keeps its power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WarmState {
    /// In 8-bit mode.
    EightBit,
    /// In 4-bit mode, between two bytes.
    FourBit,
    /// In 4-bit mode, holding this high nibble.
    Holding(u8),
}

impl WarmState {
    /// All 18 states.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::EightBit, Self::FourBit].into_iter().chain((0..16).map(Self::Holding))
    }
}

/// The choices for a [`Sim`]. The defaults are the hardest on a driver.
///
/// ```
/// use lcd_sim::{Backpack, Sim};
///
/// let backpack = Backpack::pcf8574().with_address(0x3F);
/// let sim = Sim::builder("generic-20x4")?.backpack(backpack).i2c_khz(100).build();
/// assert_eq!(sim.rows().len(), 4);
/// # Ok::<(), lcd_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    module: Module,
    oscillator_hz: u32,
    i2c_khz: u32,
    spi_khz: u32,
    pin_time: Duration,
    delay: DelayModel,
    tick_phase: Duration,
    address: Option<u8>,
    backpack: Option<Backpack>,
    is_on_spi: bool,
    light: Option<Light>,
    warm: Option<WarmState>,
}

impl From<Module> for Builder {
    fn from(module: Module) -> Self {
        Self {
            oscillator_hz: module.oscillator.min,
            i2c_khz: 400,
            spi_khz: if module.interface == Interface::Spi { NATIVE_SPI_KHZ } else { 20_000 },
            module,
            pin_time: Duration::ZERO,
            delay: DelayModel::Exact,
            tick_phase: Duration::ZERO,
            address: None,
            backpack: None,
            is_on_spi: false,
            light: None,
            warm: None,
        }
    }
}

impl Builder {
    /// The controller's oscillator, at least 10 kHz. The default is its slowest.
    pub fn osc_khz(self, khz: u32) -> Self {
        Self { oscillator_hz: khz.max(10).saturating_mul(1000), ..self }
    }

    /// The I2C clock. The default is 400. A byte takes nine clocks, and a start or a stop one.
    pub fn i2c_khz(self, khz: u32) -> Self {
        Self { i2c_khz: khz.max(1), ..self }
    }

    /// The SPI clock. The default is 20 000.
    pub fn spi_khz(self, khz: u32) -> Self {
        Self { spi_khz: khz.max(1), ..self }
    }

    /// How long it takes to set or read a pin. The default is no time at all.
    pub fn pin_time(self, pin_time: Duration) -> Self {
        Self { pin_time, ..self }
    }

    /// Makes [`Sim::delay`] behave as a real HAL's does. The default is exact.
    pub fn delay(self, delay: DelayModel) -> Self {
        Self { delay, ..self }
    }

    /// How far into a [tick](DelayModel::tick) the delay's timer is at time zero. A wait that
    /// counts ticks comes out short at some phases only, so try several.
    pub fn tick_phase(self, tick_phase: Duration) -> Self {
        Self { tick_phase, ..self }
    }

    /// Uses another character ROM than the description's: `a00`, `a02`, `cyrillic`, `st7032`,
    /// `us2066-c` or `western`.
    pub fn rom(mut self, name: &str) -> Result<Self, lcd_fonts::Error> {
        self.module.rom = Rom::named(name)?;
        Ok(self)
    }

    /// The address that a native I2C module is strapped to. The default is the description's first.
    pub fn address(self, address: u8) -> Self {
        Self { address: Some(address), ..self }
    }

    /// Puts a parallel module behind a backpack. A native I2C module has no pins for one.
    pub fn backpack(self, backpack: Backpack) -> Self {
        Self { backpack: Some(backpack), ..self }
    }

    /// Straps a module that has both interfaces to SPI, on [`Sim::spi`] and the pin
    /// [`Line::Rs`](crate::Line::Rs). The clock is then 1400 kHz, the most that the module takes.
    pub fn spi(self) -> Self {
        Self { is_on_spi: true, spi_khz: NATIVE_SPI_KHZ, ..self }
    }

    /// Adds the LED driver of an RGB module to the I2C bus.
    pub fn light(self, light: Light) -> Self {
        Self { light: Some(light), ..self }
    }

    /// Starts as a reset of the microcontroller leaves a module, not from power-on:
    /// full of text, shifted, blinking, writing leftwards, and as busy as a Clear makes it.
    pub fn warm(self, state: WarmState) -> Self {
        Self { warm: Some(state), ..self }
    }

    /// Powers the module, at time zero.
    pub fn build(self) -> Sim {
        let board = Shared::new(Board {
            now: 0,
            i2c_khz: self.i2c_khz,
            spi_khz: self.spi_khz,
            pin_ns: (self.pin_time.as_nanos() as u64).max(self.delay.least_pin_ns()),
            delay: self.delay,
            tick_phase_ns: self.tick_phase.as_nanos() as u64,
            devices: Vec::new(),
            steps: 0,
            failure: None,
            held_addresses: Vec::new(),
            log: Vec::new(),
        });
        self.add_to(board)
    }

    /// Powers the module now, on the clock and the buses of another module, and at that one's
    /// speeds.
    pub fn build_beside(self, other: &Sim) -> Sim {
        self.add_to(other.board.clone())
    }

    fn add_to(self, board: Shared) -> Sim {
        let Self { module, oscillator_hz, .. } = self;
        let front = match (&module.interface, self.backpack) {
            (Interface::I2c(addresses), _) => {
                Front::NativeI2c { address: self.address.unwrap_or(addresses[0]), control: None }
            }
            (Interface::Spi, _) => Front::NativeSpi,
            (Interface::ParallelOrSpi, _) if self.is_on_spi => Front::NativeSpi,
            (_, Some(backpack)) => Front::Backpack(Expander::new(backpack)),
            (_, None) => Front::Pins,
        };
        let (execution, period_ns) =
            (module.execution(oscillator_hz), 1_000_000_000 / oscillator_hz);
        let is_serial = matches!(front, Front::NativeI2c { .. } | Front::NativeSpi);
        let mut device = Device {
            facts: Facts { rom: module.rom, module, execution, period_ns, is_serial },
            lamp: self.light.map(Lamp::new),
            controllers: Vec::new(),
            front,
            levels: Levels::IDLE,
            connected: true,
            record: Record::default(),
            log: Vec::new(),
        };
        let now = board.lock().now;
        device.power_on(now);
        if let Some(state) = self.warm {
            leave_warm(&mut device, state, now);
        }
        let index = {
            let devices = &mut board.lock().devices;
            devices.push(device);
            devices.len() - 1
        };
        Sim { board, index }
    }
}

fn leave_warm(device: &mut Device, state: WarmState, now: u64) {
    let variant = WarmState::all().position(|other| other == state).unwrap_or(0) as u8;
    if let Front::Backpack(expander) = &mut device.front {
        expander.leave_warm(variant);
        device.levels = expander.levels();
    }
    let parallel = !device.facts.is_serial;
    for (controller, port) in &mut device.controllers {
        (controller.powered_at, controller.start_up) = (None, StartUp::over());
        controller.busy = (now, device.facts.execution.clear);
        controller.ddram = std::array::from_fn(|address| b'a' + address as u8 % 26);
        (controller.counter, controller.shift) = (7, 3);
        (controller.increments, controller.autoshift) = (false, true);
        (controller.display, controller.underline, controller.blink) = (true, true, true);
        controller.several_lines = device.facts.module.ddram.lines > 1;
        controller.extras.leave_warm(device.facts.module.chip, variant);
        controller.eight_bits = state == WarmState::EightBit || !parallel;
        if let (WarmState::Holding(nibble), true) = (state, parallel) {
            port.half = Some(nibble << 4);
        }
    }
}
