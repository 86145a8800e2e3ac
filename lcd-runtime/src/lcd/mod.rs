//! The driver. This file has the frame that every call runs in; the calls are beside it.

mod format;
mod glyphs;
mod light;
mod modes;
mod pace;
mod power;
mod raw;
mod read;
mod text;

use core::fmt;

use lcd_macros::blocking_too;

use crate::bus;
use crate::bus::Wiring;
use crate::controller::Controller;
use crate::hal;
use crate::link;
use crate::word::Order;
use crate::{Error, Module};
pub use pace::Progress;
pub(crate) use pace::Source;

/// What a call on the bus `B` returns.
pub(crate) type Outcome<B, T = ()> = Result<T, Error<<B as Wiring>::Error>>;

/// The driver of module `M` on bus `B`, with delay source `D`.
///
/// `Panel::new` makes the blocking `Lcd`, and `Panel::new_async` makes `AsyncLcd`, which has the
/// same methods. Positions are a column and a row on the glass, from 0.
///
/// If a call fails, or its future is dropped, part of it may have reached the glass. The cursor
/// and the modes are then as they were before it, so it can simply be repeated. Whichever call
/// comes next first brings the controller back in step. After an error that is a whole start-up
/// without the Clear, since the module may have lost its power.
#[blocking_too]
// A Cortex-M0's short loads reach 32 bytes, so the bus and its buffer go last. That saves 60 bytes.
#[repr(C)]
pub struct AsyncLcd<M, B: Wiring, D> {
    controller: Controller<M, B>,
    link: link::AsyncLink<M, B, D>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLcd<M, B, D> {
    #[doc(hidden)]
    pub fn new(bus: B, delay: D) -> Self {
        Self { controller: Controller::new(), link: link::AsyncLink::new(bus, delay) }
    }

    /// The column and row where the next character goes.
    pub fn cursor(&self) -> (u8, u8) {
        self.controller.settled().position(&M::PART.map)
    }

    /// Gives the bus and the delay back. The glass stays as it is.
    pub fn release(self) -> (B, D) {
        self.link.release()
    }

    /// The controller, as a call that failed or was dropped has left it. It does no I/O.
    pub(crate) fn controller(&mut self) -> &mut Controller<M, B> {
        self.controller.mend();
        &mut self.controller
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Starts a call. It is unfinished until [`end`](Self::end) succeeds,
    /// so that a failure or a dropped future needs no handling of its own.
    async fn begin(&mut self) {
        self.controller().unsettle();
        self.link.open();
        self.catch_up().await
    }

    /// Finishes a call, with the cursor in its place.
    async fn end(&mut self) -> Outcome<B> {
        self.catch_up().await;
        self.finish()
    }

    fn finish(&mut self) -> Outcome<B> {
        let outcome = self.link.outcome();
        match outcome {
            Ok(()) => self.controller.settle(),
            Err(_) => self.controller.fail(),
        }
        outcome
    }

    /// Sends what the controller is owed and what is queued, and lets the last wait pass.
    async fn catch_up(&mut self) {
        loop {
            let order = self.controller.next();
            self.link.perform(order).await;
            if order.word == Order::DRAIN.word || !self.link.is_sound() {
                break;
            }
        }
    }

    async fn perform(&mut self, order: Option<Order>) {
        if let Some(order) = order {
            self.link.perform(order).await;
        }
    }
}

#[blocking_too]
impl<M: Module, B: Wiring, D> fmt::Debug for AsyncLcd<M, B, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd").field("cursor", &self.cursor()).finish_non_exhaustive()
    }
}
