//! The backlight, the contrast and the brightness.

use lcd_macros::blocking_too;

use crate::bus::{self, Backlight, BusResult, ColorLight};
use crate::controller::Contents;
use crate::link::LinkState;
use crate::{Error, HasBrightness, HasContrast, Module, hal};

/// # Backlight, contrast and brightness
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Switches the backlight, which keeps this state through every other call, `init` included.
    ///
    /// This call neither starts the module nor waits for it, so it may be a new driver's first.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.set_backlight(false)?;
    /// assert!(!sim.backlight());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn set_backlight(&mut self, on: bool) -> BusResult<B>
    where
        B: Backlight,
    {
        self.link.set_light(Some(on)).await
    }

    /// Sets the colour that the backlight has while it is on. It lasts through `init`.
    ///
    /// A light whose colours can only be switched turns each on from 128 up.
    pub async fn set_color(&mut self, red: u8, green: u8, blue: u8) -> BusResult<B>
    where
        B: ColorLight,
    {
        self.link.bus.store_color([red, green, blue]);
        self.link.set_light(None).await
    }

    /// Sets the contrast, from 0 to 63. It lasts through `init`. Only an ST7032 or an ST7036 has
    /// this: on other displays, turn the trimmer.
    ///
    /// On a new driver it does not clear the display, so that [`resync`](Self::resync) can still
    /// keep the text.
    pub async fn set_contrast(&mut self, contrast: u8) -> BusResult<B>
    where
        M: HasContrast,
    {
        self.set_level(checked_contrast(contrast)?).await
    }

    /// Sets the brightness of an OLED or a VFD, from 0 to 255. It lasts through `init`.
    ///
    /// A controller with fewer steps takes the top bits. Zero is dim, not dark.
    pub async fn set_brightness(&mut self, brightness: u8) -> BusResult<B>
    where
        M: HasBrightness,
    {
        self.set_level(brightness).await
    }

    pub(crate) async fn set_level(&mut self, level: u8) -> BusResult<B> {
        let is_ready = self.link.state() == LinkState::Ready;
        self.controller.set_level(level);
        self.begin_undecided().await?;
        if is_ready {
            self.send_level().await?;
        }
        self.end().await?;
        // The next call may decide to clear the old text. Only a recovery does that, so make the
        // link need one.
        if self.controller.contents == Contents::Undecided {
            self.link.degrade(LinkState::OutOfSync);
        }
        Ok(())
    }
}

pub(crate) fn checked_contrast<E>(contrast: u8) -> Result<u8, Error<E>> {
    if contrast <= 63 { Ok(contrast) } else { Err(Error::Contrast) }
}
