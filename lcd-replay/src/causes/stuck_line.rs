//! A line never changes, though the start-up needs it to.

use lcd_sim::Line::{self, *};
use lcd_sim::internal::Levels;

use super::{Case, Finding, Kind, trial};
use crate::pulses::Pulse;
use crate::wiring::Wiring;
use crate::words::{is_text, listed, pin_name, time};

const DATA: [Line; 8] = [D4, D5, D6, D7, D0, D1, D2, D3];
/// The upper four lines in a start-up: the wake-up, a Function Set, and two modes.
const ON_FOUR: &[Option<u8>] =
    &[Some(3), Some(3), Some(3), Some(2), Some(2), None, Some(0), None, Some(0)];
const ON_EIGHT: &[Option<u8>] = &[Some(3), Some(3), Some(3), Some(0), Some(0)];

pub fn find(case @ Case { first_pass, .. }: Case) -> Option<Finding> {
    let (pulses, moved) = (first_pass.head.pulses(), first_pass.head.moved());
    let Some(first) = pulses.first() else {
        let others_move = moved.get(Rs) && DATA.iter().any(|&line| moved.get(line));
        let message = "E never changes, though RS and the data lines do, so the module takes nothing. \
                       Check its wire, its clip, and that the firmware drives that pin.";
        return (others_move && !moved.get(E)).then(|| Kind::StuckLine.at(0, message.into()));
    };
    let is_stuck = |line: &Line| !moved.get(*line);
    let in_start_up = |(width, start_up): (usize, _)| {
        let high = [Rs, Rw].into_iter().filter(|&line| first.get(line));
        let data = DATA[..width].iter().copied().filter(|&line| !first_pass.may_rest(line));
        let stuck = Vec::from_iter(high.chain(data).filter(is_stuck));
        let has_data = pulses.iter().any(|it| it.get(Rs));
        let at = began_at(&pulses, start_up, &stuck)?;
        (has_data && (1..=2).contains(&stuck.len())).then_some((stuck, at))
    };
    let (lines, at) = match [(4, ON_FOUR), (8, ON_EIGHT)].into_iter().find_map(in_start_up) {
        Some(found) => found,
        None if is_stuck(&Rs) => (vec![Rs], text_as_instructions(case, &pulses)?),
        None => return None,
    };

    let states = lines.iter().map(|&line| {
        format!("{} stays {}", pin_name(line), if first.get(line) { "high" } else { "low" })
    });
    let effect = match lines[..] {
        [Rw] => "every write is taken for a read",
        [Rs] if first.get(Rs) => "every instruction is taken for text",
        [Rs] => "all text is taken for instructions",
        _ => "the start-up is garbled",
    };
    let fix = match (&first_pass.wiring, &lines[..]) {
        (Wiring::Backpack(..), _) => "Check the firmware's pin map.",
        (_, [Rw]) => "Connect R/W to ground.",
        _ => "Check the wire, the analyser's clip, and that the firmware drives that pin.",
    };
    let message =
        format!("{} and never changes, so from {} {effect}. {fix}", listed(states), time(at));
    Some(Kind::StuckLine.at(at, message))
}

/// When a start-up begins, as far as the lines that are not stuck show it.
fn began_at(pulses: &[Pulse], start_up: &[Option<u8>], stuck: &[Line]) -> Option<u64> {
    // With RS high, the first five nibbles alone would be the text "32 ".
    let start_up = if stuck.contains(&Rs) { start_up } else { &start_up[..5] };
    let fits = |(pulse, nibble): (&Pulse, &Option<u8>)| {
        let wanted = Levels(u16::from(nibble.unwrap_or(pulse.nibble())) << 4);
        let wrong = |&line: &Line| pulse.get(line) != wanted.get(line);
        [Rs, Rw, D4, D5, D6, D7].into_iter().filter(wrong).all(|line| stuck.contains(&line))
    };
    Some(pulses.windows(start_up.len()).find(|some| some.iter().zip(start_up).all(fits))?[0].at)
}

/// When a start-up begins, if the instructions after it read as text.
fn text_as_instructions(Case { first_pass, .. }: Case, pulses: &[Pulse]) -> Option<u64> {
    let (writes, eight_bits) = (trial::writes(pulses), first_pass.opening.eight_bits);
    let start = trial::after_wake_up(&writes, eight_bits)?;
    let bytes = trial::bytes(&writes[start..], eight_bits);
    let later = trial::start_up(&bytes).skip_while(|&byte| byte >= 0x10);
    // Another start-up would have Function Sets, which read as signs and digits.
    let letters = later.filter(|&byte| is_text(byte) && ![0x28, 0x32, 0x33, 0x38].contains(&byte));
    (letters.count() >= 2).then(|| writes[start].at)
}
