//! Ensures that every time the driver needs is known. Where figures differ, the slowest stands.

use super::Sheets;
use crate::module::{BusTiming, Execution, Oscillator};
use crate::reader::Reader;
use crate::units::{BUS_TIME, EXECUTION, FREQUENCY};

pub(super) fn bus(sheets: Sheets, parallel: bool) -> BusTiming {
    let slowest = |key| {
        let fields = sheets.both().flat_map(|sheet| sheet.all(key));
        fields.filter_map(|field| field.figure(BUS_TIME)).max()
    };
    let needed = |key| {
        if parallel {
            sheets.required(key);
        }
        slowest(key).filter(|_| parallel).unwrap_or(0)
    };
    // These two are checked and recorded, but no wait depends on them.
    slowest("timing.*.enable_edge");
    slowest("timing.*.read_hold");
    BusTiming {
        enable_cycle: needed("timing.*.enable_cycle"),
        enable_pulse: needed("timing.*.enable_pulse"),
        address_setup: needed("timing.*.address_setup"),
        address_hold: needed("timing.*.address_hold"),
        data_setup: needed("timing.*.data_setup"),
        data_hold: needed("timing.*.data_hold"),
        read_delay: needed("timing.*.read_delay"),
    }
}

/// Each sheet's execution times, with the frequency that it quotes them at.
///
/// Where the controller has them all, a module gives only those that differ.
pub(super) fn execution(sheets: Sheets) -> Option<Vec<(Execution, u32)>> {
    let has_table = |sheet: &Reader| sheet.has_table("execution");
    let Some(controller) = Some(sheets.controller?).filter(has_table) else {
        return Some(vec![execution_table(sheets.module, None)?]);
    };
    let chip = execution_table(controller, None);
    let own = execution_table(sheets.module, Some(chip.map_or(0, |chip| chip.1)));
    Some(vec![chip?, own?])
}

/// With `usual_hz`, every key may be left out: a time is then zero, and the frequency is that.
fn execution_table(sheet: Reader, usual_hz: Option<u32>) -> Option<(Execution, u32)> {
    let figure = |key, quantity, usual: Option<u32>| match usual {
        Some(usual) => sheet.optional(key).map_or(Some(usual), |field| field.figure(quantity)),
        None => sheet.required(key)?.figure(quantity),
    };
    let at = figure("execution.at", FREQUENCY, usual_hz);
    let keys = ["execution.clear", "execution.home", "execution.instruction", "execution.data"];
    let [clear, home, instruction, data] =
        keys.map(|key| figure(key, EXECUTION, usual_hz.and(Some(0))));
    Some((Execution { clear: clear?, home: home?, instruction: instruction?, data: data? }, at?))
}

pub(super) fn oscillator(sheets: Sheets) -> Option<Oscillator> {
    let keys = ["oscillator.min", "oscillator.typical", "oscillator.max"];
    let [min, typical, max] = keys.map(|key| sheets.required(key)?.figure(FREQUENCY));
    let (min, typical, max) = (min?, typical?, max?);
    if min > typical || typical > max {
        let own = keys.into_iter().find_map(|key| sheets.module.optional(key));
        let problem = format!("the oscillator's range is out of order: {min}, {typical}, {max} Hz");
        let fix = "give min, typical and max in rising order";
        return own.or(sheets.optional(keys[1]))?.refuse(&problem, fix);
    }
    Some(Oscillator { min, typical, max })
}
