//! A Polish thermostat on a simulated 20x4 with a PCF8574 backpack, redrawn whole on each tick.
//!
//! `cargo run --example dashboard` runs it in the terminal. Add a file's name for a PNG.

use std::io::{IsTerminal, stdout};
use std::time::Duration;
use std::{env, fs, thread};

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Frame, lcd_module, show};
use lcd_sim::{Backpack, Sim};

#[lcd_module("amc2004c", i2c_khz = 100)]
struct Panel;

/// Draws the whole interface. It does no I/O, and knows nothing of slots or of the last frame.
fn draw(frame: &mut Frame<Panel>, tenths: u16, percent: u16) {
    frame.clear();
    let after = frame.big_number(0, 0, 4, tenths.into(), 1);
    show!(frame.at(after, 0), "°C");
    show!(frame.field(14, 0, 6, Align::Right), "Gdańsk");
    show!(frame.field(14, 1, 6, Align::Right), "12:45");
    show!(frame.at(0, 2), "Wilgotność {percent:8}%");
    frame.bar(0, 3, 20, percent);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::builder("amc2004c")?.backpack(Backpack::pcf8574()).i2c_khz(100).build();
    let lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    let mut screen = lcd.into_screen();

    const TICKS: u16 = 40;
    for tick in 1..=TICKS {
        let start = sim.now();
        draw(&mut screen, 195 + tick / 2, 23 + tick);
        screen.flush()?;

        let picture = format!("{}\nThis frame took {:5.1?}.", sim.art(80), sim.now() - start);
        if tick == TICKS {
            println!("{picture}");
        } else if stdout().is_terminal() {
            // The escape moves back up, so that the next picture covers this one.
            println!("{picture}  \x1b[{}A", picture.lines().count());
            thread::sleep(Duration::from_millis(100));
        }
    }
    if let Some(file) = env::args_os().nth(1) {
        fs::write(file, sim.png())?;
    }
    Ok(())
}
