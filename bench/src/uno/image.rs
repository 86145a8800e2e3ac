//! Builds a job of uno/, and runs it in simavr with its pins played into `lcd-sim`.

use std::process::Command;
use std::time::Duration;

use lcd_sim::{Line, Sim};

use crate::{CROSS, Result, run};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/uno");
const ELF: &str = "../../target/cross/avr-none/release/lcd-bench-uno.elf";
const TRACER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../.ci/trace-avr");
pub const PART: &str = "generic-20x4";

/// What an image did.
pub struct Run {
    pub sim: Sim,
    pub laps: Vec<Duration>,
    pub steps: Vec<Duration>,
    pub stack: u32,
}

/// Builds a job, and gives its flash and its static RAM.
pub fn sizes(job: &str) -> Result<(u32, u32)> {
    build(PART, 16, job)?;
    last_sizes()
}

/// Builds a job at another `opt-level` than "s", and gives its flash.
pub fn flash_at(opt_level: &str, job: &str) -> Result<u32> {
    run(cargo(PART, 16, job).env("CARGO_PROFILE_RELEASE_OPT_LEVEL", opt_level))?;
    Ok(last_sizes()?.0)
}

fn last_sizes() -> Result<(u32, u32)> {
    let sizes = run(Command::new("avr-size").arg(ELF).current_dir(FOLDER))?;
    match sizes.split_whitespace().flat_map(str::parse::<u32>).collect::<Vec<_>>()[..] {
        [text, data, bss, ..] => Ok((text + data, data + bss)),
        _ => Err("`size` printed no sizes".into()),
    }
}

pub fn build(part: &str, mhz: u64, job: &str) -> Result<String> {
    run(&mut cargo(part, mhz, job))
}

fn cargo(part: &str, mhz: u64, job: &str) -> Command {
    let mut command = Command::new(CROSS);
    let settings = [("PART", part), ("MHZ", &mhz.to_string()), ("JOB", job)];
    command.args(["avr-none", "build", "--quiet", "--release"]).envs(settings).current_dir(FOLDER);
    command
}

pub fn emulate(part: &str, mhz: u64) -> Result<Run> {
    use Line::*;
    let trace = run(Command::new(TRACER).arg(ELF).current_dir(FOLDER))?;
    let mut run = Run { sim: Sim::new(part)?, laps: Vec::new(), steps: Vec::new(), stack: 0 };
    let lines =
        [("PB0", Rs), ("PB1", E), ("PB2", E2), ("PD4", D4), ("PD5", D5), ("PD6", D6), ("PD7", D7)];
    let mut started = None;
    for change in trace.lines().filter(|line| !line.starts_with("Loaded")) {
        let [cycle, pin, level] = change.split(' ').collect::<Vec<_>>()[..] else { continue };
        let now = Duration::from_nanos(cycle.parse::<u64>()? * 1000 / mhz);
        run.sim.advance(now - run.sim.now());
        match (pin, level == "1") {
            ("STACK", _) => run.stack = level.parse()?,
            ("PB4" | "PB5", true) => started = Some(now),
            ("PB4", false) => run.steps.extend(started.take().map(|start| now - start)),
            ("PB5", false) => run.laps.extend(started.take().map(|start| now - start)),
            (_, high) => {
                run.sim.drive(lines.iter().filter(|line| line.0 == pin).map(|line| (line.1, high)));
            }
        }
    }
    Ok(run)
}

pub fn ms(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}
