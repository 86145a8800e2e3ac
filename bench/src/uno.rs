//! Time and size with the CPU counted: an ATmega328P in simavr, whose pins play into `lcd-sim`.

use std::collections::BTreeSet;
use std::process::Command;
use std::time::Duration;

use lcd_sim::{Line, Sim};
use lcd_spec::internal::{Setup, Width};

use crate::time::WIDE_LIMIT_US;
use crate::{CROSS, Result, run};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/uno");
const ELF: &str = "../../target/cross/avr-none/release/lcd-bench-uno.elf";
const TRACER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../.ci/trace-avr");
const PART: &str = "generic-20x4";

/// With the CPU counted, a frame may take half as long again as the controller needs.
const FRAME_MS: f64 = 1.5 * WIDE_LIMIT_US / 1000.0;
/// The laps of uno/src/main.rs, with the milliseconds that each may take.
const LAPS: [(&str, f64); 5] = [
    ("A frame by `write_bytes`", FRAME_MS),
    ("A frame of ASCII by `write_str`", FRAME_MS),
    ("`clear` and 80 ASCII characters into a `Frame`", 1.5),
    ("`flush` of a frame that was drawn again the same", 0.5),
    ("The same with a bar and Polish letters on it", 1.0),
];
/// Its other jobs, with the bytes of flash that each may take.
const IMAGES: [(&str, u32); 5] = [
    ("write_bytes", 2200),
    ("write_str", 4300),
    ("screen", 9000),
    ("font_and_bar", 12_900),
    ("three_languages", 13_600),
];
const STACK_BUDGET: u32 = 850;

/// What an image did.
struct Run {
    sim: Sim,
    laps: Vec<Duration>,
    steps: Vec<Duration>,
    stack: u32,
}

/// Prints the tables, and returns what fails its budget.
pub fn report() -> Result<Vec<String>> {
    let mut failures = Vec::new();
    let mut require = |met: bool, what: String| failures.extend((!met).then_some(what));

    build(PART, 16, "laps")?;
    let Run { sim, laps, mut steps, .. } = emulate(PART, 16)?;
    let is_right = sim.rows()[2] == "Zażółć gęślą 21,5°C " && sim.violations().is_empty();
    require(is_right && laps.len() == LAPS.len(), format!("Uno: wrong\n{}", sim.text()));
    println!("\n| 20x4, four pins of an Uno | ms |\n|---|---:|");
    for ((name, budget_ms), lap) in LAPS.into_iter().zip(laps) {
        let ms = lap.as_secs_f64() * 1000.0;
        println!("| {name} | {ms:.2} |");
        require(ms <= budget_ms, format!("Uno, {name}: over {budget_ms:.2} ms"));
    }
    steps.sort();
    for (name, step) in [("median", steps.get(steps.len() / 2)), ("longest", steps.last())] {
        println!(
            "| The {name} `step` | {:.3} |",
            step.ok_or("no step ran")?.as_secs_f64() * 1000.0
        );
    }

    println!("\n| Uno image | Flash, B | Static RAM, B | Stack, B |\n|---|---:|---:|---:|");
    let mut rams = Vec::new();
    for (job, budget) in IMAGES {
        let (flash, ram) = sizes(job)?;
        let stack = emulate(PART, 16)?.stack;
        println!("| `{job}` | {flash} | {ram} | {stack} |");
        require(flash <= budget, format!("Uno, `{job}`: over {budget} bytes of flash"));
        require((1..=STACK_BUDGET).contains(&stack), format!("Uno, `{job}`: too much stack"));
        rams.push(ram);
    }
    let strings = sizes("strings_alone")?.1;
    require(rams[..3] == [strings; 3], "Uno: the driver has static RAM of its own".into());
    require(rams[4] == rams[3], "Uno: the letters of a font take RAM".into());
    Ok(failures)
}

/// Runs one parallel part of each kind at both clocks, and returns those that break a rule.
/// Parts with the same edges and enable lines differ only in constants, which the host's tests cover.
pub fn check_rules() -> Result<Vec<String>> {
    let (mut failures, mut count) = (Vec::new(), 0);
    let mut kinds = BTreeSet::new();
    for part in lcd_spec::catalogue() {
        let module = lcd_spec::Module::load(part, "")?;
        let is_parallel = module.interface.widths().contains(&Width::Four);
        let (controllers, waits) = (module.ddram.controllers, Setup::new(module).waits());
        if !is_parallel
            || !kinds.insert((controllers, waits.setup, waits.pulse, waits.hold, waits.cycle))
        {
            continue;
        }
        for mhz in [8, 16] {
            build(part, mhz, "rules")?;
            let sim = emulate(part, mhz)?.sim;
            if sim.rows().concat().trim_end() != "Uno⓪" || !sim.violations().is_empty() {
                failures.push(format!(
                    "{part} at {mhz} MHz: {:?}\n{}",
                    sim.violations().first(),
                    sim.text()
                ));
            }
            count += 1;
        }
    }
    println!("\n{} of {count} Uno images of parallel parts break a rule.", failures.len());
    Ok(failures)
}

/// Builds a job, and gives its flash and its static RAM.
fn sizes(job: &str) -> Result<(u32, u32)> {
    build(PART, 16, job)?;
    let sizes = run(Command::new("avr-size").arg(ELF).current_dir(FOLDER))?;
    match sizes.split_whitespace().flat_map(str::parse::<u32>).collect::<Vec<_>>()[..] {
        [text, data, bss, ..] => Ok((text + data, data + bss)),
        _ => Err("`size` printed no sizes".into()),
    }
}

fn build(part: &str, mhz: u64, job: &str) -> Result<String> {
    let build = ["avr-none", "build", "--quiet", "--release"];
    let settings = [("PART", part), ("MHZ", &mhz.to_string()), ("JOB", job)];
    run(Command::new(CROSS).args(build).envs(settings).current_dir(FOLDER))
}

fn emulate(part: &str, mhz: u64) -> Result<Run> {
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
