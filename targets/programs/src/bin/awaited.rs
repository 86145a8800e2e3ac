//! An async `Screen` on native I2C, whose future lies on the stack of `main`.
//!
//! |Pack my box with|
//! |Łódź liquor jugs|

#![no_std]
#![no_main]

use core::hint::black_box;
use core::pin::pin;
use core::task::{Context, Waker};

use lcd_runtime::bus::NativeI2c;
use lcd_runtime::font;
use programs::{Delay, I2c, PAGE, finish};

#[lcd_runtime::lcd_module("st7032-16x2")]
struct Panel;

async fn show() {
    let lcd = Panel::new_async(NativeI2c::new(I2c), Delay);
    let mut screen = lcd.into_screen().with_font(font!(Panel, "Łź"));
    let _ = screen.set_contrast(black_box(30)).await;
    screen.write_at(0, black_box(0), black_box(PAGE[0]));
    screen.write_at(0, black_box(1), black_box("Łódź liquor jugs"));
    let _ = screen.repaint().await;
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut future = pin!(show());
    while future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
    finish()
}
