//! The AVR compiler's fault, with none of the runtime. The answer should be 43.

#![no_std]
#![no_main]

use core::hint::black_box;

#[inline(never)]
fn answer(a: u8, b: u8) -> u8 {
    let mut far = [1_u8; 100];
    black_box(&mut far);
    a * b + far[99]
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    programs::put(answer(black_box(7), black_box(6)));
    programs::finish()
}
