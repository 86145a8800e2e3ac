//! Flash and RAM of whole Cortex-M0 images.

use std::process::Command;

use crate::stack::Calls;
use crate::{CROSS, Result, run};
use Budget::*;

const IMAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/image");
const ELF: &str = "../../target/cross/thumbv6m-none-eabi/release/lcd-bench-image";
const SCREEN_BUDGET: u32 = 560;

/// The bytes of flash that a job may take.
#[derive(Clone, Copy)]
enum Budget {
    /// No budget: the job is a peer's, or shows what `show!` avoids.
    Comparison,
    /// No budget: the jobs after this one are measured against it.
    Yardstick,
    /// This many more than the yardstick, in the same run.
    Over(u32),
    Most(u32),
}

/// The jobs of image/src/main.rs.
const JOBS: [(&str, Budget); 24] = [
    ("pins yardstick", Yardstick),
    ("pins lcd-runtime", Over(395)),
    ("pins lcd-runtime, write_str", Most(2600)),
    ("pins hd44780-driver", Comparison),
    ("pins lcd", Comparison),
    ("pins lcd1602-driver", Comparison),
    ("pins liquid_crystal", Comparison),
    ("PCF8574 yardstick", Yardstick),
    ("PCF8574 lcd-runtime", Over(330)),
    ("PCF8574 lcd-runtime, i2c_khz = 100", Over(330)),
    ("PCF8574 lcd-runtime, show!", Most(2000)),
    ("PCF8574 lcd-runtime, show! of an f32", Most(2800)),
    ("PCF8574 lcd-runtime, write! of an f32", Comparison),
    ("PCF8574 lcd-runtime, Screen, show!", Most(4300)),
    ("PCF8574 lcd-runtime, Screen", Most(5700)),
    ("PCF8574 lcd-runtime, Screen, font, bar", Most(8000)),
    ("PCF8574 hd44780-driver", Comparison),
    ("PCF8574 i2c-character-display", Comparison),
    ("PCF8574 lcd-lcm1602-i2c", Comparison),
    ("PCF8574 lcd1602-driver", Comparison),
    ("PCF8574 liquid_crystal", Comparison),
    ("native lcd-runtime", Most(1200)),
    ("native lcd-runtime, i2c_khz = 100", Most(1270)),
    ("native i2c-character-display", Comparison),
];

/// Code that only some of our jobs may link.
struct Optional {
    name: &'static str,
    /// What the code leaves in a disassembly. Some image has to have it, so that a rename is noticed.
    mark: &'static str,
    is_allowed: fn(job: &str) -> bool,
}

const BREAKPOINT: &str = "\tbkpt\t";

const OPTIONAL: [Optional; 8] = [
    Optional { name: "a panic", mark: BREAKPOINT, is_allowed: |_| false },
    Optional { name: "formatting code", mark: "core::fmt", is_allowed: |_| false },
    Optional { name: "float arithmetic", mark: "__aeabi_f", is_allowed: |_| false },
    Optional {
        name: "a float's digits",
        mark: "<f32 as lcd_runtime",
        is_allowed: |job| job.contains("f32"),
    },
    Optional { name: "Screen", mark: "screen::", is_allowed: |job| job.contains("Screen") },
    Optional { name: "Frame", mark: "frame::", is_allowed: |job| job.contains("Screen") },
    Optional { name: "the Unicode map", mark: "look_up", is_allowed: |job| !job.contains("show!") },
    Optional { name: "the CGRAM planner", mark: "Slots", is_allowed: |job| job.contains("font") },
];

/// Prints the table, and returns what fails its budget.
pub fn report() -> Result<Vec<String>> {
    let (mut failures, mut yardstick) = (Vec::new(), 0);
    let mut never_linked = Vec::from(OPTIONAL);
    println!("\n| Bus | Driver | Flash, B | RAM, B | Can panic |\n|---|---|---:|---:|---|");
    for (job, budget) in JOBS {
        let build = ["thumbv6m-none-eabi", "build", "--quiet", "--release"];
        run(Command::new(CROSS).args(build).env("JOB", job).current_dir(IMAGE))?;
        let sizes = tool("size", &[])?;
        let sizes: Vec<u32> =
            sizes.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let [text, data, bss, ..] = sizes[..] else { return Err("`size` printed no sizes".into()) };
        let code = tool("objdump", &["--disassemble", "--demangle", "--no-show-raw-insn"])?;
        let calls = Calls::read(&code);
        let (flash, ram) = (text + data, data + bss + calls.deepest());
        let panics = code.contains(BREAKPOINT);
        never_linked.retain(|optional| !code.contains(optional.mark));

        let (bus, driver) = job.split_once(' ').unwrap_or_default();
        println!(
            "| {bus} | `{driver}` | {flash} | {ram} | {} |",
            if panics { "yes" } else { "no" }
        );
        let mut require =
            |met: bool, what: &str| failures.extend((!met).then(|| format!("{job}: {what}")));
        require(flash > 100, "the image is empty, so image/src/main.rs does not know this job");
        let budget = match budget {
            Comparison => None,
            Yardstick => {
                yardstick = flash;
                None
            }
            Over(bytes) => Some(yardstick + bytes),
            Most(bytes) => Some(bytes),
        };
        if let Some(budget) = budget {
            require(flash <= budget, &format!("over {budget} bytes of flash"));
            // The frame is half of a `Screen`, so a copy of that alone is found too.
            let most = SCREEN_BUDGET + SCREEN_BUDGET / 4;
            require(calls.largest_frame() <= most, "has a copy of a Screen on the stack");
            for Optional { name, mark, is_allowed } in OPTIONAL {
                require(is_allowed(job) || !code.contains(mark), &format!("links {name}"));
            }
        }
    }
    for Optional { name, mark, .. } in never_linked {
        failures.push(format!("no image has {mark:?}, so the check for {name} cannot fail"));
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

fn tool(name: &str, arguments: &[&str]) -> Result<String> {
    run(Command::new(format!("arm-none-eabi-{name}")).args(arguments).arg(ELF).current_dir(IMAGE))
}
