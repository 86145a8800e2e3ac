//! A screen's calls as data.

use lcd_runtime::bus::{AsyncBus, Bus};
use lcd_runtime::{AsyncLcd, Cursor, Frame, Lcd, Screen};
use lcd_sim::{BusError, Delay, drop_after};

use super::Outcome;
use super::calls::Part;

/// The letters of every screen's font, which no ROM has, each with its plain form.
pub const LETTERS: [(char, char); 10] = [
    ('ą', 'a'),
    ('ć', 'c'),
    ('ę', 'e'),
    ('ł', 'l'),
    ('ń', 'n'),
    ('ś', 's'),
    ('ź', 'z'),
    ('ř', 'r'),
    ('ů', 'u'),
    ('ő', 'o'),
];

#[derive(Clone, Debug)]
pub enum Stroke {
    Clear,
    Text(u8, u8, String),
    Glyph(u8, u8, [u8; 8]),
    Cursor(u8, u8),
}

pub trait Painter {
    fn draw(&mut self, stroke: &Stroke);

    /// Flushes or repaints. An async call is dropped after `yields` await points.
    fn send(&mut self, repaint: bool, yields: u64) -> Option<Outcome>;

    fn fallbacks(&self) -> u8;
}

impl dyn Painter {
    pub fn text(&mut self, column: u8, row: u8, text: &str) {
        self.draw(&Stroke::Text(column, row, text.to_owned()));
    }

    #[track_caller]
    pub fn flush(&mut self) {
        assert_eq!(self.send(false, u64::MAX), Some(Ok(())));
    }

    #[track_caller]
    pub fn repaint(&mut self) {
        assert_eq!(self.send(true, u64::MAX), Some(Ok(())));
    }
}

fn draw<M: Part>(frame: &mut Frame<M>, stroke: &Stroke) {
    match *stroke {
        Stroke::Clear => frame.clear(),
        Stroke::Text(column, row, ref text) => frame.write_at(column, row, text),
        Stroke::Glyph(column, row, rows) => frame.draw_glyph(column, row, &M::glyph(rows)),
        Stroke::Cursor(column, row) => frame.show_cursor(column, row, Cursor::Underline),
    }
}

macro_rules! painter {
    ($Lcd:ident, $Bus:ident $(, $await:tt)?) => {
        impl<M: Part, B: $Bus<Error = BusError>> Painter for Screen<M, $Lcd<M, B, Delay>> {
            fn draw(&mut self, stroke: &Stroke) {
                draw(self, stroke);
            }

            fn send(&mut self, repaint: bool, yields: u64) -> Option<Outcome> {
                drop_after(yields, async {
                    if repaint { self.repaint()$(.$await)? } else { self.flush()$(.$await)? }
                })
            }

            fn fallbacks(&self) -> u8 {
                Screen::fallbacks(self)
            }
        }
    };
}

painter!(Lcd, Bus);
painter!(AsyncLcd, AsyncBus, await);
