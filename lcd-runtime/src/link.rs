//! A bus with its delay: carries out orders, knows the wait that is owed, and keeps a failure.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use crate::bus;
use crate::bus::Wiring;
use crate::hal;
use crate::timing;
use crate::timing::{SLACK_US, SLICE_US, TO_TICK_US};
use crate::word::{Kind, Order, Rest, Word};
use crate::{Error, Module};

/// After a failure nothing more is sent or waited for, and [`outcome`](Self::outcome) reports it.
/// So a sequence of instructions needs no error handling, in its source or in flash.
#[blocking_too]
#[repr(C)] // See `Lcd`.
pub(crate) struct AsyncLink<M, B: Wiring, D> {
    fault: Option<B::Error>,
    /// Whether the caller of `step` was told to let that time pass.
    is_handed_over: bool,
    timed_out: bool,
    /// The time that has to pass before the next word. Time outside the driver does not count.
    owed_us: u32,
    delay: D,
    bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLink<M, B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        let module = PhantomData;
        Self {
            fault: None,
            timed_out: false,
            owed_us: 0,
            is_handed_over: false,
            delay,
            bus,
            module,
        }
    }

    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    pub fn bus(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Starts a call: forgets what an unfinished one left.
    pub fn open(&mut self) {
        (self.fault, self.is_handed_over) = (None, false);
        self.timed_out &= !B::POLLS;
        self.bus.forget();
    }

    pub fn is_sound(&self) -> bool {
        self.fault.is_none() && !(B::POLLS && self.timed_out)
    }

    /// Whether every word so far has reached the module.
    pub fn has_delivered(&self) -> bool {
        self.is_sound() && !self.bus.has_queued()
    }

    pub fn owes_a_wait(&self) -> bool {
        self.owed_us > 0
    }

    /// The most time on the wire that a word adds, or that any would.
    pub fn cost_us(&self, word: Option<Word>) -> u32 {
        self.bus.cost_us::<M>(word.filter(|word| word.kind() == Kind::BYTE))
    }

    /// Leaves the wait that is owed to the caller. It is never zero, which some timers cannot do.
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

    /// Keeps a failure for `outcome`.
    pub fn keep<T>(&mut self, result: Result<T, B::Error>) -> Option<T> {
        result.map_err(|fault| self.fault = Some(fault)).ok()
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLink<M, B, D> {
    /// Lets the wait pass that is owed, and carries out an order.
    pub async fn perform(&mut self, order: Order) {
        if self.is_sound() {
            self.wait().await;
            self.begin(order, true).await
        }
    }

    /// Carries out an order, but not its wait. A word that needs none may only be queued.
    /// With `may_poll`, a bus that can read the busy flag does that in place of the wait.
    #[inline(always)] // A call from `perform` would cost an AVR 2 us for each character.
    pub async fn begin(&mut self, Order { word, wait_us }: Order, may_poll: bool) {
        self.owed_us = wait_us;
        let (result, is_due) = match word.kind() {
            Kind::BYTE | Kind::NIBBLE => {
                let written = self.bus.write::<M>(&mut self.delay, word).await;
                (written, wait_us > 0 || self.bus.is_full::<M>())
            }
            Kind::REST => (self.bus.rest::<M>(&mut self.delay, word.why()).await, true),
            Kind::SET_UP => (self.bus.set_up(word.byte()).await, true),
            _ => (Ok(()), true),
        };
        if self.keep(result).is_some() && is_due && self.bus.has_queued() {
            let flushed = self.bus.flush::<M>(&mut self.delay).await;
            self.keep(flushed);
        }
        match word.kind() {
            _ if !B::POLLS || !self.is_sound() => {}
            Kind::REST if word.why() == Rest::PROBE => {
                let is_there = self.bus.is_there::<M>(&mut self.delay).await;
                self.timed_out = self.keep(is_there) == Some(false);
            }
            Kind::BYTE if may_poll && !word.is_timed() => self.poll(word).await,
            _ => {}
        }
    }

    /// Reads the register that `word` names. After a failure, that is zero.
    pub async fn fetch(&mut self, word: Word) -> u8
    where
        B: bus::AsyncReadBus,
    {
        if !self.is_sound() {
            return 0;
        }
        self.wait().await;
        self.owed_us = B::wait_us::<M>(M::PART.timing.data_us);
        let read = self.bus.read::<M>(&mut self.delay, word).await;
        let byte = self.keep(read).unwrap_or(0);
        self.flush().await;
        if B::POLLS && self.is_sound() {
            self.poll(word).await;
        }
        byte
    }

    /// Drives every line low.
    pub async fn drive_low(&mut self) {
        if self.is_sound() {
            self.wait().await;
            let driven = self.bus.drive_low().await;
            self.keep(driven);
        }
    }

    /// Lets the wait pass that is owed, with the bus free.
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

    /// Reports the first failure of this call.
    pub fn outcome(&mut self) -> Result<(), Error<B::Error>> {
        if self.is_sound() {
            return Ok(());
        }
        // The wait for power-on comes next, and a probe need not wait for anything.
        self.owed_us = 0;
        Err(self.fault.take().map_or(Error::Timeout, Error::Bus))
    }

    /// Sends what is queued.
    pub async fn flush(&mut self) {
        if self.bus.has_queued() && self.is_sound() {
            let flushed = self.bus.flush::<M>(&mut self.delay).await;
            self.keep(flushed);
        }
    }

    async fn poll(&mut self, word: Word) {
        let polled = self.bus.poll::<M>(&mut self.delay, word).await;
        (self.timed_out, self.owed_us) = (self.keep(polled) == Some(false), 0);
    }
}
