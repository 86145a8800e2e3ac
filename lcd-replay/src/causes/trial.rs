//! Trying out another reading of a capture's first pulses.

use lcd_sim::Line;
use lcd_sim::internal::Listener;
use lcd_spec::Module;

use super::offscreen::is_shown;
use crate::player::is_blank;
use crate::pulses::Pulse;
use crate::words::is_text;

/// How many bytes are enough to judge a reading by, and to fill a display.
const ENOUGH: usize = 256;

#[derive(Clone, Copy)]
pub struct Byte {
    pub is_data: bool,
    pub value: u8,
    /// Whether RS changed between its halves.
    pub is_torn: bool,
}

/// The pulses that write to the first controller.
pub fn writes(pulses: &[Pulse]) -> Vec<Pulse> {
    pulses.iter().copied().filter(|it| it.get(Line::E) && !it.get(Line::Rw)).collect()
}

/// Where some instruction nibbles first come in a row.
pub fn position(writes: &[Pulse], nibbles: &[u8]) -> Option<usize> {
    let is_there =
        |some: &[Pulse]| some.iter().zip(nibbles).all(|(it, &n)| it.instruction() == Some(n));
    writes.windows(nibbles.len()).position(is_there)
}

/// Where whole bytes begin, if there is a wake-up as in the datasheet.
pub fn after_wake_up(writes: &[Pulse], eight_bits: bool) -> Option<usize> {
    match eight_bits {
        true => position(writes, &[3, 3, 3]),
        false => position(writes, &[3, 3, 3, 2]).map(|at| at + 4),
    }
}

pub fn bytes(writes: &[Pulse], eight_bits: bool) -> Vec<Byte> {
    let byte = |pulses: &[Pulse]| {
        let (first, last) = (pulses[0], pulses[pulses.len() - 1]);
        let value =
            if eight_bits { first.levels.0 as u8 } else { first.nibble() << 4 | last.nibble() };
        Byte { is_data: last.get(Line::Rs), value, is_torn: first.kind() != last.kind() }
    };
    writes.chunks_exact(if eight_bits { 1 } else { 2 }).take(ENOUGH).map(byte).collect()
}

/// The instructions before the first data.
pub fn start_up(bytes: &[Byte]) -> impl Iterator<Item = u8> + Clone {
    bytes.iter().take_while(|it| !it.is_data).map(|it| it.value)
}

/// Whether the bytes begin with a Function Set, soon set up the display, and are whole.
pub fn is_start_up(bytes: &[Byte]) -> bool {
    start_up(bytes).next().is_some_and(|first| first >> 5 == 1)
        && start_up(bytes).take(12).any(|it| matches!(it, 0x01 | 0x08 | 0x0C..=0x0F))
        && bytes.iter().take(24).all(|it| !it.is_torn)
}

/// Whether programs for the module commonly send an instruction.
fn is_usual(byte: u8, module: &Module) -> bool {
    match byte {
        0x01 | 0x02 | 0x06 | 0x08 | 0x0C..=0x0F | 0x30 => true,
        0x20..=0x3F => byte & 0x0C == if module.ddram.lines > 1 { 0x08 } else { 0 },
        0x40..=0x7F => byte.is_multiple_of(8),
        _ => byte >= 0x80 && is_shown(&module.ddram, byte & 0x7F),
    }
}

/// How many instructions in the start-up are not the usual ones.
pub fn oddities(bytes: &[Byte], module: &Module) -> usize {
    start_up(bytes).filter(|&byte| !is_usual(byte, module)).count()
}

/// How many of the bytes are ASCII text.
pub fn letters(bytes: &[Byte]) -> usize {
    bytes.iter().filter(|it| it.is_data && is_text(it.value)).count()
}

/// Whether the bytes make plain sense: much text, all of it ASCII, at addresses that cells show.
pub fn is_plain_text(bytes: &[Byte], module: &Module) -> bool {
    let is_plain = |it: &Byte| match it.is_data {
        true => is_text(it.value),
        false => is_usual(it.value, module) && it.value >> 6 != 1,
    };
    let has_address = bytes.iter().any(|it| !it.is_data && it.value >= 0x80);
    bytes.iter().all(|it| is_plain(it) && !it.is_torn) && has_address && letters(bytes) >= 12
}

/// A sentence that quotes the last text which the bytes show, or nothing if they show none.
pub fn outcome(premise: &str, bytes: &[Byte], module: &Module) -> String {
    let mut listener = Listener::new(module.clone(), 0, false);
    listener.assume_started(false);
    let mut rows = Vec::new();
    for (byte, next) in bytes.iter().zip(bytes.iter().map(Some).skip(1).chain([None])) {
        listener.byte(byte.is_data, byte.value);
        // Where the bytes were cut off, the text is half written.
        let is_end = next.is_none() && (bytes.len() < ENOUGH || rows.is_empty());
        let ends_frame =
            next.is_some_and(|it| !it.is_data && matches!(it.value, 0x01 | 0x02 | 0x80));
        if (is_end || ends_frame) && !is_blank(&listener.sim) {
            rows = listener.sim.rows();
        }
    }
    let rows = rows.iter().map(|row| row.trim()).filter(|row| !row.is_empty());
    match Vec::from_iter(rows).join("\" / \"") {
        text if text.is_empty() => text,
        text => format!(" {premise}, the display reads \"{text}\"."),
    }
}
