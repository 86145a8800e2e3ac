//! A 20x4 on the edge connector of a BBC micro:bit v1, with accents, a bar and a glyph from a PNG.
//!
//! RS is on pad 0, E on pad 1, DB4 to DB7 on pins 13 to 16, and R/W on ground.

#![no_std]
#![no_main]

use cortex_m_semihosting::debug;
use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Align, Frame, Glyph, font, glyphs, lcd_module};
use nrf51_hal::gpio::{Level, p0};
use nrf51_hal::{Timer, pac};
use panic_halt as _;

#[lcd_module("amc2004c")]
struct Panel;

const HEART: [Glyph; 1] = glyphs!("../../glyphs.png", pick = "1");

fn draw(frame: &mut Frame<Panel>, percent: u16) {
    frame.clear();
    frame.write_at(0, 0, "micro:bit");
    frame.draw_glyph(19, 0, &HEART[0]);
    frame.write_at(0, 1, "Température 21,5°C");
    frame.write_at(0, 2, "Zażółć");
    write!(frame.field(15, 2, 5, Align::Right), "{percent}%");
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
    let mut screen = lcd.into_screen().with_font(font!(Panel, "éżółć"));
    for percent in 40..=63 {
        draw(&mut screen, percent);
        screen.flush().unwrap();
    }

    // This ends the emulator. On a board, leave it out.
    debug::exit(debug::EXIT_SUCCESS);
    loop {
        cortex_m::asm::wfi();
    }
}
