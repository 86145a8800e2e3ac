//! Parts on their wirings, blocking and async, behind one type.

mod calls;
mod kits;
mod strokes;

use lcd_runtime::Error;
use lcd_sim::{Backpack, Builder, BusError, Event, Rule, Sim};

pub use crate::common::Call;
pub use calls::Driver;
pub use kits::{Kit, kit, kits, slow_oled};
pub use strokes::{Pace, Painter, Stroke};

pub type Outcome = Result<(), Error<BusError>>;

/// A driver and the module that it drives.
pub struct Rig {
    pub sim: Sim,
    pub lcd: Box<dyn Driver>,
}

impl Kit {
    /// A driver that has done nothing yet, on a module set up by `tweak`.
    pub fn rig_with(&self, tweak: impl FnOnce(Builder) -> Builder) -> Rig {
        let sim = tweak(self.builder.clone()).build();
        Rig { lcd: self.driver(&sim), sim }
    }

    /// A new driver for a module that exists.
    pub fn driver(&self, sim: &Sim) -> Box<dyn Driver> {
        (self.make)(sim)
    }

    /// A driver after `init`, with empty logs.
    pub fn started(&self) -> Rig {
        let mut rig = self.rig_with(|builder| builder);
        rig.run([Call::Init]);
        assert_eq!(rig.sim.violations(), [], "{self}");
        rig.sim.clear_logs();
        rig
    }
}

impl Rig {
    #[track_caller]
    pub fn run(&mut self, calls: impl IntoIterator<Item = Call>) {
        for call in calls {
            assert_eq!(self.try_call(&call), Ok(()), "{call:?}");
        }
    }

    #[track_caller]
    pub fn write(&mut self, text: &str) {
        self.run([Call::write(text)]);
    }

    pub fn try_call(&mut self, call: &Call) -> Outcome {
        self.lcd.call(call, u64::MAX).unwrap()
    }
}

/// A part on a backpack, for a test that makes its own driver.
pub fn behind(part: &str, backpack: Backpack) -> Builder {
    Sim::builder(part).unwrap().backpack(backpack)
}

/// The rows without the spaces at their ends. No rule may have been broken.
#[track_caller]
pub fn shown(sim: &Sim) -> Vec<String> {
    assert_eq!(sim.violations(), []);
    sim.rows().iter().map(|row| row.trim_end().to_owned()).collect()
}

/// Forgets the one thing that recovery cannot avoid, and refuses any other broken rule: a backpack
/// that was left with E high cannot lower it alone, as its other outputs are not known.
#[track_caller]
pub fn excuse_recovery(sim: &Sim, case: &str) {
    let is_backpack = !sim.traffic().iter().any(|event| matches!(event, Event::Pin(..)));
    let mut broken = sim.violations();
    broken.retain(|at| !(is_backpack && matches!(at.rule, Rule::AddressHold | Rule::DataHold)));
    assert_eq!(broken, [], "{case}");
    sim.clear_logs();
}

pub fn instructions(sim: &Sim) -> Vec<u8> {
    let instruction = |event| if let Event::Instruction(byte) = event { Some(byte) } else { None };
    sim.executed().into_iter().filter_map(instruction).collect()
}

pub fn data(sim: &Sim) -> Vec<u8> {
    let data = |event| if let Event::Data(byte) = event { Some(byte) } else { None };
    sim.executed().into_iter().filter_map(data).collect()
}

/// The bytes of each I2C write.
pub fn transfers(sim: &Sim) -> Vec<Vec<u8>> {
    let bytes = |event| if let Event::I2c(_, bytes) = event { Some(bytes) } else { None };
    sim.traffic().into_iter().filter_map(bytes).collect()
}

/// `length` letters and digits, in which no shift of less than 61 lines up.
pub fn alphabet(length: usize) -> String {
    ('A'..='Z').chain('a'..='z').chain('1'..='9').cycle().take(length).collect()
}
