//! A controller's sequences for one bus and one choice of options: plain words and their waits.

use std::fmt;

use crate::sequence::{Bit, Line, Register, Wait, Width};
use crate::setup::Setup;
use crate::units::show_ns;

/// What a step does. `Role` in `lcd-runtime` explains some of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Wait,
    /// The bus is put at rest.
    Rest,
    Nibble,
    Instruction,
    Data,
    Display,
    Blank,
    Clear,
    Home,
    Entry,
}

/// How a word holds the contrast or the brightness: `byte ^ (level.rotate_left(rotation) & mask)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LevelBits {
    pub rotation: u8,
    pub mask: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub action: Action,
    pub byte: u8,
    pub level: LevelBits,
    /// The wait after it.
    pub ns: u64,
}

impl Step {
    pub fn new(action: Action, byte: u8, ns: u32) -> Self {
        Self { action, byte, level: LevelBits::default(), ns: ns.into() }
    }
}

/// Everything that is sent without firmware choosing the bytes.
pub(crate) struct Program {
    /// From power-on. The first step is the wait for it, and the second puts the bus at rest.
    pub start: Vec<Step>,
    /// The first step puts the bus at rest.
    pub recover: Vec<Step>,
    pub level: Vec<Step>,
    /// The wait after a Clear in those.
    pub clear_ns: u64,
    initial_level: u8,
}

#[derive(Clone, Copy, PartialEq)]
enum Occasion {
    Start,
    Recovery,
    Level,
}

impl Program {
    pub fn new(setup: &Setup, width: Width) -> Self {
        let (module, waits) = (&setup.module, setup.waits());
        let sequences = &module.sequences;
        let wake = sequences.wake.iter().filter(|wake| wake.0 == width).flat_map(|wake| &wake.1);
        let with = |mut steps: Vec<Step>, lines: &mut dyn Iterator<Item = &Line>, occasion| {
            lines.for_each(|&line| append(&mut steps, line, setup, width, occasion));
            steps
        };
        // What came last before a reset or a fault may have been a Clear.
        let rest = Step::new(Action::Rest, 0, waits.clear);
        // Or E was left high on the first word of a start-up, which the controller takes as E falls.
        let first_word = if width == Width::Serial { 0 } else { module.startup.wake };
        let first_rest = Step::new(Action::Rest, 0, waits.clear.max(first_word));
        let power_on = vec![Step::new(Action::Wait, 0, module.startup.power_on), first_rest];
        let recover = &mut wake.clone().chain(&sequences.recover);
        Self {
            start: with(power_on, &mut wake.chain(&sequences.start), Occasion::Start),
            recover: with(vec![rest], recover, Occasion::Recovery),
            level: with(Vec::new(), &mut sequences.level.iter(), Occasion::Level),
            clear_ns: clear_ns(setup).into(),
            initial_level: module.level.map_or(0, |level| level.initial()),
        }
    }
}

/// Some controllers ask for longer after the Clear of a sequence than after any other.
fn clear_ns(setup: &Setup) -> u32 {
    setup.waits().clear.max(setup.module.startup.clear)
}

fn append(steps: &mut Vec<Step>, line: Line, setup: &Setup, width: Width, occasion: Occasion) {
    let (startup, waits) = (setup.module.startup, setup.waits());
    let least = if occasion == Occasion::Level { 0 } else { startup.step };
    let ordinary = waits.instruction.max(least);
    let step = match line {
        Line::Display => Step::new(Action::Display, 0x08, ordinary),
        Line::Blank => Step::new(Action::Blank, 0x08, ordinary),
        Line::Clear => Step::new(Action::Clear, 0x01, clear_ns(setup)),
        Line::Entry => Step::new(Action::Entry, 0x06, ordinary),
        Line::Word(register, bits) => {
            let (byte, level) = resolve(bits, setup, width);
            let (action, ns) = match (register, byte) {
                (Register::Nibble, _) => (Action::Nibble, ordinary),
                (Register::Data, _) => (Action::Data, waits.data.max(least)),
                (Register::Instruction, 0x01) => (Action::Instruction, waits.clear),
                (Register::Instruction, 0x02 | 0x03) => (Action::Instruction, waits.home),
                (Register::Instruction, _) => (Action::Instruction, ordinary),
            };
            Step { level, ..Step::new(action, byte, ns) }
        }
        Line::Wait(wait) => {
            let ns = match wait {
                Wait::Ns(ns) => ns,
                Wait::Wake if occasion == Occasion::Start => startup.wake.max(waits.home),
                Wait::Wake | Wait::Home => waits.home,
            };
            // A wait counts from the word before it, as it does in a flow chart.
            let follows_word = |step: &&mut Step| {
                step.action != Action::Clear && step.ns <= ordinary.max(waits.data).into()
            };
            if let Some(last) = steps.last_mut().filter(follows_word) {
                last.ns = last.ns.max(ns.into());
                return;
            }
            Step::new(Action::Wait, 0, ns)
        }
    };
    steps.push(step);
    if line == Line::Clear && setup.module.sequences.home_after_clear {
        steps.push(Step::new(Action::Home, 0x02, waits.home));
    }
}

/// A word's byte at level zero, and where the level goes in it.
fn resolve(bits: [Bit; 8], setup: &Setup, width: Width) -> (u8, LevelBits) {
    let (mut byte, mut level) = (0, LevelBits::default());
    for (place, bit) in (0..8_u8).rev().zip(bits) {
        let is_set = match bit {
            Bit::Fixed(is_set) => is_set,
            Bit::EightBits => width != Width::Four,
            Bit::TallFont => setup.encoding.tall,
            Bit::Rom(bit) => {
                setup.module.rom_number(setup.encoding.rom).unwrap_or(0) >> bit & 1 == 1
            }
            Bit::Level { bit, inverted } => {
                level =
                    LevelBits { rotation: (8 + place - bit) % 8, mask: level.mask | 1 << place };
                inverted
            }
        };
        byte |= u8::from(is_set) << place;
    }
    (byte, level)
}

/// Each sequence as a list of what is sent, with the waits.
impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists =
            [("start-up", &self.start), ("recovery", &self.recover), ("level", &self.level)];
        for (name, steps) in lists.into_iter().filter(|list| !list.1.is_empty()) {
            writeln!(f, "  {name}")?;
            for &Step { action, byte, level, ns } in steps {
                let byte =
                    byte ^ self.initial_level.rotate_left(level.rotation.into()) & level.mask;
                let sent = match action {
                    Action::Nibble => format!("nibble {:X}", byte >> 4),
                    Action::Instruction | Action::Home => format!("{byte:02X}"),
                    Action::Data => format!("data {byte:02X}"),
                    Action::Blank => "08, unless text is to stay".into(),
                    Action::Display => "0C, display on".into(),
                    Action::Clear if name == "start-up" => "01, Clear".into(),
                    Action::Clear => "02, or an unfinished 01".into(),
                    Action::Entry => "06, entry mode".into(),
                    Action::Rest => "the bus at rest".into(),
                    _ => String::new(),
                };
                writeln!(f, "    {sent:28}wait {}", show_ns(ns))?;
            }
        }
        Ok(())
    }
}
