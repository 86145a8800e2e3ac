//! A 16x2 on an Arduino Uno, wired as the LCD keypad shield is:
//! RS on D8, E on D9, DB4 to DB7 on D4 to D7, and R/W to ground.
//!
//! An AVR copies every constant to RAM, but the text of `show!` stays in flash.

#![no_std]
#![no_main]

mod board;

use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Decimal, Glyph, lcd_module, show};
use panic_halt as _;

use board::Board;

#[lcd_module("generic-16x2")]
struct Panel;

const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);

#[avr_device::entry]
fn main() -> ! {
    if let Some(board) = Board::take() {
        // These pins cannot fail, and the position and the slot are in range.
        let _ = greet(&board);
    }
    loop {
        avr_device::asm::sleep();
    }
}

fn greet(board: &Board) -> Result<(), lcd_runtime::Error<core::convert::Infallible>> {
    let bus = Parallel4::new(board.port_b::<0>(), board.port_b::<1>(), board.upper_port_d());
    let mut lcd = Panel::new(bus, board::Delay);
    lcd.init()?;
    lcd.define_glyph(0, &BELL)?;
    show!(lcd, "ATmega328P\n{}°C カタカナ", Decimal::new(215, 1))?;
    lcd.set_cursor(15, 0)?;
    lcd.write_glyph(0)
}
