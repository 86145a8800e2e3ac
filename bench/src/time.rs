//! Simulated time for one full frame.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::time::Duration;

use lcd_bench_jobs::{Outcome, Rig, ours, peers};
use lcd_runtime::bus::Pcf8574;
use lcd_runtime::lcd_module;
use lcd_sim::{Backpack, Builder, Line, Sim};

use crate::Result;

const OURS: &str = "lcd-runtime";
const WIDE: [&str; 4] = [
    "The quick brown fox ",
    "jumps over the lazy ",
    "dog, and then 012345",
    "6789 ABCDEFGHIJKLMNO",
];
const NARROW: [&str; 2] = ["The quick brown ", "fox jumps over 9"];

/// What a word on pins may take beside its execution: two pulses, the hold between them, a wait
/// that is rounded up to a microsecond, and its share of the changes of RS.
const PINS_US_A_WORD: f64 = 9.4;
/// A backpack may take a tenth more than its limit, for each transfer's address and for changes of RS.
const BACKPACK_ALLOWANCE: f64 = 1.1;
/// On native I2C a word is one byte, so the address and the control bytes weigh more: at 100 kHz
/// once a row, and at 400 kHz in a transfer for each word.
const NATIVE_ALLOWANCES: [f64; 2] = [1.3, 1.4];

/// A 20x4 frame is 4 addresses and 80 characters, and a 16x2 one is 34 writes.
const WIDE_WORDS: f64 = 84.0;
const NARROW_WORDS: f64 = 34.0;
/// An amc2004c's execution times for that frame, as its datasheet quotes them.
const WIDE_AT_270_KHZ_US: f64 = 4.0 * 39.0 + 80.0 * 43.0;
/// The same at the slowest oscillator.
pub const WIDE_LIMIT_US: f64 = WIDE_AT_270_KHZ_US * 270.0 / 190.0;
/// A byte at 100 kHz.
const BYTE_US: f64 = 90.0;

type Job = fn(&Simulated) -> Outcome;

const PIN_PEERS: &[(&str, Job)] = &[
    ("yardstick", peers::yardstick_pins),
    ("hd44780-driver", peers::hd44780_driver_pins),
    ("lcd", peers::lcd_pins),
    ("lcd1602-driver", peers::lcd1602_driver_pins),
    ("liquid_crystal", peers::liquid_crystal_pins),
];
const BACKPACK_PEERS: &[(&str, Job)] = &[
    ("yardstick", peers::yardstick_backpack),
    ("hd44780-driver", peers::hd44780_driver_backpack),
    ("i2c-character-display", peers::i2c_character_display_backpack),
    ("lcd-lcm1602-i2c", peers::lcd_lcm1602_i2c_backpack),
    ("lcd1602-driver", peers::lcd1602_driver_backpack),
    ("liquid_crystal", peers::liquid_crystal_backpack),
];
const NATIVE_PEERS: &[(&str, Job)] =
    &[("i2c-character-display", peers::i2c_character_display_native)];

struct Case {
    name: &'static str,
    sim: Builder,
    frame: &'static [&'static str],
    /// The least that the controller and the wire allow.
    limit_us: f64,
    budget_us: f64,
    ours: Job,
    peers: &'static [(&'static str, Job)],
}

fn cases() -> Result<[Case; 6]> {
    let wide = Sim::builder("amc2004c")?.pin_time(Duration::from_nanos(10));
    let backpack = wide.clone().backpack(Backpack::pcf8574());
    let native = Sim::builder("amc1602-i2c")?;
    let on_pins = |name, sim, limit_us, ours| {
        let budget_us = limit_us + WIDE_WORDS * PINS_US_A_WORD;
        Case { name, sim, frame: &WIDE, limit_us, budget_us, ours, peers: PIN_PEERS }
    };
    let on_backpack = |name, sim, word_us, ours| {
        let limit_us = WIDE_WORDS * word_us;
        let budget_us = limit_us * BACKPACK_ALLOWANCE;
        Case { name, sim, frame: &WIDE, limit_us, budget_us, ours, peers: BACKPACK_PEERS }
    };
    let on_native = |name, sim, word_us, allowance, ours| {
        let limit_us = NARROW_WORDS * word_us;
        let budget_us = limit_us * allowance;
        Case { name, sim, frame: &NARROW, limit_us, budget_us, ours, peers: NATIVE_PEERS }
    };
    let [slow, fast] = NATIVE_ALLOWANCES;
    let (slow_backpack, slow_native) = (backpack.clone().i2c_khz(100), native.clone().i2c_khz(100));
    Ok([
        on_pins("20x4, 4-bit pins", wide.clone(), WIDE_LIMIT_US, ours::pins::<true> as Job),
        on_pins(
            "the same, 270 kHz oscillator",
            wide.osc_khz(270),
            WIDE_AT_270_KHZ_US,
            ours::pins_at_270,
        ),
        on_backpack(
            "20x4, PCF8574, 100 kHz",
            slow_backpack,
            4.0 * BYTE_US,
            ours::backpack_at_100::<true> as Job,
        ),
        on_backpack(
            "20x4, PCF8574, 400 kHz",
            backpack,
            5.0 * BYTE_US / 4.0,
            ours::backpack::<true>,
        ),
        on_native(
            "16x2, native I2C, 100 kHz",
            slow_native,
            BYTE_US,
            slow,
            ours::native_at_100::<true> as Job,
        ),
        on_native(
            "16x2, native I2C, 400 kHz",
            native,
            48.0 * 210.0 / 190.0,
            fast,
            ours::native::<true>,
        ),
    ])
}

struct Simulated {
    sim: Sim,
    frame: &'static [&'static str],
    started: Cell<Duration>,
}

impl Rig for Simulated {
    type Pin = lcd_sim::Pin;
    type I2c = lcd_sim::I2c;
    type Delay = lcd_sim::Delay;

    fn pins(&self) -> [Self::Pin; 6] {
        [Line::Rs, Line::E, Line::D4, Line::D5, Line::D6, Line::D7].map(|line| self.sim.pin(line))
    }

    fn i2c(&self) -> Self::I2c {
        self.sim.i2c()
    }

    fn delay(&self) -> Self::Delay {
        self.sim.delay()
    }

    /// Start-up is over. Neither its time nor its broken rules count.
    fn frame(&self) -> &[&str] {
        self.sim.advance(Duration::from_millis(10));
        self.sim.clear_logs();
        self.started.set(self.sim.now());
        self.frame
    }
}

/// Prints the table, and returns what fails its budget.
pub fn report() -> Result<Vec<String>> {
    let mut failures = Vec::new();
    println!("| Case (limit) | Driver | Frame, ms | Text | Rules broken |\n|---|---|---:|---|---|");
    for case in cases()? {
        let mut heading = format!("{} ({:.2} ms)", case.name, case.limit_us / 1000.0);
        for &(driver, job) in [(OURS, case.ours)].iter().chain(case.peers) {
            let rig = Simulated {
                sim: case.sim.clone().build(),
                frame: case.frame,
                started: Cell::default(),
            };
            // Some peers leave the power-on wait to their user.
            rig.sim.advance(Duration::from_millis(100));
            let right = job(&rig).is_some() && rig.sim.rows() == case.frame;
            let ms = (rig.sim.now() - rig.started.get()).as_secs_f64() * 1000.0;
            let rules =
                BTreeSet::from_iter(rig.sim.violations().into_iter().map(|broken| broken.rule));
            let names = Vec::from_iter(rules.iter().map(|rule| format!("{rule:?}"))).join(", ");
            let glass = if right { "right" } else { "wrong" };
            println!(
                "| {} | `{driver}` | {ms:.2} | {glass} | {names} |",
                std::mem::take(&mut heading)
            );
            let budget_ms = case.budget_us / 1000.0;
            if driver == OURS && !(right && rules.is_empty() && ms <= budget_ms) {
                failures.push(format!("{}: wrong, or over {budget_ms:.2} ms", case.name));
            }
        }
    }
    failures.extend(partial_updates()?);
    Ok(failures)
}

fn partial_updates() -> Result<Vec<String>> {
    #[lcd_module("amc2004c", i2c_khz = 100)]
    struct Panel;

    let sim = Sim::builder("amc2004c")?.backpack(Backpack::pcf8574()).i2c_khz(100).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    let mut failures = Vec::new();
    let mut since = Duration::ZERO;
    let mut lap = |name: &str, limit_us: f64| {
        let ms = (sim.now() - std::mem::replace(&mut since, sim.now())).as_secs_f64() * 1000.0;
        println!("| {name} | {:.2} | {ms:.2} |", limit_us / 1000.0);
        let budget_ms = limit_us * BACKPACK_ALLOWANCE / 1000.0;
        failures.extend((ms > budget_ms).then(|| format!("{name}: over {budget_ms:.2} ms")));
    };
    // A word by itself is five bytes. Each flow chart has eight, and three long waits: for what a
    // fault left running, for the wake-up, and for Clear or Return Home.
    let (word_us, clear_us) = (5.0 * BYTE_US, 1530.0 * 270.0 / 190.0);
    let start_up_us = 50_000.0 + 2.0 * 4100.0 + clear_us + 8.0 * word_us;
    println!("\n| 20x4, PCF8574, 100 kHz | Limit, ms | ms |\n|---|---:|---:|");
    screen.flush()?;
    lap("`init`, from power-on", start_up_us);
    screen.write_at(3, 1, "21");
    screen.write_at(12, 2, "7");
    screen.flush()?;
    lap("`flush`, three characters changed in two places", 5.0 * word_us);
    screen.flush()?;
    lap("`flush`, nothing changed", 0.0);
    screen.repaint()?;
    lap("`repaint`", start_up_us + WIDE_WORDS * 4.0 * BYTE_US);
    screen.into_lcd().resync()?;
    lap("`resync`", 3.0 * clear_us + 8.0 * word_us);
    Ok(failures)
}
