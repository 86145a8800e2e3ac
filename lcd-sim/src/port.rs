//! A controller's parallel interface: the timing of edges, and nibbles into bytes.

use lcd_spec::internal::Chip;

use crate::controller::Controller;
use crate::facts::Facts;
use crate::violation::{Referee, Rule};

/// What one controller sees on its pins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Inputs {
    pub rs: bool,
    pub rw: bool,
    pub e: bool,
    pub data: u8,
}

#[derive(Clone, Default)]
pub(crate) struct Port {
    /// In 4-bit mode, the byte whose high nibble has passed.
    pub half: Option<u8>,
    /// What the controller drives while E is high in a read.
    driving: Option<u8>,
    /// The zero nibbles of instructions in a row so far.
    zeros: u8,
    rose_at: Option<u64>,
    fell_at: Option<u64>,
    /// As `fell_at`, for writes alone.
    latched_at: Option<u64>,
    address_changed_at: Option<u64>,
    data_changed_at: Option<u64>,
}

impl Port {
    /// Follows the lines from `old` to `new`, and returns a byte if that completes one.
    ///
    /// Lines that change together with a fall of E count as changing just after it,
    /// and those that change together with a rise as changing just before.
    pub fn update(
        &mut self,
        controller: &mut Controller,
        facts: &Facts,
        [old, new]: [Inputs; 2],
        referee: &mut Referee,
    ) -> Option<(bool, u8)> {
        let (timing, now) = (facts.module.timing, Some(referee.now));
        let mut written = None;
        if old.e && !new.e {
            referee.waited(Rule::EnablePulse, self.rose_at, timing.enable_pulse);
            self.fell_at = now;
            if old.rw {
                self.finish_read(controller, facts, old.rs, referee.now);
            } else {
                referee.waited(Rule::DataSetup, self.data_changed_at, timing.data_setup);
                self.latched_at = now;
                if controller.is_ready(facts, referee) {
                    written = self.latch(controller, old.data).map(|byte| (old.rs, byte));
                    self.count_zeros(controller, facts, old);
                }
            }
            self.driving = None;
        }
        if (old.rs, old.rw) != (new.rs, new.rw) {
            if old.e && new.e {
                referee.broke(Rule::AddressHold, "RS and R/W steady while E is high", "a change");
            } else {
                referee.waited(Rule::AddressHold, self.fell_at, timing.address_hold);
            }
            self.address_changed_at = now;
        }
        if old.data != new.data {
            referee.waited(Rule::DataHold, self.latched_at, timing.data_hold);
            self.data_changed_at = now;
        }
        if !old.e && new.e {
            referee.waited(Rule::AddressSetup, self.address_changed_at, timing.address_setup);
            referee.waited(Rule::EnableCycle, self.rose_at, timing.enable_cycle);
            self.rose_at = now;
            if new.rw {
                self.start_read(controller, facts, new, referee);
            }
        }
        written
    }

    /// Takes the data lines at a fall of E. Returns the byte if it is whole.
    pub fn latch(&mut self, controller: &Controller, data: u8) -> Option<u8> {
        if controller.eight_bits {
            return Some(data);
        }
        let byte = self.half.take().map(|high| high & 0xF0 | data >> 4);
        self.half = byte.is_none().then_some(data);
        byte
    }

    /// After five zero nibbles a WS0010 waits for a low one. A sixth is taken to change nothing.
    fn count_zeros(&mut self, controller: &Controller, facts: &Facts, lines: Inputs) {
        let is_zero = !lines.rs && lines.data >> 4 == 0 && !controller.eight_bits;
        self.zeros = if is_zero { self.zeros.saturating_add(1) } else { 0 };
        if self.zeros >= 5 && facts.module.chip == Chip::Ws0010 {
            self.half = Some(0);
        }
    }

    /// The data lines as the controller leaves them: high where it does not drive.
    pub fn sample(&self, facts: &Facts, referee: &mut Referee) -> u8 {
        let valid =
            |_: &u8| referee.waited(Rule::ReadDelay, self.rose_at, facts.module.timing.read_delay);
        self.driving.filter(valid).unwrap_or(0xFF)
    }

    fn start_read(
        &mut self,
        controller: &mut Controller,
        facts: &Facts,
        lines: Inputs,
        referee: &mut Referee,
    ) {
        let unused = if controller.eight_bits { 0x00 } else { 0x0F };
        if lines.data | unused != 0xFF {
            let seen = format!("the lines held at {:02X}", lines.data | unused);
            referee.broke(Rule::Contention, "the data lines let go during a read", seen);
        }
        let byte = match self.half {
            Some(byte) => byte << 4,
            None if !lines.rs => controller.status(facts, referee.now),
            None if controller.is_ready(facts, referee) => controller.data(facts, referee),
            None => 0xFF,
        };
        self.driving = Some(byte);
    }

    fn finish_read(&mut self, controller: &mut Controller, facts: &Facts, is_data: bool, now: u64) {
        // E may have been high since power-on, with no read begun.
        let Some(byte) = self.driving else { return };
        if self.latch(controller, byte).is_some() && is_data {
            controller.finish_access(facts, now);
        }
    }
}
