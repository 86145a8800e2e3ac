//! Each way to draw text, with many sites that flush. Drawing has a function of its own.
//!
//! |Door open,    21°C  |
//! |please      ab   42%|
//! |close it    5 2 0.05|
//! |box with 5     Pack |

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::{Align, Frame, text};
use programs::{Delay, PAGE, finish, format_to, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

#[inline(never)]
#[allow(clippy::let_unit_value, reason = "`uwrite!` has a result, and `write!` to a pen has none")]
fn draw_fields(frame: &mut Frame<Panel>) {
    frame.field(12, 0, 8, Align::Center).write_bytes(text!(Panel, "21°C"));
    frame.at(12, 1).write_str(black_box("ab"));
    frame.number(16, 2, 4, black_box(5), black_box(2));
    _ = format_to!(frame.field(15, 1, 5, Align::Right), "{}%", black_box("42"));
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Panel::new(pins(), Delay).into_screen();
    screen.write_at(0, 0, black_box("é☃"));
    let (width, missing) = (screen.width(black_box("ガスab")) as u8, screen.missing());
    let _ = screen.flush();
    screen.wrap(0, 0, 11, 3, black_box("Door open, please close it"));
    let _ = screen.flush();
    draw_fields(&mut screen);
    screen.at(12, 2).write_bytes(&[b'0' + width, b' ', b'0' + missing]);
    for step in 6..black_box(9) {
        screen.scroll(0, 3, black_box(19), black_box(PAGE[0]), step);
        let _ = screen.flush();
    }
    finish()
}
