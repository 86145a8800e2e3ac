//! The supply voltage that a module is set up for.

use std::fmt;

/// The two supplies that boards have, in millivolts.
pub(crate) const FIVE_VOLTS: u32 = 5000;
pub(crate) const THREE_VOLTS: u32 = 3300;

/// A range of voltages, in millivolts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Range {
    pub least: u32,
    pub most: u32,
}

impl Range {
    /// The supply to advise: a board's if one is in the range, or else the middle of it.
    pub fn nominal(self) -> u32 {
        let is_inside = |mv: &u32| (self.least..=self.most).contains(mv);
        [FIVE_VOLTS, THREE_VOLTS]
            .into_iter()
            .find(is_inside)
            .unwrap_or((self.least + self.most) / 2)
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {}", volts(self.least), volts(self.most))
    }
}

/// What a description says of the supply.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Supply {
    /// What the module itself takes.
    pub rated: Option<Range>,
    /// Whether that is only what most such modules take.
    pub is_usual: bool,
}

impl Supply {
    pub fn range(&self) -> Option<Range> {
        self.rated
    }

    /// The voltage and its range, as in `5 V (4.5 V to 5.5 V)`.
    pub fn voltage(&self) -> String {
        let Some(range) = self.range() else {
            return "not in the description; see the datasheet".into();
        };
        let doubt = if self.is_usual { " on most such modules, but check yours" } else { "" };
        format!("{} ({range}){doubt}", volts(range.nominal()))
    }
}

pub(crate) fn volts(mv: u32) -> String {
    format!("{} V", f64::from(mv) / 1000.0)
}
