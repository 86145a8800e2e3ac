//! Flash and RAM of whole Cortex-M0 images.

use std::collections::BTreeMap;
use std::process::Command;

use crate::{CROSS, Result, run};

const IMAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/image");
const ELF: &str = "../../target/cross/thumbv6m-none-eabi/release/lcd-bench-image";
const SCREEN_BUDGET: u32 = 560;

/// The jobs of image/src/main.rs, with the flash that each of ours may take.
const JOBS: [(&str, Option<u32>); 20] = [
    ("pins lcd-runtime", Some(2000)),
    ("pins lcd-runtime, write_str", Some(3400)),
    ("pins yardstick", None),
    ("pins hd44780-driver", None),
    ("pins lcd", None),
    ("pins lcd1602-driver", None),
    ("pins liquid_crystal", None),
    ("PCF8574 lcd-runtime", Some(2300)),
    ("PCF8574 lcd-runtime, i2c_khz = 100", Some(2300)),
    ("PCF8574 lcd-runtime, Screen", Some(6400)),
    ("PCF8574 lcd-runtime, Screen, font, bar", Some(8600)),
    ("PCF8574 yardstick", None),
    ("PCF8574 hd44780-driver", None),
    ("PCF8574 i2c-character-display", None),
    ("PCF8574 lcd-lcm1602-i2c", None),
    ("PCF8574 lcd1602-driver", None),
    ("PCF8574 liquid_crystal", None),
    ("native lcd-runtime", Some(2300)),
    ("native lcd-runtime, i2c_khz = 100", Some(2300)),
    ("native i2c-character-display", None),
];

/// Prints the table, and returns what fails its budget.
pub fn report() -> Result<Vec<String>> {
    let mut failures = Vec::new();
    println!("\n| Bus | Driver | Flash, B | RAM, B | Can panic |\n|---|---|---:|---:|---|");
    for (job, budget) in JOBS {
        let build = ["thumbv6m-none-eabi", "build", "--quiet", "--release"];
        run(Command::new(CROSS).args(build).env("JOB", job).current_dir(IMAGE))?;
        let sizes = tool("size", &[])?;
        let sizes: Vec<u32> =
            sizes.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let [text, data, bss, ..] = sizes[..] else { return Err("`size` printed no sizes".into()) };
        let code = tool("objdump", &["--disassemble", "--demangle", "--no-show-raw-insn"])?;
        let (flash, ram) = (text + data, data + bss + deepest_stack(&code));
        let panics = code.contains("\tbkpt\t");

        let (bus, driver) = job.split_once(' ').unwrap_or_default();
        println!(
            "| {bus} | `{driver}` | {flash} | {ram} | {} |",
            if panics { "yes" } else { "no" }
        );
        let mut require =
            |met: bool, what: &str| failures.extend((!met).then(|| format!("{job}: {what}")));
        require(flash > 100, "the image is empty, so image/src/main.rs does not know this job");
        if let Some(budget) = budget {
            require(flash <= budget, &format!("over {budget} bytes of flash"));
            require(!panics && !code.contains("core::fmt"), "links panic or formatting code");
            require(ram < 2 * SCREEN_BUDGET + 64, "has a second Screen on the stack");
            require(job.contains("Screen") || !code.contains("screen::"), "links part of Screen");
            require(job.contains("font") || !code.contains("Slots"), "links the CGRAM planner");
        }
    }

    let symbols = tool("nm", &["--print-size", "--radix=d"])?;
    let screen = symbols.lines().find(|line| line.ends_with(" SCREEN_SIZE"));
    let screen: u32 =
        screen.and_then(|line| line.split(' ').nth(1)).ok_or("no SCREEN_SIZE")?.parse()?;
    println!("\nA 20x4 `Screen` on a PCF8574, with its driver, takes {screen} bytes of RAM.");
    failures.extend(
        (screen > SCREEN_BUDGET).then(|| format!("Screen: over {SCREEN_BUDGET} bytes of RAM")),
    );
    Ok(failures)
}

/// The most stack that a chain of direct calls from `reset` takes, read from the disassembly.
fn deepest_stack(code: &str) -> u32 {
    let mut functions = BTreeMap::<u32, (u32, Vec<u32>)>::new();
    let (mut current, mut entry) = (0, 0);
    let address = |text: &str| u32::from_str_radix(text.split(' ').next()?, 16).ok();
    for line in code.lines() {
        if line.ends_with(">:") {
            current = address(line).unwrap_or(current);
            entry = if line.ends_with("<reset>:") { current } else { entry };
        }
        let (frame, calls) = functions.entry(current).or_default();
        match line.split('\t').collect::<Vec<_>>()[..] {
            [_, "push", registers, ..] => *frame += 4 * registers.split(',').count() as u32,
            [_, "sub", operands, ..] => {
                *frame += operands
                    .strip_prefix("sp, #")
                    .and_then(|bytes| bytes.parse().ok())
                    .unwrap_or(0);
            }
            [_, "bl", target, ..] => {
                calls.extend(address(target).filter(|&target| target != current))
            }
            _ => {}
        }
    }
    fn depth(functions: &BTreeMap<u32, (u32, Vec<u32>)>, function: u32) -> u32 {
        functions.get(&function).map_or(0, |(frame, calls)| {
            frame + calls.iter().map(|&callee| depth(functions, callee)).max().unwrap_or(0)
        })
    }
    depth(&functions, entry)
}

fn tool(name: &str, arguments: &[&str]) -> Result<String> {
    run(Command::new(format!("arm-none-eabi-{name}")).args(arguments).arg(ELF).current_dir(IMAGE))
}
