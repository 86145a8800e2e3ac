//! A bus with its delay. It carries out orders, and knows the wait that is owed after the last.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use crate::bus::{self, Light, Outcome, Wiring};
use crate::order::{Order, Supply};
use crate::timing::{self, SLACK_US, SLICE_US, TO_TICK_US};
use crate::word::{CLEAR, ENTRY_MODE, Word};
use crate::{Error, Module, hal};

/// What became of the words that the bus was given.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Delivery {
    /// All have arrived.
    Complete,
    /// Some are queued or on their way. A call that ends like this was dropped.
    Underway,
    Failed,
}

/// The state of the bus's own chips, and of the light.
#[derive(Clone, Copy)]
enum SetUp {
    /// They may be as at power-on, or as another program left them.
    Unknown,
    /// This step is next. It goes before any other order.
    Due(u8, Supply),
    Done,
}

#[blocking_too]
pub(crate) struct AsyncLink<M, B, D> {
    /// The time that has to pass before the next word.
    owed_us: u32,
    /// Whether the caller of `step` was told to let that time pass.
    is_handed_over: bool,
    delivery: Delivery,
    set_up: SetUp,
    pub light: Light,
    delay: D,
    pub bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLink<M, B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            owed_us: 0,
            is_handed_over: false,
            delivery: Delivery::Complete,
            set_up: SetUp::Unknown,
            light: Light::WHITE,
            delay,
            bus,
            module: PhantomData,
        }
    }

    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    /// Starts a call, and tells how the last one ended.
    pub fn open(&mut self) -> Delivery {
        self.bus.forget();
        if self.delivery == Delivery::Failed {
            // A probe comes next, and that need not wait for anything.
            (self.set_up, self.owed_us) = (SetUp::Unknown, 0);
        }
        core::mem::replace(&mut self.delivery, Delivery::Complete)
    }

    pub fn has_delivered(&self) -> bool {
        self.delivery == Delivery::Complete
    }

    /// The link's own order, which goes before any other.
    pub fn chore(&self) -> Option<Order> {
        matches!(self.set_up, SetUp::Due(..)).then_some(Order::SetUp)
    }

    /// Whether the bus can take a word at once.
    pub fn is_idle(&self) -> bool {
        self.chore().is_none() && !self.owes_a_wait()
    }

    /// Whether time has to pass before the next order.
    pub fn owes_a_wait(&self) -> bool {
        self.owed_us > 0
    }

    /// Counts time that has passed outside the driver.
    pub fn elapse(&mut self, us: u32) {
        self.owed_us = self.owed_us.saturating_sub(us);
    }

    /// Leaves the wait to the caller. It is never zero, which some timers cannot do.
    pub fn hand_over(&mut self) -> u32 {
        self.is_handed_over = true;
        self.owed_us + SLACK_US
    }

    /// Takes it that the caller has let the wait pass that it was handed.
    pub fn take_back(&mut self) {
        if self.is_handed_over {
            self.owed_us = 0;
        }
    }

    /// The most time that an order takes, without its wait. `None` is the slowest of all.
    pub fn cost_us(&self, order: Option<Order>) -> u32 {
        match order {
            Some(Order::Send(word) | Order::SendTimed(word, _)) => {
                self.bus.cost_us::<M>(Some(word))
            }
            Some(Order::Wait(_) | Order::WaitMs(_) | Order::Rest(_) | Order::Reserve { .. }) => 0,
            Some(Order::SetUp | Order::Probe) | None => self.bus.cost_us::<M>(None),
        }
    }

    /// Passes on the outcome of some I/O, and notes a failure.
    pub fn check<T>(&mut self, outcome: Outcome<B, T>) -> Outcome<B, T> {
        if outcome.is_err() {
            self.delivery = Delivery::Failed;
        }
        outcome
    }

    fn owe(&mut self, us: u32) {
        (self.owed_us, self.is_handed_over) = (us, false);
    }

    /// The wait after a word, of which the bus spends some itself.
    fn wait_after(word: Word) -> u32 {
        let timing = &M::PART.timing;
        match word.byte {
            _ if word.is_data() => B::wait_us::<M>(timing.data_us),
            ENTRY_MODE.. => B::wait_us::<M>(timing.instruction_us),
            // These wait in full, which also keeps them out of any queue.
            ..=CLEAR => timing.clear_us,
            _ => timing.home_us,
        }
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLink<M, B, D> {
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
            Order::SetUp => self.set_up(self.light).await,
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
    pub async fn show(&mut self, light: Light, supply: Supply) -> Outcome<B> {
        self.set_up = match self.set_up {
            SetUp::Unknown => SetUp::Due(0, supply),
            SetUp::Due(step, supply) => SetUp::Due(step.min(B::FIRST_LIGHT_STEP), supply),
            SetUp::Done => SetUp::Due(B::FIRST_LIGHT_STEP, supply),
        };
        while self.chore().is_some() {
            self.set_up(light).await?;
        }
        Ok(())
    }

    /// Darkens the light, lowers E, and then drives the other lines low.
    pub async fn power_down(&mut self, supply: Supply) -> Outcome<B> {
        self.show(Light { is_on: false, ..self.light }, supply).await?;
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

    async fn set_up(&mut self, light: Light) -> Outcome<B> {
        if let SetUp::Due(step, supply) = self.set_up {
            let outcome = self.bus.set_up::<M>(&mut self.delay, step, light, supply).await;
            self.check(outcome.map_err(Error::Bus))?;
            let is_last = step + 1 >= B::SET_UP_STEPS;
            self.set_up = if is_last { SetUp::Done } else { SetUp::Due(step + 1, supply) };
        }
        Ok(())
    }
}
