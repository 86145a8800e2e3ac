//! A second fault of the AVR compiler, with none of the runtime. `core::fmt` takes arguments at an
//! odd address for a plain string, and the stack is not aligned as it asks. The answer should be 0.

#![no_std]
#![no_main]

use core::hint::black_box;

#[inline(never)]
fn is_misread(number: u8) -> bool {
    black_box(format_args!("{number}")).as_str().is_some()
}

/// Asks with some more bytes on the stack.
#[inline(never)]
fn below<const BYTES: usize>() -> bool {
    let mut bytes = [0_u8; BYTES];
    black_box(&mut bytes);
    black_box(is_misread(black_box(42)))
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    programs::put(u8::from(below::<4>()) + u8::from(below::<5>()));
    programs::finish()
}
