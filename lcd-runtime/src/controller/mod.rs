//! What the controller is known to be doing, and the next word that makes it as wanted. No I/O.
//!
//! An [`Order`] counts as done once it is returned from here. Whoever takes one has to carry it
//! out, or else report that with [`upset`](Controller::upset) or [`fail`](Controller::fail).

mod memory;
mod modes;
mod pointer;
mod sequence;

use crate::Module;
use crate::map::SECOND;
use crate::order::Order;
use crate::script::{Phase, Script};
use crate::wanted::{Direction, Wanted};
use crate::word::*;
pub(crate) use memory::Memory;
use modes::Modes;
pub(crate) use pointer::Pointer;

pub(crate) struct Controller<M> {
    script: &'static Script,
    phase: Phase,
    /// The next step of that phase.
    step: u8,
    pub memory: Memory,
    pub counter: Pointer,
    /// How far the display is shifted left.
    shift: u8,
    /// The last Entry Mode Set.
    entry: u8,
    /// The last Display Control.
    pub display: Option<Word>,
    /// The contrast or the brightness that is wanted.
    level: u8,
    is_level_due: bool,
    modes: Modes<M>,
}

impl<M: Module> Controller<M> {
    const IS_DOUBLE: bool = M::PART.map.has_two_controllers;

    pub fn new(script: &'static Script) -> Self {
        Self {
            script,
            phase: Phase::PoweringUp,
            step: 0,
            memory: Memory::Unclaimed,
            counter: Pointer::Unknown,
            shift: 0,
            entry: ENTRY_MODE,
            display: None,
            level: M::PART.level.unwrap_or(0),
            is_level_due: true,
            modes: Modes::PLAIN,
        }
    }

    /// The next order that brings the module nearer to what is wanted. After `None`, text may be
    /// written.
    #[inline(never)]
    pub fn next(&mut self, wanted: &Wanted) -> Option<Order> {
        if let Some(step) = self.next_step() {
            return Some(self.order_for(step, wanted));
        }
        self.next_to_clear().or_else(|| self.modes.next?(self, wanted)).map(Order::Send)
    }

    /// The word that points the address counter, unless it is there.
    pub fn seek(&mut self, pointer: Pointer) -> Option<Word> {
        let instruction = match pointer {
            _ if pointer == self.counter => return None,
            Pointer::Cell(address) => SET_DDRAM_ADDRESS | address,
            Pointer::GlyphRow(address) => SET_CGRAM_ADDRESS | address,
            Pointer::Unknown => return None,
        };
        self.counter = pointer;
        Some(self.for_counter(Word::instruction(instruction)))
    }

    /// The word that stores a byte where the address counter points.
    pub fn store(&mut self, byte: u8) -> Word {
        let word = self.for_counter(Word::data(byte));
        self.memory.mark();
        self.count();
        word
    }

    /// Notes that the address counter moved on, as it does after each access.
    pub fn count(&mut self) {
        self.counter = match (self.counter, self.counts_up()) {
            (Pointer::Cell(at), true) => {
                M::PART.map.after(at).map_or(Pointer::Unknown, Pointer::Cell)
            }
            (Pointer::Cell(at), false) => {
                M::PART.map.before(at).map_or(Pointer::Unknown, Pointer::Cell)
            }
            (Pointer::GlyphRow(at), true) => Pointer::GlyphRow(at + 1),
            _ => Pointer::Unknown,
        }
    }

    /// A word for the controller that the address counter is in. CGRAM is the same in both.
    pub fn for_counter(&self, word: Word) -> Word {
        match self.counter {
            Pointer::Cell(SECOND..) if Self::IS_DOUBLE => word.only_for(Half::Second),
            Pointer::Cell(_) if Self::IS_DOUBLE => word.only_for(Half::First),
            _ => word,
        }
    }

    /// Notes a word of the firmware's own, which may do anything to the counter and the text.
    pub fn note_raw_word(&mut self) {
        self.counter = Pointer::Unknown;
        self.memory.mark();
    }

    /// Entry Mode Set.
    pub fn set_entry(&mut self, wanted: &Wanted) -> Word {
        self.entry = Self::entry_for(wanted);
        Word::instruction(self.entry)
    }

    fn next_to_clear(&mut self) -> Option<Word> {
        match self.memory {
            Memory::ClearDue => return Some(self.clear()),
            Memory::ClearSent if M::PART.home_after_clear && self.counter != Pointer::Cell(0) => {
                return Some(self.home());
            }
            Memory::ClearSent => self.memory = Memory::Blank,
            _ => {}
        }
        None
    }

    fn hide_cursor(&mut self, is_on: bool) -> Word {
        *self.display.insert(Self::without_cursor(is_on))
    }

    fn clear(&mut self) -> Word {
        self.home();
        if M::PART.home_after_clear {
            self.counter = Pointer::Unknown;
        }
        self.memory = Memory::ClearSent;
        self.entry |= RIGHTWARDS;
        Word::instruction(CLEAR)
    }

    /// Return Home.
    pub fn home(&mut self) -> Word {
        (self.counter, self.shift) = (Pointer::Cell(0), 0);
        Word::instruction(HOME)
    }

    fn counts_up(&self) -> bool {
        self.entry & RIGHTWARDS != 0
    }

    /// Of two controllers, only the one that takes a character would shift by itself. So there the
    /// driver shifts both, afterwards.
    fn entry_for(wanted: &Wanted) -> u8 {
        ENTRY_MODE
            | bit(wanted.direction == Direction::Right, RIGHTWARDS)
            | bit(wanted.autoshift && !Self::IS_DOUBLE, AUTOSHIFT)
    }

    fn without_cursor(is_on: bool) -> Word {
        Word::instruction(DISPLAY_CONTROL | bit(is_on, DISPLAY_ON))
    }
}

fn bit(is_set: bool, mask: u8) -> u8 {
    if is_set { mask } else { 0 }
}
