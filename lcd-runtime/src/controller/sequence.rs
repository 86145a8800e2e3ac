//! The way from power-on or from a fault to a controller that takes text.

use super::{Controller, Memory, Pointer};
use crate::Module;
use crate::order::{Order, Supply};
use crate::product::item;
use crate::script::{Phase, Step};
use crate::wanted::Wanted;
use crate::word::Word;

impl<M: Module> Controller<M> {
    /// Has the module started as from power-on.
    pub fn restart(&mut self) {
        if self.phase != Phase::Probing {
            self.enter(Phase::PoweringUp);
        }
    }

    /// Notes that a word may have been cut short, or made up by noise.
    pub fn upset(&mut self) {
        self.memory.spoil(Memory::Doubtful);
        self.is_level_due = true;
        self.enter(match self.phase {
            Phase::Probing | Phase::PoweringUp | Phase::Starting => self.phase,
            _ => Phase::Recovering,
        });
    }

    /// Notes that the bus failed. The module may be gone, or may have lost its power.
    pub fn fail(&mut self) {
        self.memory.spoil(Memory::Lost);
        self.enter(Phase::Probing);
    }

    /// Notes that the module's supply is being cut.
    pub fn power_down(&mut self) {
        self.memory.spoil(Memory::Lost);
        self.restart();
    }

    /// Asks for a contrast or a brightness.
    pub fn set_level(&mut self, level: u8) {
        (self.level, self.is_level_due) = (level, true);
    }

    /// Whether no sequence and no Clear is due, or under way.
    pub fn takes_text(&self) -> bool {
        self.phase == Phase::Ready && !matches!(self.memory, Memory::ClearDue | Memory::ClearSent)
    }

    pub fn supply(&self) -> Supply {
        match self.phase {
            Phase::Probing | Phase::PoweringUp => Supply::Rising,
            _ => Supply::Steady,
        }
    }

    /// The next step of this phase, or of those that follow it.
    pub(super) fn next_step(&mut self) -> Option<Step> {
        loop {
            if let Some(&step) = self.script.steps(self.phase).get(usize::from(self.step)) {
                self.step += 1;
                return Some(step);
            }
            self.enter(match self.phase {
                Phase::Probing => Phase::PoweringUp,
                Phase::PoweringUp => Phase::Starting,
                Phase::Starting => Phase::Finishing,
                _ if M::PART.level.is_some() && self.is_level_due => Phase::Levelling,
                Phase::Ready => return None,
                Phase::Finishing | Phase::Recovering | Phase::Levelling => Phase::Ready,
            });
        }
    }

    pub(super) fn order_for(&mut self, step: Step, wanted: &Wanted) -> Order {
        let clears = self.memory == Memory::ClearDue;
        match step {
            Step::Do(order) => {
                // A word of the controller's own may move the address counter.
                self.counter = Pointer::Unknown;
                order
            }
            Step::Level(index) => {
                self.counter = Pointer::Unknown;
                self.level_order(index).unwrap_or(Order::Wait(0))
            }
            Step::Blank(us) if clears => Order::SendTimed(self.hide_cursor(false), us),
            Step::Blank(us) | Step::Display(us) => {
                Order::SendTimed(self.hide_cursor(wanted.is_on), us)
            }
            Step::Clear(us) if clears => Order::SendTimed(self.clear(), us),
            Step::Clear(us) | Step::Home(us) => {
                Order::SendTimed(self.home(), M::PART.timing.home_us.min(us.into()) as u16)
            }
            Step::Entry(us) => Order::SendTimed(self.set_entry(wanted), us),
        }
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.step) = (phase, 0);
        if M::PART.level.is_some() && matches!(phase, Phase::Starting | Phase::Levelling) {
            self.is_level_due = false;
        }
    }

    fn level_order(&self, index: u8) -> Option<Order> {
        let level = M::PART.level.and_then(|_| item(self.script.level_words, index.into()))?;
        let byte = level.byte ^ self.level.rotate_left(level.rotation.into()) & level.mask;
        let word = if level.is_data { Word::data(byte) } else { Word::instruction(byte) };
        Some(Order::SendTimed(word, level.wait_us))
    }
}
