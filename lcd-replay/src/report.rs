//! What a replay prints, for a person or as JSON.

use lcd_sim::Sim;
use lcd_spec::Module;
use lcd_spec::internal::show_ns;
use serde_json::{Value, json};

use super::causes::{Diagnosis, Finding};
use super::faults::{Fault, Faults};
use super::first_pass::FirstPass;
use super::wiring::Wiring;
use super::words::time;

/// The display at one time.
#[derive(Clone)]
pub struct Frame {
    pub at: u64,
    pub rows: Vec<String>,
    pub is_finished: bool,
    /// The cursors, dots and light, by which it may differ from a frame with the same rows.
    pub looks: (Vec<lcd_sim::Cursor>, Vec<Vec<Vec<u8>>>, [u8; 3]),
}

impl Frame {
    pub fn new(at: u64, sim: &Sim, is_finished: bool) -> Self {
        Self { at, rows: sim.rows(), is_finished, looks: (sim.cursors(), sim.dots(), sim.color()) }
    }

    /// Whether it is whole, and has something on it.
    pub fn is_telling(&self) -> bool {
        self.is_finished && self.rows.iter().any(|row| !row.trim().is_empty())
    }

    pub fn json(&self) -> Value {
        let cursor = |it: &lcd_sim::Cursor| json!({"column": it.column, "row": it.row, "underline": it.underline, "blink": it.blink});
        let cursors = Vec::from_iter(self.looks.0.iter().map(cursor));
        json!({"seconds": self.at as f64 / 1e9, "rows": self.rows, "cursors": cursors, "finished": self.is_finished})
    }

    pub fn boxed(&self) -> String {
        let rule = "─".repeat(self.looks.1.first().map_or(0, Vec::len));
        let rows = String::from_iter(self.rows.iter().map(|row| format!("│{row}│\n")));
        format!("┌{rule}┐\n{rows}└{rule}┘\n")
    }
}

pub struct Report<'a> {
    pub module: &'a Module,
    pub first_pass: &'a FirstPass,
    pub faults: &'a Faults,
    pub diagnosis: &'a Diagnosis,
}

impl Report<'_> {
    /// The keys that follow `frames`.
    pub fn json(&self) -> String {
        let fault = |fault: &Fault| {
            let Fault { first, count, .. } = fault;
            json!({
                "rule": format!("{:?}", first.rule), "seconds": first.at.as_secs_f64(), "count": count,
                "needed": first.needed, "seen": first.seen, "cure": fault.cure(),
            })
        };
        let finding =
            |it: &Finding| json!({"kind": format!("{:?}", it.kind), "message": it.message});
        format!(
            r#""findings":{},"violations":{},"warnings":{},"slowest_osc_khz":{},"sample_period_ns":{}"#,
            Value::from_iter(self.diagnosis.findings.iter().map(finding)),
            Value::from_iter(self.faults.all.iter().map(fault)),
            json!(self.warnings()),
            self.faults.slowest_khz,
            self.first_pass.period_ns
        )
    }

    /// What opens the report: the likeliest cause, any others, and what casts doubt on them.
    pub fn verdict(&self) -> String {
        let findings = self.diagnosis.findings.iter().map(|finding| finding.message.clone());
        let lines = findings.chain(self.warnings()).chain(self.diagnosis.verdict.clone());
        lines.map(|line| line + "\n").collect()
    }

    /// What closes it: the datasheet's rules that were broken, and the margins.
    pub fn rules(&self) -> String {
        let mut lines = Vec::new();
        for fault @ Fault { first, count, .. } in &self.faults.all {
            let times =
                if *count == 1 { "once, at".into() } else { format!("{count} times, first at") };
            let at = time(fault.at());
            lines.push(format!(
                "{:?}, {times} {at}: needed {}, saw {}.",
                first.rule, first.needed, first.seen
            ));
            lines.push(format!("  {}", fault.cure()));
        }
        lines.extend(self.faults.all.is_empty().then(|| "No rule is broken.".into()));
        lines.extend(self.margin());
        let period = self.first_pass.period_ns.round() as u64;
        if matches!(self.first_pass.wiring, Wiring::Pins { .. })
            && period > self.module.timing.data_hold.into()
        {
            lines.push(format!(
                "Samples are {} apart, so shorter times between edges were not judged.",
                show_ns(period)
            ));
        }
        lines.join("\n") + "\n"
    }

    fn warnings(&self) -> Vec<String> {
        let count = self.faults.unanswered;
        let unanswered =
            format!("Transfers not acknowledged: {count}. Check the supply and the pull-ups.");
        let warnings = self.first_pass.warnings.iter().chain(&self.diagnosis.warnings).cloned();
        warnings.chain((count > 0).then_some(unanswered)).collect()
    }

    fn margin(&self) -> Option<String> {
        let khz = self.faults.slowest_khz;
        let (slowest, typical) =
            (self.module.oscillator.min / 1000, self.module.oscillator.typical / 1000);
        let verdict = match khz as u32 {
            0 => return None,
            khz if khz <= slowest => "so every module keeps up",
            khz if khz <= typical => "so a slow module may lose writes",
            _ => "so most modules lose writes",
        };
        Some(format!(
            "The waits suit an oscillator down to {khz} kHz. Typical is {typical} and slowest {slowest}, {verdict}."
        ))
    }
}
