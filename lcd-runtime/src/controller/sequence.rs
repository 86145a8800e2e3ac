//! Walks the part's script: which sequence is due, and its next step.

use super::{Controller, Pointer};
use crate::Module;
use crate::bus::Wiring;
use crate::script::{self, Script, Step};
use crate::state::{NO_WRAP, OFFSCREEN, State};
use crate::word::{CLEAR, DISPLAY_CONTROL, HOME, Kind, Order, Word};

impl<M: Module, B: Wiring> Controller<M, B> {
    const SCRIPT: Script = match B::DATA_LINES {
        4 => M::PART.four_bits,
        8 => M::PART.eight_bits,
        _ => M::PART.serial,
    };
    const PROBE: u8 = Self::SCRIPT.probe;
    pub(super) const POWER_ON: u8 = Self::PROBE + 1;
    const RESET: u8 = Self::PROBE + 2;

    /// Starts the module as from power-on, and clears it.
    pub fn start(&mut self) {
        let overflow = self.settled.modes & (NO_WRAP | OFFSCREEN);
        self.settled = State { modes: State::START.modes | overflow, ..State::START };
        self.state = self.settled;
        (self.clears, self.is_new, self.is_blank) = (true, false, true);
        self.restart();
    }

    /// Starts the module as from power-on. A probe that is due stays first.
    pub fn restart(&mut self) {
        if self.step != Self::PROBE {
            self.go_to(Self::POWER_ON);
        }
    }

    /// Has a new driver's start-up leave the text as it is.
    pub fn keep_text(&mut self) {
        if self.is_new && self.clears {
            (self.clears, self.is_blank) = (false, false);
        }
    }

    /// Notes that a word may have been cut short, or made up by noise.
    pub fn upset(&mut self) {
        self.go_to(match self.step {
            step if step < Self::PROBE || step > Self::SCRIPT.configured => Self::SCRIPT.recovery,
            step => step.min(Self::RESET),
        });
    }

    /// Notes that the bus failed. The module may be gone, or may have lost its power.
    pub fn fail(&mut self) {
        self.has_forgotten = true;
        self.go_to(Self::PROBE);
    }

    /// Notes that the module's supply is being cut.
    pub fn power_down(&mut self) {
        self.has_forgotten = true;
        self.restart();
    }

    /// Sets the contrast or the brightness. No other sequence may be due.
    pub fn set_level(&mut self, level: u8) {
        (self.level, self.counter) = (level, Pointer::NOWHERE);
        self.go_to(0);
    }

    pub fn has_sequence_due(&self) -> bool {
        usize::from(self.step) < Self::SCRIPT.steps.len()
    }

    fn go_to(&mut self, step: u8) {
        self.step = step;
        if B::SET_UP_STEPS > 0 {
            self.set_up = 0;
        }
    }

    /// The next step of the sequence that is due, which has to end before memory is written.
    pub fn next_in_sequence(&mut self) -> Option<Order> {
        let Some(&Step { word, us }) = Self::SCRIPT.steps.get(usize::from(self.step)) else {
            self.clears = false;
            return None;
        };
        if B::SET_UP_STEPS > 0 && word.kind() == Kind::REST && self.set_up < B::SET_UP_STEPS {
            let word = Word::new(Kind::SET_UP, self.set_up);
            self.set_up += 1;
            return Some(Order { word, wait_us: B::SET_UP_US });
        }
        self.go_to(self.step + 1);

        let (mut wait_us, clears) = (u32::from(us), self.clears);
        let word = match word.kind() {
            script::JUMP => {
                self.step = word.byte();
                word
            }
            script::DISPLAY => self.display_word(),
            script::ENTRY => self.entry_word(),
            script::CLEAR => {
                self.shift_owed = self.state.shift;
                self.counter = if Self::SCRIPT.ends_at_home {
                    Pointer::cell::<M>(0)
                } else {
                    Pointer::NOWHERE
                };
                if !clears && Self::SCRIPT.clears_slowly {
                    wait_us = M::PART.timing.home_us;
                }
                Word::instruction(if clears { CLEAR } else { HOME })
            }
            script::BLANK if const { Self::SCRIPT.has(script::BLANK) } => {
                if clears {
                    Word::instruction(DISPLAY_CONTROL)
                } else {
                    self.display_word()
                }
            }
            script::LEVEL if const { Self::SCRIPT.has(script::LEVEL) } => {
                let word = Self::SCRIPT.levels.get(usize::from(word.byte()))?;
                let byte = word.byte ^ self.level.rotate_left(word.rotation.into()) & word.mask;
                if word.is_data { Word::data(byte) } else { Word::instruction(byte) }
            }
            script::LONG_WAIT if const { Self::SCRIPT.has(script::LONG_WAIT) } => {
                wait_us |= u32::from(word.byte()) << 16;
                word
            }
            _ => word,
        };
        Some(Order { word: if B::POLLS { word.timed() } else { word }, wait_us })
    }
}
