//! Carrying out an order, and waiting after it.

use lcd_macros::blocking_too;

use super::{Delivery, SetUp};
use crate::bus::{self, Outcome};
use crate::order::{Order, Supply};
use crate::timing::{self, SLACK_US, SLICE_US, TO_TICK_US};
use crate::word::Word;
use crate::{Error, Module, hal};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLink<M, B, D> {
    /// Carries out an order, with its wait. A word that needs none may only be queued.
    ///
    /// A bus that can read the busy flag waits for that, except in a sequence.
    pub async fn perform(&mut self, order: Order) -> Outcome<B> {
        self.begin(order).await?;
        if let Order::Send(word) = order {
            self.poll(word).await?;
        }
        self.wait().await;
        Ok(())
    }

    /// Performs [`Order::Send`]. On an AVR this is inlined, with `write` and `wait`, so that the
    /// wait of a character is a constant. That saves 4 us on each.
    #[cfg_attr(target_arch = "avr", inline(always))]
    pub async fn send(&mut self, word: Word) -> Outcome<B> {
        self.write(word, Self::wait_after(word)).await?;
        self.poll(word).await?;
        self.wait().await;
        Ok(())
    }

    /// Carries out an order, but not its wait.
    pub async fn begin(&mut self, order: Order) -> Outcome<B> {
        match order {
            Order::Send(word) => self.write(word, Self::wait_after(word)).await,
            Order::SendTimed(word, us) => self.write(word, us.into()).await,
            Order::Wait(us) => self.drain(us.into()).await,
            Order::WaitMs(ms) => self.drain(u32::from(ms) * 1000).await,
            Order::Rest(supply) => {
                self.set_up = SetUp::Due(0, supply);
                Ok(())
            }
            Order::SetUp => self.set_up(self.is_lit).await,
            Order::Probe => {
                let outcome = self.bus.probe::<M>(&mut self.delay).await;
                self.check(outcome)
            }
            Order::Reserve { .. } => Ok(()),
        }
    }

    /// Sends what is queued.
    pub async fn flush(&mut self) -> Outcome<B> {
        let outcome = self.bus.flush::<M>(&mut self.delay).await;
        self.check(outcome.map_err(Error::Bus))?;
        self.delivery = Delivery::Complete;
        Ok(())
    }

    /// Lets the wait pass that is owed, with the bus free.
    #[cfg_attr(target_arch = "avr", inline(always))]
    pub async fn wait(&mut self) {
        if self.owes_a_wait() {
            if !self.bus.is_on_tick() {
                self.delay.delay_us(TO_TICK_US).await;
            }
            timing::AsyncPause(&mut self.delay).count_down(&mut self.owed_us).await;
        }
    }

    /// Waits for the controller to finish a word, but not for the long waits of a start-up.
    pub async fn wait_for_word(&mut self) {
        self.owed_us = self.owed_us.min(M::PART.timing.clear_us);
        self.wait().await
    }

    /// Lets as much of that wait pass as `left_us` allows, and takes it off both.
    pub async fn wait_within(&mut self, left_us: &mut u32) {
        let mut to_tick_us = if self.bus.is_on_tick() { 0 } else { TO_TICK_US };
        while self.owes_a_wait() && *left_us > to_tick_us + SLACK_US {
            let slice = self.owed_us.min(SLICE_US).min(*left_us - to_tick_us - SLACK_US);
            *left_us -= to_tick_us + slice + SLACK_US;
            if core::mem::take(&mut to_tick_us) > 0 {
                self.delay.delay_us(TO_TICK_US).await;
            }
            self.delay.delay_us(slice + SLACK_US).await;
            self.owed_us -= slice;
        }
    }

    /// Shows a light at once. The controller takes no part in that, so it may be busy or starting.
    pub async fn show(&mut self, is_lit: bool, supply: Supply) -> Outcome<B> {
        self.set_up = match self.set_up {
            SetUp::Unknown => SetUp::Due(0, supply),
            SetUp::Due(step, supply) => SetUp::Due(step.min(B::FIRST_LIGHT_STEP), supply),
            SetUp::Done => SetUp::Due(B::FIRST_LIGHT_STEP, supply),
        };
        while self.chore().is_some() {
            self.set_up(is_lit).await?;
        }
        Ok(())
    }

    /// Darkens the light, lowers E, and then drives the other lines low.
    pub async fn power_down(&mut self, supply: Supply) -> Outcome<B> {
        self.show(false, supply).await?;
        self.set_up = SetUp::Unknown;
        let outcome = self.bus.drive_low::<M>(&mut self.delay).await;
        self.check(outcome.map_err(Error::Bus))
    }

    /// Reads the register that `word` names.
    pub async fn fetch(&mut self, word: Word) -> Outcome<B, u8>
    where
        B: bus::AsyncReadBus,
    {
        self.delivery = Delivery::Underway;
        let outcome = self.bus.read::<M>(&mut self.delay, word).await;
        let byte = self.check(outcome.map_err(Error::Bus))?;
        self.flush().await?;
        self.owe(B::wait_us::<M>(M::PART.timing.data_us));
        self.poll(word).await?;
        self.wait().await;
        Ok(byte)
    }

    #[cfg_attr(target_arch = "avr", inline(always))]
    async fn write(&mut self, word: Word, wait_us: u32) -> Outcome<B> {
        self.delivery = Delivery::Underway;
        let outcome = self.bus.write::<M>(&mut self.delay, word).await;
        self.check(outcome.map_err(Error::Bus))?;
        if wait_us > 0 || self.bus.is_full::<M>() {
            self.flush().await?;
        }
        self.owe(wait_us);
        Ok(())
    }

    async fn drain(&mut self, wait_us: u32) -> Outcome<B> {
        self.owe(wait_us);
        self.flush().await
    }

    /// Waits for the busy flag in place of the wait that is owed, if the bus can read it.
    async fn poll(&mut self, word: Word) -> Outcome<B> {
        if B::POLLS {
            self.delivery = Delivery::Underway;
            let outcome = self.bus.poll::<M>(&mut self.delay, word).await;
            self.check(outcome)?;
            (self.delivery, self.owed_us) = (Delivery::Complete, 0);
        }
        Ok(())
    }

    async fn set_up(&mut self, is_lit: bool) -> Outcome<B> {
        if let SetUp::Due(step, supply) = self.set_up {
            let outcome = self.bus.set_up::<M>(&mut self.delay, step, is_lit, supply).await;
            self.check(outcome.map_err(Error::Bus))?;
            let is_last = step + 1 >= B::SET_UP_STEPS;
            self.set_up = if is_last { SetUp::Done } else { SetUp::Due(step + 1, supply) };
        }
        Ok(())
    }
}
