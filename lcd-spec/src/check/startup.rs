//! Ensures that the waits of the start-up are known, and the values that its words hold.

use std::collections::BTreeMap;

use lcd_fonts::Rom;

use super::Sheets;
use super::words::Vocabulary;
use crate::module::Startup;
use crate::reader::Field;
use crate::units::WAIT;

pub(super) fn waits(sheets: Sheets, parallel: bool) -> Option<Startup> {
    let wait = |key, needed: bool| match needed {
        true => sheets.required(key)?.figure(WAIT),
        false => sheets.optional(key).map_or(Some(0), |field| field.figure(WAIT)),
    };
    let power_on = wait("startup.power_on", true);
    let wake = wait("startup.wake", parallel);
    let step = wait("startup.step", parallel);
    let clear = wait("startup.clear", false);
    let settle = wait("power.settle", sheets.has_power());
    Some(Startup { power_on: power_on?, wake: wake?, step: step?, clear: clear?, settle: settle? })
}

/// The number that the controller knows each of its ROMs by, if it has a choice.
pub(super) fn roms(sheets: Sheets) -> Option<Vec<(&'static Rom, u8)>> {
    let rom = |(name, field): (&str, Field)| match Rom::named(name) {
        Ok(rom) => Some((rom, field.number(0..=255)?)),
        Err(error) => field.refuse(&error.to_string(), "not a known ROM"),
    };
    let roms: Vec<_> = sheets.labelled("roms.*").into_iter().map(rom).collect();
    roms.into_iter().collect()
}

/// What the sequences can name, for a controller that runs with this many `lines`.
pub(super) fn vocabulary(sheets: Sheets, lines: u8, settle_ns: u32) -> Option<Vocabulary> {
    let value = |field: Field| match field.value.is_array() {
        false => field.number(0..=255),
        true => match field.list(|item| item.number(0..=255))?.get(usize::from(lines - 1)) {
            Some(&value) => Some(value),
            None => field.wrong(&format!("lists no value for {lines} lines")),
        },
    };
    let own = sheets.labelled("fields.*").into_iter().map(|(name, field)| (name, value(field)));
    let values: Vec<_> =
        [("N", Some((lines > 1).into()))].into_iter().chain(power(sheets)).collect();
    let values: Vec<_> = values.into_iter().chain(own).collect();
    let fields = values.into_iter().map(|(name, value)| Some((name.to_owned(), value?)));
    let levels = [("contrast", "sequence.contrast"), ("brightness", "sequence.brightness")];
    Some(Vocabulary {
        fields: fields.collect::<Option<BTreeMap<_, _>>>()?,
        level: levels.iter().find(|level| sheets.inherited(level.1).is_some()).map(|level| level.0),
        has_roms: !sheets.labelled("roms.*").is_empty(),
        settle_ns,
    })
}

/// `[power]` is the fields of the Sitronix controllers, spelt as their datasheets do.
fn power(sheets: Sheets) -> Vec<(&'static str, Option<u8>)> {
    if !sheets.has_power() {
        return Vec::new();
    }
    let number = |key, most| sheets.required(key)?.number(0..=most);
    let bit = |key| sheets.required(key)?.flag().map(u8::from);
    let bias = sheets.required("power.bias");
    vec![
        ("bias", bias.and_then(|field| field.choice(&[("1/5", 0), ("1/4", 1)]))),
        ("clock", number("power.clock", 7)),
        ("icons", bit("power.icons")),
        ("booster", bit("power.booster")),
        ("follower_ratio", number("power.follower_ratio", 7)),
        ("contrast", number("power.contrast", 63)),
    ]
}
