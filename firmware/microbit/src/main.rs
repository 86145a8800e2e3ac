//! A 20x4 on the edge connector of a BBC micro:bit v1, with accents, a bar and a glyph from a PNG.
//!
//! RS is on pad 0, E on pad 1, DB4 to DB7 on pins 13 to 16, and R/W on ground.
//! The display needs a 5 V supply and a level shifter, which README.md shows.

#![no_std]
#![no_main]

use cortex_m_semihosting::debug;
use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Frame, Glyph, glyphs, lcd_module, show};
use nrf51_hal::gpio::{Level, p0};
use nrf51_hal::{Timer, pac};
use panic_halt as _;

#[lcd_module("amc2004c")]
struct Panel;

const HEART: [Glyph; 1] = glyphs!("heart.png");

fn draw(frame: &mut Frame<Panel>, percent: u16) {
    frame.clear();
    show!(frame.at(0, 0), "micro:bit {:>10}", HEART[0]);
    show!(frame.at(0, 1), "Température 21,5°C");
    show!(frame.at(0, 2), "Zażółć {percent:12}%");
    frame.bar(0, 3, 20, percent);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let pins = p0::Parts::new(chip.GPIO);
    let rs = pins.p0_03.into_push_pull_output(Level::Low);
    let e = pins.p0_02.into_push_pull_output(Level::Low);
    let data = (
        pins.p0_23.into_push_pull_output(Level::Low),
        pins.p0_22.into_push_pull_output(Level::Low),
        pins.p0_21.into_push_pull_output(Level::Low),
        pins.p0_16.into_push_pull_output(Level::Low),
    );

    let lcd = Panel::new(Parallel4::new(rs, e, data), Timer::new(chip.TIMER0));
    let mut screen = lcd.into_screen();
    for percent in 40..=63 {
        draw(&mut screen, percent);
        screen.flush().unwrap();
    }

    // The exit ends `probe-rs run` or an emulator. With neither, it halts the chip in a fault.
    debug::exit(debug::EXIT_SUCCESS);
    loop {
        cortex_m::asm::wfi();
    }
}
