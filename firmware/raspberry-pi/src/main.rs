//! Shows each argument on a row of a 20x4 with a PCF8574 backpack, on a Raspberry Pi's
//! `/dev/i2c-1`.
//!
//! The backpack pulls SDA and SCL up to its own supply. At 5 V, put a level shifter between them.

use std::env;

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{lcd_module, show};
use linux_embedded_hal::{Delay, I2cdev};

// The Pi's default clock.
#[lcd_module("generic-20x4", i2c_khz = 100)]
struct Panel;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut bus = Pcf8574::new(I2cdev::new("/dev/i2c-1")?);
    bus.find()?; // its I2C address, usually 0x27 or 0x3F
    let mut lcd = Panel::new(bus, Delay);
    lcd.init()?;
    for row in env::args().skip(1) {
        show!(lcd, "{}\n", row.as_str())?;
    }
    Ok(())
}
