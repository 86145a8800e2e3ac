//! The controls: the driver's calls that do not touch the text. Each acts at once, unless it would
//! have to wait for a start-up that `flush_for` or `step` is running.

use lcd_macros::blocking_too;

use super::Screen;
use super::start::StartUp;
use crate::bus::{self, Backlight, BusResult, Buttons, ColorLight};
use crate::link::LinkState;
use crate::{HasBrightness, HasContrast, Module, hal, lcd};

/// # Backlight, contrast, power and raw bytes
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Shows or hides everything, at once. While [`flush_for`](Self::flush_for) or
    /// [`step`](Self::step) is starting the module, the change is only stored, and they send it.
    pub async fn set_display(&mut self, on: bool) -> BusResult<B> {
        if self.is_starting_in_slices() {
            self.lcd.settings.is_on = on;
            self.lcd.controller.invalidate_display();
            return Ok(());
        }
        self.begin_control().set_display(on).await.map(|()| self.end_control())
    }

    /// Switches the backlight, at once.
    pub async fn set_backlight(&mut self, on: bool) -> BusResult<B>
    where
        B: Backlight,
    {
        self.begin_control().set_backlight(on).await.map(|()| self.end_light_control())
    }

    /// Sets the colour of the backlight, at once.
    pub async fn set_color(&mut self, red: u8, green: u8, blue: u8) -> BusResult<B>
    where
        B: ColorLight,
    {
        self.begin_control().set_color(red, green, blue).await.map(|()| self.end_light_control())
    }

    /// Reads the board's buttons. It does not wait for a start-up.
    pub async fn buttons(&mut self) -> BusResult<B, Buttons>
    where
        B: bus::AsyncKeypad,
    {
        self.begin_control().buttons().await.inspect(|_| self.call.is_in_flight = false)
    }

    /// Sends any instruction, as [`Lcd::write_instruction`](crate::Lcd::write_instruction) does.
    /// If that changes what the display shows, follow it with a repaint.
    ///
    /// A raw byte cannot be stored for later, so this call first finishes any start-up that is due.
    pub async fn write_instruction(&mut self, instruction: u8) -> BusResult<B> {
        self.begin_control().write_instruction(instruction).await.map(|()| self.end_control())
    }

    /// Sends any data, as [`Lcd::write_data`](crate::Lcd::write_data) does.
    pub async fn write_data(&mut self, byte: u8) -> BusResult<B> {
        self.begin_control().write_data(byte).await.map(|()| self.end_control())
    }

    /// Sets the contrast, from 0 to 63, as promptly as [`set_display`](Self::set_display) acts.
    pub async fn set_contrast(&mut self, contrast: u8) -> BusResult<B>
    where
        M: HasContrast,
    {
        self.set_level(lcd::checked_contrast(contrast)?).await
    }

    /// Sets the brightness, from 0 to 255, as promptly as [`set_display`](Self::set_display) acts.
    pub async fn set_brightness(&mut self, brightness: u8) -> BusResult<B>
    where
        M: HasBrightness,
    {
        self.set_level(brightness).await
    }

    /// Drives every line to the module low, so that its supply can be cut.
    /// The next flush starts it again, and sends the whole frame.
    pub async fn power_down(&mut self) -> BusResult<B> {
        self.begin_control().power_down().await
    }

    fn is_starting_in_slices(&self) -> bool {
        self.call.is_sliced && self.lcd.link.state() != LinkState::Ready
    }

    async fn set_level(&mut self, level: u8) -> BusResult<B> {
        if self.is_starting_in_slices() {
            self.lcd.controller.set_level(level);
            self.start_up.request_level();
            return Ok(());
        }
        self.begin_control().set_level(level).await.map(|()| self.end_control())
    }

    /// Returns the driver for one call. Unless `end_control` or the like follows, the next flush
    /// assumes that the call failed.
    fn begin_control(&mut self) -> &mut lcd::AsyncLcd<M, B, D> {
        self.handle_fault();
        self.call.is_in_flight = true;
        &mut self.lcd
    }

    /// Ends a control whose call has also finished any start-up or recovery.
    fn end_control(&mut self) {
        self.call.is_in_flight = false;
        self.start_up = StartUp::new(self.lcd.link.state());
    }

    fn end_light_control(&mut self) {
        self.call.is_in_flight = false;
        self.start_up.note_bus_set_up::<B>();
    }
}
