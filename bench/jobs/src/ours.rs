//! The job for `lcd-runtime`.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{Bus, NativeI2c, Parallel4, Pcf8574};
use lcd_runtime::{Decimal, Frame, Lcd, Module, font, lcd_module, show};

use crate::{Outcome, Rig};

#[lcd_module("amc2004c")]
struct Wide;
#[lcd_module("amc2004c", osc_khz = 270)]
struct WideTypical;
#[lcd_module("amc2004c", i2c_khz = 100)]
struct WideAt100;
#[lcd_module("amc1602-i2c")]
struct Native;
#[lcd_module("amc1602-i2c", i2c_khz = 100)]
struct NativeAt100;

/// Fills the rows with `write_str` if `UNICODE`, and else with `write_bytes`.
#[inline(always)]
fn fill<const UNICODE: bool>(
    rig: &impl Rig,
    mut lcd: Lcd<impl Module, impl Bus, impl DelayNs>,
) -> Outcome {
    lcd.init().ok()?;
    for (row, text) in rig.frame().iter().enumerate() {
        lcd.set_cursor(0, row as u8).ok()?;
        if UNICODE { lcd.write_str(text) } else { lcd.write_bytes(text.as_bytes()) }.ok()?;
    }
    Some(())
}

pub fn pins<const UNICODE: bool>(rig: &impl Rig) -> Outcome {
    let [rs, e, data @ ..] = rig.pins();
    fill::<UNICODE>(rig, Wide::new(Parallel4::new(rs, e, data), rig.delay()))
}

pub fn pins_at_270(rig: &impl Rig) -> Outcome {
    let [rs, e, data @ ..] = rig.pins();
    fill::<true>(rig, WideTypical::new(Parallel4::new(rs, e, data), rig.delay()))
}

pub fn backpack<const UNICODE: bool>(rig: &impl Rig) -> Outcome {
    fill::<UNICODE>(rig, Wide::new(Pcf8574::new(rig.i2c()), rig.delay()))
}

pub fn backpack_at_100<const UNICODE: bool>(rig: &impl Rig) -> Outcome {
    fill::<UNICODE>(rig, WideAt100::new(Pcf8574::new(rig.i2c()), rig.delay()))
}

pub fn native<const UNICODE: bool>(rig: &impl Rig) -> Outcome {
    fill::<UNICODE>(rig, Native::new(NativeI2c::new(rig.i2c()), rig.delay()))
}

pub fn native_at_100<const UNICODE: bool>(rig: &impl Rig) -> Outcome {
    fill::<UNICODE>(rig, NativeAt100::new(NativeI2c::new(rig.i2c()), rig.delay()))
}

/// The job through a `Screen` on a backpack.
pub fn screen(rig: &impl Rig) -> Outcome {
    let mut screen = Wide::new(Pcf8574::new(rig.i2c()), rig.delay()).into_screen();
    draw(rig, &mut screen);
    screen.flush().ok()
}

/// The same with a font and a bar.
pub fn screen_with_glyphs(rig: &impl Rig) -> Outcome {
    let lcd = Wide::new(Pcf8574::new(rig.i2c()), rig.delay());
    let mut screen = lcd.into_screen().with_font(font!(Wide, "éèç€"));
    draw(rig, &mut screen);
    screen.bar(0, 3, 20, black_box(63));
    screen.flush().ok()
}

/// A line with a fixed-point number, on an `Lcd`.
pub fn show(rig: &impl Rig) -> Outcome {
    let mut lcd = Wide::new(Pcf8574::new(rig.i2c()), rig.delay());
    lcd.init().ok()?;
    show!(lcd, "Flow {:5}°C", black_box(Decimal::new(215, 1))).ok()
}

/// A line with a float, on an `Lcd`.
pub fn show_float(rig: &impl Rig) -> Outcome {
    let mut lcd = Wide::new(Pcf8574::new(rig.i2c()), rig.delay());
    lcd.init().ok()?;
    show!(lcd, "Flow {:5.1}°C", black_box(21.5_f32)).ok()
}

/// The line of `show_float` through `core::fmt`, with a float that is calculated.
pub fn write_float(rig: &impl Rig) -> Outcome {
    let mut lcd = Wide::new(Pcf8574::new(rig.i2c()), rig.delay());
    lcd.init().ok()?;
    write!(lcd, "Flow {:5.1}°C", black_box(215_f32) / 10.0).ok()
}

/// A line with a fixed-point number, on a `Screen`.
pub fn show_on_screen(rig: &impl Rig) -> Outcome {
    let mut screen = Wide::new(Pcf8574::new(rig.i2c()), rig.delay()).into_screen();
    show!(screen.at(0, 0), "Flow {:5}°C", black_box(Decimal::new(215, 1)));
    screen.flush().ok()
}

fn draw(rig: &impl Rig, frame: &mut Frame<Wide>) {
    for (row, text) in rig.frame().iter().enumerate() {
        frame.write_at(0, row as u8, text);
    }
}

/// A 20x4 `Screen` on a backpack whose I2C and delay handles are `H`.
pub type WideScreen<H> = lcd_runtime::Screen<Sizing, Lcd<Sizing, Pcf8574<H>, H>>;

#[lcd_module("generic-20x4")]
pub struct Sizing;
