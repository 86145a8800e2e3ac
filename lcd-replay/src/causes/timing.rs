//! A wait or a pulse is so short that a typical module misses a write.

use lcd_sim::Rule;
use lcd_sim::internal::Meaning;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::time;

/// The rules that the module needs kept to take a write. Most modules bear the others being broken.
const NEEDED: [Rule; 4] = [Rule::Busy, Rule::EnablePulse, Rule::EnableCycle, Rule::DataSetup];

/// The simulator does the watching.
#[derive(Default)]
pub struct Timing;

impl Watch for Timing {
    fn finding(&mut self, _: Case, ending: &Ending) -> Option<Finding> {
        let broken = |rule: &Rule| ending.faults.all.iter().find(|it| it.first.rule == *rule);
        let fault = NEEDED.iter().find_map(broken)?;
        let (at, needed, seen) = (time(fault.at()), &fault.first.needed, &fault.first.seen);
        let derails = fault.first.rule == Rule::Busy;
        let message = if derails {
            let before = match fault.after.map(|word| (word.meaning, word.byte)) {
                Some((Meaning::Instruction, 0x01)) => "Clear",
                Some((Meaning::Instruction, 0x02 | 0x03)) => "Home",
                Some((Meaning::Instruction | Meaning::Extended, _)) => "an instruction",
                _ => "a character",
            };
            format!(
                "A write at {at} comes {seen} after {before}, for which a typical module needs \
                 {needed}, so it is lost. Wait longer there, or slow the bus."
            )
        } else {
            format!(
                "A time at {at} is {seen} where {needed} is needed, so the module may miss writes. {}",
                fault.cure()
            )
        };
        Some(Finding { derails, ..Kind::Timing.at(fault.at(), message) })
    }
}
