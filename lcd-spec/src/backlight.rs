//! A backlight's figures, and the series resistor that follows from them.

use crate::supply::FIVE_VOLTS;

/// The most that a 5 V supply gives, such as USB.
const HIGHEST_SUPPLY_MV: u32 = 5250;
/// The forward voltage of a single red LED, which is the lowest that a backlight can have.
const LOWEST_FORWARD_MV: u32 = 1800;
/// A decade of the resistors that are sold, in tenths.
const E12: [u32; 12] = [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82];
/// The power ratings that are sold.
const RATINGS_W: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 3.0, 5.0];
const UNKNOWN_LIGHT: &str = "5 V through a resistor. 220 Ω, rated 0.25 W, is safe, but a green \
                             light needs far less to be seen";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Backlight {
    pub forward: Option<Forward>,
    pub current_ma: Option<u32>,
    /// The resistor that the sheet gives for 5 V.
    pub resistor_mohm: Option<u32>,
    /// The most current that the sheet's resistor may pass.
    pub max_current_ma: Option<u32>,
    /// Whether the module has a resistor of its own.
    pub has_resistor: bool,
    pub note: Option<String>,
}

/// The light's forward voltage, in millivolts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Forward {
    Least(u32),
    Typical(u32),
}

impl Backlight {
    /// Whether the description has any figure for the light.
    pub fn is_known(&self) -> bool {
        self.has_resistor || self.resistor_mohm.is_some() || self.forward.is_some()
    }

    /// What to connect to the anode.
    pub fn feed(&self) -> String {
        let draws = self.current_ma.map(|ma| format!(", for {ma} mA")).unwrap_or_default();
        if self.has_resistor {
            return format!("5 V{draws}; the module has its own resistor");
        }
        // A file may inherit the resistor of a brighter light, so the larger of the two stands.
        match (self.resistor_mohm.max(self.worked_out_mohm()), self.forward) {
            (Some(mohm), _) => {
                let (ohms, watts) = (f64::from(mohm) / 1000.0, self.rating_w(mohm));
                format!("5 V through {ohms} Ω or more, rated {watts} W{draws}")
            }
            (None, Some(Forward::Least(FIVE_VOLTS..) | Forward::Typical(FIVE_VOLTS..))) => {
                "More than 5 V; see the datasheet".into()
            }
            (None, _) => UNKNOWN_LIGHT.into(),
        }
    }

    /// How much margin the resistor has, if it was worked out.
    pub fn margin(&self) -> Option<&'static str> {
        if self.has_resistor || self.worked_out_mohm() <= self.resistor_mohm {
            return None;
        }
        Some(match self.forward? {
            Forward::Least(_) => "It is for the light's least forward voltage, on 5.25 V.",
            Forward::Typical(_) => {
                "It is for the light's typical voltage, and so has no margin. Give the least and \
                 the most as `voltage` under [backlight]."
            }
        })
    }

    /// The voltage across the resistor: at worst, or else typically.
    fn drop_mv(&self) -> Option<u32> {
        match self.forward? {
            Forward::Least(mv @ ..FIVE_VOLTS) => Some(HIGHEST_SUPPLY_MV - mv),
            Forward::Typical(mv @ ..FIVE_VOLTS) => Some(FIVE_VOLTS - mv),
            _ => None,
        }
    }

    /// The smallest resistor on sale that holds the light to its current.
    fn worked_out_mohm(&self) -> Option<u32> {
        let least_mohm = (1000 * self.drop_mv()?).div_ceil(self.current_ma?);
        let mut sold = (0..=5).flat_map(|decade| E12.map(|tenths| tenths * 10_u32.pow(decade)));
        sold.find(|&mohm| mohm >= least_mohm)
    }

    /// The power rating for a resistor, which is best run at half of it.
    fn rating_w(&self, mohm: u32) -> f64 {
        let ohms = f64::from(mohm) / 1000.0;
        let most_ma = self.max_current_ma.filter(|_| self.resistor_mohm == Some(mohm));
        let drops_mv = [most_ma.map(|ma| f64::from(ma) * ohms), self.drop_mv().map(f64::from)];
        let drop_mv = drops_mv.into_iter().flatten().reduce(f64::max);
        let volts = drop_mv.unwrap_or(f64::from(HIGHEST_SUPPLY_MV - LOWEST_FORWARD_MV)) / 1000.0;
        let least_w = 2.0 * volts * volts / ohms;
        RATINGS_W.into_iter().find(|&sold| sold >= least_w).unwrap_or(least_w.ceil())
    }
}
