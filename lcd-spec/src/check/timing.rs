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
pub(super) fn execution(sheets: Sheets) -> Option<Vec<(Execution, u32)>> {
    let mut quoting: Vec<Reader> =
        sheets.both().filter(|sheet| sheet.has_table("execution")).collect();
    if quoting.is_empty() && sheets.controller.is_some() {
        quoting.push(sheets.module);
    }
    let quoted: Vec<_> = quoting.into_iter().map(execution_table).collect();
    quoted.into_iter().collect()
}

fn execution_table(sheet: Reader) -> Option<(Execution, u32)> {
    let at = sheet.required("execution.at").and_then(|field| field.figure(FREQUENCY));
    let keys = ["execution.clear", "execution.home", "execution.instruction", "execution.data"];
    let [clear, home, instruction, data] = keys.map(|key| sheet.required(key)?.figure(EXECUTION));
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
