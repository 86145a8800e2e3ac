//! Flash and RAM of whole Cortex-M0 images.

use std::process::Command;

use crate::stack::Calls;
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
        let calls = Calls::read(&code);
        let (flash, ram) = (text + data, data + bss + calls.deepest());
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
            // The frame is half of a `Screen`, so a copy of that alone is found too.
            let most = SCREEN_BUDGET + SCREEN_BUDGET / 4;
            require(calls.largest_frame() <= most, "has a copy of a Screen on the stack");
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

fn tool(name: &str, arguments: &[&str]) -> Result<String> {
    run(Command::new(format!("arm-none-eabi-{name}")).args(arguments).arg(ELF).current_dir(IMAGE))
}
