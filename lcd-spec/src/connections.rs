//! What a person is to connect to each pin, worked out from a module's wiring.

use crate::module::{Interface, Module};
use crate::wiring::{Pin, Role, SUPPLY_MV, Wiring};

const SMALL_SUPPLY_MV: u32 = 3300;

/// How to connect a module, in words.
pub struct Connections {
    /// Each pin's number, its name, and what goes to it.
    pub pins: Vec<[String; 3]>,
    /// What else to know, each under a heading.
    pub facts: Vec<(&'static str, String)>,
}

impl Module {
    /// How to connect it, if its description has its pins.
    #[doc(hidden)]
    pub fn connections(&self) -> Option<Connections> {
        let wiring = self.wiring.as_ref()?;
        let row = |pin: &Pin| {
            [pin.mark.clone(), pin.name.clone(), wiring.goes_to(pin.role, &self.interface)]
        };
        let usual = "These are the usual pins, and not certain. Check the marks on yours: some have VSS \
                     and VDD, or A and K, the other way round.";
        let address = match &self.interface {
            Interface::I2c(addresses) => Some(format!("{:#04X}", addresses[0])),
            _ => None,
        };
        let facts = [
            ("Pinout", wiring.is_usual.then(|| usual.into())),
            ("I2C address", address),
            ("A 3.3 V board", Some(wiring.with_a_small_board(&self.interface))),
            ("Contrast", wiring.contrast()),
            ("Wiring", wiring.note.clone()),
            ("Resistor", wiring.backlight.margin().map(str::to_owned)),
            ("Backlight", wiring.backlight.note.clone()),
        ];
        Some(Connections {
            pins: wiring.pins.iter().map(row).collect(),
            facts: facts.into_iter().filter_map(|(heading, fact)| Some((heading, fact?))).collect(),
        })
    }
}

impl Wiring {
    /// The usual supply that is in its range, or else the middle of that.
    fn supply_mv(&self) -> u32 {
        let Some([least, most]) = self.supply_mv else { return SUPPLY_MV };
        let mut usual = [SUPPLY_MV, SMALL_SUPPLY_MV].into_iter();
        usual.find(|it| (least..=most).contains(it)).unwrap_or((least + most) / 2)
    }

    fn goes_to(&self, role: Role, interface: &Interface) -> String {
        let supply = volts(self.supply_mv());
        match (role, self.supply_mv) {
            (Role::Ground | Role::Cathode, _) => "Ground".into(),
            (Role::Supply, Some([least, most])) => {
                format!("{supply} ({} to {})", volts(least), volts(most))
            }
            (Role::Supply, None) => format!("{supply}, on most modules"),
            (Role::Contrast, _) => {
                format!("The middle of a 10 kΩ trimmer between {supply} and ground")
            }
            (Role::Rw, _) => "Ground, unless the driver is to read".into(),
            (Role::Data(..4), _) => "Nothing, or an output with Parallel8".into(),
            (Role::Sda | Role::Scl, _) if matches!(interface, Interface::I2c(_)) => {
                format!("The same line of the bus, with a pull-up to {supply}; 4.7 kΩ is usual")
            }
            (Role::Rs | Role::E | Role::E2 | Role::Data(_) | Role::Sda | Role::Scl, _) => {
                "An output".into()
            }
            (Role::Anode, _) => self.backlight.feed(),
            (Role::Unused, _) => "Nothing".into(),
            (Role::Other, _) => "See the datasheet".into(),
        }
    }

    fn with_a_small_board(&self, interface: &Interface) -> String {
        let supply = volts(self.supply_mv());
        match self.input_high_mv {
            _ if self.supply_mv() <= SMALL_SUPPLY_MV => "Can drive it, at the same supply.".into(),
            Some(high) if high > SMALL_SUPPLY_MV => {
                format!("Needs a level shifter. At {supply}, an input is high from {}.", volts(high))
            }
            _ if matches!(interface, Interface::I2c(_)) => {
                format!("Needs a level shifter, unless its pins bear pull-ups to {supply}.")
            }
            Some(high) => format!("Can drive it, with R/W on ground. An input is high from {}.", volts(high)),
            None => "May drive it, with R/W on ground. Some modules ask for 3.5 V, and need a level shifter.".into(),
        }
    }

    fn contrast(&self) -> Option<String> {
        let ([least, most], supply) = (self.contrast_mv?, self.supply_mv());
        let place = match least.checked_sub(supply) {
            Some(lack @ 1..) => format!(
                "That takes a negative supply, with V0 at least {} below ground.",
                volts(lack)
            ),
            _ => format!("So V0 is at most {} above ground.", volts(supply - least)),
        };
        Some(format!("The sheet has VDD less V0 at {} to {}. {place}", volts(least), volts(most)))
    }
}

fn volts(mv: u32) -> String {
    format!("{} V", f64::from(mv) / 1000.0)
}
