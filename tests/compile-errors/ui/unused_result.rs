#![deny(unused_must_use)]

use lcd_runtime::{bus::NativeI2c, lcd_module, show};

#[lcd_module("amc1602-i2c")]
struct Panel;

fn main() {
    let sim = lcd_sim::Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    show!(&mut lcd, "x");
}
