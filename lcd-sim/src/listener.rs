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
use crate::{Backpack, Builder, Event, Rule, Sim, Violation};

/// How long the lines are taken to have been still before the recording.
const LEAD_NS: u64 = 1_000_000_000;

/// A module that was powered long before the recording.
///
/// It runs at the fastest oscillator, so that it loses only the writes that every module would,
/// and reports those that a typical one would lose.
pub struct Listener {
    /// The simulated module.
    pub sim: Sim,
    fastest_hz: u32,
    /// The controllers as they were before the last change.
    before: Vec<(Controller, Port)>,
    /// The pins as last recorded, with the module's own answer in a read.
    recorded: Levels,
    /// Whether the recording shows where data goes. Until it does, none is kept.
    knows_address: bool,
}

/// What came of one change on the bus.
#[derive(Debug)]
pub struct Heard {
    /// The instruction or data that it completed.
    pub word: Option<Word>,
    /// The rules that it broke, at the recording's times.
    pub violations: Vec<Violation>,
}

/// A byte that the controller carried out.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    /// When, in nanoseconds of the recording.
    pub at: u64,
    /// The byte as the controller received it.
    pub byte: u8,
    /// What the controller took it for.
    pub meaning: Meaning,
    /// Whether the display was on after it.
    pub is_on: bool,
    /// The lines that the controller ran with after it.
    pub lines: u8,
}

impl Word {
    /// Whether it is a character other than a space.
    pub fn is_visible_character(&self) -> bool {
        matches!(self.meaning, Meaning::Character(_)) && self.byte != b' '
    }
}

/// What a byte was to the controller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// One of Hitachi's instructions.
    Instruction,
    /// An instruction or a value in the chip's own extended set.
    Extended,
    /// A character for this DDRAM address. Bit 7 marks the second controller.
    Character(u8),
    /// A row for this CGRAM address.
    GlyphRow(u8),
    /// Data for an address that was set before the recording.
    Unplaced,
}

impl Listener {
    /// Waits for a start-up, in a recording whose times are good to `period_ns`.
    pub fn new(module: Module, period_ns: u64, has_backpack: bool) -> Self {
        let oscillator = module.oscillator;
        let sim = Builder::from(module).osc_khz(oscillator.max / 1000).build();
        sim.with_device(|device, _| {
            device.record.uncertainty_ns = period_ns.saturating_sub(1);
            device.record.has_exact_instants = has_backpack;
            device.record.slowdown =
                Some(f64::from(oscillator.max) / f64::from(oscillator.typical));
            for (controller, _) in &mut device.controllers {
                controller.powered_at = None;
            }
        });
        let (before, recorded) = (Vec::new(), Levels::IDLE);
        Self { sim, fastest_hz: oscillator.max, before, recorded, knows_address: true }
    }

    /// Takes it that the start-up came before the recording, and was the usual one.
    pub fn assume_started(&mut self, eight_bits: bool) {
        self.knows_address = false;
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
        let controller = usize::from(old.get(Line::E2) && !old.get(Line::E));
        self.hear(at_ns, controller, |device, now| {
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
        self.hear(at_ns, 0, |device, now| device.receive(now, index, byte))
    }

    /// Hands the first controller a whole byte, whatever its bus and however busy it is.
    pub fn byte(&mut self, is_data: bool, byte: u8) {
        self.hear(0, 0, |device, now| device.execute(now, 0, is_data, byte));
    }

    /// The slowest oscillator at which no write so far would have come too soon.
    pub fn slowest_hz(&self) -> f64 {
        self.sim.with_device(|device, _| device.record.load) * f64::from(self.fastest_hz)
    }

    /// Shows the display as it was before the last change.
    pub fn look_back(&mut self, look: impl FnOnce(&Sim)) {
        self.sim.with_device(|device, _| swap(&mut device.controllers, &mut self.before));
        look(&self.sim);
        self.sim.with_device(|device, _| swap(&mut device.controllers, &mut self.before));
    }

    fn hear(&mut self, at: u64, index: usize, act: impl FnOnce(&mut Device, u64)) -> Heard {
        let now = at + LEAD_NS;
        self.sim.board.lock().now = now;
        self.sim.clone().with_device(|device, _| {
            self.before.clone_from(&device.controllers);
            act(device, now);
            let mut violations = take(&mut device.record.violations);
            violations.iter_mut().for_each(|it| it.at = Duration::from_nanos(at));
            let event = device.log.drain(..).next();
            let word = event.and_then(|event| self.word(at, &event, device, index));
            if word.is_some_and(|word| word.meaning == Meaning::Unplaced) {
                for (after, before) in device.controllers.iter_mut().zip(&self.before) {
                    after.0.ddram = before.0.ddram;
                }
                violations.retain(|it| it.rule != Rule::Address);
            }
            Heard { word, violations }
        })
    }

    /// Reads what controller number `index` has just carried out.
    fn word(&mut self, at: u64, event: &Event, device: &Device, index: usize) -> Option<Word> {
        let after = &device.controllers.get(index)?.0;
        let was_extended = self.before[index].0.extras.is_extended();
        let (byte, meaning) = match (event, after.counter_before) {
            (&Event::Instruction(byte @ (0x02..=0x1F | 0x40..)), _) if was_extended => {
                (byte, Meaning::Extended)
            }
            (&Event::Instruction(byte), _) => {
                self.knows_address |= matches!(byte, 0x01..=0x03 | 0x40..);
                (byte, Meaning::Instruction)
            }
            (&Event::Data(byte), None) => (byte, Meaning::Extended),
            (&Event::Data(byte), _) if !self.knows_address => (byte, Meaning::Unplaced),
            (&Event::Data(byte), Some(row)) if after.in_cgram => (byte, Meaning::GlyphRow(row)),
            (&Event::Data(byte), Some(cell)) => {
                (byte, Meaning::Character(cell | (index as u8) << 7))
            }
            _ => return None,
        };
        let lines = after.lines(&device.facts).count;
        Some(Word { at, byte, meaning, is_on: after.display, lines })
    }
}

/// In a read, what a recording has on the data lines is the module's own answer.
fn released(levels: Levels) -> Levels {
    if levels.get(Line::Rw) { Levels(levels.0 | 0xFF) } else { levels }
}

/// A backpack alone: what its I2C traffic puts on the module's pins.
pub struct Outputs(Expander);

impl Outputs {
    /// As a driver has left it once it has started, in case the recording began after that.
    pub fn new(board: Backpack) -> Self {
        let mut expander = Expander::new(board);
        expander.assume_set_up();
        Self(expander)
    }

    /// The levels after byte number `index` of a write.
    pub fn write(&mut self, index: usize, byte: u8) -> Levels {
        if index == 0 {
            self.0.infer_bank(byte);
        }
        self.0.write(index, byte);
        self.levels()
    }

    /// The levels during a read of the pins, with the module's answer on the data lines.
    pub fn read(&self, byte: u8) -> Levels {
        let levels = self.levels();
        let data =
            self.0.board.wired().filter(|&(_, line)| (line as u8) < 8 && levels.get(Line::Rw));
        data.fold(levels, |levels, (output, line)| levels.with(line, byte >> output & 1 == 1))
    }

    /// A light of three colours is lit if any of them is.
    fn levels(&self) -> Levels {
        let levels = self.0.levels();
        self.0.color().map_or(levels, |color| levels.with(Line::Backlight, color != [0; 3]))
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
