//! An AMC1602 on a Raspberry Pi Pico, driven async with Embassy: SDA on GP4 and SCL on GP5.
//! Buttons from GP10, GP11, GP12 and GP13 to ground are up, down, press and back.
//!
//! The display runs on 5 V, which damages the Pico's pins. README.md has the level shifter.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Pull};
use embassy_rp::i2c::{Async, Config, I2c, InterruptHandler};
use embassy_rp::{bind_interrupts, peripherals::I2C0};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, channel::Channel};
use embassy_time::{Delay, Duration, Instant, Timer, with_timeout};
use lcd_menu::{Key, Menu, Scale};
use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Align, AsyncScreen, Decimal, label, lcd_module, show};
use panic_halt as _;

// The HAL's default clock.
#[lcd_module("amc1602-i2c", i2c_khz = 100)]
struct Panel;

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => InterruptHandler<I2C0>;
});

static KEYS: Channel<ThreadModeRawMutex, Key, 8> = Channel::new();

/// Owns the display. It draws after each key, and ten times a second.
#[embassy_executor::task]
async fn front_panel(mut screen: AsyncScreen<Panel, NativeI2c<I2c<'static, I2C0, Async>>, Delay>) {
    let (mut menu, mut tenths, mut is_heating) = (Menu::new(), 190, true);
    let mut repainted = Instant::now();
    loop {
        let key = with_timeout(Duration::from_millis(100), KEYS.receive()).await.ok();
        let now = Instant::now();
        menu.show(&mut screen, key, now.as_millis() as u32, |page| {
            let celsius = Scale::new(50..=300).step(5).decimals(1).unit(label!(Panel, "°C"));
            page.number(label!(Panel, "Target"), &mut tenths, celsius);
            page.toggle(label!(Panel, "Heater"), &mut is_heating);
        });
        if menu.idle_ms() > 30_000 {
            menu.close();
        }
        if !menu.is_open() {
            screen.clear();
            show!(screen.at(0, 0), "Café {}°C", is_heating.then_some(Decimal::new(tenths, 1)));
            show!(screen.field(0, 1, 16, Align::Right), "{} s", now.as_secs() as u32);
        }
        // A repaint finds a module that was unplugged.
        if now - repainted > Duration::from_secs(10) {
            screen.request_repaint();
            repainted = now;
        }
        // An error needs no handling: the next flush mends it.
        let _ = screen.flush().await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let i2c = I2c::new_async(chip.I2C0, chip.PIN_5, chip.PIN_4, Interrupts, Config::default());
    spawner.spawn(front_panel(Panel::new_async(NativeI2c::new(i2c), Delay).into_screen()).unwrap());

    let buttons = [
        (Input::new(chip.PIN_10, Pull::Up), Key::Up),
        (Input::new(chip.PIN_11, Pull::Up), Key::Down),
        (Input::new(chip.PIN_12, Pull::Up), Key::Press),
        (Input::new(chip.PIN_13, Pull::Up), Key::Back),
    ];
    let mut held = None;
    loop {
        // Contacts have stopped bouncing by the next look.
        Timer::after_millis(20).await;
        let down = buttons.iter().find(|(pin, _)| pin.is_low()).map(|&(_, key)| key);
        if let (None, Some(key)) = (held, down) {
            KEYS.send(key).await;
        }
        held = down;
    }
}
