//! A `Show` type and labels with values: on an `Lcd`, and in each use in a frame.
//!
//! |***Off***Fan 07     |
//! |of 12      Boost 3 9|
//! |Total:   Część 3 z  |
//! |1250 true12: Off    |

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::{Frame, Module, Output, Show, label, show};
use programs::{Delay, finish, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

#[derive(Clone, Copy)]
enum Mode {
    Off,
    Boost(u8),
}

impl<M: Module> Show<M> for Mode {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            Self::Off => show!(out, "Off"),
            Self::Boost(level) => show!(out, "Boost {level}"),
        }
    }
}

#[inline(never)]
fn draw(frame: &mut Frame<Panel>) {
    let (step, steps, mode) = black_box((3_u8, 12_u16, Mode::Boost(3)));
    frame.scroll_text(0, 1, 8, label!(Panel, "Step {} of {}", step, steps), black_box(7));
    let cells = frame.text_width(label!(Panel, "[{}]", mode)) as u8;
    show!(frame.at(8, 1), "{mode:>10}{cells:2}");
    frame.wrap_text(0, 2, 9, 2, label!(Panel, "Total:{} {}", black_box(1250_i16), black_box(true)));
    let message = label!(Panel, "Część {} z {steps}: {}", step, black_box(Mode::Off));
    let rest = frame.wrap_text(9, 2, 11, 1, message);
    frame.wrap_text(9, 3, 11, 1, rest);
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Panel::new(pins(), Delay);
    let (mode, fan) = black_box((Mode::Off, 7_u8));
    let _ = show!(lcd, "{}{mode:>6}", label!(Panel, "#{:02}", fan));

    let mut screen = lcd.into_screen();
    show!(screen.at(0, 0), "{mode:*^9}{}", label!(Panel, "Fan {:02}", fan));
    draw(&mut screen);
    let _ = screen.flush();
    finish()
}
