//! A module's pins and electrical figures.

use crate::backlight::Backlight;
use crate::supply::{Range, Supply};

/// What a pin is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Ground,
    Supply,
    Contrast,
    Rs,
    Rw,
    E,
    E2,
    Data(u8),
    Sda,
    Scl,
    Anode,
    Cathode,
    Unused,
    Other,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pin {
    /// The pin's number, or what is printed in the place of one.
    pub mark: String,
    pub name: String,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wiring {
    /// Empty if the description has none.
    pub pins: Vec<Pin>,
    /// Whether these are only the pins that most such modules have.
    pub has_usual_pins: bool,
    pub supply: Supply,
    /// The least that an input takes as high, on a supply of 5 V.
    pub input_high_mv: Option<u32>,
    /// VDD less V0.
    pub contrast: Option<Range>,
    pub note: Option<String>,
    pub backlight: Backlight,
}

impl Pin {
    /// From a name such as `DB4`, or `+: LED+` for a pin that is marked and not numbered.
    pub fn new(number: usize, text: &str) -> Self {
        let (mark, name) = text
            .split_once(':')
            .map_or((number.to_string(), text), |it| (it.0.into(), it.1.trim()));
        let role = match &name.to_uppercase().replace(['(', ')', '/', ' '], "")[..] {
            "VSS" | "GND" => Role::Ground,
            "VDD" | "VCC" => Role::Supply,
            "V0" | "VO" => Role::Contrast,
            "RS" => Role::Rs,
            "RW" => Role::Rw,
            "E" | "E1" => Role::E,
            "E2" => Role::E2,
            "SDA" => Role::Sda,
            "SCL" => Role::Scl,
            "A" | "LED+" | "LEDA" | "BL+" => Role::Anode,
            "K" | "LED-" | "LEDK" | "BL-" => Role::Cathode,
            "NC" => Role::Unused,
            other => match other.as_bytes() {
                [b'D', bit @ b'0'..=b'7'] | [b'D', b'B', bit @ b'0'..=b'7'] => {
                    Role::Data(bit - b'0')
                }
                _ => Role::Other,
            },
        };
        Self { mark, name: name.into(), role }
    }
}
