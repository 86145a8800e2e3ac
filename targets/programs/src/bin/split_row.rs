//! A 16x1 whose row is two runs of addresses, as an `Lcd` and then as a `Screen`.
//!
//! |Pack my hat with|

#![no_std]
#![no_main]

use core::hint::black_box;

use programs::{Delay, PAGE, finish, pins};

#[lcd_runtime::lcd_module("generic-16x1-split")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Panel::new(pins(), Delay);
    let _ = lcd.set_cursor(black_box(5), black_box(0));
    let _ = lcd.write_bytes(black_box(b"across"));
    let mut screen = lcd.into_screen();
    screen.write_at(0, black_box(0), black_box(PAGE[0]));
    screen.write_at(black_box(8), 0, black_box("hat"));
    let _ = screen.flush();
    finish()
}
