//! The front panel of heat_pump.rs on a simulated display.
//!
//! `cargo run --example menu` plays it with the arrow keys: right opens and confirms, left goes back,
//! `a` switches the alarm and `q` quits. `cargo run --example menu -- rdrdruu` plays the keys u, d, l, r
//! and a, and waits a second for each dot. Add a file's name for a PNG.

mod heat_pump;

use std::io::{IsTerminal, stdin, stdout};
use std::time::Duration;
use std::{env, fs};

use crossterm::event::{self, KeyCode};
use crossterm::{cursor, execute, terminal};
use heat_pump::{FrontPanel, Live, Panel};
use lcd_menu::Key;
use lcd_runtime::bus::Pcf8574;
use lcd_sim::{Backpack, Sim};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const TICK_MS: u32 = 100;

/// Draws a frame for each tick. `next` gives its key, or a space for none, until the end.
fn play(mut next: impl FnMut(&Sim) -> Option<char>) -> Result<Sim> {
    let sim = Sim::builder("generic-20x4")?.backpack(Backpack::pcf8574()).i2c_khz(100).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    // The spinner, the bar's tip and the bell come and go.
    screen.reserve_slots(3);
    let mut panel = FrontPanel::new();
    let mut live = Live { flow: Some(415), percent: 67, clock: (0, 0, 0), has_alarm: false };
    let (mut typed, mut now_ms) = (' ', 0);
    loop {
        let seconds = 32_700 + now_ms / 1000;
        live.clock =
            ((seconds / 3600 % 100) as u8, (seconds / 60 % 60) as u8, (seconds % 60) as u8);
        live.has_alarm ^= typed == 'a';
        let key = match typed {
            'u' => Some(Key::Up),
            'd' => Some(Key::Down),
            'l' => Some(Key::Back),
            'r' => Some(Key::Press),
            _ => None,
        };
        panel.update(&mut screen, key, now_ms, &live);
        screen.set_backlight(panel.is_lit(&live))?;
        screen.flush()?;
        let Some(next) = next(&sim) else { return Ok(sim) };
        (typed, now_ms) = (next, now_ms + TICK_MS);
    }
}

fn play_keys(keys: &str) -> Result<Sim> {
    let keys = keys.replace('.', &" ".repeat((1000 / TICK_MS) as usize));
    let mut keys = keys.chars();
    play(|_| keys.next())
}

/// Draws the display in the terminal, and waits a tick for a key.
fn ask(sim: &Sim) -> Option<char> {
    let width = terminal::size().map_or(80, |size| size.0.into());
    execute!(stdout(), cursor::MoveTo(0, 0)).ok()?;
    let picture = sim.art(width).replace('\n', "\r\n");
    print!("{picture}\r\nArrow keys, right first. a is the alarm, and q quits.\r\n");
    if !event::poll(Duration::from_millis(TICK_MS.into())).ok()? {
        return Some(' ');
    }
    Some(match event::read().ok()?.as_key_press_event().map(|key| key.code) {
        Some(KeyCode::Up) => 'u',
        Some(KeyCode::Down) => 'd',
        Some(KeyCode::Left) => 'l',
        Some(KeyCode::Right | KeyCode::Enter) => 'r',
        Some(KeyCode::Char('a')) => 'a',
        Some(KeyCode::Esc | KeyCode::Char('q' | 'c')) => return None,
        _ => ' ',
    })
}

fn main() -> Result<()> {
    let keys = env::args().nth(1);
    if keys.is_none() && stdin().is_terminal() {
        execute!(stdout(), terminal::Clear(terminal::ClearType::All))?;
        terminal::enable_raw_mode()?;
        let played = play(ask);
        terminal::disable_raw_mode()?;
        return played.map(drop);
    }
    let sim = play_keys(&keys.unwrap_or_default())?;
    println!("{}", sim.text());
    if let Some(file) = env::args_os().nth(2) {
        fs::write(file, sim.png())?;
    }
    Ok(())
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
