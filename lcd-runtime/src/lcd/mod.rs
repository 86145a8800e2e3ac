//! The driver. This file has the frame that every call runs in; the calls are beside it.

mod format;
mod glyphs;
mod modes;
mod read;
mod startup;
mod text;

use lcd_macros::blocking_too;

#[blocking_too]
use crate::bus::AsyncBus;
use crate::bus::Wiring;
#[blocking_too]
use crate::hal::AsyncDelayNs;
#[blocking_too]
use crate::link::AsyncLink;
use crate::map::{NOWHERE, SECOND};
use crate::screen::Screen;
use crate::state::State;
use crate::word::{CLEAR, HOME, SET_DDRAM_ADDRESS, Word};
use crate::{Error, Module};

/// What a call on the bus `B` returns.
pub(crate) type Outcome<B, T = ()> = Result<T, Error<<B as Wiring>::Error>>;

/// How much has to be done before the controller can be trusted.
///
/// Each value is the instruction that ends its start-up sequence, and is odd if that sequence has
/// the waits of power-on. The controller ignores the low bit of Return Home.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub(crate) enum Health {
    InStep = 0,
    /// A call did not finish, or the caller suspects noise.
    Upset = HOME,
    /// The module may have just been powered.
    Cold = HOME | 1,
    /// As `Cold`, and the glass is to be cleared.
    New = CLEAR,
}

impl Health {
    fn is_cold(self) -> bool {
        self as u8 & 1 == 1
    }

    /// Asks for at least as much as `other` does.
    pub fn worsen_to(&mut self, other: Self) {
        if !self.is_cold() {
            *self = other;
        }
    }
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
#[repr(C)]
pub struct AsyncLcd<M, B: Wiring, D> {
    /// The state as the call in progress changes it.
    pub(crate) state: State,
    /// The state after the last call that finished.
    pub(crate) settled: State,
    pub(crate) health: Health,
    /// The controller's address counter, or `NOWHERE` if it is not known to be in DDRAM.
    pub(crate) counter: u8,
    /// Whether the glass is blank, or will be once the controller is in step.
    pub(crate) blank: bool,
    /// Of two controllers, whether it is the second that shows the cursor.
    cursor_on_second: bool,
    contrast: u8,
    link: AsyncLink<M, B, D>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLcd<M, B, D> {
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
            link: AsyncLink::new(bus, delay),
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
        (self.link.bus, self.link.delay)
    }
}

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Starts a call. Until [`end`](Self::end) succeeds the controller is not in step,
    /// so that a failure or a dropped future needs no handling of its own.
    pub(crate) async fn begin(&mut self) {
        self.state = self.settled;
        match self.health {
            Health::InStep => self.health = Health::Upset,
            _ => self.synchronise().await,
        }
    }

    /// Finishes a call.
    #[inline(never)]
    pub(crate) async fn end(&mut self) -> Outcome<B> {
        // Addresses are sent when a character needs them, but a visible cursor cannot wait.
        if self.state.shows_cursor() {
            self.seek_cursor().await;
            if Self::is_second(self.counter) != self.cursor_on_second && Self::TWO_CONTROLLERS {
                self.send_display_control().await;
            }
        }
        self.link.finish().await?;
        (self.settled, self.health) = (self.state, Health::InStep);
        Ok(())
    }

    const TWO_CONTROLLERS: bool = M::PART.map.has_two_controllers();

    /// Sends an ordinary instruction to every controller.
    async fn instruct(&mut self, instruction: u8) {
        self.link.send(Word::instruction(instruction), M::PART.ns.instruction).await
    }

    /// Points the address counter at the cursor, unless it is there.
    async fn seek_cursor(&mut self) {
        self.seek(self.state.address(&M::PART.map)).await
    }

    /// Points the address counter at `address`, unless it is there.
    async fn seek(&mut self, address: u8) {
        if self.counter != address {
            self.send_address(address).await;
        }
    }

    #[inline(never)]
    async fn send_address(&mut self, address: u8) {
        self.counter = address;
        let word = self.for_counter(Word::instruction(SET_DDRAM_ADDRESS | address));
        self.link.send(word, M::PART.ns.instruction).await;
    }

    /// A word for the controller that the address counter is in.
    fn for_counter(&self, word: Word) -> Word {
        if Self::TWO_CONTROLLERS { word.only_for(Self::is_second(self.counter)) } else { word }
    }

    fn is_second(address: u8) -> bool {
        Self::TWO_CONTROLLERS && address & SECOND != 0
    }
}
