//! What a person is to connect to each pin, worked out from a module's wiring.

use crate::module::{Interface, Module};
use crate::supply::{FIVE_VOLTS, Range, THREE_VOLTS, volts};
use crate::wiring::{Pin, Role, Wiring};

/// How to connect a module, in words.
pub struct Connections {
    /// Each pin's number, its name, and what goes to it. Empty if the description has no pins.
    pub pins: Vec<[String; 3]>,
    /// What else to know, each under a heading.
    pub facts: Vec<(&'static str, String)>,
}

impl Module {
    /// How to connect it, as far as its description says.
    #[doc(hidden)]
    pub fn connections(&self) -> Connections {
        let (wiring, light) = (&self.wiring, &self.wiring.backlight);
        let row = |pin: &Pin| {
            [pin.mark.clone(), pin.name.clone(), wiring.goes_to(pin.role, &self.interface)]
        };
        let usual = "These are the usual pins, and not certain. Check the marks on yours: some have VSS \
                     and VDD, or A and K, the other way round.";
        let address = match &self.interface {
            Interface::I2c(addresses) => Some(format!("{:#04X}", addresses[0])),
            _ => None,
        };
        let has_anode = wiring.pins.iter().any(|pin| pin.role == Role::Anode);
        let facts = [
            (
                "Pins",
                wiring.pins.is_empty().then(|| "Not in the description; see the datasheet.".into()),
            ),
            ("Pinout", wiring.has_usual_pins.then(|| usual.into())),
            ("I2C address", address),
            ("A 3.3 V board", wiring.with_a_3v3_board(&self.interface)),
            ("A 5 V board", wiring.supply.range().map(with_a_5v_board)),
            ("Contrast", wiring.contrast()),
            ("Wiring", wiring.note.clone()),
            ("LED anode", (light.is_known() && !has_anode).then(|| light.feed())),
            ("Resistor", light.margin().map(str::to_owned)),
            ("Backlight", light.note.clone()),
        ];
        Connections {
            pins: wiring.pins.iter().map(row).collect(),
            facts: facts.into_iter().filter_map(|(heading, fact)| Some((heading, fact?))).collect(),
        }
    }
}

impl Wiring {
    fn goes_to(&self, role: Role, interface: &Interface) -> String {
        let range = self.supply.range();
        let supply = range.map_or("VDD".into(), |range| volts(range.nominal()));
        match role {
            Role::Ground | Role::Cathode => "Ground".into(),
            Role::Supply if range.is_some() => self.supply.voltage(),
            Role::Contrast => format!("The middle of a 10 kΩ trimmer between {supply} and ground"),
            Role::Rw => "Ground, unless the driver is to read".into(),
            Role::Data(..4) => "Nothing, or an output with Parallel8".into(),
            Role::Sda | Role::Scl if matches!(interface, Interface::I2c(_)) => {
                format!("The same line of the bus, with a pull-up to {supply}; 4.7 kΩ is usual")
            }
            Role::Rs | Role::E | Role::E2 | Role::Data(_) | Role::Sda | Role::Scl => {
                "An output".into()
            }
            Role::Anode => self.backlight.feed(),
            Role::Unused => "Nothing".into(),
            Role::Supply | Role::Other => "See the datasheet".into(),
        }
    }

    fn with_a_3v3_board(&self, interface: &Interface) -> Option<String> {
        // An input level is for 5 V, so it is of use with no supply too.
        let at_5v = self.input_high_mv.map(|_| Range { least: FIVE_VOLTS, most: FIVE_VOLTS });
        let range = self.supply.range().or(at_5v)?;
        let supply = volts(range.nominal());
        Some(match self.input_high_mv {
            _ if range.most < THREE_VOLTS => too_high(range),
            _ if range.nominal() <= THREE_VOLTS => "Can drive it, at the same supply.".into(),
            Some(high) if high > THREE_VOLTS => {
                format!(
                    "Needs a level shifter. At {supply}, an input is high from {}.",
                    volts(high)
                )
            }
            _ if matches!(interface, Interface::I2c(_)) => {
                format!("Needs a level shifter, as SDA and SCL are pulled up to {supply}.")
            }
            Some(high) => format!(
                "Can drive it, with R/W on ground. An input is high from {}. A backpack needs a level shifter.",
                volts(high)
            ),
            None => {
                "Needs a level shifter, unless the datasheet takes 3.3 V as high and R/W is on \
                     ground. A backpack always needs one."
                    .into()
            }
        })
    }

    fn contrast(&self) -> Option<String> {
        let contrast = self.contrast?;
        let supply = self.supply.range().map_or(FIVE_VOLTS, Range::nominal);
        let place = match contrast.least.checked_sub(supply) {
            Some(lack @ 1..) => format!(
                "That takes a negative supply, with V0 at least {} below ground.",
                volts(lack)
            ),
            _ => format!("So V0 is at most {} above ground.", volts(supply - contrast.least)),
        };
        Some(format!("The sheet has VDD less V0 at {contrast}. {place}"))
    }
}

fn with_a_5v_board(range: Range) -> String {
    match range.most {
        FIVE_VOLTS.. => "Can drive it.".into(),
        _ => too_high(range),
    }
}

/// The advice for a board whose voltage is above the module's range.
fn too_high(range: Range) -> String {
    let supply = volts(range.nominal());
    format!("Needs a level shifter, and a supply of {supply} for the module. More can damage it.")
}
