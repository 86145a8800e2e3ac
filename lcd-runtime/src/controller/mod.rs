//! What the controller is known to be doing, and the next word that it needs. No I/O.
//!
//! Whoever takes an [`Order`] from here has to carry it out, or else call
//! [`upset`](Controller::upset). So work can stop after any word and go on later.

mod extras;
mod pointer;
mod sequence;

use core::marker::PhantomData;

use crate::Module;
use crate::bus::Wiring;
use crate::state::{AUTOSHIFT, BLINK, DISPLAY, RIGHTWARDS, State, UNDERLINE};
use crate::word::{DISPLAY_CONTROL, ENTRY_MODE, Order, Word};
pub(crate) use pointer::Pointer;

type Upkeep<M, B> = fn(&mut Controller<M, B>) -> Order;

#[repr(C)] // See `Lcd`.
pub(crate) struct Controller<M, B> {
    /// The cursor and the modes that are wanted.
    pub state: State,
    /// The state when the last piece of work was finished.
    settled: State,
    /// Set during work that cannot simply be taken up again if it is cut short.
    is_unsettled: bool,
    /// Whether memory may have been lost since that was last asked.
    has_forgotten: bool,
    counter: Pointer,
    /// How far the display has yet to be shifted left.
    shift_owed: u8,
    /// The next step of the script. Any past its table is none.
    step: u8,
    /// The next step of the bus's set-up, within that one.
    set_up: u8,
    /// Whether the sequence that is due clears the glass.
    clears: bool,
    /// Whether that is only because the driver is new, and nobody has said that text is to stay.
    is_new: bool,
    level: u8,
    /// Whether the glass is blank, or will be after the start-up.
    is_blank: bool,
    /// Of two controllers, whether it is the second that shows the cursor, if one does.
    cursor_on_second: Option<bool>,
    /// How text flows, and what else has to be kept up. `extras.rs` replaces these two when a mode
    /// is first turned on, so that firmware that never does links 300 bytes less.
    flow: fn(&mut State, u8) -> Pointer,
    upkeep: Option<Upkeep<M, B>>,
    part: PhantomData<fn() -> (M, B)>,
}

impl<M: Module, B: Wiring> Controller<M, B> {
    const TWO_CONTROLLERS: bool = M::PART.map.has_two_controllers();

    pub fn new() -> Self {
        Self {
            state: State::START,
            settled: State::START,
            is_unsettled: false,
            counter: Pointer::NOWHERE,
            shift_owed: 0,
            step: Self::POWER_ON,
            set_up: 0,
            clears: true,
            is_new: true,
            level: M::PART.level,
            is_blank: true,
            has_forgotten: false,
            cursor_on_second: None,
            flow: |state, code| Self::cell(state.place_plainly(&M::PART.map, code)),
            upkeep: None,
            part: PhantomData,
        }
    }

    /// Starts a piece of work. If it is not settled, [`mend`](Self::mend) undoes it.
    pub fn unsettle(&mut self) {
        self.is_unsettled = true;
    }

    pub fn settle(&mut self) {
        (self.settled, self.is_unsettled) = (self.state, false);
    }

    pub fn settled(&self) -> State {
        self.settled
    }

    /// Goes back to the settled state if work was cut short, and has recovery restore that.
    pub fn mend(&mut self) {
        if core::mem::take(&mut self.is_unsettled) {
            self.state = self.settled;
            self.upset();
        }
    }

    /// The next thing that has to happen before the glass looks as [`state`](Self::state) says.
    /// The last is [`Order::DRAIN`].
    pub fn next(&mut self) -> Order {
        self.next_in_sequence()
            .unwrap_or_else(|| self.upkeep.map_or(Order::DRAIN, |next| next(self)))
    }

    /// Moves the cursor on by one code. Returns its cell, or `None` if it takes none.
    pub fn place(&mut self, code: u8) -> Option<Pointer> {
        Some((self.flow)(&mut self.state, code)).filter(|&cell| cell != Pointer::NOWHERE)
    }

    /// The cell that the next character goes to, which is nowhere if it would be dropped.
    pub fn cursor(&self) -> Pointer {
        (self.flow)(&mut self.state.clone(), b' ')
    }

    /// Points the address counter, unless it is there.
    pub fn seek(&mut self, pointer: Pointer) -> Option<Order> {
        (self.counter != pointer).then(|| self.point(pointer))
    }

    /// Points the address counter.
    pub fn point(&mut self, pointer: Pointer) -> Order {
        self.counter = pointer;
        Self::ordinary(self.for_counter(Word::instruction(pointer.instruction())))
    }

    /// Stores a byte where the address counter points.
    pub fn store(&mut self, byte: u8) -> Order {
        let word = self.for_counter(Word::data(byte));
        self.count();
        Self::order(word, M::PART.timing.data_us)
    }

    /// Notes that the address counter moved on, as it does after each access.
    pub fn count(&mut self) {
        self.counter = self.counter.counted(self.state.has(RIGHTWARDS));
    }

    /// Follows the address counter from the end of a line to the start of the next. Without this,
    /// the counter is taken to be where no cell is, and an address is sent.
    pub fn follow_wrap(&mut self) {
        if let Some(address) = self.counter.address() {
            self.counter = Pointer::cell::<M>(M::PART.map.after_wrap(address));
        }
    }

    /// How many cells lie from the address counter up to `address`, if it is not past that.
    pub fn cells_before(&self, address: u8) -> Option<u8> {
        address.checked_sub(self.counter.address()?)
    }

    pub fn forget_counter(&mut self) {
        self.counter = Pointer::NOWHERE;
    }

    /// Clear or Return Home, which keeps the controller busy for `busy_us`.
    pub fn rewind(&mut self, instruction: u8, busy_us: u32) -> Order {
        self.state.move_to(self.state.first_column(&M::PART.map), 0);
        self.state.shift = 0;
        self.counter = Pointer::cell::<M>(0);
        Self::order(Word::instruction(instruction), busy_us)
    }

    /// A word that firmware chose, which may do anything to the address counter and the glass.
    pub fn raw(&mut self, word: Word) -> Order {
        (self.counter, self.is_blank) = (Pointer::NOWHERE, false);
        let is_slow = !word.is_data() && word.byte() < ENTRY_MODE;
        let ordinary_us = const { M::PART.timing.write_us() };
        Self::order(word, if is_slow { M::PART.timing.clear_us } else { ordinary_us })
    }

    pub fn display_control(&mut self) -> Order {
        Self::ordinary(self.display_word())
    }

    pub fn entry_mode(&self) -> Order {
        Self::ordinary(self.entry_word())
    }

    /// Undoes any shift and any unusual entry mode.
    pub fn straighten(&mut self) {
        if self.state.shift != 0 || self.state.has(AUTOSHIFT) || !self.state.has(RIGHTWARDS) {
            self.state =
                State { modes: self.state.modes & !AUTOSHIFT | RIGHTWARDS, ..State::START };
            self.upset();
        }
    }

    pub fn is_blank(&self) -> bool {
        self.is_blank
    }

    pub fn note_blank(&mut self, is_blank: bool) {
        self.is_blank = is_blank;
    }

    /// Whether the module may have lost its memory since this was last called.
    pub fn take_forgotten(&mut self) -> bool {
        core::mem::take(&mut self.has_forgotten)
    }

    /// A word for the controller that the address counter is in. CGRAM is the same in both.
    pub fn for_counter(&self, word: Word) -> Word {
        match Self::TWO_CONTROLLERS && !self.counter.is_in_cgram() {
            true => word.only_for(self.counter.is_on_second()),
            false => word,
        }
    }

    /// A word that keeps the controller busy for `busy_us`, of which the bus spends some itself.
    pub fn order(word: Word, busy_us: u32) -> Order {
        Order { word, wait_us: B::wait_us::<M>(busy_us) }
    }

    fn cell(address: Option<u8>) -> Pointer {
        address.map_or(Pointer::NOWHERE, Pointer::cell::<M>)
    }

    fn ordinary(word: Word) -> Order {
        Self::order(word, M::PART.timing.instruction_us)
    }

    /// Of two controllers, both hide the cursor first, and then one shows it.
    fn display_word(&mut self) -> Word {
        let mut allowed = DISPLAY | UNDERLINE | BLINK;
        if Self::TWO_CONTROLLERS {
            (allowed, self.cursor_on_second) = (allowed & DISPLAY, None);
        }
        Word::instruction(DISPLAY_CONTROL | self.state.modes & allowed)
    }

    fn entry_word(&self) -> Word {
        Word::instruction(ENTRY_MODE | self.state.entry_bits())
    }
}
