//! Ensures that a module's pins are those of its interface, and reads its electrical figures.

use crate::backlight::{Backlight, Forward};
use crate::module::Interface;
use crate::reader::{Field, Reader};
use crate::units::{CURRENT, RESISTANCE, SHARE_OF_SUPPLY, VOLTAGE};
use crate::wiring::{Pin, Role, SUPPLY_MV, Wiring};

/// `None` if no pins are given, or if those of a file that it extends are for another interface.
pub(super) fn read(module: Reader, interface: &Interface, controllers: u8) -> Option<Wiring> {
    let range = |key| module.optional(key).and_then(voltage_range);
    let text = |key| module.optional(key).and_then(Field::text).map(str::to_owned);
    let figure = |key, quantity| module.optional(key)?.figure(quantity);
    let (supply_mv, contrast_mv) = (range("wiring.supply"), range("wiring.contrast"));
    let (input_high_mv, note) =
        (module.optional("wiring.input_high").and_then(level), text("wiring.note"));
    let backlight = Backlight {
        forward: module.optional("backlight.voltage").and_then(forward),
        current_ma: figure("backlight.current", CURRENT),
        resistor_mohm: figure("backlight.resistor", RESISTANCE),
        max_current_ma: figure("backlight.max_current", CURRENT),
        has_resistor: module.optional("backlight.has_resistor").and_then(Field::flag) == Some(true),
        note: text("backlight.note"),
    };
    let usual = module.optional("wiring.usual").filter(|usual| usual.flag() == Some(true));

    let field = module.optional("wiring.pins")?;
    let names = field.list(Field::text)?;
    let pins = Vec::from_iter((1..).zip(names).map(|(number, name)| Pin::new(number, name)));
    let count = |role| pins.iter().filter(|pin| pin.role == role).count();
    let may_repeat =
        |role| matches!(role, Role::Ground | Role::Supply | Role::Unused | Role::Other);
    if let Some(pin) = pins.iter().find(|pin| count(pin.role) > 1 && !may_repeat(pin.role)) {
        return field.wrong(&format!("has {} twice", pin.name));
    }
    if let Some(name) =
        needed(interface, controllers).iter().find(|it| count(Pin::new(0, it).role) == 0)
    {
        let keys = ["interface.kind", "ddram.controllers"].map(|key| module.optional(key));
        let is_outdated = keys.iter().flatten().any(|key| key.depth() < field.depth());
        return if is_outdated {
            None
        } else {
            field.wrong(&format!("lacks {name}, which this module needs"))
        };
    }
    let is_usual = usual.is_some_and(|usual| usual.depth() <= field.depth());
    Some(Wiring { pins, is_usual, supply_mv, input_high_mv, contrast_mv, note, backlight })
}

fn voltage_range(field: Field) -> Option<[u32; 2]> {
    match field.list(|end| end.figure(VOLTAGE))?[..] {
        [least, most] if least <= most => Some([least, most]),
        _ => field.wrong("takes the least and the most"),
    }
}

/// A range, or only a typical figure. Both are one key, so that a file which describes another
/// light cannot inherit the least voltage of this one.
fn forward(field: Field) -> Option<Forward> {
    match field.value.is_array() {
        true => voltage_range(field).map(|[least, _]| Forward::Least(least)),
        false => field.figure(VOLTAGE).map(Forward::Typical),
    }
}

/// A voltage, or a share of the supply such as `0.7 VDD`.
fn level(field: Field) -> Option<u32> {
    match field.value.as_str().is_some_and(|text| text.to_uppercase().contains("VDD")) {
        true => Some(field.figure(SHARE_OF_SUPPLY)? * SUPPLY_MV / 1000),
        false => field.figure(VOLTAGE),
    }
}

fn needed(interface: &Interface, controllers: u8) -> &'static [&'static str] {
    let parallel = &["VSS", "VDD", "RS", "E", "DB4", "DB5", "DB6", "DB7", "E2"];
    match interface {
        Interface::I2c(_) => &["VSS", "VDD", "SDA", "SCL"],
        Interface::Spi => &["VSS", "VDD", "RS", "SCL"],
        _ if controllers == 2 => parallel,
        _ => &parallel[..8],
    }
}
