//! The front panel of oven.rs on a simulated display.
//!
//! `cargo run --example oven` plays it with the arrow keys: right opens and confirms, and left goes
//! back. `+` and `-` turn the knob, `h` is the hot key, `a` sets off the alarm and `q` quits. The PIN is 1234.
//! `cargo run --example oven -- rddr` plays a script of those keys. Add a file's name for a PNG.

mod card;
mod oven;

use lcd_menu::Key;
use lcd_runtime::bus::Pcf8574;
use lcd_sim::{Backpack, Keystroke, Sim};
use oven::{FrontPanel, Input, Live, Panel};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const HISTORY: [u8; 20] = [0, 0, 1, 1, 2, 3, 4, 4, 4, 4, 5, 5, 6, 7, 8, 8, 7, 6, 5, 5];

fn sim() -> Result<Sim> {
    Ok(Sim::builder("generic-20x4")?.backpack(Backpack::pcf8574()).i2c_khz(100).build())
}

/// The body of the firmware's main loop. It counts the times that it would write its EEPROM.
fn firmware(
    sim: &Sim,
    panel: &mut FrontPanel,
    saves: &mut u32,
) -> impl FnMut(Option<Keystroke>, u32) -> Result<()> {
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    let mut live = Live {
        tenths: 1834,
        history: HISTORY,
        time: [9, 5, 0],
        date: (2027, 3, 31),
        has_alarm: false,
    };
    move |keystroke, now_ms| {
        live.has_alarm |= keystroke == Some(Keystroke::Char('a'));
        let input = match keystroke {
            Some(Keystroke::Up) => Some(Input::Key(Key::Up)),
            Some(Keystroke::Down) => Some(Input::Key(Key::Down)),
            Some(Keystroke::Left) => Some(Input::Key(Key::Back)),
            Some(Keystroke::Right) => Some(Input::Key(Key::Press)),
            Some(Keystroke::Char('+')) => Some(Input::Key(Key::Turn(1))),
            Some(Keystroke::Char('-')) => Some(Input::Key(Key::Turn(-1))),
            Some(Keystroke::Char('h')) => Some(Input::HotKey),
            _ => None,
        };
        *saves += u32::from(panel.update(&mut screen, input, now_ms, &mut live, &card::Files));
        Ok(screen.flush()?)
    }
}

fn main() -> Result<()> {
    let (sim, mut panel, mut saves) = (sim()?, FrontPanel::new(), 0);
    let help = "Arrow keys, right first. + and - turn the knob, h is the hot key and a the alarm.";
    sim.play(help, firmware(&sim, &mut panel, &mut saves))?;
    if let Some(index) = panel.state.picked_file {
        println!("File {index} was picked.");
    }
    Ok(())
}

#[cfg(test)]
mod tests;
