//! The README's first example, which has to build for every board.
//!
//! |▒ 21.5°C  Hello!|
//! |ｺﾝﾆﾁﾊ､ｾｶｲ       |

#![no_std]
#![no_main]

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_runtime::{Decimal, Error, Glyph, bus::NativeI2c, lcd_module, show};

#[lcd_module("amc1602-i2c")]
struct Panel;

const THERMOMETER: Glyph = Glyph::new([4, 10, 10, 14, 14, 31, 31, 14]);

fn greet<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
    let mut lcd = Panel::new(NativeI2c::new(i2c), delay);
    lcd.init()?;
    lcd.define_glyph(0, &THERMOMETER)?; // a custom character
    lcd.write_glyph(0)?;
    // The text is compiled to the display's own codes, and 21.5 takes no float.
    show!(lcd, "{:5}°C  Hello!\nコンニチハ、セカイ", Decimal::new(215, 1))
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let _ = greet(programs::I2c, programs::Delay);
    programs::finish()
}
