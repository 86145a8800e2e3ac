//! A loop that draws whole pages, some with a font and a bar.
//!
//! |Zażółć gęślą jazn   |
//! |dozen liquor jugs: 0|
//! |123456789 +-*/=<>()!|
//! |████████████        |

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::font;
use programs::{Delay, PAGE, finish, pins};

#[lcd_runtime::lcd_module("amc2004c")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Panel::new(pins(), Delay);
    let _ = lcd.init();
    let mut screen = lcd.into_screen().with_font(font!(Panel, "żółćęśą"));
    for &dots in black_box(&[0, 33, 0, 60]) {
        screen.clear();
        for (row, text) in (0..).zip(black_box(&PAGE)) {
            screen.write_at(0, row, text);
        }
        if dots > 0 {
            screen.write_at(0, 0, black_box("Zażółć gęślą jaźń   "));
            screen.bar(0, 3, 20, dots);
        }
        let _ = screen.flush();
    }
    finish()
}
