//! Works out which supply a start-up suits, from the `[supply]` tables of its controller.

use std::collections::BTreeMap;

use toml::Value;

use super::Sheets;
use super::wiring::voltage_range;
use super::words::Vocabulary;
use crate::reader::Field;
use crate::schema::{self, Kind};
use crate::supply::SupplyMode;

/// Each supply that the start-up can be set for. Empty if one start-up suits any.
pub(super) fn modes(sheets: Sheets, words: &Vocabulary) -> Vec<SupplyMode> {
    let keys = ["supply.*.range", "supply.*.field", "supply.*.value"];
    let tables = keys.map(|key| sheets.labelled(key));
    let mut modes = Vec::new();
    let any_key_of_each = tables.iter().flatten().collect::<BTreeMap<_, _>>();
    for (label, any_key) in any_key_of_each {
        modes.extend(match tables.each_ref().map(|table| table.get(label).copied()) {
            [Some(range), Some(field), Some(value)] => mode(range, field, value, words),
            _ => any_key.refuse(
                &format!("[supply.{label:?}] needs `range`, `field` and `value`"),
                &format!("write them like {}", keys.map(schema::example).join(", ")),
            ),
        });
    }
    modes
}

fn mode(range: Field, field: Field, value: Field, words: &Vocabulary) -> Option<SupplyMode> {
    let range = voltage_range(range);
    let wanted = match *value.value {
        Value::Boolean(flag) => Some((u8::from(flag), flag.to_string())),
        _ => value.number(0..=255).map(|number| (number, format!("{number:#04X}"))),
    };
    let name = field.text()?;
    let Some(current) = words.value(name) else {
        return field
            .refuse(&format!("there is no field `{name}`"), "name a key of [fields] or [power]");
    };
    let (wanted, written) = wanted?;
    let table =
        if Kind::Controller.children("power.").contains(&name) { "power" } else { "fields" };
    Some(SupplyMode {
        range: range?,
        setting: format!("{name} = {written} under [{table}]"),
        is_set: current == wanted,
    })
}
