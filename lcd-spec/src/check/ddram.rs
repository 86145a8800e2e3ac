//! Ensures that every cell has an address of its own that the controller has.

use std::collections::BTreeMap;

use super::Sheets;
use crate::module::Ddram;
use crate::reader::Field;

pub(super) fn read(sheets: Sheets, columns: Option<u8>, rows: Option<u8>) -> Option<Ddram> {
    let module = sheets.module;
    let lines = module.required("ddram.lines").and_then(|field| lines(sheets, field));
    let controllers =
        module.optional("ddram.controllers").map_or(Some(1), |field| field.number(1..=2));
    let list = module.required("ddram.rows")?;
    let listed = list.list(|row| match row.value.is_array() {
        true => Some((row, row.list(address)?)),
        false => Some((row, vec![address(row)?])),
    });
    let (listed, columns, rows) = (listed?, columns?, rows?);
    let (lines, controllers) = (lines?, controllers?);

    if listed.len() != usize::from(rows) {
        let problem = format!("the display has {rows} rows but [ddram] lists {}", listed.len());
        let fix =
            "give one address per row in [ddram]; a split row is a list, as in [[0x00, 0x40]]";
        return list.or_nearer(module.optional("geometry.rows")?).refuse(&problem, fix);
    }
    if rows % controllers != 0 {
        let problem = format!("two controllers cannot share {rows} rows equally");
        return module.optional("ddram.controllers")?.refuse(&problem, "write controllers = 1");
    }

    if columns.checked_mul(rows).is_none() {
        let problem = format!("{columns}x{rows} is more than the 255 cells that a driver can have");
        let fix = "describe each controller's half as a module of its own";
        return module.optional("geometry.columns")?.refuse(&problem, fix);
    }

    let mut cells = Vec::new();
    let mut owners = BTreeMap::new();
    for (row, (field, starts)) in (0..rows).zip(listed) {
        // An inherited map is wrong because of what the user changed, so that is underlined.
        let changed = ["geometry.columns", "ddram.lines"].map(|key| module.optional(key));
        let field = changed.into_iter().flatten().fold(field, Field::or_nearer);
        let controller = (row / (rows / controllers)) << 7;
        for address in addresses(field, &starts, columns, &lines).unwrap_or_default() {
            cells.push(controller | address);
            if let Some(other) = owners.insert(controller | address, row) {
                let problem = format!("rows {other} and {row} overlap at address {address:#04X}");
                field.refuse::<()>(&problem, "give each cell an address of its own in [ddram]");
                break;
            }
        }
    }

    // The longest run that every row divides into.
    let is_run = |run: &[u8]| run.windows(2).all(|two| two[0] + 1 == two[1]);
    let fits = |&length: &u8| columns % length == 0 && cells.chunks(length.into()).all(is_run);
    let run_columns = (1..=columns).rev().find(fits)?;
    let starts = cells.into_iter().step_by(run_columns.into()).collect();
    Some(Ddram { controllers, run_columns, starts, ..lines })
}

/// The controller's memory when it runs with the number of lines in `field`, with no glass on it.
fn lines(sheets: Sheets, field: Field) -> Option<Ddram> {
    let lines = field.number(1..=4)?;
    let (key, longest) =
        [("lines.one", 128), ("lines.two", 64), ("lines.three", 32), ("lines.four", 32)]
            [usize::from(lines - 1)];
    let Some(length) = sheets.inherited(key) else {
        let fix = "write 1 or 2, as four rows of an HD44780 are two lines; or add it to [lines]";
        return field.refuse(&format!("the controller cannot run with {lines} lines"), fix);
    };
    let line_length = length.number(1..=longest)?;
    let line_stride = if lines < 3 { longest } else { line_length.next_power_of_two() };
    let wraps = sheets.inherited("lines.wraps")?.flag()? && lines < 3;
    Some(Ddram {
        lines,
        line_length,
        line_stride,
        wraps,
        controllers: 1,
        run_columns: 0,
        starts: Vec::new(),
    })
}

fn address(field: Field) -> Option<u8> {
    match field.number(0..=0xFF)? {
        address @ ..0x80 => Some(address),
        instruction => field.refuse(
            &format!("{instruction:#04X} is not an address: 0x80 is the instruction bit of Set DDRAM Address"),
            &format!("write {:#04X}, if no other row starts there", instruction & 0x7F),
        ),
    }
}

/// The address of each cell of a row.
fn addresses(field: Field, starts: &[u8], columns: u8, memory: &Ddram) -> Option<Vec<u8>> {
    if usize::from(columns) % starts.len() != 0 {
        let problem = format!("{columns} columns do not split into {} equal parts", starts.len());
        return field.refuse(&problem, "give one address for each equal part of the row");
    }
    let length = columns / starts.len() as u8;
    let addresses: Vec<u8> = starts.iter().flat_map(|&start| start..start + length).collect();
    let &Ddram { lines, line_length, line_stride, .. } = memory;
    let exists =
        |address: &u8| address % line_stride < line_length && address / line_stride < lines;
    let range = |start: u8| format!("{start:#04X}-{:#04X}", start + (line_length - 1));
    let valid = Vec::from_iter((0..lines).map(|line| range(line * line_stride))).join(" and ");
    let mode = memory.mode();
    match addresses.iter().find(|address| !exists(address)) {
        Some(absent) => field.refuse(
            &format!(
                "a row reaches address {absent:#04X}, which does not exist in {mode}-line mode"
            ),
            &format!("keep all {columns} columns within {valid}"),
        ),
        None => Some(addresses),
    }
}
