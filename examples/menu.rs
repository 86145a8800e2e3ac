//! A thermostat's settings menu on a simulated 20x4, in four languages. The library draws frames,
//! and the menu is this file's own few lines of state.
//!
//! `cargo run --example menu` plays it with the arrow keys: up and down move, right edits a value,
//! left leaves it, and q quits. `cargo run --example menu -- drdd` plays the keys u, d, l and r.

use std::io::{IsTerminal, stdin, stdout};

use crossterm::event::{self, KeyCode};
use crossterm::{cursor, execute, terminal};
use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Font, Frame, font, lcd_module};
use lcd_sim::{Backpack, Sim};

#[lcd_module("generic-20x4")]
struct Panel;

const FONT: Font = font!(Panel, "▶↑↓", languages = "de pl ru");

/// Each language's name, its title, and its items.
const WORDS: [(&str, &str, [&str; 5]); 4] = [
    ("English", "Settings", ["Language", "Day", "Night", "Humidity", "Fan"]),
    ("Deutsch", "Einstellungen", ["Sprache", "Tagsüber", "Nachts", "Feuchte", "Gebläse"]),
    ("Polski", "Ustawienia", ["Język", "Dzień", "Noc", "Wilgotność", "Nawiew"]),
    ("Русский", "Настройки", ["Язык", "День", "Ночь", "Влажность", "Обдув"]),
];
/// The least and the most of each item, and its unit.
const RANGES: [(i8, i8, &str); 5] =
    [(0, 3, ""), (5, 30, "℃"), (5, 30, "℃"), (30, 70, "%"), (0, 3, "/3")];
const SHOWN: usize = 3;

struct Menu {
    values: [i8; 5],
    chosen: usize,
    /// The first item on the display.
    top: usize,
    is_editing: bool,
}

impl Menu {
    fn press(&mut self, key: char) {
        let step = i8::from(key == 'u') - i8::from(key == 'd');
        let (least, most, _) = RANGES[self.chosen];
        match key {
            'r' | 'l' => self.is_editing = key == 'r',
            _ if self.is_editing => {
                self.values[self.chosen] = (self.values[self.chosen] + step).clamp(least, most);
            }
            _ => {
                self.chosen =
                    self.chosen.saturating_add_signed((-step).into()).min(RANGES.len() - 1)
            }
        }
        self.top = self.top.clamp(self.chosen.saturating_sub(SHOWN - 1), self.chosen);
    }

    fn draw(&self, frame: &mut Frame<Panel>) {
        let (language, title, items) = WORDS[self.values[0] as usize];
        frame.clear();
        frame.field(0, 0, 20, Align::Center).write_str(title);
        frame.write_at(18, 0, if self.top > 0 { "↑" } else { "" });
        frame.write_at(19, 0, if self.top + SHOWN < items.len() { "↓" } else { "" });
        for (row, item) in (1..).zip(self.top..self.top + SHOWN) {
            frame.write_at(1, row, items[item]);
            let mut value = frame.field(13, row, 7, Align::Right);
            match item {
                0 => value.write_str(language),
                _ => write!(value, "{}{}", self.values[item], RANGES[item].2),
            }
        }
        frame.write_at(
            if self.is_editing { 12 } else { 0 },
            (1 + self.chosen - self.top) as u8,
            "▶",
        );
    }
}

/// Shows the menu after each key that `next_key` gives.
fn play(mut next_key: impl FnMut(&Sim) -> Option<char>) -> Result<Sim, Box<dyn std::error::Error>> {
    let sim = Sim::builder("generic-20x4")?.backpack(Backpack::pcf8574()).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen().with_font(FONT);
    let mut menu = Menu { values: [0, 21, 17, 45, 1], chosen: 0, top: 0, is_editing: false };
    loop {
        menu.draw(&mut screen);
        assert_eq!(screen.missing(), 0, "a letter was left out of the font");
        screen.flush()?;
        let Some(key) = next_key(&sim) else { return Ok(sim) };
        menu.press(key);
    }
}

/// Draws the display in the terminal, and waits for a key.
fn ask(sim: &Sim) -> Option<char> {
    let width = terminal::size().map_or(80, |size| size.0.into());
    execute!(stdout(), terminal::Clear(terminal::ClearType::All), cursor::MoveTo(0, 0)).ok()?;
    print!("{}\r\nArrow keys, or q to quit.\r\n", sim.art(width).replace('\n', "\r\n"));
    loop {
        match event::read().ok()?.as_key_press_event().map(|key| key.code) {
            Some(KeyCode::Up) => return Some('u'),
            Some(KeyCode::Down) => return Some('d'),
            Some(KeyCode::Left) => return Some('l'),
            Some(KeyCode::Right) => return Some('r'),
            Some(KeyCode::Esc | KeyCode::Char('q' | 'c')) => return None,
            _ => {}
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let keys = std::env::args().nth(1);
    if keys.is_none() && stdin().is_terminal() {
        terminal::enable_raw_mode()?;
        let played = play(ask);
        terminal::disable_raw_mode()?;
        return played.map(drop);
    }
    let keys = keys.unwrap_or_default();
    let mut keys = keys.chars();
    println!("{}", play(|_| keys.next())?.text());
    Ok(())
}

#[test]
fn it_scrolls_and_edits_in_polish() {
    let mut keys = "ruuldddruu".chars();
    let sim = play(|_| keys.next()).unwrap();
    sim.assert_row(0, "     Ustawienia   ↑↓");
    sim.assert_row(1, " Dzień          21°C");
    sim.assert_row(3, " Wilgotność ▶    47%");
}
