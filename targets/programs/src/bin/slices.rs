//! A `main` with a buffer and a second frame on its stack, which sends in slices of time.
//!
//! |Pack my box with|
//! |dozen liquor jug|
//! |123456789 +-*/=<|
//! |██▒  X OF BLACK |

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::Mcp23008;
use lcd_runtime::{Frame, Progress};
use programs::{Delay, I2c, PAGE, finish};

#[lcd_runtime::lcd_module("generic-16x4")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut samples = [0_u8; 100];
    let mut screen = Panel::new(Mcp23008::new(I2c), Delay).into_screen();
    let mut frame = Frame::new();
    for (dots, sample) in (0..13).zip(black_box(&mut samples)) {
        for (row, text) in (0..).zip(black_box(&PAGE)) {
            frame.write_at(0, row, text);
        }
        frame.bar(0, black_box(3), 5, dots);
        screen.set_frame(&frame);
        if dots == 9 {
            screen.request_repaint();
        }
        *sample = screen.flush_for(black_box(9_000)).is_ok().into();
    }
    while screen.flush_for(700) == Ok(Progress::Pending) {
        Delay.delay_us(500);
        screen.elapse(black_box(500));
    }
    black_box(&samples);
    finish()
}
