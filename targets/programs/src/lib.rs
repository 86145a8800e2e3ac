//! A HAL that records each call on a tape, and the three machines that the tape comes out of.
//!
//! A program's first comment draws the display that it ends on, with `▒` for a custom character.
//! No program multiplies, so that any `mul` in an AVR image is the runtime's or the menu's.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod hal;
mod machine;
mod tape;

// On an AVR, `core::fmt` has a fault of its own: see examples/odd_arguments.rs.
#[cfg(not(target_arch = "avr"))]
pub use core::write as format_to;
#[cfg(target_arch = "avr")]
pub use ufmt::uwrite as format_to;

pub use hal::{Delay, I2c, Pins, pins};
pub use machine::put;

/// Text that fills a 20x4.
pub const PAGE: [&str; 4] = [
    "Pack my box with 5  ",
    "dozen liquor jugs: 0",
    "123456789 +-*/=<>()!",
    "SPHINX OF BLACK QRTZ",
];

/// Ends the tape and the program.
pub fn finish() -> ! {
    put(tape::END);
    machine::halt()
}
