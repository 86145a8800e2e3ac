//! A module that listens to recorded traffic, which has its own times and cannot be answered.

use std::fmt;
use std::mem::{replace, swap, take};
use std::time::Duration;

use lcd_spec::Module;

use crate::controller::Controller;
use crate::device::Device;
use crate::expander::Expander;
use crate::line::{Levels, Line};
use crate::port::Port;
use crate::startup::StartUp;
use crate::{Backpack, Builder, Event, Sim, Violation};

/// How long the lines are taken to have been still before the recording.
const LEAD_NS: u64 = 1_000_000_000;

/// A module that was powered long before the recording.
///
/// It runs at the fastest oscillator, so that it loses only the writes that every module would,
/// and reports those that a typical one would lose.
pub struct Listener {
    /// Its glass.
    pub sim: Sim,
    fastest_hz: u32,
    /// The controllers as they were before the last change.
    before: Vec<(Controller, Port)>,
    /// The pins as last recorded, with the module's own answer in a read.
    recorded: Levels,
}

/// What came of one change on the bus.
#[derive(Debug)]
pub struct Heard {
    /// The instruction or data that it completed.
    pub event: Option<Event>,
    /// The rules that it broke, at the recording's times.
    pub violations: Vec<Violation>,
    /// Whether the controller was in an extended instruction set.
    pub is_extended: bool,
    /// Whether data went to CGRAM.
    pub in_cgram: bool,
}

impl Listener {
    /// Waits for a start-up, in a recording whose times are good to `period_ns`.
    pub fn new(module: Module, period_ns: u64, has_backpack: bool) -> Self {
        let oscillator = module.oscillator;
        let sim = Builder::from(module).osc_khz(oscillator.max / 1000).build();
        sim.with_device(|device, _| {
            device.record.doubt_ns = period_ns.saturating_sub(1);
            device.record.has_exact_instants = has_backpack;
            device.record.slowdown =
                Some(f64::from(oscillator.max) / f64::from(oscillator.typical));
            for (controller, _) in &mut device.controllers {
                controller.powered_at = None;
            }
        });
        Self { sim, fastest_hz: oscillator.max, before: Vec::new(), recorded: Levels::IDLE }
    }

    /// Takes it that the start-up came before the recording, and was the usual one.
    pub fn assume_started(&self, eight_bits: bool) {
        self.sim.with_device(|device, _| {
            for (controller, _) in &mut device.controllers {
                controller.assume_started(&device.facts);
                controller.eight_bits = eight_bits;
                controller.start_up = StartUp::over();
            }
        });
    }

    /// Sets the levels that the recording begins with, which are no edges.
    pub fn begin(&self, levels: Levels) {
        self.sim.with_device(|device, _| device.levels = released(levels));
    }

    /// Hears the pins move. If the real module said that it was free, so is this one.
    pub fn pins(&mut self, at_ns: u64, levels: Levels) -> Heard {
        let old = replace(&mut self.recorded, levels);
        let is_free = old.get(Line::Rw) && !old.get(Line::Rs) && !old.get(Line::D7);
        self.hear(at_ns, |device, now| {
            for ((controller, port), e) in device.controllers.iter_mut().zip([Line::E, Line::E2]) {
                if is_free && old.get(e) && port.half.is_none() {
                    controller.busy = (0, 0);
                }
            }
            device.drive(now, released(levels));
        })
    }

    /// Hears byte number `index` of an I2C write to the controller itself.
    pub fn i2c(&mut self, at_ns: u64, index: usize, byte: u8) -> Heard {
        self.hear(at_ns, |device, now| device.receive(now, index, byte))
    }

    /// The slowest oscillator at which no write so far would have come too soon.
    pub fn slowest_hz(&self) -> f64 {
        self.sim.with_device(|device, _| device.record.load) * f64::from(self.fastest_hz)
    }

    /// Shows the glass as it was before the last change.
    pub fn look_back(&mut self, look: impl FnOnce(&Sim)) {
        self.sim.with_device(|device, _| swap(&mut device.controllers, &mut self.before));
        look(&self.sim);
        self.sim.with_device(|device, _| swap(&mut device.controllers, &mut self.before));
    }

    fn hear(&mut self, at_ns: u64, act: impl FnOnce(&mut Device, u64)) -> Heard {
        let now = at_ns + LEAD_NS;
        self.sim.board.lock().now = now;
        self.sim.with_device(|device, _| {
            let controller = &device.controllers[0].0;
            let (is_extended, in_cgram) = (controller.extras.is_extended(), controller.in_cgram);
            self.before.clone_from(&device.controllers);
            act(device, now);
            let mut violations = take(&mut device.record.violations);
            violations.iter_mut().for_each(|it| it.at = Duration::from_nanos(at_ns));
            Heard { event: device.log.drain(..).next(), violations, is_extended, in_cgram }
        })
    }
}

/// In a read, what a recording has on the data lines is the module's own answer.
fn released(levels: Levels) -> Levels {
    if levels.get(Line::Rw) { Levels(levels.0 | 0xFF) } else { levels }
}

/// A backpack alone: what its I2C traffic puts on the module's pins.
pub struct Outputs(Expander);

impl Outputs {
    /// With its pins set as outputs, as they are once a driver has started.
    pub fn new(board: Backpack) -> Self {
        let mut expander = Expander::new(board);
        expander.drive_outputs();
        Self(expander)
    }

    /// The levels after byte number `index` of a write.
    pub fn write(&mut self, index: usize, byte: u8) -> Levels {
        self.0.write(index, byte);
        self.0.levels()
    }

    /// The levels during a read of the pins, with the module's answer on the data lines.
    pub fn read(&self, byte: u8) -> Levels {
        let levels = self.0.levels();
        let data =
            self.0.board.wired().filter(|&(_, line)| (line as u8) < 8 && levels.get(Line::Rw));
        data.fold(levels, |levels, (output, line)| levels.with(line, byte >> output & 1 == 1))
    }
}

impl fmt::Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.sim.fmt(f)
    }
}

impl fmt::Debug for Outputs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.board.fmt(f)
    }
}
