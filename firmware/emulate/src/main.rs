//! Plays an emulator's pin changes or I2C bytes, from standard input, into the simulator and checks the display.

use std::time::Duration;
use std::{env, io};

use lcd_sim::Line::{self, D4, D5, D6, D7, E, Rs};
use lcd_sim::Sim;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    let trace = io::read_to_string(io::stdin())?;
    match env::args().nth(1).as_deref() {
        Some("atmega328p") => atmega328p(&trace),
        Some("microbit") => microbit(&trace),
        Some("rp2040") => rp2040(&trace),
        _ => Err("name the firmware: atmega328p, microbit or rp2040".into()),
    }
}

/// The lines of trace-avr.c carry their cycle, so every timing rule is checked.
fn atmega328p(trace: &str) -> Result {
    let sim = Sim::new("generic-16x2")?;
    for change in trace.lines() {
        let [cycle, pin, level] = change.split(' ').collect::<Vec<_>>()[..] else { continue };
        if let Some(line) = wired_to(pin, ["PB0", "PB1", "PD4", "PD5", "PD6", "PD7"]) {
            // A cycle is 62.5 ns.
            sim.advance(Duration::from_nanos(cycle.parse::<u64>()? * 125 / 2) - sim.now());
            sim.drive([(line, level == "1")]);
        }
    }
    check(&sim, &["ATmega328P     ⓪", "21.5°C ｶﾀｶﾅ     "]);
    assert_eq!(sim.dots()[0][15], [4, 14, 14, 14, 31, 0, 4, 0]);
    println!("The last pin moved {:.2?} after reset.", sim.now());
    Ok(())
}

/// QEMU gives the order of the edges but not their times, so each gets all the time it could need.
fn microbit(trace: &str) -> Result {
    let sim = Sim::new("amc2004c")?;
    for change in trace.lines() {
        let [.., "line", pin, "value", level] = change.split(' ').collect::<Vec<_>>()[..] else {
            continue;
        };
        if let Some(line) = wired_to(pin, ["3", "2", "23", "22", "21", "16"]) {
            sim.advance(Duration::from_millis(50));
            sim.drive([(line, level == "1")]);
        }
    }
    let dots = sim.dots();
    // Which slot the bar's tip gets is the screen's own affair.
    let tip = sim.rows()[3].chars().nth(12).unwrap_or_default();
    let bar = format!("████████████{tip}       ");
    check(&sim, &["micro:bit          ♥", "Température 21,5°C  ", "Zażółć           63%", &bar]);
    assert_eq!(dots[0][19], [0, 10, 31, 31, 14, 4, 0, 0]);
    assert_eq!(dots[3][12], [0b11100; 8]);
    Ok(())
}

/// The lines of pico/trace.js carry the time of each byte. The run ends after a walk through the menu and a repaint.
fn rp2040(trace: &str) -> Result {
    let sim = Sim::new("amc1602-i2c")?;
    for byte in trace.lines() {
        let numbers: Vec<u64> =
            byte.split(' ').map(str::parse).collect::<std::result::Result<_, _>>()?;
        let [ns, address, index, byte] = numbers[..] else { continue };
        sim.advance(Duration::from_nanos(ns) - sim.now());
        assert!(sim.hear_i2c(address as u8, index as usize, byte as u8), "nothing is at {address}");
    }
    check(&sim, &["Café 20.0°C     ", "            11 s"]);
    Ok(())
}

fn wired_to(pin: &str, pins: [&str; 6]) -> Option<Line> {
    Some([Rs, E, D4, D5, D6, D7][pins.iter().position(|&name| name == pin)?])
}

fn check(sim: &Sim, rows: &[&str]) {
    println!("{}", sim.text());
    assert_eq!(sim.rows(), rows);
    assert_eq!(sim.violations(), []);
}
