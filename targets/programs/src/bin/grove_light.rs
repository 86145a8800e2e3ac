//! A Grove v5, whose light scales each colour, from a `main` with a large frame.
//!
//! |Pack my box with|
//! | 5              |

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::bus::{NativeI2c, lights};
use programs::{Delay, I2c, PAGE, finish};

#[lcd_runtime::lcd_module("aip31068-16x2")]
struct Panel;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut samples = [0_u8; 200];
    black_box(&mut samples);
    let mut lcd = Panel::new(NativeI2c::new(I2c).with_light(lights::GroveV5), Delay);
    let _ = lcd.set_color(black_box(200), black_box(100), black_box(7));
    let _ = lcd.write_bytes(black_box(PAGE[0]).as_bytes());
    black_box(&samples);
    finish()
}
