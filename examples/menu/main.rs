//! The front panel of heat_pump.rs on a simulated display.
//!
//! `cargo run --example menu` plays it with the arrow keys: right opens and confirms, left goes back,
//! `a` switches the alarm and `q` quits. `cargo run --example menu -- rdrdruu` plays the keys u, d, l, r
//! and a, and waits a second for each dot. Add a file's name for a PNG.

mod heat_pump;

use heat_pump::{FrontPanel, Live, Panel};
use lcd_menu::Key;
use lcd_runtime::bus::Pcf8574;
use lcd_sim::{Backpack, Keystroke, Sim};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn sim() -> Result<Sim> {
    Ok(Sim::builder("generic-20x4")?.backpack(Backpack::pcf8574()).i2c_khz(100).build())
}

/// The body of the firmware's main loop.
fn firmware(sim: &Sim) -> impl FnMut(Option<Keystroke>, u32) -> Result<()> {
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    // The spinner, the bar's tip and the bell come and go.
    screen.reserve_slots(3);
    let mut panel = FrontPanel::new();
    let mut live = Live { flow: Some(415), percent: 67, clock: (0, 0, 0), has_alarm: false };
    move |keystroke, now_ms| {
        let seconds = 32_700 + now_ms / 1000;
        live.clock =
            ((seconds / 3600 % 100) as u8, (seconds / 60 % 60) as u8, (seconds % 60) as u8);
        live.has_alarm ^= keystroke == Some(Keystroke::Char('a'));
        let key = match keystroke {
            Some(Keystroke::Up) => Some(Key::Up),
            Some(Keystroke::Down) => Some(Key::Down),
            Some(Keystroke::Left) => Some(Key::Back),
            Some(Keystroke::Right) => Some(Key::Press),
            _ => None,
        };
        panel.update(&mut screen, key, now_ms, &live);
        screen.set_backlight(panel.is_lit(&live))?;
        Ok(screen.flush()?)
    }
}

fn main() -> Result<()> {
    let sim = sim()?;
    sim.play("Arrow keys, right first. a is the alarm.", firmware(&sim))
}

#[cfg(test)]
fn play_keys(keys: &str) -> Result<Sim> {
    let sim = sim()?;
    sim.play_keys(keys, firmware(&sim))?;
    Ok(sim)
}

#[test]
fn it_edits_a_setting_in_polish() {
    let sim = play_keys("rddrdrurdruu").unwrap();
    let rows = [" Wróć               ", ">Zadana     [46.0°C]", " Różnica       0.0K "];
    assert_eq!(sim.rows()[..3], rows);
}

#[test]
fn a_factory_reset_asks_first() {
    play_keys("rddrdrddr").unwrap().assert_row(1, "włączyć ponownie?");
    play_keys("rddrdrddrdr").unwrap().assert_row(3, ">Factory reset");
}

#[test]
fn the_menu_ends_with_the_light_and_a_key_or_the_alarm_brings_that_back() {
    let after_a_while = |keys| play_keys(&format!("r{}{keys}", ".".repeat(31))).unwrap();
    for (keys, is_lit) in [("", false), ("r", true), ("a", true)] {
        let sim = after_a_while(keys);
        assert_eq!((sim.backlight(), sim.rows()[2].as_str()), (is_lit, "Running     09:05:31"));
    }
}

#[test]
fn the_alarm_blinks_and_changes_no_letter() {
    let mut last_rows = std::collections::BTreeSet::new();
    for ticks in 0..10 {
        let rows = play_keys(&format!("rddrdrla{}", " ".repeat(ticks))).unwrap().rows();
        assert!(rows[0].starts_with("Przepływ") && rows[1].starts_with("Sprężarka"));
        last_rows.insert(String::from_iter(rows[3].chars().skip(2)).trim().to_owned());
    }
    assert_eq!(Vec::from_iter(last_rows), ["", "BRAK CIŚNIENIA"]);
}
