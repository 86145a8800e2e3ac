//! The broken rules of a replay: one entry for each kind, with its cure.

use std::collections::VecDeque;

use lcd_sim::internal::Word;
use lcd_sim::{Rule, Violation};

use super::pulses::{MOST_STRAY, Pulse};

/// The first time that a rule was broken, and how often it was.
pub struct Fault {
    pub first: Violation,
    /// The last byte that was carried out before it.
    pub after: Option<Word>,
    pub count: u64,
}

#[derive(Default)]
pub struct Faults {
    pub all: Vec<Fault>,
    /// The transfers that the module did not acknowledge.
    pub unanswered: u64,
    /// The slowest oscillator that would have kept up.
    pub slowest_khz: f64,
    /// Badly timed pulses, with the number of pulses before each. They are harmless if they come
    /// from a reset of the microcontroller, which a start-up then shows.
    held: VecDeque<(usize, Fault)>,
    pulses: usize,
    /// The wake-up nibbles in a row so far.
    wake_ups: usize,
}

impl Faults {
    pub fn add(&mut self, violations: Vec<Violation>, after: Option<Word>) {
        for first in violations {
            let may_be_stray = (Rule::Busy..=Rule::DataHold).contains(&first.rule);
            let fault = Fault { first, after, count: 1 };
            if !may_be_stray {
                self.count(fault);
                continue;
            }
            self.held.push_back((self.pulses, fault));
            if self.held.len() > 256
                && let Some((_, oldest)) = self.held.pop_front()
            {
                self.count(oldest);
            }
        }
    }

    pub fn pulse(&mut self, pulse: &Pulse) {
        self.pulses += 1;
        self.wake_ups = if pulse.instruction() == Some(3) { self.wake_ups + 1 } else { 0 };
        if self.wake_ups == 3 {
            self.held.retain(|(before, _)| before + 3 > self.pulses);
        }
        let settled = self.pulses.saturating_sub(MOST_STRAY + 3);
        while let Some((_, fault)) = self.held.pop_front_if(|held| held.0 < settled) {
            self.count(fault);
        }
    }

    pub fn finish(&mut self, slowest_hz: f64) {
        while let Some((_, fault)) = self.held.pop_front() {
            self.count(fault);
        }
        self.all.sort_by_key(|fault| fault.first.at);
        self.slowest_khz = (slowest_hz / 1000.0).ceil();
    }

    fn count(&mut self, new: Fault) {
        match self.all.iter_mut().find(|fault| fault.first.rule == new.first.rule) {
            Some(fault) => fault.count += 1,
            None => self.all.push(new),
        }
    }
}

impl Fault {
    pub fn at(&self) -> u64 {
        self.first.at.as_nanos() as u64
    }

    /// What it does, and the likely cure.
    pub fn cure(&self) -> &'static str {
        match self.first.rule {
            Rule::StartUp => {
                "A step of the start-up came too soon, so it may fail after power-on. Lengthen that wait."
            }
            Rule::Busy | Rule::AfterBusyFlag => {
                "A write came while the module was busy, and is lost. Wait longer after the write \
                 before it, most of all after Clear and Home, or slow the I2C clock."
            }
            Rule::EnableCycle => "The pulses of E are too close. Wait 1 us between them.",
            Rule::EnablePulse => "E is high for too short a time. Wait 1 us before lowering it.",
            Rule::AddressSetup => {
                "RS or R/W changes as E rises. Many modules bear it. Set them first: on a backpack, \
                 in a byte of their own."
            }
            Rule::AddressHold => {
                "RS or R/W changes before E is well down. Lower E first, on its own."
            }
            Rule::DataSetup => "The data changes just before E falls. Set it before raising E.",
            Rule::DataHold => "The data changes as E falls. Lower E first, on its own.",
            Rule::StaleRead => {
                "A read straight after a write gives old data. Set the address first."
            }
            Rule::Address => {
                "The address is outside the memory. Many modules go on into the next line, as drawn \
                 here, but no datasheet says so. Use a row's own address, such as 40 for the second."
            }
            Rule::DataLength => "Function Set asks for 4 bits on a serial bus. Set its bit 4.",
            _ => "See the timing in the datasheet.",
        }
    }
}
