//! How to snapshot-test your own screen with `lcd-sim` and `insta`.
//!
//! `cargo test --example snapshot` runs the tests. After a change, `cargo insta review` shows the
//! old display beside the new.
//!
//! The snapshots are of the dots. In `sim.text()` a bar is only the number of its CGRAM slot, so
//! two different graphs can have the same text.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Frame, lcd_module, show};
use lcd_sim::{Backpack, Sim};

#[lcd_module("generic-8x2")]
struct Panel;

/// The firmware's own drawing code. It needs no bus, so it can live in a library that the host
/// builds.
fn draw_rain(frame: &mut Frame<Panel>, days_mm: &[u8; 7]) {
    frame.clear();
    show!(frame.at(0, 0), "{:5} mm", days_mm.iter().copied().map(u16::from).sum::<u16>());
    frame.vertical_bars(0, 1, days_mm);
}

/// Sends the drawing through the real driver, and returns the display's dots.
fn picture(days_mm: &[u8; 7]) -> Result<String, Box<dyn std::error::Error>> {
    let sim = Sim::builder("generic-8x2")?.backpack(Backpack::pcf8574()).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    draw_rain(&mut screen, days_mm);
    screen.flush()?;
    assert_eq!(sim.violations(), []);
    Ok(sim.art(80))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", picture(&[1, 2, 3, 4, 5, 6, 7])?);
    Ok(())
}

#[test]
fn each_day_has_a_dot_for_each_millimetre() {
    insta::assert_snapshot!(picture(&[1, 2, 3, 4, 5, 6, 7]).unwrap(), @r"
    ┌─────────────────────────────────────────────────┐
    │                    ▄▄▄   ▄▄▄                    │
    │                   ▀   █ █   █       ▄▄ ▄  ▄▄ ▄  │
    │                     ▄▀  ▄▀▀▀▄       █ █ █ █ █ █ │
    │                   ▄█▄▄▄ ▀▄▄▄▀       █   █ █   █ │
    │                                                 │
    │                                     ▄▄▄▄▄       │
    │                         ▄▄▄▄▄ █████ █████       │
    │             ▄▄▄▄▄ █████ █████ █████ █████       │
    │ ▄▄▄▄▄ █████ █████ █████ █████ █████ █████       │
    │                                                 │
    └─────────────────────────────────────────────────┘
    ");
}

#[test]
fn a_dry_day_is_blank_and_a_storm_fills_its_cell() {
    insta::assert_snapshot!(picture(&[0, 0, 40, 8, 2, 0, 1]).unwrap(), @r"
    ┌─────────────────────────────────────────────────┐
    │                   ▄▄▄▄▄   ▄                     │
    │                   █▄▄▄   ▀█         ▄▄ ▄  ▄▄ ▄  │
    │                       █   █         █ █ █ █ █ █ │
    │                   ▀▄▄▄▀  ▄█▄        █   █ █   █ │
    │                                                 │
    │             █████ █████                         │
    │             █████ █████                         │
    │             █████ █████                         │
    │             █████ █████ █████       ▄▄▄▄▄       │
    │                                                 │
    └─────────────────────────────────────────────────┘
    ");
}
