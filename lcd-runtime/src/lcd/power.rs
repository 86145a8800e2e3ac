//! Bringing the module back in step, and letting it be switched off.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::controller::Contents;
use crate::link::LinkState;
use crate::{Module, hal};

/// # Noise and power
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Brings the controller back in step after noise, and restores the modes and the cursor.
    /// What is shown stays.
    ///
    /// On a new driver, it takes over a module without clearing it. Only the light, the contrast and
    /// the brightness may be set first. Then, and after an error, it includes the waits of power-on.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.write_str("Pump")?;
    /// sim.stray_pulse(false, 0x80); // a relay switches
    /// lcd.resync()?;
    /// lcd.write_str(" on")?;
    /// sim.assert_row(0, "Pump on");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn resync(&mut self) -> BusResult<B> {
        self.controller.decide(Contents::Text);
        if self.link.begin_call() <= LinkState::OutOfSync {
            self.recover().await?;
            self.link.end_call();
        }
        self.begin().await?;
        self.end().await
    }

    /// Drives every line to the module low, so that its supply can be cut and no pin feeds it.
    /// The backlight goes dark, even if that takes a high line.
    ///
    /// The next call starts the module again, with the modes, the cursor and the light as they were.
    /// I2C and SPI lines are the HAL's, and stay as they are.
    pub async fn power_down(&mut self) -> BusResult<B> {
        self.link.power_down().await
    }
}
