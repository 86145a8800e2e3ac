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
    /// It is not ours.
    Peer,
    /// It has no budget, and those after it are held against it.
    Yardstick,
    /// This many more than the yardstick, in the same run.
    Over(u32),
    Most(u32),
}

/// The jobs of image/src/main.rs.
const JOBS: [(&str, Budget); 22] = [
    ("pins yardstick", Yardstick),
    ("pins lcd-runtime", Over(395)),
    ("pins lcd-runtime, write_str", Most(2600)),
    ("pins hd44780-driver", Peer),
    ("pins lcd", Peer),
    ("pins lcd1602-driver", Peer),
    ("pins liquid_crystal", Peer),
    ("PCF8574 yardstick", Yardstick),
    ("PCF8574 lcd-runtime", Over(330)),
    ("PCF8574 lcd-runtime, i2c_khz = 100", Over(330)),
    ("PCF8574 lcd-runtime, show!", Most(2000)),
    ("PCF8574 lcd-runtime, Screen, show!", Most(4300)),
    ("PCF8574 lcd-runtime, Screen", Most(5700)),
    ("PCF8574 lcd-runtime, Screen, font, bar", Most(8100)),
    ("PCF8574 hd44780-driver", Peer),
    ("PCF8574 i2c-character-display", Peer),
    ("PCF8574 lcd-lcm1602-i2c", Peer),
    ("PCF8574 lcd1602-driver", Peer),
    ("PCF8574 liquid_crystal", Peer),
    ("native lcd-runtime", Most(1200)),
    ("native lcd-runtime, i2c_khz = 100", Most(1270)),
    ("native i2c-character-display", Peer),
];

/// Prints the table, and returns what fails its budget.
pub fn report() -> Result<Vec<String>> {
    let (mut failures, mut yardstick) = (Vec::new(), 0);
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
        let budget = match budget {
            Peer => None,
            Yardstick => {
                yardstick = flash;
                None
            }
            Over(bytes) => Some(yardstick + bytes),
            Most(bytes) => Some(bytes),
        };
        if let Some(budget) = budget {
            require(flash <= budget, &format!("over {budget} bytes of flash"));
            require(!panics && !code.contains("core::fmt"), "links panic or formatting code");
            // The frame is half of a `Screen`, so a copy of that alone is found too.
            let most = SCREEN_BUDGET + SCREEN_BUDGET / 4;
            require(calls.largest_frame() <= most, "has a copy of a Screen on the stack");
            require(
                job.contains("Screen") || !code.contains("screen::") && !code.contains("frame::"),
                "links part of Screen",
            );
            require(!job.contains("show!") || !code.contains("look_up"), "links the Unicode map");
            require(!code.contains("Float") && !code.contains("__aeabi_f"), "links float code");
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
