//! Unicode text and a drawn glyph on a simulated AMC1602.
//!
//! `cargo run --example hello` draws the display in the terminal. Add a file's name for a PNG.

use std::{env, fs};

use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Decimal, Glyph, glyphs, lcd_module, show};
use lcd_sim::Sim;

#[lcd_module("amc1602-i2c")]
struct Panel;

const ICONS: [Glyph; 8] = glyphs!("glyphs.png");
const THERMOMETER: Glyph = ICONS[2];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On a board, these two come from its HAL.
    let sim = Sim::new("amc1602-i2c")?;
    let (i2c, delay) = (sim.i2c(), sim.delay());

    let mut lcd = Panel::new(NativeI2c::new(i2c), delay);
    lcd.init()?;
    lcd.define_glyph(0, &THERMOMETER)?;
    lcd.write_glyph(0)?;
    show!(lcd, "{:5}°C  Hello!", Decimal::new(215, 1))?;
    lcd.set_cursor(0, 1)?;
    show!(lcd, "コンニチハ、セカイ")?;

    println!("{}\n{}", sim.art(100), sim.text());
    println!("{:.1?} on the wire, {} datasheet rules broken", sim.now(), sim.violations().len());
    if let Some(file) = env::args_os().nth(1) {
        fs::write(file, sim.png())?;
    }
    Ok(())
}
