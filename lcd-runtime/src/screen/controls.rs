//! The driver's calls that do not touch the text. Each acts at once, after any start-up that is due.

use lcd_macros::blocking_too;

use super::Screen;
use crate::bus;
use crate::bus::{Backlight, Buttons, ColorLight};
use crate::hal;
use crate::lcd;
use crate::lcd::Outcome;
use crate::{HasBrightness, HasContrast, Module};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Shows or hides everything, at once.
    pub async fn set_display(&mut self, on: bool) -> Outcome<B> {
        self.lcd.set_display(on).await
    }

    /// Switches the backlight, at once.
    pub async fn set_backlight(&mut self, on: bool) -> Outcome<B>
    where
        B: Backlight,
    {
        self.lcd.set_backlight(on).await
    }

    /// Sets the colour of the backlight, at once.
    pub async fn set_color(&mut self, red: u8, green: u8, blue: u8) -> Outcome<B>
    where
        B: ColorLight,
    {
        self.lcd.set_color(red, green, blue).await
    }

    /// Reads the board's buttons. It does not wait for a start-up.
    pub async fn buttons(&mut self) -> Outcome<B, Buttons>
    where
        B: bus::AsyncKeypad,
    {
        self.lcd.buttons().await
    }

    /// Sends any instruction, as [`Lcd::write_instruction`](crate::Lcd::write_instruction) does.
    /// If that changes what the glass shows, follow it with a repaint.
    pub async fn write_instruction(&mut self, instruction: u8) -> Outcome<B> {
        self.lcd.write_instruction(instruction).await
    }

    /// Sends any data, as [`Lcd::write_data`](crate::Lcd::write_data) does.
    pub async fn write_data(&mut self, byte: u8) -> Outcome<B> {
        self.lcd.write_data(byte).await
    }

    /// Sets the contrast, from 0 to 63, at once.
    pub async fn set_contrast(&mut self, contrast: u8) -> Outcome<B>
    where
        M: HasContrast,
    {
        self.lcd.set_contrast(contrast).await
    }

    /// Sets the brightness, from 0 to 255, at once.
    pub async fn set_brightness(&mut self, brightness: u8) -> Outcome<B>
    where
        M: HasBrightness,
    {
        self.lcd.set_brightness(brightness).await
    }

    /// Drives every line to the module low, so that its supply can be cut.
    /// The next flush starts it again, and sends the whole frame.
    pub async fn power_down(&mut self) -> Outcome<B> {
        self.lcd.power_down().await
    }
}
