//! A bus with its delay: sends words, waits them out, and keeps the first failure.

use core::marker::PhantomData;

use lcd_macros::blocking_too;

#[blocking_too]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::bus::{Backlight, Wiring};
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::word::Word;
use crate::{Error, Module};

/// After a failure nothing more is sent or waited for, and [`finish`](Self::finish) reports it.
/// So a sequence of instructions needs no error handling, in its source or in flash.
#[blocking_too]
#[repr(C)] // The bus may end in a buffer; fields before it are within reach of short instructions.
pub(crate) struct AsyncLink<M, B: Wiring, D> {
    fault: Option<B::Error>,
    timed_out: bool,
    pub delay: D,
    pub bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M, B: Wiring, D> AsyncLink<M, B, D> {
    #[inline(always)]
    pub fn new(bus: B, delay: D) -> Self {
        Self { fault: None, timed_out: false, delay, bus, module: PhantomData }
    }

    #[inline(always)]
    pub fn is_sound(&self) -> bool {
        self.fault.is_none() && !(B::POLLS && self.timed_out)
    }

    /// Keeps a failure for `finish`.
    #[inline(always)]
    fn keep<T>(&mut self, result: Result<T, B::Error>) -> Option<T> {
        result.map_err(|fault| self.fault = Some(fault)).ok()
    }
}

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLink<M, B, D> {
    /// Forgets any failure, waits `before_ns`, and lowers E. `cold` is after power-on.
    #[inline(always)]
    pub async fn reset(&mut self, before_ns: u32, cold: bool) {
        self.delay.delay_ns(before_ns).await;
        if B::POLLS {
            self.timed_out = false;
        }
        self.fault = self.bus.reset::<M>(cold).await.err();
    }

    /// Sends a word that keeps the controller busy for `busy_ns`.
    #[inline(never)]
    pub async fn send(&mut self, word: Word, busy_ns: u32) {
        if self.is_ready_for(word).await {
            let written = self.bus.write::<M>(&mut self.delay, word).await;
            self.keep(written);
            self.wait_out(word, busy_ns).await;
        }
    }

    /// Reads the register that `word` names. After a failure, that is zero.
    pub async fn fetch(&mut self, word: Word) -> u8
    where
        B: AsyncReadBus,
    {
        if !self.is_ready_for(word).await {
            return 0;
        }
        let read = self.bus.read::<M>(&mut self.delay, word).await;
        let byte = self.keep(read).unwrap_or(0);
        self.wait_out(word, M::PART.ns.data).await;
        byte
    }

    /// Carries out the bus's wish for the backlight.
    pub async fn show_backlight(&mut self)
    where
        B: Backlight,
    {
        if self.is_sound() {
            let shown = self.bus.show_backlight();
            self.keep(shown);
        }
    }

    /// Sends what is queued, and then waits with the bus free. Zero calls no delay,
    /// since a coarse one would round that up.
    pub async fn pause(&mut self, ns: u32) {
        if self.is_sound() && B::queues(&M::PART.ns) {
            let flushed = self.bus.flush::<M>(&mut self.delay).await;
            self.keep(flushed);
        }
        if self.is_sound() && ns > 0 {
            self.delay.delay_ns(ns).await;
        }
    }

    /// Sends what is queued, and reports the first failure since the last reset.
    pub async fn finish(&mut self) -> Result<(), Error<B::Error>> {
        self.pause(0).await;
        match self.fault.take() {
            Some(fault) => Err(Error::Bus(fault)),
            None if B::POLLS && self.timed_out => Err(Error::Timeout),
            None => Ok(()),
        }
    }

    async fn is_ready_for(&mut self, word: Word) -> bool {
        if B::POLLS && !word.is_wake() && self.is_sound() {
            let polled = self.bus.poll::<M>(&mut self.delay, word).await;
            self.timed_out = self.keep(polled) == Some(false);
        }
        self.is_sound()
    }

    /// Waits for whatever part of `busy_ns` the bus will not spend by itself before the next word.
    async fn wait_out(&mut self, word: Word, busy_ns: u32) {
        let polled = B::POLLS && !word.is_wake();
        let ns = if polled { 0 } else { busy_ns.saturating_sub(B::lead_ns(&M::PART.ns)) };
        if ns > 0 || self.bus.is_full(&M::PART.ns) {
            self.pause(ns).await;
        }
    }
}
