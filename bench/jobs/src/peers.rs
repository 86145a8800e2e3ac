//! The job for each peer, used as its documentation shows and without R/W.

use i2c_character_display::{CharacterDisplayAIP31068, CharacterDisplayPCF8574T, LcdDisplayType};
use lcd1602_driver::lcd::{Basic, Config, Ext};
use lcd1602_driver::sender::{I2cSender, ParallelSender, SendCommand};
use liquid_crystal::prelude::{Bus4Bits, LCD20X4, LiquidCrystal, Text, lcd_dummy};

use crate::adapters::{Hardware, NoPin, Old};
use crate::{Outcome, Rig};

const BACKPACK: u8 = 0x27;

/// The 20x4's rows 2 and 3 continue rows 0 and 1, which is how two-row drivers reach them.
fn line_and_offset(row: usize) -> (u8, u8) {
    (row as u8 % 2, row as u8 / 2 * 20)
}

/// It is inlined, as the same job is for `lcd-runtime`.
#[inline(always)]
fn fill_yardstick(rig: &impl Rig, bus: impl yardstick::Bus) -> Outcome {
    let mut lcd = yardstick::Lcd::new(bus, rig.delay());
    lcd.init().ok()?;
    for (row, text) in rig.frame().iter().enumerate() {
        lcd.set_cursor(0, row as u8).ok()?;
        lcd.write_bytes(text.as_bytes()).ok()?;
    }
    Some(())
}

pub fn yardstick_pins(rig: &impl Rig) -> Outcome {
    let [rs, e, data @ ..] = rig.pins();
    fill_yardstick(rig, yardstick::Pins(rs, e, data))
}

/// It is written for 100 kHz.
pub fn yardstick_backpack(rig: &impl Rig) -> Outcome {
    fill_yardstick(rig, yardstick::Pcf8574::new(rig.i2c()))
}

macro_rules! fill_hd44780 {
    ($rig:expr, $lcd:expr, $delay:expr) => {{
        $lcd.reset($delay).ok()?;
        $lcd.clear($delay).ok()?;
        for (row, text) in $rig.frame().iter().enumerate() {
            let (line, offset) = line_and_offset(row);
            $lcd.set_cursor_pos(0x40 * line + offset, $delay).ok()?;
            $lcd.write_str(text, $delay).ok()?;
        }
        Some(())
    }};
}

pub fn hd44780_driver_pins(rig: &impl Rig) -> Outcome {
    let ([rs, e, d4, d5, d6, d7], delay) = (rig.pins(), &mut Old(rig.delay()));
    let lcd = hd44780_driver::HD44780::new_4bit(
        Old(rs),
        Old(e),
        Old(d4),
        Old(d5),
        Old(d6),
        Old(d7),
        delay,
    );
    let mut lcd = lcd.ok()?;
    fill_hd44780!(rig, lcd, delay)
}

pub fn hd44780_driver_backpack(rig: &impl Rig) -> Outcome {
    let delay = &mut Old(rig.delay());
    let mut lcd = hd44780_driver::HD44780::new_i2c(Old(rig.i2c()), BACKPACK, delay).ok()?;
    fill_hd44780!(rig, lcd, delay)
}

pub fn lcd_pins(rig: &impl Rig) -> Outcome {
    use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
    let mut lcd = lcd::Display::new(Hardware { pins: rig.pins(), delay: rig.delay() });
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    for (row, text) in rig.frame().iter().enumerate() {
        lcd.position(0, row as u8);
        lcd.print(text);
    }
    Some(())
}

fn fill_liquid_crystal(rig: &impl Rig, mut interface: impl liquid_crystal::Interface) -> Outcome {
    let delay = &mut rig.delay();
    let mut lcd = LiquidCrystal::new(&mut interface, Bus4Bits, LCD20X4);
    lcd.begin(delay);
    for (row, text) in rig.frame().iter().enumerate() {
        lcd.set_cursor(delay, row, 0).write(delay, Text(text));
    }
    Some(())
}

pub fn liquid_crystal_pins(rig: &impl Rig) -> Outcome {
    let [rs, e, d4, d5, d6, d7] = rig.pins();
    fill_liquid_crystal(rig, liquid_crystal::Parallel::new(d4, d5, d6, d7, rs, e, lcd_dummy))
}

pub fn liquid_crystal_backpack(rig: &impl Rig) -> Outcome {
    fill_liquid_crystal(rig, liquid_crystal::I2C::new(rig.i2c(), BACKPACK))
}

fn fill_lcd1602<R: Rig, const READS: bool>(
    rig: &R,
    mut sender: impl SendCommand<R::Delay, READS>,
) -> Outcome {
    let mut delay = rig.delay();
    let mut lcd = lcd1602_driver::lcd::Lcd::new(&mut sender, &mut delay, Config::default(), None);
    for (row, text) in rig.frame().iter().enumerate() {
        let (line, offset) = line_and_offset(row);
        lcd.set_cursor_pos((offset, line));
        lcd.write_str_to_cur(text);
    }
    Some(())
}

pub fn lcd1602_driver_pins(rig: &impl Rig) -> Outcome {
    let [rs, e, d4, d5, d6, d7] = rig.pins();
    fill_lcd1602(rig, ParallelSender::new_4pin_write_only(rs, e, d4, d5, d6, d7, None::<NoPin>))
}

/// This one always polls the busy flag on a backpack.
pub fn lcd1602_driver_backpack(rig: &impl Rig) -> Outcome {
    fill_lcd1602(rig, I2cSender::new(&mut rig.i2c(), BACKPACK))
}

pub fn lcd_lcm1602_i2c_backpack(rig: &impl Rig) -> Outcome {
    let (mut i2c, mut delay) = (rig.i2c(), rig.delay());
    let lcd = lcd_lcm1602_i2c::sync_lcd::Lcd::new(&mut i2c, &mut delay).with_address(BACKPACK);
    let mut lcd = lcd.with_cursor_on(false).with_rows(2).init().ok()?;
    for (row, text) in rig.frame().iter().enumerate() {
        let (line, offset) = line_and_offset(row);
        lcd.set_cursor(line, offset).ok()?;
        lcd.write_str(text).ok()?;
    }
    Some(())
}

macro_rules! fill_character_display {
    ($rig:expr, $lcd:expr) => {{
        $lcd.init().ok()?;
        for (row, text) in $rig.frame().iter().enumerate() {
            $lcd.set_cursor(0, row as u8).ok()?.print(text).ok()?;
        }
        Some(())
    }};
}

pub fn i2c_character_display_backpack(rig: &impl Rig) -> Outcome {
    let mut lcd = CharacterDisplayPCF8574T::new(rig.i2c(), LcdDisplayType::Lcd20x4, rig.delay());
    fill_character_display!(rig, lcd)
}

/// It has no driver for the AC780S. That for the AiP31068 speaks the same protocol.
pub fn i2c_character_display_native(rig: &impl Rig) -> Outcome {
    let mut lcd = CharacterDisplayAIP31068::new_with_address(
        rig.i2c(),
        0x3C,
        LcdDisplayType::Lcd16x2,
        rig.delay(),
    );
    fill_character_display!(rig, lcd)
}
