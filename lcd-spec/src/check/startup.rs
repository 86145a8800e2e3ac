//! Ensures that the controller can be brought up from power-on.

use super::Sheets;
use crate::module::{Power, Startup};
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
    Some(Startup { power_on: power_on?, wake: wake?, step: step?, clear: clear? })
}

/// The ST7032's extended instructions, if the description has a `[power]` table.
pub(super) fn power(sheets: Sheets) -> Option<Power> {
    if !sheets.both().any(|sheet| sheet.has_table("power")) {
        return None;
    }
    let number = |key, most| sheets.required(key)?.number(0..=most);
    let bit = |key| sheets.required(key)?.flag().map(u8::from);
    let bias =
        sheets.required("power.bias").and_then(|field| field.choice(&[("1/5", 0), ("1/4", 1)]));
    let clock = number("power.clock", 7);
    let (icons, booster) = (bit("power.icons"), bit("power.booster"));
    let ratio = number("power.follower_ratio", 7);
    let contrast = number("power.contrast", 63);
    let settle = sheets.required("power.settle").and_then(|field| field.figure(WAIT));
    let instructions =
        [0x10 | bias? << 3 | clock?, 0x70, 0x50 | icons? << 3 | booster? << 2, 0x68 | ratio?];
    Some(Power { instructions, contrast: contrast?, settle: settle? })
}
