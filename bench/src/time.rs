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
    budget_ms: f64,
    ours: Job,
    peers: &'static [(&'static str, Job)],
}

fn cases() -> Result<[Case; 6]> {
    let wide = Sim::builder("amc2004c")?.pin_time(Duration::from_nanos(10));
    let backpack = wide.clone().backpack(Backpack::pcf8574());
    let native = Sim::builder("amc1602-i2c")?;
    // A 20x4 frame is 4 addresses and 80 characters; a 16x2 one is 34 writes.
    let at_270_khz = 4.0 * 39.0 + 80.0 * 43.0;
    let case = |name, sim, limit_us, budget_ms, ours, (frame, peers)| Case {
        name,
        sim,
        frame,
        limit_us,
        budget_ms,
        ours,
        peers,
    };
    let (pins, expander, serial) =
        ((&WIDE[..], PIN_PEERS), (&WIDE[..], BACKPACK_PEERS), (&NARROW[..], NATIVE_PEERS));
    Ok([
        case(
            "20x4, 4-bit pins",
            wide.clone(),
            at_270_khz * 270.0 / 190.0,
            5.9,
            ours::pins::<true> as Job,
            pins,
        ),
        case(
            "the same, 270 kHz oscillator",
            wide.osc_khz(270),
            at_270_khz,
            4.4,
            ours::pins_at_270,
            pins,
        ),
        case(
            "20x4, PCF8574, 100 kHz",
            backpack.clone().i2c_khz(100),
            84.0 * 4.0 * 90.0,
            34.0,
            ours::backpack_at_100::<true>,
            expander,
        ),
        case(
            "20x4, PCF8574, 400 kHz",
            backpack,
            84.0 * 5.0 * 22.5,
            11.0,
            ours::backpack::<true>,
            expander,
        ),
        case(
            "16x2, native I2C, 100 kHz",
            native.clone().i2c_khz(100),
            34.0 * 90.0,
            4.0,
            ours::native_at_100::<true>,
            serial,
        ),
        case(
            "16x2, native I2C, 400 kHz",
            native,
            34.0 * 48.0 * 210.0 / 190.0,
            2.7,
            ours::native::<true>,
            serial,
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
            if driver == OURS && !(right && rules.is_empty() && ms <= case.budget_ms) {
                failures.push(format!("{}: wrong, or over {} ms", case.name, case.budget_ms));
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
    let mut lap = |name: &str, budget_ms: f64| {
        let ms = (sim.now() - std::mem::replace(&mut since, sim.now())).as_secs_f64() * 1000.0;
        println!("| {name} | {ms:.2} |");
        failures.extend((ms > budget_ms).then(|| format!("{name}: over {budget_ms} ms")));
    };
    println!("\n| 20x4, PCF8574, 100 kHz | ms |\n|---|---:|");
    screen.flush()?;
    lap("`init`, from power-on", f64::INFINITY);
    screen.write_at(3, 1, "21");
    screen.write_at(12, 2, "7");
    screen.flush()?;
    lap("`flush`, three characters changed in two places", 2.7);
    screen.flush()?;
    lap("`flush`, nothing changed", 0.0);
    screen.repaint()?;
    lap("`repaint`", f64::INFINITY);
    screen.into_lcd().resync()?;
    lap("`resync`", 12.0);
    Ok(failures)
}
