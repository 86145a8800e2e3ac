//! Figures as datasheets print them: `39 µs`, `270kHz`, `0.55mm`.

/// A kind of figure. Its values are whole numbers of its smallest unit.
#[derive(Clone, Copy)]
pub(crate) struct Quantity {
    /// Each unit, and how many decimal places it lies above the smallest.
    units: &'static [(&'static str, usize)],
    least: u32,
    most: u32,
    /// The range, for messages.
    range: &'static str,
}

const NANOSECONDS: &[(&str, usize)] = &[("ns", 0), ("us", 3), ("ms", 6), ("s", 9)];

/// A wait during start-up, in nanoseconds.
pub(crate) const WAIT: Quantity =
    Quantity { units: NANOSECONDS, least: 0, most: 2_000_000_000, range: "at most 2s" };
/// An execution time, in nanoseconds. Scaled from 2 MHz down to 10 kHz, it still fits 32 bits.
pub(crate) const EXECUTION: Quantity =
    Quantity { units: NANOSECONDS, least: 1_000, most: 20_000_000, range: "from 1us to 20ms" };
/// A figure of the parallel bus, in nanoseconds.
pub(crate) const BUS_TIME: Quantity =
    Quantity { units: NANOSECONDS, least: 0, most: 1_000_000, range: "at most 1ms" };
/// An oscillator frequency, in hertz.
pub(crate) const FREQUENCY: Quantity = Quantity {
    units: &[("Hz", 0), ("kHz", 3), ("MHz", 6)],
    least: 10_000,
    most: 2_000_000,
    range: "from 10kHz to 2MHz",
};
/// A length, in micrometres.
pub(crate) const LENGTH: Quantity = Quantity {
    units: &[("um", 0), ("mm", 3)],
    least: 50,
    most: 50_000,
    range: "from 0.05mm to 50mm",
};
/// A voltage, in millivolts.
pub(crate) const VOLTAGE: Quantity = Quantity {
    units: &[("mV", 0), ("V", 3)],
    least: 100,
    most: 200_000,
    range: "from 0.1V to 200V",
};
/// A voltage as a share of the supply, in thousandths.
pub(crate) const SHARE_OF_SUPPLY: Quantity =
    Quantity { units: &[("VDD", 3)], least: 100, most: 1000, range: "from 0.1 VDD to 1 VDD" };
/// A current, in milliamperes.
pub(crate) const CURRENT: Quantity =
    Quantity { units: &[("mA", 0), ("A", 3)], least: 1, most: 2000, range: "from 1mA to 2A" };
/// A resistance, in milliohms.
pub(crate) const RESISTANCE: Quantity = Quantity {
    units: &[("ohm", 3)],
    least: 100,
    most: 10_000_000,
    range: "from 0.1ohm to 10000ohm",
};

impl Quantity {
    /// Reads a figure, rounding up to the smallest unit. The error completes "this figure ...".
    pub fn parse(self, text: &str) -> Result<u32, String> {
        let text = text.trim();
        if text.contains(',') {
            return Err("has a comma; use a point for decimals, and nothing for thousands".into());
        }
        let is_numeric = |next: char| next.is_ascii_digit() || next == '.';
        let (number, unit) =
            text.split_at(text.find(|next| !is_numeric(next)).unwrap_or(text.len()));
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        if whole.len() + fraction.len() == 0 || fraction.contains('.') {
            return Err("does not start with a plain number".into());
        }
        let unit = unit.trim().to_lowercase().replace(['µ', 'μ'], "u").replace("sec", "s");
        let unit = unit.replace('ω', "ohm");
        let Some(&(_, places)) =
            self.units.iter().find(|known| known.0.eq_ignore_ascii_case(&unit))
        else {
            let names: Vec<_> = self.units.iter().map(|known| known.0).collect();
            return Err(format!("needs one of the units {}", names.join(", ")));
        };
        let (kept, rest) = fraction.split_at(places.min(fraction.len()));
        let round_up = rest.bytes().any(|digit| digit != b'0');
        let value = format!("0{whole}{kept:0<places$}").parse::<u32>().ok();
        let value = value.and_then(|value| value.checked_add(round_up.into()));
        let in_range = |value: &u32| (self.least..=self.most).contains(value);
        value.filter(in_range).ok_or_else(|| format!("must be {}", self.range))
    }
}

/// A time for people to read, to about three digits.
pub fn show_ns(ns: u64) -> String {
    let (unit, size) = match ns {
        0..2_000 => return format!("{ns} ns"),
        2_000..1_000_000 => ("us", 1e3),
        _ => ("ms", 1e6),
    };
    format!("{} {unit}", (ns as f64 / size * 100.0).round() / 100.0)
}
