//! A bus with its delay. The link sends a word, tracks the wait after it, and records faults.

use core::marker::PhantomData;
use core::ops::Range;

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult, Supply, Wiring};
use crate::timing::{self, SLACK_US, SLICE_US, TO_TICK_US};
use crate::word::Word;
use crate::{Error, Module, hal};

/// What the module needs before it takes text. Each state needs more than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum LinkState {
    /// The module takes text.
    Ready,
    /// The module needs the recovery, as a word may have been cut short, or made up by noise.
    OutOfSync,
    /// The module needs the start-up, after the pending wait.
    Powered,
    /// The module needs the wait for power-on, and then the start-up.
    Off,
    /// The bus has failed, so a probe comes first. That has no wait, so a missing module costs
    /// little time.
    Failed,
}

#[blocking_too]
#[repr(C)] // The fields before the bus are in reach of short instructions.
pub(crate) struct AsyncLink<M, B, D> {
    /// The time that has to pass before the next word.
    pending_wait_us: u32,
    state: LinkState,
    is_lit: bool,
    delay: D,
    pub bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLink<M, B, D> {
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            pending_wait_us: 0,
            state: LinkState::Off,
            is_lit: true,
            delay,
            bus,
            module: PhantomData,
        }
    }

    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    /// Begins a call, and returns the state before it. The link is out of sync until
    /// [`end_call`](Self::end_call), so a call that fails or is dropped needs no handler.
    pub fn begin_call(&mut self) -> LinkState {
        let state = self.state;
        self.bus.invalidate();
        self.degrade(LinkState::OutOfSync);
        state
    }

    pub fn end_call(&mut self) {
        self.state = LinkState::Ready;
    }

    pub fn state(&self) -> LinkState {
        self.state
    }

    /// Whether the bus has failed. For pins that cannot fail this is a constant, so they link no
    /// probe.
    pub fn has_failed(&self) -> bool {
        (size_of::<Result<(), B::Error>>() > 0 || B::POLLS) && self.state == LinkState::Failed
    }

    pub fn degrade(&mut self, to: LinkState) {
        self.state = self.state.max(to);
    }

    /// Begins the wait for power-on.
    pub fn power_up(&mut self, wait_us: u32) {
        (self.state, self.pending_wait_us) = (LinkState::Powered, wait_us);
    }

    /// Notes that the module has started, so a recovery is enough to repair whatever is cut short
    /// from here on.
    pub fn set_out_of_sync(&mut self) {
        self.state = LinkState::OutOfSync;
    }

    pub fn set_pending_wait(&mut self, us: u32) {
        self.pending_wait_us = us;
    }

    pub fn pending_wait_us(&self) -> u32 {
        self.pending_wait_us
    }

    /// Passes on the result of some I/O, and records a failure. The module may then be gone or have
    /// lost its power.
    pub fn note_result<T>(&mut self, result: BusResult<B, T>) -> BusResult<B, T> {
        if result.is_err() {
            (self.state, self.pending_wait_us) = (LinkState::Failed, 0);
        }
        result
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLink<M, B, D> {
    /// Waits for the last word, and sends this one with an ordinary execution time pending. If the
    /// bus spends all of that time by itself, the word may only be queued.
    pub async fn send(&mut self, word: Word) -> BusResult<B> {
        self.wait().await;
        let wait_us = match word.is_data() {
            true => B::wait_us::<M>(M::PART.timing.data_us),
            false => B::wait_us::<M>(M::PART.timing.instruction_us),
        };
        self.set_pending_wait(wait_us);
        let result = self.bus.write::<M>(&mut self.delay, word).await;
        self.note_result(result.map_err(Error::Bus))?;
        if wait_us > 0 || self.bus.is_full::<M>() { self.flush().await } else { Ok(()) }
    }

    /// Sends a word whose execution takes `wait_us`.
    pub async fn send_timed(&mut self, word: Word, wait_us: u32) -> BusResult<B> {
        self.send(word).await?;
        self.set_pending_wait(wait_us);
        self.flush().await
    }

    /// Ends a call: sends what is queued, and waits for the last word.
    pub async fn finish(&mut self) -> BusResult<B> {
        self.flush().await?;
        self.wait().await;
        self.end_call();
        Ok(())
    }

    /// Sends what is queued.
    #[inline(never)]
    pub async fn flush(&mut self) -> BusResult<B> {
        let result = self.bus.flush::<M>(&mut self.delay).await;
        self.note_result(result.map_err(Error::Bus))
    }

    /// Polls the busy flag in place of the pending wait, if the bus can read the flag.
    pub async fn poll(&mut self, word: Word) -> BusResult<B> {
        if B::POLLS {
            let result = self.bus.poll::<M>(&mut self.delay, word).await;
            self.note_result(result)?;
            self.set_pending_wait(0);
        }
        Ok(())
    }

    /// Lets the pending wait pass, with the bus free. If the future is dropped, what is left of the
    /// wait stays pending.
    #[inline(never)]
    pub async fn wait(&mut self) {
        if self.pending_wait_us > 0 {
            if !self.bus.is_on_tick() {
                self.delay.delay_us(TO_TICK_US).await;
            }
            timing::AsyncPause(&mut self.delay).count_down(&mut self.pending_wait_us).await;
        }
    }

    /// Lets as much of the pending wait pass as `left_us` allows, and subtracts that time from
    /// both.
    pub async fn wait_within(&mut self, left_us: &mut u32) {
        let mut to_tick_us = if self.bus.is_on_tick() { 0 } else { TO_TICK_US };
        while self.pending_wait_us > 0 && *left_us > to_tick_us + SLACK_US {
            let slice = self.pending_wait_us.min(SLICE_US).min(*left_us - to_tick_us - SLACK_US);
            *left_us -= to_tick_us + slice + SLACK_US;
            if core::mem::take(&mut to_tick_us) > 0 {
                self.delay.delay_us(TO_TICK_US).await;
            }
            self.delay.delay_us(slice + SLACK_US).await;
            self.pending_wait_us -= slice;
        }
    }

    /// Fails if no module answers, where the bus can tell.
    pub async fn probe(&mut self) -> BusResult<B> {
        let result = self.bus.probe::<M>(&mut self.delay).await;
        self.note_result(result)?;
        self.flush().await?;
        self.state = LinkState::Off;
        Ok(())
    }

    /// Sets up the bus's own chips, lowers E, and switches the backlight as it was last set.
    pub async fn set_up_bus(&mut self, supply: Supply) -> BusResult<B> {
        self.set_up(0..B::SET_UP_STEPS, self.is_lit, supply).await
    }

    /// Does one step of [`set_up_bus`](Self::set_up_bus).
    pub async fn set_up_bus_step(&mut self, step: u8, supply: Supply) -> BusResult<B> {
        self.set_up(step..step + 1, self.is_lit, supply).await
    }

    /// Switches the backlight, or with `None` sends its state again. The controller takes no part
    /// in that, so it may be busy or starting.
    pub async fn set_light(&mut self, is_lit: Option<bool>) -> BusResult<B> {
        self.is_lit = is_lit.unwrap_or(self.is_lit);
        let state = self.begin_call();
        self.show_light(self.is_lit, state).await?;
        self.state = state;
        Ok(())
    }

    /// Lets the controller finish a word, darkens the light, lowers E, and drives the other lines low.
    pub async fn power_down(&mut self) -> BusResult<B> {
        let state = self.begin_call();
        self.degrade(LinkState::Off);
        self.set_pending_wait(self.pending_wait_us.min(M::PART.timing.clear_us));
        self.wait().await;
        self.show_light(false, state).await?;
        let result = self.bus.drive_low::<M>(&mut self.delay).await;
        self.note_result(result.map_err(Error::Bus))?;
        self.flush().await
    }

    /// Reads the register that `word` names.
    pub async fn read(&mut self, word: Word) -> BusResult<B, u8>
    where
        B: bus::AsyncReadBus,
    {
        self.wait().await;
        self.set_pending_wait(B::wait_us::<M>(M::PART.timing.data_us));
        let result = self.bus.read::<M>(&mut self.delay, word).await;
        let byte = self.note_result(result.map_err(Error::Bus))?;
        self.flush().await?;
        self.poll(word).await?;
        Ok(byte)
    }

    async fn show_light(&mut self, is_lit: bool, state: LinkState) -> BusResult<B> {
        let (first, supply) = match state {
            LinkState::Ready => (B::FIRST_LIGHT_STEP, Supply::Steady),
            LinkState::OutOfSync => (0, Supply::Steady),
            LinkState::Powered | LinkState::Off | LinkState::Failed => (0, Supply::Rising),
        };
        self.set_up(first..B::SET_UP_STEPS, is_lit, supply).await
    }

    async fn set_up(&mut self, steps: Range<u8>, is_lit: bool, supply: Supply) -> BusResult<B> {
        for step in steps {
            let result = self.bus.set_up::<M>(&mut self.delay, step, is_lit, supply).await;
            self.note_result(result.map_err(Error::Bus))?;
            self.flush().await?;
        }
        Ok(())
    }
}
