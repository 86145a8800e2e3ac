//! Time and size with the CPU counted: an ATmega328P in simavr, whose pins play into `lcd-sim`.

mod drawing;
mod image;
mod translations;

use std::collections::BTreeSet;

use lcd_spec::internal::{Setup, Width};

use crate::Result;
use crate::time::WIDE_LIMIT_US;
pub use drawing::{products, widgets};
use image::{PART, Run, build, emulate, ms, sizes};
pub use translations::translations;

/// With the CPU counted, a frame may take half as long again as the controller needs.
const FRAME_MS: f64 = 1.5 * WIDE_LIMIT_US / 1000.0;
/// The laps of uno/src/main.rs, with the milliseconds that each may take.
const LAPS: [(&str, f64); 5] = [
    ("A frame by `write_bytes`", FRAME_MS),
    ("A frame of ASCII by `write_str`", FRAME_MS),
    ("`clear` and 80 ASCII characters into a `Frame`", 0.5),
    ("`flush` of a frame that was drawn again the same", 0.5),
    ("The same with a bar and Polish letters on it", 1.0),
];
/// Its other jobs, with the bytes of flash that each may take.
const IMAGES: [(&str, u32); 6] = [
    ("write_bytes", 2200),
    ("modes", 3600),
    ("write_str", 4300),
    ("screen", 7900),
    ("font_and_bar", 11_800),
    ("three_languages", 12_500),
];
const STACK_BUDGET: u32 = 750;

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
        let ms = ms(lap);
        println!("| {name} | {ms:.2} |");
        require(ms <= budget_ms, format!("Uno, {name}: over {budget_ms:.2} ms"));
    }
    steps.sort();
    for (name, step) in [("median", steps.get(steps.len() / 2)), ("longest", steps.last())] {
        println!("| The {name} `step` | {:.3} |", ms(*step.ok_or("no step ran")?));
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
    require(rams[..4] == [strings; 4], "Uno: the driver has static RAM of its own".into());
    require(rams[5] == rams[4], "Uno: the letters of a font take RAM".into());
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
