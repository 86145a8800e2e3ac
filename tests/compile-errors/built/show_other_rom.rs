#![deny(warnings)]

use lcd_runtime::{bus::NativeI2c, lcd_module, show};

#[lcd_module("amc1602-i2c", rom = "a02")]
struct Panel;

fn main() {
    let sim = lcd_sim::Sim::builder("amc1602-i2c").unwrap().rom("a02").unwrap().build();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    show!(lcd, "Café{:é<2}", 1).unwrap();
    show!(lcd, "").unwrap();
    sim.assert_row(0, "Café1é");
}
