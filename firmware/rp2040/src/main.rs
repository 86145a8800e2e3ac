//! An AMC1602 on a Raspberry Pi Pico, driven async with Embassy: SDA on GP4 and SCL on GP5.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::i2c::{Config, I2c, InterruptHandler};
use embassy_rp::{bind_interrupts, peripherals};
use embassy_time::{Delay, Duration, Instant, Ticker};
use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Align, lcd_module, show};
use panic_halt as _;

// The HAL's default clock.
#[lcd_module("amc1602-i2c", i2c_khz = 100)]
struct Panel;

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => InterruptHandler<peripherals::I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let i2c = I2c::new_async(chip.I2C0, chip.PIN_5, chip.PIN_4, Interrupts, Config::default());
    let lcd = Panel::new_async(NativeI2c::new(i2c), Delay);
    let mut screen = lcd.into_screen();

    let mut ticker = Ticker::every(Duration::from_secs(1));
    loop {
        let seconds = Instant::now().as_secs() as u32;
        screen.clear();
        show!(screen.at(0, 0), "Allumé depuis");
        show!(screen.field(0, 1, 16, Align::Right), "{seconds} s");
        // An error needs no handling: the next call mends it. A repaint also finds a module that
        // was unplugged.
        let _ = match seconds % 10 {
            0 => screen.repaint().await,
            _ => screen.flush().await,
        };
        ticker.next().await;
    }
}
