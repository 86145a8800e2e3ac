//! The README's first example, which has to build for every board.
//!
//! |▒ 21.5°C  Hello!|
//! |ｺﾝﾆﾁﾊ､ｾｶｲ       |

#![no_std]
#![no_main]

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_runtime::{Error, Glyph, bus::NativeI2c, lcd_module};

#[lcd_module("amc1602-i2c")]
struct Panel;

const THERMOMETER: Glyph = Glyph::new([4, 10, 10, 14, 14, 31, 31, 14]);

fn greet<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
    let mut lcd = Panel::new(NativeI2c::new(i2c), delay);
    lcd.init()?;
    lcd.define_glyph(0, &THERMOMETER)?; // a custom character
    lcd.write_glyph(0)?;
    lcd.write_number(5, 215, 1)?; // " 21.5", with no float
    lcd.write_str("°C  Hello!\nコンニチハ、セカイ") // Unicode, mapped to the display's own codes
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let _ = greet(programs::I2c, programs::Delay);
    programs::finish()
}
