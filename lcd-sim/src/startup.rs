//! The waits of the start-up sequence, which are longer than the instructions in it take.

use crate::facts::Facts;
use crate::violation::{Referee, Rule};

/// Follows a controller from power-on to its first Entry Mode Set.
#[derive(Clone, Default)]
pub(crate) struct StartUp {
    over: bool,
    /// The 8-bit Function Sets in a row so far.
    wake_ups: u8,
    /// When a wait began, and how long it is.
    wait: Option<(u64, u32)>,
}

impl StartUp {
    pub fn over() -> Self {
        Self { over: true, ..Self::default() }
    }

    /// Checks the wait before an instruction, and notes the one after it.
    pub fn instruction(&mut self, facts: &Facts, byte: u8, extended: bool, referee: &mut Referee) {
        let is_wake_up = byte & 0xF0 == 0x30;
        let parallel = !facts.is_serial;
        // A driver that trusts the power-on reset sends one Function Set, and owes no long wait.
        let excused = parallel && self.wake_ups == 1 && !is_wake_up;
        if let Some((since, ns)) = self.wait.take().filter(|_| !excused) {
            referee.waited(Rule::StartUp, Some(since), ns);
        }
        if self.over {
            return;
        }
        self.wake_ups = self.wake_ups.saturating_add(is_wake_up.into());
        let waits = facts.module.startup;
        let ns = match byte {
            _ if parallel && is_wake_up && self.wake_ups == 1 => waits.wake,
            _ if parallel && is_wake_up && self.wake_ups == 2 => waits.step,
            _ if parallel => 0,
            0x01 => waits.clear,
            _ => waits.step,
        };
        self.over = if parallel { !is_wake_up } else { byte & 0xFC == 0x04 && !extended };
        self.wait = Some((referee.now, ns));
    }

    /// Checks the wait before data.
    pub fn data(&mut self, referee: &mut Referee) {
        if let Some((since, ns)) = self.wait.take() {
            referee.waited(Rule::StartUp, Some(since), ns);
        }
    }
}
