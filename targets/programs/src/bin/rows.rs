//! The least `Screen` program. Each call has one site, so all may be inlined into `main`.
//!
//! |Pack my box with 5  |
//! |dozen liquor jugs: 0|
//! |123456789 +-*/=<>()!|
//! |SPHINX OF BLACK QRTZ|

#![no_std]
#![no_main]

use core::hint::black_box;

use programs::{Delay, PAGE, finish, pins};

#[lcd_runtime::lcd_module("generic-20x4")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut screen = Panel::new(pins(), Delay).into_screen();
    for (row, text) in (0..).zip(black_box(&PAGE)) {
        screen.write_at(0, row, text);
    }
    let _ = screen.flush();
    finish()
}
