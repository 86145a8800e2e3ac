//! Start-up and recovery, which are one sequence.

use lcd_macros::blocking_too;

#[blocking_too]
use super::AsyncLcd;
use super::{Health, Outcome};
#[blocking_too]
use crate::bus::AsyncBus;
use crate::glyph::Shape;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::part::{HasContrast, Power};
use crate::state::State;
use crate::word::{
    EIGHT_BITS, EXTENDED_TABLE, FUNCTION_SET, SHIFT_DISPLAY_LEFT, SHIFT_DISPLAY_RIGHT, TALL_FONT,
    TWO_LINES, Word,
};
use crate::{Error, Module};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Starts the module, from power-on or from any state that a reset of the microcontroller left.
    ///
    /// It ends with a blank glass, the display on, and the cursor hidden at (0, 0). It may be
    /// called again at any time. If it was never called, or failed, the next call does it first.
    pub async fn init(&mut self) -> Outcome<B> {
        (self.settled, self.health, self.blank) = (State::START, Health::New, true);
        self.begin().await;
        self.end().await
    }

    /// Brings the controller back in step after noise, and restores the modes and the cursor.
    /// What is shown stays. There is no power-on wait.
    pub async fn resync(&mut self) -> Outcome<B> {
        self.health.worsen_to(Health::Upset);
        self.begin().await;
        self.end().await
    }

    /// Sets the contrast, from 0 to 63. It lasts through `init`.
    pub async fn set_contrast(&mut self, contrast: u8) -> Outcome<B>
    where
        M: HasContrast,
    {
        let Some(power) = M::PART.power.filter(|_| contrast < 64) else {
            return Err(Error::Contrast);
        };
        self.begin().await;
        self.contrast = contrast;
        self.send_power(power).await;
        self.end().await
    }

    const FUNCTION: u8 = FUNCTION_SET
        | if B::DATA_LINES == 4 { 0 } else { EIGHT_BITS }
        | if M::PART.map.two_lines { TWO_LINES } else { 0 }
        | if M::Glyph::ROWS > 8 { TALL_FONT } else { 0 };

    /// Three wake-ups reach 8-bit mode from any state. The first may complete a half-sent byte.
    /// That can become a Return Home, which is slow, but never a Clear.
    const FUNCTION_SETS: &[Word] = {
        match B::DATA_LINES {
            4 => &[
                Self::WAKE,
                Self::WAKE,
                Self::WAKE,
                Word::wake(Self::FUNCTION),
                Word::instruction(Self::FUNCTION),
            ],
            8 => &[Self::WAKE, Self::WAKE, Self::WAKE, Word::instruction(Self::FUNCTION)],
            _ => &[Word::instruction(Self::FUNCTION)],
        }
    };
    const WAKE: Word = Word::wake(Self::FUNCTION | EIGHT_BITS);

    /// Takes the controller from any state to `self.state`.
    pub(super) async fn synchronise(&mut self) {
        let ns = M::PART.ns;
        let cold = self.health.is_cold();
        // A pulse that was cut short gets its full length before E falls.
        self.link.reset(if cold { ns.power_on } else { ns.pulse }, cold).await;
        // What came last before the fault or the reset may have been a Clear.
        self.link.pause(ns.clear).await;

        let mut busy_ns = match (B::DATA_LINES, cold) {
            (0, _) => ns.step,
            (_, true) => ns.wake,
            (_, false) => ns.clear,
        };
        for &word in Self::FUNCTION_SETS {
            self.link.send(word, busy_ns).await;
            busy_ns = ns.step;
        }
        if let Some(power) = M::PART.power
            && cold
        {
            self.send_power(power).await;
            self.link.pause(power.settle_ns).await;
        }
        self.send_display_control().await;

        // Clear or Return Home. Either undoes any shift of the display.
        let busy_ns = if self.health == Health::New { ns.first_clear } else { ns.clear };
        self.counter = 0;
        self.link.send(Word::instruction(self.health as u8), busy_ns).await;
        self.send_entry_mode().await;

        if let Some(left) = self.state.shifted() {
            let right = M::PART.map.line_length() - left;
            let shorter = if left < right { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT };
            for _ in 0..left.min(right) {
                self.instruct(shorter).await;
            }
        }
    }

    async fn send_power(&mut self, power: Power) {
        let [clock, contrast, booster, follower] = power.instructions;
        let (low, high) = (self.contrast & 0x0F, self.contrast >> 4);
        // The extended table hides Shift and Set CGRAM Address, so it is left again.
        let extended = Self::FUNCTION | EXTENDED_TABLE;
        for instruction in
            [extended, clock, contrast | low, booster | high, follower, Self::FUNCTION]
        {
            self.instruct(instruction).await;
        }
    }
}
