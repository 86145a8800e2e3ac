//! Sending a frame.

use lcd_macros::blocking_too;

use super::Screen;
use super::glass::Trust;
use super::slots::SlotSet;
#[blocking_too]
use crate::bus::AsyncBus;
use crate::bus::Backlight;
use crate::glyph::Shape;
#[blocking_too]
use crate::hal::AsyncDelayNs;
#[blocking_too]
use crate::lcd::AsyncLcd;
use crate::lcd::{Health, Outcome};
use crate::map::{DDRAM_BYTES, NOWHERE, SECOND};
use crate::state::{AUTOSHIFT, BLINK, RIGHTWARDS, UNDERLINE};
use crate::{HasContrast, Module};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs, const GLYPHS: usize>
    Screen<M, AsyncLcd<M, B, D>, GLYPHS>
{
    /// Sends what differs between the frame and the glass. An unchanged frame sends nothing.
    ///
    /// If it fails, or its future is dropped, the next flush sends the whole frame.
    pub async fn flush(&mut self) -> Outcome<B> {
        let trust = core::mem::replace(&mut self.glass.trust, Trust::None);
        let in_doubt = trust == Trust::None || trust == Trust::Inherited && !self.lcd.blank;
        let plan = self.glass.plan(&self.frame, in_doubt);
        self.straighten();
        self.lcd.begin().await;

        // A slot that is on show changes only after its old cells have, so no wrong shape flashes.
        self.load(plan.needed & !plan.late).await;
        self.paint().await;
        if plan.late != 0 {
            self.load(plan.late).await;
            self.paint().await;
        }

        let state = &mut self.lcd.state;
        let modes_before = state.modes;
        state.set(UNDERLINE | BLINK, false);
        if let Some((column, row, modes)) = self.frame.cursor() {
            state.move_to(&M::PART.map, column, row);
            state.set(modes, true);
        }
        if state.modes != modes_before {
            self.lcd.send_display_control().await;
        }
        self.lcd.end().await?;
        self.glass.trust = Trust::Full;
        Ok(())
    }

    /// Starts the module again without clearing it, and sends the whole frame with its glyphs.
    ///
    /// This mends a module that was scrambled or lost its power. A healthy one shows no change,
    /// so it can be called on a timer. It includes the waits that follow power-on.
    pub async fn repaint(&mut self) -> Outcome<B> {
        self.lcd.health.worsen_to(Health::Cold);
        self.glass.trust = Trust::None;
        self.flush().await
    }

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

    /// Sets the contrast, from 0 to 63, at once.
    pub async fn set_contrast(&mut self, contrast: u8) -> Outcome<B>
    where
        M: HasContrast,
    {
        self.lcd.set_contrast(contrast).await
    }

    /// Has the driver undo any shift or odd entry mode that it was left with.
    fn straighten(&mut self) {
        let mut straight = self.lcd.settled;
        straight.shift = 0;
        straight.modes = straight.modes & !AUTOSHIFT | RIGHTWARDS;
        if straight != self.lcd.settled {
            self.lcd.settled = straight;
            self.lcd.health.worsen_to(Health::Upset);
        }
    }

    async fn load(&mut self, wanted: SlotSet) {
        let slots = &mut self.glass.slots;
        for slot in 0..M::Glyph::SLOTS {
            if (wanted & !slots.loaded) >> slot & 1 != 0 {
                self.lcd.load(slot, &slots.glyph(slot)).await;
            }
        }
        slots.loaded |= wanted;
    }

    /// Goes once round DDRAM in the order that the address counter does, starting from where it
    /// is. No order needs fewer jumps.
    async fn paint(&mut self) {
        let map = &M::PART.map;
        let mut address = if self.lcd.counter == NOWHERE { 0 } else { self.lcd.counter };
        for _controller in 0..=u8::from(map.has_two_controllers()) {
            for _ in 0..DDRAM_BYTES {
                if let Some(code) = self.glass.change(&self.frame, address) {
                    self.approach(address).await;
                    self.put(address, code).await;
                }
                address = map.after(address);
            }
            address = !address & SECOND;
        }
    }

    /// Writes the cells up to `address` again, if on this bus that is cheaper than a jump.
    async fn approach(&mut self, address: u8) {
        if self.glass.is_near(self.lcd.counter, address, B::cells_per_jump(&M::PART.ns)) {
            while self.lcd.counter != address
                && let Some(code) = self.glass.code_at(self.lcd.counter)
            {
                self.put(self.lcd.counter, code).await;
            }
        }
    }

    async fn put(&mut self, address: u8, code: u8) {
        self.lcd.put_at(address, code).await;
        // In this order the counter's jump from one line to the next does save an address.
        self.lcd.counter = M::PART.map.after(address);
    }
}
