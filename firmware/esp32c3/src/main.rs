//! A 16x2 with a PCF8574 backpack on an ESP32-C3: SDA on GPIO4, and SCL on GPIO5.
//! Both go through a level shifter, as the backpack pulls them up to 5 V.

#![no_std]
#![no_main]

use esp_hal::delay::Delay;
use esp_hal::i2c::master::{Config, I2c};
use lcd_runtime::{Decimal, bus::Pcf8574, lcd_module, show};
use panic_halt as _;

esp_bootloader_esp_idf::esp_app_desc!();

#[lcd_module("generic-16x2", i2c_khz = 100)] // the HAL's default clock
struct Panel;

#[esp_hal::main]
fn main() -> ! {
    let chip = esp_hal::init(esp_hal::Config::default());
    let i2c = I2c::new(chip.I2C0, Config::default()).unwrap();
    let mut bus = Pcf8574::new(i2c.with_sda(chip.GPIO4).with_scl(chip.GPIO5));
    bus.find().unwrap(); // its I2C address, usually 0x27 or 0x3F

    let mut lcd = Panel::new(bus, Delay::new());
    lcd.init().unwrap();
    show!(lcd, "Hello, ESP32-C3!\n{}°C", Decimal::new(215, 1)).unwrap();
    loop {
        Delay::new().delay_millis(1000);
    }
}
