//! Starting the module, bringing it back in step, and letting it be switched off.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::Module;
use crate::bus;
use crate::hal;
use crate::word::{Order, Rest, Word};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Starts the module, from power-on or from any state that a reset of the microcontroller left.
    ///
    /// It ends with a blank glass, the display on, and the cursor hidden at (0, 0). It may be
    /// called again at any time. If it was never called, or failed, the next call does it first.
    pub async fn init(&mut self) -> Outcome<B> {
        self.controller.start();
        self.begin().await;
        self.end().await
    }

    /// Brings the controller back in step after noise, and restores the modes and the cursor.
    /// What is shown stays.
    ///
    /// As the first call of a new driver, it takes over a module without clearing it. Only then,
    /// and after an error, does it include the waits of power-on.
    pub async fn resync(&mut self) -> Outcome<B> {
        self.controller.keep_text();
        self.controller.upset();
        self.begin().await;
        self.end().await
    }

    /// Drives every line to the module low, so that its supply can be cut and no pin feeds it.
    ///
    /// The next call starts the module again, with the modes and the cursor as they are now.
    /// I2C and SPI lines are the HAL's, and stay as they are.
    pub async fn power_down(&mut self) -> Outcome<B> {
        self.controller().power_down();
        self.link.open();
        // E goes first, in case a call was cut short.
        self.link.perform(Order { word: Word::rest(Rest::WARM), wait_us: 1 }).await;
        self.link.drive_low().await;
        self.link.perform(Order::DRAIN).await;
        self.finish()
    }
}
