//! The start-up of `lcd/start.rs` as a state machine, which can stop after any word.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult, Supply, Wiring};
use crate::link::LinkState;
use crate::script::{CriticalSteps, Script};
use crate::{Module, hal, lcd};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// The module is probed and powered up, as far as the link's state needs, and the bus is set
    /// up.
    Preparing,
    Starting,
    Recovering,
    /// The controller gets its contrast or brightness.
    SettingLevel,
    Ready,
}

pub(super) struct StartUp {
    phase: Phase,
    /// How many steps of `phase` are done.
    steps: u8,
    is_level_due: bool,
}

impl StartUp {
    /// The beginning of whatever start-up or recovery a link in this state needs.
    pub fn new(state: LinkState) -> Self {
        let phase = if state == LinkState::Ready { Phase::Ready } else { Phase::Preparing };
        Self { phase, steps: 0, is_level_due: state == LinkState::OutOfSync }
    }

    pub fn is_done<M: Module>(&self) -> bool {
        self.phase == Phase::Ready && !(M::PART.level.is_some() && self.is_level_due)
    }

    /// Whether the next step is the first of the critical ones.
    pub fn is_before(&self, critical: &CriticalSteps) -> bool {
        matches!(self.phase, Phase::Starting | Phase::Recovering) && self.steps == critical.after
    }

    /// Has the contrast or the brightness sent, after whatever is under way.
    pub fn request_level(&mut self) {
        self.is_level_due = true;
    }

    /// Notes that a call for the backlight has set the whole bus up. The remaining set-up steps are
    /// skipped, as they cannot be repeated without the first.
    pub fn note_bus_set_up<B: Wiring>(&mut self) {
        if self.phase == Phase::Preparing && self.steps > 0 {
            self.steps = B::SET_UP_STEPS;
        }
    }

    fn advance(&mut self) -> u8 {
        self.steps += 1;
        self.steps - 1
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> lcd::AsyncLcd<M, B, D> {
    /// Sends one word or begins one wait, of a start-up that is not [done](StartUp::is_done).
    pub(super) async fn advance_start_up(&mut self, at: &mut StartUp) -> BusResult<B> {
        let Script { power_on_us, start, recover, finish, level, .. } = Self::SCRIPT;
        let state = self.link.state();
        let (phase, wait_us) = match at.phase {
            Phase::Preparing if state == LinkState::Off => {
                self.link.power_up(power_on_us);
                return Ok(());
            }
            Phase::Preparing if at.steps < B::SET_UP_STEPS => {
                let supply = match state {
                    LinkState::Failed => Supply::Rising,
                    LinkState::Powered => Supply::Risen,
                    _ => Supply::Steady,
                };
                return self.link.set_up_bus_step(at.advance(), supply).await;
            }
            Phase::Preparing if state == LinkState::Failed => {
                at.steps = 0;
                return self.link.probe().await;
            }
            Phase::Preparing if state == LinkState::Powered => (Phase::Starting, start.wait_us),
            Phase::Preparing => (Phase::Recovering, recover.wait_us),
            Phase::Starting | Phase::Recovering => {
                let own = if at.phase == Phase::Starting { start.steps } else { recover.steps };
                let step = at.advance();
                let Some(later) = step.checked_sub(own.end - own.start) else {
                    return self.send_step(own.start + step).await;
                };
                self.link.set_out_of_sync();
                if later < finish.end - finish.start {
                    return self.send_step(finish.start + later).await;
                }
                self.controller.note_started();
                (Phase::Ready, 0)
            }
            // A part with no contrast or brightness never gets here, and so links none of the arms
            // below.
            _ if M::PART.level.is_none() => (Phase::Ready, 0),
            Phase::SettingLevel if at.steps < level.steps.end - level.steps.start => {
                return self.send_step(level.steps.start + at.advance()).await;
            }
            Phase::SettingLevel => (Phase::Ready, 0),
            Phase::Ready => {
                at.is_level_due = false;
                self.controller.invalidate_counter();
                (Phase::SettingLevel, level.wait_us)
            }
        };
        (at.phase, at.steps) = (phase, 0);
        self.link.set_pending_wait(wait_us);
        Ok(())
    }
}
