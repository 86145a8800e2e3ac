//! One job as an ATmega328P image. build.rs picks the job, the part and the clock.
//!
//! PB5 is high during each lap, and PB4 during each `step`.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]
#![allow(dead_code, reason = "an image uses one job")]

mod hal;
mod menus;
mod oven_walk;
mod translations;
mod widgets;

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use hal::{Delay, PortB};
use lcd_runtime::bus::Bus;
use lcd_runtime::{Direction, Font, Frame, Lcd, Overflow, font};

include!(concat!(env!("OUT_DIR"), "/settings.rs"));

const ROWS: [&str; 4] = [
    "The quick brown fox ",
    "jumps over the lazy ",
    "dog, and then 012345",
    "6789 ABCDEFGHIJKLMNO",
];

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    job();
    hal::halt()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    hal::halt()
}

fn timed<const BIT: u8, T>(work: impl FnOnce() -> T) -> T {
    let mut pin = PortB::<BIT>::new();
    let _ = pin.set_high();
    let result = work();
    let _ = pin.set_low();
    result
}

fn fill<const UNICODE: bool>(lcd: &mut Lcd<Panel, impl Bus, Delay>) {
    for (row, text) in (0..).zip(black_box(&ROWS)) {
        let _ = lcd.set_cursor(0, row);
        let _ = if UNICODE { lcd.write_str(text) } else { lcd.write_bytes(text.as_bytes()) };
    }
}

fn draw_ascii(frame: &mut Frame<Panel>) {
    frame.clear();
    for (row, text) in (0..).zip(black_box(&ROWS)) {
        frame.write_at(0, row, text);
    }
}

fn draw_polish(frame: &mut Frame<Panel>, dots: u16) {
    draw_ascii(frame);
    frame.write_at(0, 2, black_box("Zażółć gęślą 21,5°C "));
    frame.bar(0, 3, 20, black_box(dots));
}

/// Its static RAM is the program's own.
fn strings_alone() {
    black_box(&ROWS);
}

fn write_bytes() {
    fill::<false>(&mut lcd());
}

fn write_str() {
    fill::<true>(&mut lcd());
}

/// Changes each mode before it writes, which links the code for all of them.
fn modes() {
    let mut lcd = lcd();
    lcd.set_overflow(black_box(Overflow::Clip));
    let _ = lcd.set_blink(black_box(true));
    let _ = lcd.set_direction(black_box(Direction::Right));
    let _ = lcd.set_autoshift(black_box(false));
    let _ = lcd.shift_display(black_box(Direction::Left));
    fill::<false>(&mut lcd);
}

fn screen() {
    let mut screen = lcd().into_screen();
    draw_ascii(&mut screen);
    let _ = screen.flush();
}

fn font_and_bar() {
    with_font(font!(Panel, "żółćęśą"));
}

fn three_languages() {
    with_font(font!(Panel, languages = "de pl ru"));
}

fn with_font(font: Font) {
    let mut screen = lcd().into_screen().with_font(font);
    draw_polish(&mut screen, 63);
    let _ = screen.flush();
}

/// Every kind of word, on any part.
fn rules() {
    let mut lcd = lcd();
    let _ = lcd.write_bytes(b"old");
    let _ = lcd.define_glyph(0, &lcd_runtime::Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]));
    let _ = lcd.clear();
    let _ = lcd.write_bytes(black_box(b"Uno"));
    let _ = lcd.resync();
    let _ = lcd.write_glyph(0);
}

fn laps() {
    let mut lcd = lcd();
    let _ = lcd.init();
    timed::<5, _>(|| fill::<false>(&mut lcd));
    timed::<5, _>(|| fill::<true>(&mut lcd));

    let mut screen = lcd.into_screen().with_font(font!(Panel, "żółćęśą"));
    timed::<5, _>(|| draw_ascii(&mut screen));
    let _ = screen.flush();
    draw_ascii(&mut screen);
    let _ = timed::<5, _>(|| screen.flush());

    for dots in [52, 63] {
        draw_polish(&mut screen, dots);
        while let Ok(Some(us)) = timed::<4, _>(|| screen.step()) {
            Delay.delay_us(us);
        }
    }
    draw_polish(&mut screen, 63);
    let _ = timed::<5, _>(|| screen.flush());
}
