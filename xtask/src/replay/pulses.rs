//! The pulses of E, and what the first of them say of how the capture began.

use lcd_sim::Line;
use lcd_sim::internal::Levels;

/// The most pulses that a microcontroller makes by accident as it takes over its pins.
pub const MOST_STRAY: usize = 4;

/// One pulse, at its fall.
#[derive(Clone, Copy)]
pub struct Pulse {
    pub at: u64,
    /// `None` if E was high from the first.
    pub width: Option<u64>,
    /// The lines just before the fall.
    pub levels: Levels,
    /// Whether the data stayed as it was at the fall.
    pub is_clean: bool,
}

impl Pulse {
    pub fn get(&self, line: Line) -> bool {
        self.levels.get(line)
    }

    /// DB7 to DB4, if it writes an instruction.
    pub fn instruction(&self) -> Option<u8> {
        (!self.get(Line::Rs) && !self.get(Line::Rw)).then_some(self.levels.0 as u8 >> 4)
    }
}

#[derive(Default)]
pub struct Pulses {
    levels: Option<Levels>,
    rose_at: Option<u64>,
}

impl Pulses {
    pub fn push(&mut self, at: u64, new: Levels) -> Option<Pulse> {
        let old = self.levels.replace(new)?;
        let is_high = |levels: Levels| levels.get(Line::E) || levels.get(Line::E2);
        if is_high(new) && !is_high(old) {
            self.rose_at = Some(at);
        }
        (is_high(old) && !is_high(new)).then(|| Pulse {
            at,
            width: self.rose_at.map(|rose_at| at - rose_at),
            levels: old,
            is_clean: old.0 as u8 == new.0 as u8,
        })
    }
}

/// How a capture begins.
#[derive(Clone, Copy)]
pub struct Opening {
    pub has_start_up: bool,
    pub eight_bits: bool,
    /// The pulses to pass over: strays before a start-up, or the second half of a byte.
    pub skip: usize,
}

impl Opening {
    /// `has_low_lines` says whether DB0 to DB3 were captured.
    pub fn of(pulses: &[Pulse], has_low_lines: bool) -> Self {
        let low = |pulse: &Pulse| pulse.levels.0 & 0x0F;
        let eight_bits = has_low_lines
            && pulses.iter().skip(MOST_STRAY).any(|it| low(it) != low(&pulses[MOST_STRAY]));
        // The nibbles of instructions, with the place of each pulse. A driver may poll between them.
        let written = pulses.iter().enumerate().filter(|(_, pulse)| !pulse.get(Line::Rw));
        let written =
            Vec::from_iter(written.map(|(place, pulse)| (place, pulse.instruction())).take(16));
        let nibbles = Vec::from_iter(written.iter().map(|it| it.1));
        // A WS0010's start-up has five zeros before its Function Set.
        let zeros = |end: usize| nibbles[..end].iter().filter(|it| **it == Some(0)).count();
        let start = (0..nibbles.len()).take_while(|&at| at - zeros(at) <= MOST_STRAY).find(|&at| {
            match nibbles[at..] {
                [Some(3), Some(2 | 3), ..] | [Some(2), Some(2), ..] => true,
                [Some(3), ..] => eight_bits,
                _ => false,
            }
        });
        match start {
            Some(at) => {
                let narrows = nibbles[at..].iter().find(|it| **it != Some(3)) == Some(&Some(2));
                let first = if zeros(at) >= 5 { at - 5 } else { at };
                Self {
                    has_start_up: true,
                    eight_bits: has_low_lines && !narrows,
                    skip: written[first].0,
                }
            }
            None if eight_bits => Self { has_start_up: false, eight_bits, skip: 0 },
            None => Self { has_start_up: false, eight_bits, skip: phase(pulses) },
        }
    }
}

/// Whether the first or the second pulse begins a byte. The halves of one agree in RS and R/W,
/// and are closer to each other than to the next.
fn phase(pulses: &[Pulse]) -> usize {
    let kind = |pulse: &Pulse| (pulse.get(Line::Rs), pulse.get(Line::Rw));
    let doubt = |phase: &usize| {
        let threes = pulses.windows(3).skip(*phase).step_by(2);
        let torn = threes.clone().filter(|it| kind(&it[0]) != kind(&it[1])).count();
        (torn, threes.filter(|it| it[1].at - it[0].at > it[2].at - it[1].at).count())
    };
    (0..2).min_by_key(doubt).unwrap_or(0)
}
