//! The driver. This file has the frame that every call runs in; the calls are beside it.

mod format;
mod glyphs;
mod modes;
mod read;
mod startup;
mod text;

use core::marker::PhantomData;

use lcd_macros::blocking_too;

#[blocking_too]
use crate::bus::AsyncBus;
use crate::bus::Wiring;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::map::{NOWHERE, SECOND};
use crate::screen::Screen;
use crate::state::{BLINK, State, UNDERLINE};
use crate::word::{SET_DDRAM_ADDRESS, Word};
use crate::{Error, Module};

/// What a call on the bus `B` returns.
pub(crate) type Outcome<B, T = ()> = Result<T, Error<<B as Wiring>::Error>>;

/// How much has to be done before the controller can be trusted. Each needs more than the last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Health {
    InStep,
    /// A call did not finish, or the caller suspects noise.
    Upset,
    /// The module may have just been powered.
    Cold,
    /// As `Cold`, and the glass is to be cleared.
    New,
}

/// The driver of module `M` on bus `B`, with delay source `D`.
///
/// `Panel::new` makes the blocking `Lcd`, and `Panel::new_async` makes `AsyncLcd`, which has the
/// same methods. Positions are a column and a row on the glass, from 0.
///
/// If a call fails, or its future is dropped, part of it may have reached the glass. The cursor
/// and the modes are then as they were before it, so it can simply be repeated. Whichever call
/// comes next first brings the controller back in step.
#[blocking_too]
pub struct AsyncLcd<M, B, D> {
    /// The state as the call in progress changes it.
    pub(crate) state: State,
    /// The state after the last call that finished.
    pub(crate) settled: State,
    pub(crate) health: Health,
    /// The controller's address counter, or `NOWHERE` if it is not known to be in DDRAM.
    pub(crate) counter: u8,
    /// Whether nothing was written since the last Clear.
    pub(crate) blank: bool,
    /// Of two controllers, whether it is the second that shows the cursor.
    cursor_on_second: bool,
    contrast: u8,
    delay: D,
    bus: B,
    module: PhantomData<fn() -> M>,
}

#[blocking_too]
impl<M: Module, B, D> AsyncLcd<M, B, D> {
    #[doc(hidden)]
    #[inline(always)]
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            state: State::START,
            settled: State::START,
            health: Health::New,
            counter: NOWHERE,
            blank: true,
            cursor_on_second: false,
            contrast: M::PART.power.map_or(0, |power| power.contrast),
            delay,
            bus,
            module: PhantomData,
        }
    }

    /// The column and row where the next character goes.
    pub fn cursor(&self) -> (u8, u8) {
        self.settled.position(&M::PART.map)
    }

    /// Turns the driver into a [`Screen`], which starts with a blank frame. It does no I/O.
    pub fn into_screen(self) -> Screen<M, Self> {
        Screen::new(self)
    }

    /// Gives the bus and the delay back. The glass stays as it is.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Starts a call. Until [`end`](Self::end) the controller counts as upset,
    /// so that an early return or a dropped future needs no handling of its own.
    pub(crate) async fn begin(&mut self) -> Outcome<B> {
        self.state = self.settled;
        if self.health != Health::InStep {
            self.synchronise().await?;
        }
        self.health = Health::Upset;
        Ok(())
    }

    /// Finishes a call.
    pub(crate) async fn end(&mut self) -> Outcome<B> {
        // Addresses are sent when a character needs them, but a visible cursor cannot wait.
        if self.state.has(UNDERLINE | BLINK) {
            self.seek_cursor().await?;
            if Self::is_second(self.counter) != self.cursor_on_second && Self::TWO_CONTROLLERS {
                self.send_display_control().await?;
            }
        }
        self.bus.flush::<M>(&mut self.delay).await?;
        (self.settled, self.health) = (self.state, Health::InStep);
        Ok(())
    }

    const TWO_CONTROLLERS: bool = M::PART.map.has_two_controllers();

    /// Sends a word that keeps the controller busy for `busy_ns`.
    async fn send(&mut self, word: Word, busy_ns: u32) -> Outcome<B> {
        self.bus.write::<M>(&mut self.delay, word).await?;
        self.wait_out(word, busy_ns).await
    }

    /// Waits for whatever part of `busy_ns` the bus will not spend by itself before the next word.
    async fn wait_out(&mut self, word: Word, busy_ns: u32) -> Outcome<B> {
        let lead_ns = B::lead_ns(&M::PART.ns);
        if busy_ns > lead_ns && (!B::POLLS || word.is_wake()) {
            self.bus.flush::<M>(&mut self.delay).await?;
            self.delay.delay_ns(busy_ns - lead_ns).await;
        }
        Ok(())
    }

    /// Sends an ordinary instruction to every controller.
    async fn instruct(&mut self, instruction: u8) -> Outcome<B> {
        self.send(Word::instruction(instruction), M::PART.ns.instruction)
            .await
    }

    /// Points the address counter at the cursor, unless it is there.
    async fn seek_cursor(&mut self) -> Outcome<B> {
        self.seek(self.state.address(&M::PART.map)).await
    }

    /// Points the address counter at `address`, unless it is there.
    async fn seek(&mut self, address: u8) -> Outcome<B> {
        if self.counter == address {
            return Ok(());
        }
        self.counter = address;
        let word = self.for_counter(Word::instruction(SET_DDRAM_ADDRESS | address));
        self.send(word, M::PART.ns.instruction).await
    }

    /// A word for the controller that the address counter is in.
    fn for_counter(&self, word: Word) -> Word {
        if Self::TWO_CONTROLLERS {
            word.only_for(Self::is_second(self.counter))
        } else {
            word
        }
    }

    fn is_second(address: u8) -> bool {
        Self::TWO_CONTROLLERS && address & SECOND != 0
    }
}
