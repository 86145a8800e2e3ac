//! How a capture begins: with a start-up, or in the middle of the traffic.

use lcd_sim::Line;

use super::pulses::{MOST_STRAY, Pulse};
use super::words::is_text;

/// The wait after the first wake-up nibble is under this.
const WAKE_NS: u64 = 5_000_000;

/// A half of a byte.
#[derive(Clone, Copy)]
pub enum Nibble {
    /// The one that is sent first.
    High,
    /// The other.
    Low,
}

#[derive(Clone, Copy)]
pub struct Opening {
    pub has_start_up: bool,
    pub eight_bits: bool,
    /// The pulses to pass over: strays before a start-up, or the second half of a byte.
    pub skip: usize,
    pub doubt: Option<Doubt>,
}

/// Why the bytes may not be the ones that were sent.
#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    /// Nothing shows which pulses belong together.
    Phase,
    /// The start-up keeps to eight bits, and four were captured.
    LowLines,
}

impl Opening {
    /// For a bus that carries whole bytes.
    pub fn of_bytes(has_start_up: bool) -> Self {
        Self { has_start_up, eight_bits: true, skip: 0, doubt: None }
    }

    /// `has_low_lines` says whether DB0 to DB3 were captured, and `first` what the user stated.
    pub fn of(pulses: &[Pulse], has_low_lines: bool, first: Option<Nibble>) -> Self {
        let low = |pulse: &Pulse| pulse.levels.0 & 0x0F;
        let eight_bits = has_low_lines
            && pulses.iter().skip(MOST_STRAY).any(|it| low(it) != low(&pulses[MOST_STRAY]));
        // The nibbles of instructions, with the place of each pulse. A driver may poll between them.
        let written = pulses.iter().enumerate().filter(|(_, pulse)| !pulse.get(Line::Rw));
        let (places, nibbles): (Vec<_>, Vec<_>) =
            written.map(|(place, pulse)| (place, pulse.instruction())).unzip();
        // A WS0010's start-up has five zeros before its Function Set.
        let zeros = |end: usize| nibbles[..end].iter().filter(|it| **it == Some(0)).count();
        let start =
            (0..nibbles.len().min(16)).take_while(|&at| at - zeros(at) <= MOST_STRAY).find(|&at| {
                match nibbles[at..] {
                    [Some(3), Some(2 | 3), ..] | [Some(2), Some(2), ..] => true,
                    [Some(3), ..] => eight_bits,
                    _ => false,
                }
            });
        let Some(start) = start else {
            let skip =
                if eight_bits { Some(0) } else { first.map(|it| it as usize).or(phase(pulses)) };
            let doubt = (skip.is_none() && !pulses.is_empty()).then_some(Doubt::Phase);
            return Self { has_start_up: false, eight_bits, skip: skip.unwrap_or(0), doubt };
        };
        // An FPGA's design may send its Function Set any number of times.
        let after_wake_up = nibbles[start..].iter().find(|it| **it != Some(3));
        let is_wide = after_wake_up.map_or(eight_bits, |it| *it != Some(2));
        let first = match nibbles[..] {
            _ if zeros(start) >= 5 => start - 5,
            // The capture began in the long wait, after the first of three.
            [Some(3), Some(3), Some(2), ..] if pulses[0].at < WAKE_NS => 1,
            _ => start,
        };
        let doubt = (is_wide && !has_low_lines).then_some(Doubt::LowLines);
        Self {
            has_start_up: true,
            eight_bits: has_low_lines && is_wide,
            skip: places[first],
            doubt,
        }
    }

    /// What the user has to know of it.
    pub fn warnings(&self) -> Vec<String> {
        let no_start_up = "The capture has no start-up. Either it began mid-stream, and earlier text \
             and modes are unknown; or the program has none, and the display stays blank or shows a \
             row of blocks. Capture across a reset to tell which.";
        let doubt = self.doubt.map(|doubt| match doubt {
            Doubt::Phase => {
                "The replay cannot tell whether the first pulse is a high or a low nibble, as both \
                 readings are about as good. Give --first-nibble high or low, or capture for longer."
            }
            Doubt::LowLines => {
                "The start-up leaves the module in 8-bit mode, and D0 to D3 were not captured. If \
                 they are wired, capture them too. If not, the start-up lacks its nibble 2."
            }
        });
        let no_start_up = (!self.has_start_up).then_some(no_start_up);
        no_start_up.into_iter().chain(doubt).map(String::from).collect()
    }
}

/// Whether the first or the second pulse begins a byte, if the evidence shows it.
fn phase(pulses: &[Pulse]) -> Option<usize> {
    // RS and R/W change between bytes only.
    if let Some(last) = pulses.windows(2).position(|two| two[0].kind() != two[1].kind()) {
        return Some((last + 1) % 2);
    }
    // Else the halves of a byte are closer to each other than to the next, or data reads as text.
    let is_closer = |phase: usize| {
        let mut threes = pulses.windows(3).skip(phase).step_by(2).peekable();
        threes.peek().is_some()
            && threes.all(|it| 5 * (it[1].at - it[0].at) < 4 * (it[2].at - it[1].at))
    };
    let garbled = |phase: usize| {
        let pairs = pulses.windows(2).skip(phase).step_by(2);
        pairs
            .filter(|it| !it[0].get(Line::Rs) || !is_text(it[0].nibble() << 4 | it[1].nibble()))
            .count()
    };
    let is_likely =
        |phase: usize| is_closer(phase) || garbled(phase) == 0 && garbled(1 - phase) >= 2;
    (is_likely(0) != is_likely(1)).then_some(usize::from(is_likely(1)))
}
