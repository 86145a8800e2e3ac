//! A bus with its delay: sending a word, the wait that is owed after it, and how the module fares.

use core::marker::PhantomData;
use core::ops::Range;

use lcd_macros::blocking_too;

use crate::bus::{self, Outcome, Supply, Wiring};
use crate::timing::{self, SLACK_US, SLICE_US, TO_TICK_US};
use crate::word::Word;
use crate::{Error, Module, hal};

/// What the module needs before it takes text. Each needs more than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Health {
    /// Nothing.
    Sound,
    /// The recovery, as a word may have been cut short, or made up by noise.
    Upset,
    /// The start-up, once the wait is over that is owed.
    Powered,
    /// The wait for power-on.
    Off,
    /// A probe, as the bus has failed. That has no wait, so a missing module costs little time.
    Lost,
}

#[blocking_too]
#[repr(C)] // What is used most comes before the bus, where short instructions reach it.
pub(crate) struct AsyncLink<M, B, D> {
    /// The time that has to pass before the next word.
    owed_us: u32,
    health: Health,
    is_lit: bool,
    delay: D,
    pub bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLink<M, B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        Self { owed_us: 0, health: Health::Off, is_lit: true, delay, bus, module: PhantomData }
    }

    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    /// Starts a call, and gives the health before it. The module counts as upset until the call
    /// [closes](Self::close), so one that fails or is dropped needs no handler.
    pub fn open(&mut self) -> Health {
        let health = self.health;
        self.bus.forget();
        self.worsen(Health::Upset);
        health
    }

    pub fn close(&mut self) {
        self.health = Health::Sound;
    }

    pub fn health(&self) -> Health {
        self.health
    }

    /// Pins that cannot fail have a result of no size, and so link no probe.
    pub fn is_lost(&self) -> bool {
        (size_of::<Result<(), B::Error>>() > 0 || B::POLLS) && self.health == Health::Lost
    }

    pub fn worsen(&mut self, to: Health) {
        self.health = self.health.max(to);
    }

    /// Begins the wait for power-on.
    pub fn power_up(&mut self, wait_us: u32) {
        (self.health, self.owed_us) = (Health::Powered, wait_us);
    }

    /// Notes that from here on, the recovery mends whatever is cut short.
    pub fn upset(&mut self) {
        self.health = Health::Upset;
    }

    pub fn owe(&mut self, us: u32) {
        self.owed_us = us;
    }

    pub fn owed_us(&self) -> u32 {
        self.owed_us
    }

    /// Passes on the outcome of some I/O. After a failure, the module may be gone or have lost its power.
    pub fn check<T>(&mut self, outcome: Outcome<B, T>) -> Outcome<B, T> {
        if outcome.is_err() {
            (self.health, self.owed_us) = (Health::Lost, 0);
        }
        outcome
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLink<M, B, D> {
    /// Waits for the last word, sends this one, and owes the wait of an ordinary one. If the bus
    /// spends all of that time by itself, the word may only be queued.
    pub async fn send(&mut self, word: Word) -> Outcome<B> {
        self.wait().await;
        let wait_us = match word.is_data() {
            true => B::wait_us::<M>(M::PART.timing.data_us),
            false => B::wait_us::<M>(M::PART.timing.instruction_us),
        };
        self.owe(wait_us);
        let outcome = self.bus.write::<M>(&mut self.delay, word).await;
        self.check(outcome.map_err(Error::Bus))?;
        if wait_us > 0 || self.bus.is_full::<M>() { self.flush().await } else { Ok(()) }
    }

    /// The same for a word that takes `wait_us`.
    pub async fn send_timed(&mut self, word: Word, wait_us: u32) -> Outcome<B> {
        self.send(word).await?;
        self.owe(wait_us);
        self.flush().await
    }

    /// Ends a call: sends what is queued, and waits for the last word.
    pub async fn settle(&mut self) -> Outcome<B> {
        self.flush().await?;
        self.wait().await;
        self.close();
        Ok(())
    }

    /// Sends what is queued.
    #[inline(never)] // It has many callers.
    pub async fn flush(&mut self) -> Outcome<B> {
        let outcome = self.bus.flush::<M>(&mut self.delay).await;
        self.check(outcome.map_err(Error::Bus))
    }

    /// Waits for the busy flag in place of the wait that is owed, if the bus can read it.
    pub async fn poll(&mut self, word: Word) -> Outcome<B> {
        if B::POLLS {
            let outcome = self.bus.poll::<M>(&mut self.delay, word).await;
            self.check(outcome)?;
            self.owe(0);
        }
        Ok(())
    }

    /// Lets the wait pass that is owed, with the bus free. If the future is dropped, the rest stays owed.
    #[inline(never)] // It has many callers.
    pub async fn wait(&mut self) {
        if self.owed_us > 0 {
            if !self.bus.is_on_tick() {
                self.delay.delay_us(TO_TICK_US).await;
            }
            timing::AsyncPause(&mut self.delay).count_down(&mut self.owed_us).await;
        }
    }

    /// Lets as much of that wait pass as `left_us` allows, and takes it off both.
    pub async fn wait_within(&mut self, left_us: &mut u32) {
        let mut to_tick_us = if self.bus.is_on_tick() { 0 } else { TO_TICK_US };
        while self.owed_us > 0 && *left_us > to_tick_us + SLACK_US {
            let slice = self.owed_us.min(SLICE_US).min(*left_us - to_tick_us - SLACK_US);
            *left_us -= to_tick_us + slice + SLACK_US;
            if core::mem::take(&mut to_tick_us) > 0 {
                self.delay.delay_us(TO_TICK_US).await;
            }
            self.delay.delay_us(slice + SLACK_US).await;
            self.owed_us -= slice;
        }
    }

    /// Fails if no module answers, where the bus can tell.
    pub async fn probe(&mut self) -> Outcome<B> {
        let outcome = self.bus.probe::<M>(&mut self.delay).await;
        self.check(outcome)?;
        self.flush().await?;
        self.health = Health::Off;
        Ok(())
    }

    /// Puts the bus at rest: its own chips set up, E low, and the light as it is wanted.
    pub async fn rest(&mut self, supply: Supply) -> Outcome<B> {
        self.set_up(0..B::SET_UP_STEPS, self.is_lit, supply).await
    }

    /// One step of that.
    pub async fn rest_step(&mut self, step: u8, supply: Supply) -> Outcome<B> {
        self.set_up(step..step + 1, self.is_lit, supply).await
    }

    /// Switches the light, or with `None` shows it anew. The controller takes no part in that, so it
    /// may be busy or starting.
    pub async fn set_light(&mut self, is_lit: Option<bool>) -> Outcome<B> {
        self.is_lit = is_lit.unwrap_or(self.is_lit);
        let health = self.open();
        self.show_light(self.is_lit, health).await?;
        self.health = health;
        Ok(())
    }

    /// Lets the controller finish a word, darkens the light, lowers E, and drives the other lines low.
    pub async fn power_down(&mut self) -> Outcome<B> {
        let health = self.open();
        self.worsen(Health::Off);
        self.owe(self.owed_us.min(M::PART.timing.clear_us));
        self.wait().await;
        self.show_light(false, health).await?;
        let outcome = self.bus.drive_low::<M>(&mut self.delay).await;
        self.check(outcome.map_err(Error::Bus))?;
        self.flush().await
    }

    /// Reads the register that `word` names.
    pub async fn fetch(&mut self, word: Word) -> Outcome<B, u8>
    where
        B: bus::AsyncReadBus,
    {
        self.wait().await;
        self.owe(B::wait_us::<M>(M::PART.timing.data_us));
        let outcome = self.bus.read::<M>(&mut self.delay, word).await;
        let byte = self.check(outcome.map_err(Error::Bus))?;
        self.flush().await?;
        self.poll(word).await?;
        Ok(byte)
    }

    async fn show_light(&mut self, is_lit: bool, health: Health) -> Outcome<B> {
        let (first, supply) = match health {
            Health::Sound => (B::FIRST_LIGHT_STEP, Supply::Steady),
            Health::Upset => (0, Supply::Steady),
            Health::Powered | Health::Off | Health::Lost => (0, Supply::Rising),
        };
        self.set_up(first..B::SET_UP_STEPS, is_lit, supply).await
    }

    #[inline(always)]
    async fn set_up(&mut self, steps: Range<u8>, is_lit: bool, supply: Supply) -> Outcome<B> {
        for step in steps {
            let outcome = self.bus.set_up::<M>(&mut self.delay, step, is_lit, supply).await;
            self.check(outcome.map_err(Error::Bus))?;
            self.flush().await?;
        }
        Ok(())
    }
}
