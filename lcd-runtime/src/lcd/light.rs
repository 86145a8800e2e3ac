//! The backlight, the contrast and the brightness.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::bus;
use crate::bus::{Backlight, ColorLight};
use crate::hal;
use crate::word::{Kind, Order, Rest, Word};
use crate::{Error, HasBrightness, HasContrast, Module};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Switches the backlight. It keeps this state through every other call, `init` included.
    pub async fn set_backlight(&mut self, on: bool) -> Outcome<B>
    where
        B: Backlight,
    {
        self.link.bus().want_backlight(on);
        self.show_light().await
    }

    /// Sets the colour that the backlight has while it is on. It lasts through `init`.
    ///
    /// A light whose colours can only be switched turns each on from 128 up.
    pub async fn set_color(&mut self, red: u8, green: u8, blue: u8) -> Outcome<B>
    where
        B: ColorLight,
    {
        self.link.bus().want_color([red, green, blue]);
        self.show_light().await
    }

    /// Sets the contrast, from 0 to 63. It lasts through `init`.
    pub async fn set_contrast(&mut self, contrast: u8) -> Outcome<B>
    where
        M: HasContrast,
    {
        if contrast > 63 {
            return Err(Error::Contrast);
        }
        self.set_level(contrast).await
    }

    /// Sets the brightness of an OLED or a VFD, from 0 to 255. It lasts through `init`.
    ///
    /// A controller with fewer steps takes the top bits. Zero is dim, not dark.
    pub async fn set_brightness(&mut self, brightness: u8) -> Outcome<B>
    where
        M: HasBrightness,
    {
        self.set_level(brightness).await
    }

    async fn set_level(&mut self, level: u8) -> Outcome<B> {
        self.begin().await;
        if self.link.is_sound() {
            self.controller.set_level(level);
        }
        self.end().await
    }

    async fn show_light(&mut self) -> Outcome<B> {
        self.begin().await;
        let steps =
            (B::FIRST_LIGHT_STEP..B::SET_UP_STEPS).map(|step| Word::new(Kind::SET_UP, step));
        for word in steps.chain([Word::rest(Rest::WARM)]) {
            self.link.perform(Order { word, wait_us: 0 }).await;
        }
        self.end().await
    }
}
