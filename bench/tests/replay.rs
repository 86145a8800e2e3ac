//! `cargo lcd replay` on captures of the peers, whose mistakes are real ones.

#[allow(dead_code)]
#[path = "../../xtask/tests/replay/wave.rs"]
mod wave;

use std::process::Command;

use embedded_hal::delay::DelayNs;
use lcd_bench_jobs::{Outcome, Rig, peers};
use lcd_sim::Line::*;
use lcd_sim::{Backpack, Line, Sim};
use wave::Wave;

const LINES: [Line; 6] = [Rs, E, D4, D5, D6, D7];
const TEXT: [&str; 2] = ["The quick brown ", "fox jumps over 9"];

struct Simulated(Sim);

impl Rig for Simulated {
    type Pin = lcd_sim::Pin;
    type I2c = lcd_sim::I2c;
    type Delay = lcd_sim::Delay;

    fn pins(&self) -> [Self::Pin; 6] {
        LINES.map(|line| self.0.pin(line))
    }

    fn i2c(&self) -> Self::I2c {
        self.0.i2c()
    }

    fn delay(&self) -> Self::Delay {
        self.0.delay()
    }

    fn frame(&self) -> &[&str] {
        self.delay().delay_ms(10);
        &TEXT
    }
}

/// What `replay` prints for a peer's job, on I2C at some speed or else on pins.
fn diagnosis(name: &str, module: &str, khz: Option<u64>, job: fn(&Simulated) -> Outcome) -> String {
    let builder = Sim::builder(module).unwrap();
    let rig = Simulated(
        if khz.is_some() { builder.backpack(Backpack::pcf8574()) } else { builder }.build(),
    );
    rig.delay().delay_ms(100);
    job(&rig).unwrap();
    let wave = khz.map_or_else(|| Wave::of_pins(&rig.0, &LINES), |khz| Wave::of_i2c(&rig.0, khz));
    let path = format!("{}/{name}.vcd", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, wave.vcd()).unwrap();
    let mut command = Command::new(env!("CARGO"));
    let output = command
        .args(["xtask", "replay", &path, "--module", module])
        .env_remove("CARGO_TARGET_DIR")
        .current_dir("..")
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_driver_that_does_not_wait_loses_text() {
    let text = diagnosis("no-wait", "amc2004c", None, peers::liquid_crystal_pins);
    assert!(text.contains("\nBusy, ") && text.contains("most modules lose writes"), "{text}");
    assert!(!text.contains(TEXT[0]), "{text}");
}

#[test]
fn a_burst_on_native_i2c_is_too_fast_at_400_khz_only() {
    let job = peers::i2c_character_display_native;
    let text = diagnosis("burst-400", "amc1602-i2c", Some(400), job);
    assert!(
        text.contains("\nBusy, ") && text.contains("│Teqikbon "),
        "every second is lost: {text}"
    );
    let text = diagnosis("burst-100", "amc1602-i2c", Some(100), job);
    assert!(text.contains(TEXT[1]), "{text}");
}

#[test]
fn rs_and_e_in_one_byte_of_a_backpack_are_found() {
    let text = diagnosis("one-byte", "amc2004c", Some(100), peers::i2c_character_display_backpack);
    assert!(text.contains(TEXT[1]) && text.contains("\nAddressSetup, "), "{text}");
    let text = diagnosis("late", "amc2004c", Some(100), peers::lcd_lcm1602_i2c_backpack);
    assert!(text.contains(TEXT[1]) && text.contains("\nDataHold, "), "{text}");
}
