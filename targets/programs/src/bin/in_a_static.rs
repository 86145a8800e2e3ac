//! A log on a backpack, whose `Screen` is in a static and is sent by `step`, as from an interrupt.
//!
//! |Got IP          |
//! |Café OK         |

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Lcd, Screen, font};
use programs::{Delay, I2c, finish};

#[lcd_runtime::lcd_module("generic-16x2")]
struct Panel;

type Display = Screen<Panel, Lcd<Panel, Pcf8574<I2c>, Delay>>;

static mut SCREEN: Option<Display> = None;

fn with_screen<T>(work: impl FnOnce(&mut Option<Display>) -> T) -> T {
    let screen = &raw mut SCREEN;
    // SAFETY: there is one thread, and no `work` calls this.
    work(unsafe { &mut *screen })
}

#[inline(never)]
fn tick() -> Option<u32> {
    with_screen(|screen| screen.as_mut()?.step().ok()?)
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let lcd = Panel::new(Pcf8574::new(I2c), Delay);
    with_screen(|screen| *screen = Some(lcd.into_screen().with_font(font!(Panel, "é"))));
    for line in black_box(&["Connecting...\n", "Got IP\n", "Café OK\n"]) {
        with_screen(|screen| screen.as_mut().map(|screen| screen.log().write_str(line)));
        while let Some(us) = tick() {
            Delay.delay_us(us);
        }
    }
    finish()
}
