//! A module's pins and electrical figures.

use crate::backlight::Backlight;

/// The supply that the advice is for, unless the module cannot bear it.
pub(crate) const SUPPLY_MV: u32 = 5000;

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
    /// Its number, or what is printed in the place of one.
    pub mark: String,
    pub name: String,
    pub role: Role,
}

/// Voltages are in millivolts, and each pair is the least and the most.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wiring {
    pub pins: Vec<Pin>,
    /// Whether these are only the pins that most such modules have.
    pub is_usual: bool,
    pub supply_mv: Option<[u32; 2]>,
    /// The least that an input takes as high, at [`SUPPLY_MV`].
    pub input_high_mv: Option<u32>,
    /// VDD less V0.
    pub contrast_mv: Option<[u32; 2]>,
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
