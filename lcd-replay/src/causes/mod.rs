//! The mistakes that people make, as one small rule each.
//!
//! A rule in [`AT_THE_START`] looks at how the capture begins, and what it finds explains all that
//! follows. A rule in [`throughout`] watches the replay go by, and keeps little. To add a mistake,
//! write its file, give it a [`Kind`], and put it in one of the two lists.

mod backlight_off;
mod blank;
mod bus_width;
mod cgram_selected;
mod control_codes;
mod display_off;
mod line_mode;
mod lost_pulse;
mod miswired;
mod nibble_order;
mod no_acknowledge;
mod no_contrast;
mod offscreen;
mod stuck_line;
mod timing;
mod trial;
mod utf8;
mod wrong_module;

use lcd_sim::internal::{Levels, Word};
use lcd_spec::Module;

use self::blank::Blank;
use super::first_pass::FirstPass;
use super::player::{Ending, Shown, is_blank};
use super::pulses::Pulse;

/// The JSON has these names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Timing,
    Wiring,
    StuckLine,
    NibbleOrder,
    LostPulse,
    BusWidth,
    LineMode,
    DisplayOff,
    Offscreen,
    CgramSelected,
    ControlCodes,
    Utf8,
    NoAcknowledge,
    BacklightOff,
    NoContrast,
    WrongModule,
}

pub struct Finding {
    pub kind: Kind,
    /// The cause, its first time and the fix, in a few plain sentences.
    pub message: String,
    at: u64,
    /// Whether the module misses bytes from then on, so that later mistakes may only seem to be.
    derails: bool,
}

impl Kind {
    fn at(self, at: u64, message: String) -> Finding {
        Finding { kind: self, message, at, derails: false }
    }
}

/// What every rule is told.
#[derive(Clone, Copy)]
struct Case<'a> {
    module: &'a Module,
    first_pass: &'a FirstPass,
    /// When the first character other than a space was written, once it has been.
    text_at: Option<u64>,
}

/// A rule that watches a replay.
trait Watch {
    fn pins(&mut self, _levels: Levels, _case: Case) {}

    fn pulse(&mut self, _pulse: Pulse, _case: Case) {}

    fn word(&mut self, _word: Word, _case: Case) {}

    fn finding(&mut self, case: Case, ending: &Ending) -> Option<Finding>;
}

/// The first that applies is the only finding.
const AT_THE_START: [fn(Case) -> Option<Finding>; 6] = [
    no_acknowledge::find,
    wrong_module::find,
    miswired::find,
    stuck_line::find,
    nibble_order::find,
    bus_width::find,
];

/// In the order in which they are named: those that spoil the most come first.
fn throughout() -> Vec<Box<dyn Watch>> {
    vec![
        Box::<timing::Timing>::default(),
        Box::<lost_pulse::LostPulse>::default(),
        Box::<no_contrast::NoContrast>::default(),
        Box::<display_off::DisplayOff>::default(),
        Box::<backlight_off::BacklightOff>::default(),
        Box::<line_mode::LineMode>::default(),
        Box::<cgram_selected::CgramSelected>::default(),
        Box::<control_codes::ControlCodes>::default(),
        Box::<utf8::Utf8>::default(),
        Box::<offscreen::Offscreen>::default(),
    ]
}

/// All the rules at work on one capture.
pub struct Inquiry<'a> {
    case: Case<'a>,
    watches: Vec<Box<dyn Watch>>,
    blank: Blank,
}

pub struct Diagnosis {
    /// The likeliest cause comes first.
    pub findings: Vec<Finding>,
    /// With no finding, what the display shows, and where else to look.
    pub verdict: Option<String>,
    /// What the capture leaves unknown, unless a finding explains that.
    pub warnings: Vec<String>,
}

impl<'a> Inquiry<'a> {
    pub fn new(module: &'a Module, first_pass: &'a FirstPass) -> Self {
        let case = Case { module, first_pass, text_at: None };
        Self { case, watches: throughout(), blank: Blank::default() }
    }

    pub fn watch(&mut self, shown: Shown) {
        match shown {
            Shown::Pins(levels) => {
                self.watches.iter_mut().for_each(|it| it.pins(levels, self.case))
            }
            Shown::Pulse(pulse) => {
                self.watches.iter_mut().for_each(|it| it.pulse(pulse, self.case))
            }
            Shown::Word(word) => {
                self.case.text_at =
                    self.case.text_at.or(word.is_visible_character().then_some(word.at));
                self.watches.iter_mut().for_each(|it| it.word(word, self.case));
                self.blank.word(word);
            }
            Shown::Frame { .. } => {}
        }
    }

    pub fn close(mut self, ending: &Ending) -> Diagnosis {
        let first_pass = self.case.first_pass;
        if let Some(finding) = AT_THE_START.iter().find_map(|find| find(self.case)) {
            return Diagnosis { findings: vec![finding], verdict: None, warnings: Vec::new() };
        }
        let findings = if first_pass.is_in_doubt() { Vec::new() } else { self.watched(ending) };
        let mut warnings = first_pass.opening.warnings();
        if !findings.is_empty() {
            return Diagnosis { findings, verdict: None, warnings };
        }
        warnings
            .extend(self.blank.warning(self.case).filter(|_| first_pass.opening.doubt.is_none()));
        let traffic = match ending.faults.all.is_empty() {
            true => "is sound",
            false => "has no mistake that changes the text",
        };
        let sound = format!(
            "The traffic {traffic}. If the real display shows nothing or only blocks, look at its \
             contrast, its supply, and the wiring beyond the probes."
        );
        let is_sound =
            !first_pass.is_in_doubt() && !first_pass.is_too_slow && !is_blank(&ending.sim);
        let verdict = self.blank.reason(self.case, ending).or(is_sound.then_some(sound));
        Diagnosis { findings, verdict, warnings }
    }

    /// The findings of the watching rules, less those that follow from a derailment.
    fn watched(&mut self, ending: &Ending) -> Vec<Finding> {
        let mut all =
            Vec::from_iter(self.watches.iter_mut().filter_map(|it| it.finding(self.case, ending)));
        // An analyser that misses pulses is no fault of the firmware's.
        if self.case.first_pass.is_too_slow && all.iter().any(|it| it.kind == Kind::LostPulse) {
            return Vec::new();
        }
        let first =
            all.iter().filter(|it| it.derails).map(|it| (it.at, it.kind)).min_by_key(|it| it.0);
        all.retain(|it| first.is_none_or(|(at, kind)| it.at < at || it.kind == kind));
        all
    }
}
