//! Ensures that a module's pins are those of its interface, and reads its electrical figures.

use crate::backlight::{Backlight, Forward};
use crate::module::Interface;
use crate::reader::{Field, Reader};
use crate::supply::{FIVE_VOLTS, Range, Supply, SupplyMode};
use crate::units::{CURRENT, RESISTANCE, SHARE_OF_SUPPLY, VOLTAGE};
use crate::wiring::{Pin, Role, Wiring};

pub(super) fn read(
    module: Reader,
    interface: &Interface,
    controllers: u8,
    modes: Vec<SupplyMode>,
) -> Wiring {
    let pins_field = module.optional("wiring.pins");
    let pins = pins_field.and_then(|field| pins(module, field, interface, controllers));
    // Inherited pins that do not suit are those of another module, and so are its figures.
    // The file's own figures, at depth 0, are always read, so that their errors are reported too.
    let foreign = pins_field.filter(|_| pins.is_none()).map_or(usize::MAX, Field::depth);
    let get = |key| module.optional(key).filter(|field| field.depth() < foreign.max(1));
    let text = |key| get(key).and_then(Field::text).map(str::to_owned);
    let figure = |key, quantity| get(key)?.figure(quantity);
    // A file that gives pins or a supply of its own does not inherit the doubt about them.
    let usual = get("wiring.usual").filter(|usual| usual.flag() == Some(true));
    let is_usual = |key| usual.zip(get(key)).is_some_and(|(usual, it)| usual.depth() <= it.depth());
    Wiring {
        pins: pins.unwrap_or_default(),
        has_usual_pins: is_usual("wiring.pins"),
        supply: Supply {
            rated: get("wiring.supply").and_then(voltage_range),
            is_usual: is_usual("wiring.supply"),
            modes,
        },
        input_high_mv: get("wiring.input_high").and_then(level),
        contrast: get("wiring.contrast").and_then(voltage_range),
        note: text("wiring.note"),
        backlight: Backlight {
            forward: get("backlight.voltage").and_then(forward),
            current_ma: figure("backlight.current", CURRENT),
            resistor_mohm: figure("backlight.resistor", RESISTANCE),
            max_current_ma: figure("backlight.max_current", CURRENT),
            has_resistor: get("backlight.has_resistor").and_then(Field::flag) == Some(true),
            note: text("backlight.note"),
        },
    }
}

/// `None` if they are wrong, or are those of an extended file and for another interface.
fn pins(module: Reader, field: Field, interface: &Interface, controllers: u8) -> Option<Vec<Pin>> {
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
    Some(pins)
}

pub(super) fn voltage_range(field: Field) -> Option<Range> {
    match field.list(|end| end.figure(VOLTAGE))?[..] {
        [least, most] if least <= most => Some(Range { least, most }),
        _ => field.wrong("takes the least and the most"),
    }
}

/// A range, or only a typical figure. Both are one key, so that a file which describes another
/// light cannot inherit the least voltage of this one.
fn forward(field: Field) -> Option<Forward> {
    match field.value.is_array() {
        true => voltage_range(field).map(|range| Forward::Least(range.least)),
        false => field.figure(VOLTAGE).map(Forward::Typical),
    }
}

/// A voltage, or a share of the supply such as `0.7 VDD`.
fn level(field: Field) -> Option<u32> {
    match field.value.as_str().is_some_and(|text| text.to_uppercase().contains("VDD")) {
        true => Some(field.figure(SHARE_OF_SUPPLY)? * FIVE_VOLTS / 1000),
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
