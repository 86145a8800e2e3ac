//! The supply voltage that a module is set up for.

use std::fmt;

use crate::Module;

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

    fn overlap(self, other: Self) -> Option<Self> {
        let (least, most) = (self.least.max(other.least), self.most.min(other.most));
        (least <= most).then_some(Self { least, most })
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {}", volts(self.least), volts(self.most))
    }
}

/// One of the supplies that a controller's start-up can be set for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SupplyMode {
    pub range: Range,
    /// The line of a description that chooses it, and where that goes.
    pub setting: String,
    pub is_set: bool,
}

/// What a description says of the supply.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Supply {
    /// What the module itself takes.
    pub rated: Option<Range>,
    /// Whether that is only what most such modules take.
    pub is_usual: bool,
    pub modes: Vec<SupplyMode>,
}

impl Supply {
    fn start_up(&self) -> Option<Range> {
        self.modes.iter().find(|mode| mode.is_set).map(|mode| mode.range)
    }

    /// What the module itself takes, unless that is only what most such modules do.
    fn certain(&self) -> Option<Range> {
        self.rated.filter(|_| !self.is_usual)
    }

    /// What both the module and its start-up take. If nothing is, the lower does no harm.
    pub fn range(&self) -> Option<Range> {
        let Some(start_up) = self.start_up() else { return self.rated };
        let Some(rated) = self.certain() else { return Some(start_up) };
        let lower = if rated.most < start_up.most { rated } else { start_up };
        Some(rated.overlap(start_up).unwrap_or(lower))
    }

    /// The voltage and its range, as in `5 V (4.5 V to 5.5 V)`.
    pub fn voltage(&self) -> String {
        let Some(range) = self.range() else {
            return "not in the description; see the datasheet".into();
        };
        let doubt = match (self.start_up(), self.is_usual) {
            (None, true) => " on most such modules, but check yours",
            _ => "",
        };
        format!("{} ({range}){doubt}", volts(range.nominal()))
    }
}

impl Module {
    /// The supply in words and, if the start-up suits only that one, the way to each other.
    pub(crate) fn supply_advice(&self) -> String {
        let supply = &self.wiring.supply;
        let Some(start_up) = supply.start_up() else { return supply.voltage() };
        let mut advice = match supply.certain() {
            Some(rated) if rated.overlap(start_up).is_none() => format!(
                "none suits, as the module takes {rated} and its start-up is set for {start_up}."
            ),
            _ => format!("{} only, as its start-up is set for that.", supply.voltage()),
        };
        for mode in supply.modes.iter().filter(|mode| !mode.is_set) {
            let way = match self.twin(mode.range) {
                Some(name) => format!("use {name}"),
                None => format!("set {} in a description of your own", mode.setting),
            };
            advice += &format!(" For {}, {way}.", volts(mode.range.nominal()));
        }
        advice
    }

    /// The built-in part that is like this one, but is set up for another supply.
    fn twin(&self, range: Range) -> Option<String> {
        let name = format!("{}-{}x{}", self.controller.to_lowercase(), self.columns, self.rows);
        let is_twin = |part: Self| {
            (&part.interface, &part.ddram, part.rom) == (&self.interface, &self.ddram, self.rom)
                && part.wiring.supply.start_up() == Some(range)
        };
        let mut names = crate::catalogue().filter(|part| part.starts_with(&name));
        names.find(|part| Self::load(part, "").is_ok_and(is_twin)).map(str::to_owned)
    }
}

pub(crate) fn volts(mv: u32) -> String {
    format!("{} V", f64::from(mv) / 1000.0)
}
