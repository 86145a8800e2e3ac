//! Each way to draw with custom characters. The pages need more than CGRAM holds at once.
//!
//! |█▒█ ▒▒█             |
//! |  █ █▒▒             |
//! | ▒▒█               0|
//! |▒                   |

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::{Cursor, Glyph};
use programs::{Delay, finish, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Panel::new(pins(), Delay).into_screen();
    for page in 0..black_box(3) {
        screen.clear();
        screen.show_cursor(page, black_box(3), Cursor::Both);
        if page == 0 {
            screen.narrow_digits(0, black_box(1), black_box("12:34:56"));
        } else if page == 1 {
            screen.big_number(0, black_box(0), 4, black_box(-15), black_box(1));
        } else {
            screen.big_digits(0, black_box(0), black_box("42"));
            screen.hide_cursor();
        }
        screen.vertical_bars(0, black_box(2), black_box(&[0, 2, 5, 8]));
        screen.draw_glyph(0, black_box(3), &Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]));
        let fallbacks = screen.fallbacks();
        screen.at(19, 2).write_bytes(&[b'0' + fallbacks]);
        let _ = screen.flush();
    }
    finish()
}
