//! Captures of our own driver, on each wiring.

use lcd_runtime::bus::{Mcp23008, NativeI2c, Parallel, Pcf8574, RgbShield};
use lcd_runtime::lcd_module;
use lcd_sim::Line::*;
use lcd_sim::{Backpack, Sim};

use crate::wave::Wave;
use crate::{TEXT, fails, json, last_rows, rules, run};

#[lcd_module("generic-16x2")]
struct Panel;

#[lcd_module("amc1602-i2c")]
struct Native;

macro_rules! greet {
    ($lcd:expr) => {{
        let mut lcd = $lcd;
        for (row, text) in (0..).zip(TEXT) {
            lcd.set_cursor(0, row).unwrap();
            lcd.write_str(text).unwrap();
        }
    }};
}

fn behind(backpack: Backpack) -> Sim {
    Sim::builder("generic-16x2").unwrap().backpack(backpack).build()
}

#[track_caller]
fn assert_right(wave: &Wave, module: &str) {
    let report = json(wave.vcd(), module);
    assert_eq!((last_rows(&report), rules(&report)), (TEXT.map(String::from).into(), vec![]));
    assert_eq!([&report["findings"], &report["warnings"]], [&serde_json::json!([]); 2]);
    assert!(run(wave.vcd(), module).contains("every module keeps up"));
}

#[test]
fn four_and_eight_pins() {
    let sim = Sim::new("generic-16x2").unwrap();
    greet!(Panel::new(Parallel::new(sim.pin(Rs), sim.pin(E), sim.data4()), sim.delay()));
    assert_right(&Wave::of_pins(&sim, &[Rs, E, D4, D5, D6, D7]), "generic-16x2");
    // Unused channels of the analyser have the names of the other four.
    assert_right(&Wave::of_pins(&sim, &[D0, D1, D2, D3, D4, D5, D6, D7, Rs, E]), "generic-16x2");

    let sim = Sim::new("generic-16x2").unwrap();
    greet!(Panel::new(Parallel::new(sim.pin(Rs), sim.pin(E), sim.data8()), sim.delay()));
    assert_right(&Wave::of_pins(&sim, &[D0, D1, D2, D3, D4, D5, D6, D7, Rs, E]), "generic-16x2");
}

#[test]
fn on_eight_pins_any_two_that_are_swapped_are_named() {
    let sim = Sim::new("generic-16x2").unwrap();
    greet!(Panel::new(Parallel::new(sim.pin(Rs), sim.pin(E), sim.data8()), sim.delay()));
    for (a, b) in [(0, 1), (1, 3), (2, 6), (4, 7), (6, 7)] {
        let mut wave = Wave::of_pins(&sim, &[D0, D1, D2, D3, D4, D5, D6, D7, Rs, E]);
        wave.names.swap(a, b);
        let report = run(wave.vcd(), "generic-16x2");
        assert!(
            report.contains(&format!("\nD{a} and D{b} seem to be swapped"))
                && report.contains(TEXT[0]),
            "{report}"
        );
    }
}

#[test]
fn each_backpack_is_told_by_its_traffic() {
    let sims = [Backpack::pcf8574(), Backpack::mcp23008(), Backpack::rgb_shield()].map(behind);
    greet!(Panel::new(Pcf8574::new(sims[0].i2c()), sims[0].delay()));
    greet!(Panel::new(Mcp23008::new(sims[1].i2c()), sims[1].delay()));
    greet!(Panel::new(RgbShield::new(sims[2].i2c()), sims[2].delay()));
    for (sim, name) in sims.iter().zip(["pcf8574", "mcp23008", "rgb-shield"]) {
        let mut wave = Wave::of_i2c(sim, 400);
        // A sensor within the backpacks' addresses.
        (0..20).for_each(|_| wave.transfer(0x38 << 1, &[0xAC, 0x33, 0x00], 400));
        assert_right(&wave, "generic-16x2");
        assert!(run(wave.vcd(), "generic-16x2").contains(&format!("--backpack {name}\n")));
    }
}

#[test]
fn another_pin_map_is_found_and_two_displays_need_the_address() {
    let sim = behind(Backpack::pcf8574());
    greet!(Panel::new(Pcf8574::new(sim.i2c()), sim.delay()));
    let mut wave = Wave::new("scl sda", 0b11);
    let mut both = wave.clone();
    for event in sim.traffic() {
        match event {
            lcd_sim::Event::I2c(_, bytes) => {
                let swapped = Vec::from_iter(bytes.iter().map(|byte| byte.rotate_left(4)));
                wave.transfer(0x3F << 1, &swapped, 100);
                both.transfer(0x3F << 1, &swapped, 100);
                both.transfer(0x27 << 1, &bytes, 100);
            }
            lcd_sim::Event::Delay(ns) => (wave.now, both.now) = (wave.now + ns, both.now + ns),
            _ => {}
        }
    }
    assert_right(&wave, "generic-16x2");
    assert!(run(wave.vcd(), "generic-16x2").contains("0x3F --backpack d4,d5,d6,d7,rs,rw,e,bl"));
    fails(both.vcd(), "generic-16x2", "more than one of 0x27 and 0x3F may be the module");
    assert_right(&both, "generic-16x2 --address 27");
}

#[test]
fn native_i2c() {
    let sim = Sim::new("amc1602-i2c").unwrap();
    greet!(Native::new(NativeI2c::new(sim.i2c()), sim.delay()));
    let mut wave = Wave::of_i2c(&sim, 400);
    assert_right(&wave, "amc1602-i2c");
    wave.names.reverse();
    fails(wave.vcd(), "amc1602-i2c", "SCL and SDA may be swapped");
}

#[test]
fn controllers_with_start_ups_of_their_own() {
    #[lcd_module("ws0010-16x2")]
    struct Oled;
    #[lcd_module("us2066-16x2")]
    struct SerialOled;
    #[lcd_module("st7032-16x2")]
    struct Boosted;

    let sim = Sim::new("ws0010-16x2").unwrap();
    greet!(Oled::new(Parallel::new(sim.pin(Rs), sim.pin(E), sim.data4()), sim.delay()));
    assert_right(&Wave::of_pins(&sim, &[Rs, E, D4, D5, D6, D7]), "ws0010-16x2");
    let sim = Sim::new("us2066-16x2").unwrap();
    greet!(SerialOled::new(NativeI2c::new(sim.i2c()), sim.delay()));
    assert_right(&Wave::of_i2c(&sim, 400), "us2066-16x2");
    let sim = Sim::new("st7032-16x2").unwrap();
    greet!(Boosted::new(NativeI2c::new(sim.i2c()), sim.delay()));
    assert_right(&Wave::of_i2c(&sim, 400), "st7032-16x2");
}

#[test]
fn two_controllers() {
    #[lcd_module("generic-40x4")]
    struct Large;

    let sim = Sim::new("generic-40x4").unwrap();
    let bus = Parallel::new(sim.pin(Rs), sim.pin(E), sim.data4()).with_second_enable(sim.pin(E2));
    Large::new(bus, sim.delay()).write_str("a\nb\nc\nd").unwrap();
    let report = json(Wave::of_pins(&sim, &[Rs, E, E2, D4, D5, D6, D7]).vcd(), "generic-40x4");
    assert_eq!(last_rows(&report), ["a", "b", "c", "d"].map(|row| format!("{row:40}")));
    assert_eq!((rules(&report), &report["warnings"]), (vec![], &serde_json::json!([])));
}
