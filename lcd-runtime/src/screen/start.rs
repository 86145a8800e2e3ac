//! A place in the flow chart that `lcd/start.rs` runs from top to bottom. No I/O.

use lcd_macros::blocking_too;

use super::order::Order;
use crate::Module;
use crate::bus::{Supply, Wiring};
use crate::lcd;
use crate::link::Health;
use crate::script::{Script, Stretch};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The module is looked for and powered up, as far as its health needs, and the bus put at rest.
    Preparing,
    Starting,
    Recovering,
    /// The controller gets its contrast or brightness.
    Levelling,
    Ready,
}

pub(super) struct Start {
    phase: Phase,
    /// The steps of that phase that are done.
    steps: u8,
    is_level_due: bool,
}

impl Start {
    /// The beginning of what a module of this health needs.
    pub fn new(health: Health) -> Self {
        let phase = if health == Health::Sound { Phase::Ready } else { Phase::Preparing };
        Self { phase, steps: 0, is_level_due: health == Health::Upset }
    }

    pub fn is_over<M: Module>(&self) -> bool {
        self.phase == Phase::Ready && !(M::PART.level.is_some() && self.is_level_due)
    }

    /// Whether the next step is the first of a stretch.
    pub fn is_before(&self, stretch: &Stretch) -> bool {
        matches!(self.phase, Phase::Starting | Phase::Recovering) && self.steps == stretch.after
    }

    /// Has the level sent, after whatever is under way.
    pub fn note_level(&mut self) {
        self.is_level_due = true;
    }

    /// Notes that a call for the light has put the bus at rest. The later steps of that could not
    /// be repeated without the first.
    pub fn note_rest<B: Wiring>(&mut self) {
        if self.phase == Phase::Preparing && self.steps > 0 {
            self.steps = B::SET_UP_STEPS;
        }
    }

    /// Enters a phase, after one more order.
    fn enter(&mut self, phase: Phase, order: Order) -> Option<Order> {
        (self.phase, self.steps) = (phase, 0);
        Some(order)
    }

    fn advance(&mut self) -> u8 {
        self.steps += 1;
        self.steps - 1
    }
}

#[blocking_too]
impl<M: Module, B: Wiring, D> lcd::AsyncLcd<M, B, D> {
    /// The order at a place, which moves on. After `None`, the controller takes text.
    pub(super) fn next_to_start(&mut self, at: &mut Start) -> Option<Order> {
        let Script { start, recover, finish, level, .. } = Self::SCRIPT;
        let health = self.link.health();
        let index = loop {
            match at.phase {
                Phase::Preparing if health == Health::Off => return Some(Order::PowerUp),
                Phase::Preparing if at.steps < B::SET_UP_STEPS => {
                    let supply = match health {
                        Health::Lost => Supply::Rising,
                        Health::Powered => Supply::Risen,
                        _ => Supply::Steady,
                    };
                    return Some(Order::Rest(at.advance(), supply));
                }
                Phase::Preparing => {
                    return match health {
                        Health::Lost => at.enter(Phase::Preparing, Order::Probe),
                        Health::Powered => at.enter(Phase::Starting, Order::Wait(start.wait_us)),
                        _ => at.enter(Phase::Recovering, Order::Wait(recover.wait_us)),
                    };
                }
                Phase::Starting | Phase::Recovering => {
                    let own = if at.phase == Phase::Starting { &start } else { &recover };
                    let step = at.advance();
                    let Some(later) = step.checked_sub(own.steps.end - own.steps.start) else {
                        break own.steps.start + step;
                    };
                    self.link.note_started();
                    if later < finish.end - finish.start {
                        break finish.start + later;
                    }
                    self.controller.note_finish();
                    at.phase = Phase::Ready;
                }
                _ if M::PART.level.is_none() => return None,
                Phase::Levelling if at.steps < level.steps.end - level.steps.start => {
                    break level.steps.start + at.advance();
                }
                Phase::Levelling => at.phase = Phase::Ready,
                Phase::Ready if core::mem::take(&mut at.is_level_due) => {
                    self.controller.doubt_counter();
                    return at.enter(Phase::Levelling, Order::Wait(level.wait_us));
                }
                Phase::Ready => return None,
            }
        };
        let (word, us) = self.controller.step(Self::SCRIPT, index, &self.wanted);
        Some(Order::SendTimed(word, us))
    }
}
