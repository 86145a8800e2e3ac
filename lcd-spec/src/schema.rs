//! The keys of description format 1, each with an example of a right value.

use std::fmt;

pub(crate) const FORMAT: i64 = 1;

/// What a file describes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Module,
    Controller,
}

/// Keys that either kind of file may have. `*` is a supply voltage, or a name of the file's own.
const SHARED: &[(&str, &str)] = &[
    ("format", "1"),
    ("name", "\"Acme 1602\""),
    ("extends", "\"generic-16x2\""),
    ("note", "\"Font table 3 is not meant for a 4-bit bus.\""),
    ("oscillator.min", "\"190kHz\""),
    ("oscillator.typical", "\"270kHz\""),
    ("oscillator.max", "\"350kHz\""),
    ("startup.power_on", "\"50ms\""),
    ("startup.wake", "\"4.1ms\""),
    ("startup.step", "\"100us\""),
    ("startup.clear", "\"10ms\""),
    ("power.bias", "\"1/5\""),
    ("power.clock", "4"),
    ("power.icons", "true"),
    ("power.booster", "true"),
    ("power.follower_ratio", "2"),
    ("power.contrast", "40"),
    ("power.settle", "\"200ms\""),
    ("supply.*.range", "[\"2.7V\", \"3.5V\"]"),
    ("supply.*.field", "\"booster\""),
    ("supply.*.value", "true"),
    ("sequence.wake_4bit", "[\"nibble 0x3\", \"wait wake\", \"nibble 0x2\", \"001 DL N F 00\"]"),
    ("sequence.wake_8bit", "[\"001 DL N F 00\"]"),
    ("sequence.wake_serial", "[\"001 DL N F 00\"]"),
    ("sequence.start", "[0x17, \"display\", \"clear\", \"entry\"]"),
    ("sequence.recover", "[\"display\", \"clear\", \"entry\"]"),
    ("sequence.home_after_clear", "true"),
    ("sequence.contrast", "[\"0111 contrast[3:0]\"]"),
    ("sequence.brightness", "[0x81, \"brightness[7:0]\"]"),
    ("fields.*", "1, or one value for each number of lines, as in [0, 1, 0, 1]"),
    ("roms.*", "0"),
    ("lines.one", "80"),
    ("lines.two", "40"),
    ("lines.three", "16"),
    ("lines.four", "20"),
    ("lines.wraps", "true"),
    ("simulator.chip", "\"hd44780\""),
    ("simulator.extended_bits", "0x04"),
    ("timing.*.enable_cycle", "\"500ns\""),
    ("timing.*.enable_pulse", "\"230ns\""),
    ("timing.*.enable_edge", "\"20ns\""),
    ("timing.*.address_setup", "\"40ns\""),
    ("timing.*.address_hold", "\"10ns\""),
    ("timing.*.data_setup", "\"80ns\""),
    ("timing.*.data_hold", "\"10ns\""),
    ("timing.*.read_delay", "\"160ns\""),
    ("timing.*.read_hold", "\"5ns\""),
    ("execution.at", "\"270kHz\""),
    ("execution.clear", "\"1.53ms\""),
    ("execution.home", "\"1.53ms\""),
    ("execution.instruction", "\"39us\""),
    ("execution.data", "\"43us\""),
];

const MODULE_ONLY: &[(&str, &str)] = &[
    ("aliases", "[\"AC-1602\"]"),
    ("controller", "\"hd44780u\""),
    ("rom", "\"a00\""),
    ("geometry.columns", "16"),
    ("geometry.rows", "2"),
    ("geometry.dot_size", "[\"0.55mm\", \"0.65mm\"]"),
    ("geometry.dot_pitch", "[\"0.60mm\", \"0.70mm\"]"),
    ("geometry.character_size", "[\"2.95mm\", \"5.55mm\"]"),
    ("geometry.character_pitch", "[\"3.55mm\", \"5.95mm\"]"),
    ("geometry.glass", "\"green\""),
    ("ddram.lines", "2"),
    ("ddram.controllers", "1"),
    ("ddram.rows", "[0x00, 0x40]"),
    ("interface.kind", "\"parallel\""),
    ("interface.addresses", "[0x3C]"),
    ("wiring.pins", "[\"VSS\", \"VDD\", \"V0\", \"RS\", \"R/W\", \"E\", \"DB0\", ...]"),
    ("wiring.usual", "true"),
    ("wiring.supply", "[\"4.5V\", \"5.5V\"]"),
    ("wiring.input_high", "\"0.7 VDD\", or \"2.2V\""),
    ("wiring.contrast", "[\"4.3V\", \"4.9V\"]"),
    ("wiring.note", "\"The dual-supply variant needs V0 below ground.\""),
    ("backlight.voltage", "[\"3.8V\", \"4.3V\"], or \"4.1V\" if only that is known"),
    ("backlight.current", "\"30mA\""),
    ("backlight.resistor", "\"6.8ohm\""),
    ("backlight.max_current", "\"360mA\""),
    ("backlight.has_resistor", "true"),
    ("backlight.note", "\"The white variant takes 30 mA at 3.1 V.\""),
];

impl Kind {
    /// Every key, as a dotted path.
    pub fn keys(self) -> impl Iterator<Item = &'static str> {
        let own = if self == Kind::Module { MODULE_ONLY } else { &[] };
        SHARED.iter().chain(own).map(|key| key.0)
    }

    /// What may stand in a table. The top level is `""`, and any other ends in a dot.
    pub fn children(self, table: &str) -> Vec<&'static str> {
        let below = self.keys().filter_map(|key| key.strip_prefix(table)?.split('.').next());
        let mut children: Vec<_> = below.collect();
        children.dedup();
        children
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Kind::Module { "module" } else { "controller" })
    }
}

/// A right line for a key: `columns = 16`.
pub(crate) fn example(key: &str) -> String {
    let value = SHARED.iter().chain(MODULE_ONLY).find(|known| known.0 == key).map(|known| known.1);
    format!("{} = {}", leaf(key), value.unwrap_or("..."))
}

/// The last part of a key.
pub(crate) fn leaf(key: &str) -> &str {
    key.rsplit('.').next().unwrap_or(key)
}

/// Where a key goes: `under [geometry]`.
pub(crate) fn place(key: &str) -> String {
    match key.rsplit_once('.') {
        Some((table, _)) => format!("under [{}]", table.replace('*', "\"5V\"")),
        None => "at the top of the file".to_owned(),
    }
}
