//! Two wires are exchanged, or the data wires are reversed: the capture reads better another way.

use std::cmp::Reverse;

use lcd_sim::Line::{self, *};
use lcd_sim::internal::Levels;

use super::trial::{self, Byte};
use super::{Case, Finding, Kind};
use crate::opening::Opening;
use crate::pulses::NEEDED;
use crate::wiring::Wiring;
use crate::words::{pin_name, time};

const LINES: [Line; 11] = [D0, D1, D2, D3, D4, D5, D6, D7, Rs, E, Rw];
const REVERSED: [[Line; 2]; 2] = [[D4, D7], [D5, D6]];
const ALL_REVERSED: [[Line; 2]; 4] = [[D0, D7], [D1, D6], [D2, D5], [D3, D4]];

/// The capture with some pairs of lines exchanged.
struct Reading {
    pairs: Vec<[Line; 2]>,
    has_wake_up: bool,
    /// When the bytes begin: after the wake-up, if there is one.
    at: u64,
    bytes: Vec<Byte>,
}

impl Reading {
    /// With no wake-up, it reads from the time `from`.
    fn new(Case { first_pass, .. }: Case, pairs: Vec<[Line; 2]>, from: u64) -> Self {
        let pulses = first_pass.head.pulses_if(|levels| exchanged(levels, &pairs));
        let Opening { eight_bits, skip, .. } = Opening::of(&pulses, first_pass.has_low_lines, None);
        let writes = trial::writes(&pulses[skip.min(pulses.len())..]);
        let start = trial::after_wake_up(&writes, eight_bits);
        let rest = &writes[start.unwrap_or(writes.partition_point(|it| it.at < from))..];
        let at = rest.first().map_or(0, |pulse| pulse.at);
        Self { pairs, has_wake_up: start.is_some(), at, bytes: trial::bytes(rest, eight_bits) }
    }
}

fn exchanged(levels: Levels, pairs: &[[Line; 2]]) -> Levels {
    pairs.iter().fold(levels, |it, &[a, b]| it.with(a, levels.get(b)).with(b, levels.get(a)))
}

pub fn find(case @ Case { module, first_pass, .. }: Case) -> Option<Finding> {
    let lines = &LINES[if first_pass.has_low_lines { 0 } else { 4 }..];
    let swaps = (0..lines.len())
        .flat_map(|a| (a + 1..lines.len()).map(move |b| vec![[lines[a], lines[b]]]));
    let reversals = [REVERSED.to_vec()]
        .into_iter()
        .chain(first_pass.has_low_lines.then(|| ALL_REVERSED.to_vec()));
    // A line that never changes is stuck, wherever it belongs.
    let all_move =
        |pairs: &Vec<_>| NEEDED.iter().all(|&it| exchanged(first_pass.head.moved(), pairs).get(it));
    let readings =
        swaps.chain(reversals).filter(all_move).map(|pairs| Reading::new(case, pairs, 0));
    let readings = Vec::from_iter(readings);
    let (best, evidence) = match by_start_up(case, &readings) {
        Some(best) => (best, "start-up"),
        None => (by_text(case, &readings)?, "text"),
    };

    let mistake = match best.pairs[..] {
        [[a, b]] => format!("{} and {} seem to be swapped", pin_name(a), pin_name(b)),
        [[first, last], ..] => {
            format!("{} to {} seem to be in reverse order", pin_name(first), pin_name(last))
        }
        [] => return None,
    };
    let place = match first_pass.wiring {
        Wiring::Backpack(..) => {
            "in the firmware's pin map, unless --backpack should name another board"
        }
        _ => "at the module or at the analyser",
    };
    let message = format!(
        "{mistake}, {place}: the {evidence} at {} makes sense only the other way round.{}",
        time(best.at),
        trial::outcome("With them exchanged", &best.bytes, module)
    );
    Some(Kind::Wiring.at(best.at, message))
}

/// The reading that has the most usual start-up, if that beats the capture's own.
fn by_start_up<'a>(case: Case, readings: &'a [Reading]) -> Option<&'a Reading> {
    let oddities = |it: &Reading| trial::oddities(&it.bytes, case.module);
    let letters = |it: &Reading| trial::letters(&it.bytes);
    let started = readings.iter().filter(|it| it.has_wake_up && trial::is_start_up(&it.bytes));
    let best = started.min_by_key(|it| (oddities(it), Reverse(letters(it))))?;
    let captured = Reading::new(case, Vec::new(), best.at);
    let finds_text = captured.bytes.iter().all(|it| !it.is_data) && letters(best) >= 2;
    let is_better = !captured.has_wake_up || oddities(best) < oddities(&captured) || finds_text;
    (is_better && letters(best) >= letters(&captured)).then_some(best)
}

/// Where no start-up tells, the one reading that is plain text where the capture is not.
fn by_text<'a>(case: Case, readings: &'a [Reading]) -> Option<&'a Reading> {
    let plain =
        Vec::from_iter(readings.iter().filter(|it| trial::is_plain_text(&it.bytes, case.module)));
    let [only] = plain[..] else { return None };
    let captured = Reading::new(case, Vec::new(), 0);
    let is_garbled = 5 * trial::letters(&captured.bytes) <= 4 * trial::letters(&only.bytes);
    // Katakana are ASCII with two lines exchanged, so an instruction has to be garbled too.
    let instructions =
        |it: &Reading| Vec::from_iter(it.bytes.iter().filter(|it| !it.is_data).map(|it| it.value));
    (is_garbled && instructions(&captured) != instructions(only)).then_some(only)
}
