//! A bus with its delay. This file keeps the books: the wait that is owed, what has arrived, and
//! how far the bus is set up. `perform` does the I/O.

mod perform;

use core::marker::PhantomData;

use lcd_macros::blocking_too;

use crate::Module;
use crate::bus::{Outcome, Wiring};
use crate::order::{Order, Supply};
use crate::timing::SLACK_US;
use crate::word::{CLEAR, ENTRY_MODE, Word};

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
    pub is_lit: bool,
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
            is_lit: true,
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
