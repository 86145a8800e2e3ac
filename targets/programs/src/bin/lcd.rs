//! The calls of `Lcd`, from a `main` with a large frame.
//!
//! |21°C ▒ 1234         |
//! |ozen liquor jugs: 0 |
//! |  cba -21.5         |
//! |        R ｶﾞ       d|

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::{Direction, Glyph, Overflow, text};
use programs::{Delay, PAGE, finish, format_to, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut samples = [0_u8; 200];
    black_box(&mut samples);
    let mut lcd = Panel::new(pins(), Delay);
    let _ = lcd.init();
    let _ = lcd.set_autoshift(true);
    let _ = lcd.write_bytes(black_box(b"gone"));
    let _ = lcd.set_autoshift(false);
    let _ = lcd.clear();
    let _ = lcd.set_cursor(0, black_box(1));
    let _ = lcd.write_str(black_box(PAGE[1]));
    let _ = lcd.home();
    let _ = lcd.shift_display(Direction::Left);
    let _ = lcd.define_glyph(black_box(3), &Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]));
    let _ = lcd.write_bytes(text!(Panel, "21°C "));
    let _ = lcd.write_glyph(black_box(3));
    // One piece, since `uwrite!` makes a call of each.
    let _ = format_to!(lcd, "{}", black_box(" 1234"));
    let _ = lcd.resync();

    lcd.set_overflow(Overflow::Clip);
    let _ = lcd.set_underline(true);
    let _ = lcd.set_blink(true);
    let _ = lcd.set_display(true);
    let _ = lcd.set_direction(Direction::Left);
    let _ = lcd.set_cursor(4, black_box(2));
    let _ = lcd.write_str(black_box("abc"));
    let _ = lcd.set_direction(Direction::Right);
    let _ = lcd.set_cursor(5, 2);
    let _ = lcd.write_number(6, black_box(-215), black_box(1));
    let _ = lcd.write_instruction(0x80 | 0x5D);
    let _ = lcd.write_data(b'R');
    let _ = lcd.set_cursor(9, lcd.cursor().1 + 1);
    let _ = lcd.move_cursor(Direction::Right);
    let _ = lcd.write_str(black_box("ガ"));
    black_box(&samples);
    finish()
}
