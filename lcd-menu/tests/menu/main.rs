//! The menu as a person sees it. Each expected picture was drawn from the manual's rules.

mod entering;
mod equals;
mod headings;
mod items;
mod lists;
mod looks;
mod model;
mod numbers;
mod parts;
mod places;
mod texts;

use lcd_menu::{Key, Menu, Outcome, Page};
use lcd_runtime::{Cursor, Frame, Module, lcd_module};

#[lcd_module("generic-8x1")]
struct Tiny;
#[lcd_module("generic-8x2")]
struct Narrow;
#[lcd_module("generic-16x1")]
struct Line;
#[lcd_module("generic-16x2")]
struct Usual;
#[lcd_module("generic-20x4")]
struct Tall;
#[lcd_module("generic-40x4")]
struct Huge;

/// The time in which a label scrolls by a cell.
const BEAT_MS: u32 = 384;

/// An open menu, with the settings that its function gets.
struct Rig<M: Module + 'static, S> {
    menu: Menu,
    frame: Frame<M>,
    settings: S,
    items: fn(&mut Page<M>, &mut S),
    now_ms: u32,
    outcome: Outcome,
}

impl<M: Module, S> Rig<M, S> {
    fn new(settings: S, items: fn(&mut Page<M>, &mut S)) -> Self {
        let (menu, frame, outcome) = (Menu::new(), Frame::new(), Outcome::default());
        // The clock wraps in the first seconds.
        let mut rig = Self { menu, frame, settings, items, now_ms: u32::MAX - 1000, outcome };
        rig.keys("p");
        rig
    }

    fn show(&mut self, key: Option<Key>) -> &mut Self {
        let Self { menu, frame, settings, items, .. } = self;
        self.outcome = menu.show(frame, key, self.now_ms, |page| items(page, settings));
        self
    }

    /// Press, back, up, down, and a step of the knob either way. A dot is a beat with no key.
    fn keys(&mut self, keys: &str) -> &mut Self {
        for key in keys.chars() {
            self.now_ms = self.now_ms.wrapping_add(BEAT_MS);
            self.show(match key {
                'p' => Some(Key::Press),
                'b' => Some(Key::Back),
                'u' => Some(Key::Up),
                'd' => Some(Key::Down),
                '+' => Some(Key::Turn(1)),
                '-' => Some(Key::Turn(-1)),
                _ => None,
            });
        }
        self
    }

    fn turn(&mut self, steps: i16) -> &mut Self {
        self.show(Some(Key::Turn(steps)))
    }

    fn rows(&self) -> Vec<String> {
        self.frame.to_string().lines().map(str::to_owned).collect()
    }

    /// The column and the row of the frame's cursor.
    fn cursor(&self) -> Option<(u8, u8)> {
        let mut cells =
            (0..M::ROWS).flat_map(|row| (0..M::COLUMNS).map(move |column| (column, row)));
        cells.find(|&(column, row)| {
            let mut frame = self.frame.clone();
            frame.show_cursor(column, row, Cursor::Underline);
            frame == self.frame
        })
    }

    /// Compares the first rows.
    #[track_caller]
    fn shows<const N: usize>(&mut self, rows: [&str; N]) -> &mut Self {
        assert_eq!(self.rows()[..N], rows);
        self
    }
}
