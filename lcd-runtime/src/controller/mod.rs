//! The driver's shadow of the controller's state, and the words that change that state. No I/O.
//!
//! A word counts as sent once it is returned from here. If sending it fails, the link is no longer
//! ready, and the start-up or recovery that follows puts the controller in a known state again.

mod address;
mod flow;
mod modes;
mod settings;

use core::mem::replace;

use crate::Module;
use crate::map::SECOND;
use crate::script::{LevelBits, Role, Script, Step};
use crate::table::Table;
use crate::word::*;
pub(crate) use address::Address;
pub use flow::Flow;
use modes::{AnyFlow, SyncModes};
pub use settings::Settings;

/// What is known of the text in DDRAM, and what the next start-up or recovery does with it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Contents {
    /// Any text, which is kept.
    Text,
    /// Nothing was written since a Clear.
    Blank,
    /// Any text, which is cleared.
    ToClear,
    /// An earlier program's text. It stays until a new driver's first call [decides](Controller::decide).
    Undecided,
}

pub(crate) struct Controller<M> {
    pub contents: Contents,
    counter: Address,
    /// How far the display is shifted left.
    shift: u8,
    /// What the address counter adds after each byte, by the last Entry Mode Set. Zero means
    /// unknown, so that instruction is sent again.
    increment: i8,
    /// Whether the last Entry Mode Set makes each character shift the display.
    autoshifts: bool,
    /// The last Display Control, if it showed a cursor.
    cursor: Option<Word>,
    /// Whether Display Control has to be sent, even if the cursor is already right.
    is_display_dirty: bool,
    /// The contrast or the brightness that firmware has set.
    level: u8,
    /// The code for any [`Flow`]. `None` until firmware changes the flow.
    any_flow: Option<AnyFlow<M>>,
    /// The code that sends the modes. `None` until firmware changes a mode or makes a `Screen`.
    sync_modes: Option<SyncModes<M>>,
}

impl<M: Module> Controller<M> {
    const HAS_TWO_CONTROLLERS: bool = M::PART.map.has_two_controllers;

    pub fn new() -> Self {
        Self {
            contents: Contents::Undecided,
            counter: Address::cell(0),
            shift: 0,
            increment: 0,
            autoshifts: false,
            cursor: None,
            is_display_dirty: false,
            level: M::PART.level.unwrap_or(0),
            any_flow: None,
            sync_modes: None,
        }
    }

    /// Decides whether an earlier program's text is kept or cleared, unless an earlier call has.
    pub fn decide(&mut self, contents: Contents) {
        if self.contents == Contents::Undecided {
            self.contents = contents;
        }
    }

    /// Whether every cell is blank. This is `true` only once, as the caller is about to write.
    pub fn take_blank(&mut self) -> bool {
        replace(&mut self.contents, Contents::Text) == Contents::Blank
    }

    /// Stores a contrast or a brightness, which the script's steps then send.
    pub fn set_level(&mut self, level: u8) {
        self.level = level;
    }

    /// The word of a step in the script, and the wait after it.
    #[inline(always)]
    pub fn step(&self, script: Script, index: u8, settings: &Settings) -> (Word, u32) {
        let Step { mut word, role, mut wait_us } =
            script.steps.at_or(index.into(), Step::instruction(0, 0));
        let clears = self.contents == Contents::ToClear;
        if role == Role::Clear && !clears {
            (word.byte, wait_us) = (HOME, wait_us - script.home_saves_us);
        }
        if role == Role::Display || script.blanks && role == Role::Blank && !clears {
            word.byte |= bit(settings.is_on, DISPLAY_ON);
        }
        if let (Role::Level(index), Some(_)) = (role, M::PART.level) {
            let LevelBits { rotation, mask } =
                script.level_bits.at(index.into()).unwrap_or_default();
            word.byte ^= self.level.rotate_left(rotation.into()) & mask;
        }
        (word, wait_us)
    }

    /// Notes that a start-up or a recovery has come to its end.
    pub fn note_started(&mut self) {
        self.note_home();
        (self.increment, self.autoshifts, self.cursor) = (1, false, None);
        self.contents = match self.contents {
            Contents::ToClear => Contents::Blank,
            // Only setting a contrast or a brightness starts a module without deciding.
            Contents::Undecided if M::PART.level.is_some() => Contents::Undecided,
            _ => Contents::Text,
        };
    }

    pub fn note_clear(&mut self) {
        self.note_home();
        (self.contents, self.increment) = (Contents::Blank, 1);
    }

    pub fn note_home(&mut self) {
        (self.counter, self.shift) = (Address::cell(0), 0);
    }

    /// Notes a raw word from firmware, which may do anything to the address counter and the text.
    pub fn note_raw_word(&mut self) {
        (self.counter, self.contents) = (Address::UNKNOWN, Contents::Text);
    }

    pub fn counter(&self) -> Address {
        self.counter
    }

    /// Forgets where the address counter is, so that the next seek is sent.
    pub fn invalidate_counter(&mut self) {
        self.counter = Address::UNKNOWN;
    }

    /// The word that sets the address counter, unless the counter is there already.
    pub fn seek(&mut self, address: Address) -> Option<Word> {
        let is_there = replace(&mut self.counter, address) == address;
        (!is_there).then(|| self.for_counter(Word::instruction(address.instruction())))
    }

    /// The word that stores a byte where the address counter points, or reads one from there.
    #[inline(always)] // A call would slow each character down.
    pub fn store(&mut self, byte: u8) -> Word {
        let word = self.for_counter(Word::data(byte));
        self.counter = self.counter.next_address(&M::PART.map, self.increment);
        self.contents = Contents::Text;
        word
    }

    /// Addresses a word to the one of two controllers that the address counter is in. CGRAM goes to
    /// both.
    pub fn for_counter(&self, word: Word) -> Word {
        match self.counter.ddram() {
            Some(SECOND..) if Self::HAS_TWO_CONTROLLERS => word.only_for(Half::Second),
            Some(_) if Self::HAS_TWO_CONTROLLERS => word.only_for(Half::First),
            _ => word,
        }
    }
}
