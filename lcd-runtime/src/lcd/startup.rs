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
    CLEAR, EIGHT_BITS, EXTENDED_TABLE, FUNCTION_SET, HOME, SHIFT_DISPLAY_LEFT, SHIFT_DISPLAY_RIGHT,
    TALL_FONT, TWO_LINES, Word,
};
use crate::{Error, Module};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Starts the module, from power-on or from any state that a reset of the microcontroller left.
    ///
    /// It ends with a blank glass, the display on, and the cursor hidden at (0, 0). It may be
    /// called again at any time. If it was never called, or failed, the next call does it first.
    pub async fn init(&mut self) -> Outcome<B> {
        (self.settled, self.health) = (State::START, Health::New);
        self.begin().await?;
        self.end().await
    }

    /// Brings the controller back in step after noise, and restores the modes and the cursor.
    /// What is shown stays. There is no power-on wait.
    pub async fn resync(&mut self) -> Outcome<B> {
        self.health = self.health.max(Health::Upset);
        self.begin().await?;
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
        self.begin().await?;
        self.contrast = contrast;
        self.send_power(power).await?;
        self.end().await
    }

    const FUNCTION: u8 = FUNCTION_SET
        | if B::DATA_LINES == 4 { 0 } else { EIGHT_BITS }
        | if M::PART.map.two_lines { TWO_LINES } else { 0 }
        | if M::Glyph::ROWS > 8 { TALL_FONT } else { 0 };

    /// Takes the controller from any state to `self.state`.
    pub(super) async fn synchronise(&mut self) -> Outcome<B> {
        let ns = M::PART.ns;
        let cold = self.health >= Health::Cold;
        // A pulse that was cut short gets its full length before E falls.
        self.delay
            .delay_ns(if cold { ns.power_on } else { ns.pulse })
            .await;
        self.bus.reset::<M>(&mut self.delay, cold).await?;
        // What came last before the fault or the reset may have been a Clear.
        self.delay.delay_ns(ns.clear).await;

        if B::DATA_LINES > 0 {
            // Three of these reach 8-bit mode from any state. The first may complete a half-sent
            // byte. That can become a Return Home, which is slow, but never a Clear.
            let mut busy_ns = if cold { ns.wake } else { ns.clear };
            for pulse in 0..if B::DATA_LINES == 4 { 4 } else { 3 } {
                let width = if pulse < 3 { EIGHT_BITS } else { 0 };
                self.send(Word::wake(Self::FUNCTION | width), busy_ns)
                    .await?;
                busy_ns = ns.step;
            }
        }
        self.send(Word::instruction(Self::FUNCTION), ns.step)
            .await?;
        if let Some(power) = M::PART.power
            && cold
        {
            self.send_power(power).await?;
            self.bus.flush::<M>(&mut self.delay).await?;
            self.delay.delay_ns(power.settle_ns).await;
        }
        self.send_display_control().await?;

        // Either undoes any shift of the display.
        let (instruction, busy_ns) = match self.health {
            Health::New => (CLEAR, ns.first_clear),
            _ => (HOME, ns.clear),
        };
        self.blank |= instruction == CLEAR;
        self.counter = 0;
        self.send(Word::instruction(instruction), busy_ns).await?;
        self.send_entry_mode().await?;

        let (left, right) = (
            self.state.shift,
            M::PART.map.line_length() - self.state.shift,
        );
        for _ in 0..left.min(right) {
            self.instruct(if left < right {
                SHIFT_DISPLAY_LEFT
            } else {
                SHIFT_DISPLAY_RIGHT
            })
            .await?;
        }
        Ok(())
    }

    async fn send_power(&mut self, power: Power) -> Outcome<B> {
        let [clock, contrast, booster, follower] = power.instructions;
        let (low, high) = (self.contrast & 0x0F, self.contrast >> 4);
        // The extended table hides Shift and Set CGRAM Address, so it is left again.
        let extended = Self::FUNCTION | EXTENDED_TABLE;
        for instruction in [
            extended,
            clock,
            contrast | low,
            booster | high,
            follower,
            Self::FUNCTION,
        ] {
            self.instruct(instruction).await?;
        }
        Ok(())
    }
}
