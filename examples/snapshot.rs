//! How to snapshot-test your own screen with `lcd-sim` and `insta`.
//!
//! `cargo test --example snapshot` runs the tests. After a change, `cargo insta review` shows the
//! old display beside the new.

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Frame, Label, label, lcd_module, show};
use lcd_sim::{Backpack, Sim};

#[lcd_module("generic-16x2")]
struct Panel;

/// The firmware's own drawing code. It needs no bus, so it can live in a library that the host
/// builds.
fn draw_price(frame: &mut Frame<Panel>, drink: Label<Panel>, cents: u32) {
    frame.clear();
    show!(frame.at(0, 0), "{drink}\nÀ payer");
    show!(frame.field(8, 1, 8, Align::Right), "{},{:02}€", cents / 100, cents % 100);
}

/// Runs it through the real driver, and returns the module.
fn run(drink: Label<Panel>, cents: u32) -> Result<Sim, Box<dyn std::error::Error>> {
    let sim = Sim::builder("generic-16x2")?.backpack(Backpack::pcf8574()).build();
    let lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    let mut screen = lcd.into_screen();
    draw_price(&mut screen, drink, cents);
    screen.flush()?;
    Ok(sim)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", run(label!(Panel, "Café crème"), 250)?.text());
    Ok(())
}

#[test]
fn the_price_is_at_the_right_edge() {
    let sim = run(label!(Panel, "Café crème"), 250).unwrap();
    insta::assert_snapshot!(sim.text(), @r"
    ┌────────────────┐
    │Café crème      │
    │À payer    2,50€│
    └────────────────┘
    ");
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_long_name_is_cut_off() {
    insta::assert_snapshot!(run(label!(Panel, "Thé vert menthe poivrée"), 1200).unwrap().text(), @r"
    ┌────────────────┐
    │Thé vert menthe │
    │À payer   12,00€│
    └────────────────┘
    ");
}
