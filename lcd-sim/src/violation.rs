//! Broken datasheet rules.

use std::fmt;
use std::time::Duration;

use lcd_spec::internal::show_ns;

/// A rule of the datasheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// Nothing is written until the power-on reset is over. Such a write is lost.
    PowerOn,
    /// The steps of the start-up sequence have their waits.
    StartUp,
    /// Nothing is written, and RAM is not read, while the controller is busy. Such a write is lost.
    Busy,
    /// Half an oscillator period passes between the busy flag's fall and the next write.
    AfterBusyFlag,
    /// E does not rise again too soon.
    EnableCycle,
    /// E is high for long enough.
    EnablePulse,
    /// RS and R/W are steady before E rises.
    AddressSetup,
    /// RS and R/W are steady until after E falls.
    AddressHold,
    /// The data is steady before E falls.
    DataSetup,
    /// The data is steady after E falls.
    DataHold,
    /// The data is not sampled too soon after E rises.
    ReadDelay,
    /// No data line is held low while the module drives it.
    Contention,
    /// An address is set between a write and a read.
    StaleRead,
    /// A DDRAM address that is read or written exists in the controller's line mode.
    Address,
    /// Function Set keeps DL at 1 on native I2C and SPI.
    DataLength,
    /// The clock on native SPI is not too fast. A byte that is too fast is lost.
    SpiClock,
    /// Chip select stays low after the last clock edge on native SPI. It is taken to rise half a
    /// clock after that edge, or after any delay that ends the transaction.
    ChipSelectHold,
}

/// One occasion on which a rule was broken.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// When the rule was broken, on the virtual clock.
    pub at: Duration,
    /// The rule that was broken.
    pub rule: Rule,
    /// What the datasheet asks for.
    pub needed: String,
    /// What happened.
    pub seen: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { at, rule, needed, seen } = self;
        write!(f, "{rule:?} at {at:?}: needed {needed}, saw {seen}")
    }
}

// A failed `assert_eq!` prints with `Debug`.
impl fmt::Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// What the referee keeps.
#[derive(Default)]
pub(crate) struct Record {
    pub violations: Vec<Violation>,
    /// How much longer than it seems any time may be. A capture knows its times to one sample.
    pub uncertainty_ns: u64,
    /// Whether edges at one time are truly together, as those of one byte to a backpack are.
    pub has_exact_instants: bool,
    /// Judges `Busy` for a controller that is this many times slower, but loses no write for it.
    pub slowdown: Option<f64>,
    /// The largest share of the time between two writes for which the controller was busy.
    pub load: f64,
}

/// The present moment, and the record that broken rules go in.
pub(crate) struct Referee<'a> {
    pub now: u64,
    pub record: &'a mut Record,
}

impl Referee<'_> {
    pub fn broke(&mut self, rule: Rule, needed: impl Into<String>, seen: impl Into<String>) {
        let (at, needed, seen) = (Duration::from_nanos(self.now), needed.into(), seen.into());
        self.record.violations.push(Violation { at, rule, needed, seen });
    }

    /// Checks that `needed_ns` have passed since a moment, if there was one.
    pub fn waited(&mut self, rule: Rule, since: Option<u64>, needed_ns: u32) -> bool {
        let passed = since.map_or(u64::MAX, |since| self.now.saturating_sub(since));
        let is_exact = passed == 0 && self.record.has_exact_instants;
        let uncertainty_ns = if is_exact { 0 } else { self.record.uncertainty_ns };
        let is_enough = passed.saturating_add(uncertainty_ns) >= needed_ns.into();
        if !is_enough {
            self.broke(rule, show_ns(needed_ns.into()), show_ns(passed));
        }
        is_enough
    }

    /// Checks that an operation which takes `ns` is over.
    pub fn finished(&mut self, since: u64, ns: u32) -> bool {
        let passed = self.now.saturating_sub(since) + self.record.uncertainty_ns;
        self.record.load = self.record.load.max(f64::from(ns) / passed.max(1) as f64);
        let judged_ns = f64::from(ns) * self.record.slowdown.unwrap_or(1.0);
        self.waited(Rule::Busy, Some(since), judged_ns as u32);
        passed >= ns.into()
    }
}
