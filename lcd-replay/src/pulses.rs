//! The pulses of E.

use lcd_sim::Line;
use lcd_sim::internal::Levels;

/// The most pulses that a microcontroller makes by accident as it takes over its pins.
pub const MOST_STRAY: usize = 4;
/// The lines that every wiring has, and that any text needs.
pub const NEEDED: [Line; 6] = [Line::E, Line::Rs, Line::D4, Line::D5, Line::D6, Line::D7];
/// How many changes a [`Head`] keeps.
const HEAD: usize = 16_384;

/// One pulse, at its fall.
#[derive(Clone, Copy)]
pub struct Pulse {
    pub at: u64,
    /// `None` if E was high from the first.
    pub width: Option<u64>,
    /// The lines just before the fall.
    pub levels: Levels,
    /// Whether E alone changed, at the rise or at the fall.
    pub is_clean: bool,
}

impl Pulse {
    pub fn get(&self, line: Line) -> bool {
        self.levels.get(line)
    }

    /// DB7 to DB4.
    pub fn nibble(&self) -> u8 {
        self.levels.0 as u8 >> 4
    }

    /// RS and R/W, in which the two halves of a byte agree.
    pub fn kind(&self) -> [bool; 2] {
        [self.get(Line::Rs), self.get(Line::Rw)]
    }

    /// The nibble, if it writes an instruction.
    pub fn instruction(&self) -> Option<u8> {
        (self.kind() == [false; 2]).then_some(self.nibble())
    }
}

#[derive(Default)]
pub struct Pulses {
    levels: Option<Levels>,
    rose_at: Option<u64>,
    rose_alone: bool,
}

impl Pulses {
    pub fn push(&mut self, at: u64, new: Levels) -> Option<Pulse> {
        let old = self.levels.replace(new)?;
        let is_high = |levels: Levels| levels.get(Line::E) || levels.get(Line::E2);
        let others = |levels: Levels| levels.with(Line::E, false).with(Line::E2, false);
        let is_alone = others(old) == others(new);
        if is_high(new) && !is_high(old) {
            (self.rose_at, self.rose_alone) = (Some(at), is_alone);
        }
        (is_high(old) && !is_high(new)).then(|| Pulse {
            at,
            width: self.rose_at.map(|rose_at| at - rose_at),
            levels: old,
            is_clean: self.rose_alone || is_alone,
        })
    }
}

/// The first levels on a module's pins, which are kept to judge a capture by.
#[derive(Default)]
pub struct Head {
    changes: Vec<(u64, Levels)>,
    /// The lines that changed at any time, also after the head.
    moved: u16,
}

impl Head {
    pub fn push(&mut self, at: u64, levels: Levels) {
        self.moved |= self.changes.first().map_or(0, |first| first.1.0 ^ levels.0);
        // Between two changes of the control lines, only the last data counts.
        if let [.., (_, before), (_, last)] = self.changes[..]
            && [before, last].iter().all(|it| it.0 >> 8 == levels.0 >> 8)
        {
            self.changes.pop();
        }
        self.changes.extend((self.changes.len() < HEAD).then_some((at, levels)));
    }

    pub fn moved(&self) -> Levels {
        Levels(self.moved)
    }

    pub fn pulses(&self) -> Vec<Pulse> {
        self.pulses_if(|levels| levels)
    }

    /// The pulses that there would be on lines that are wired in another way.
    pub fn pulses_if(&self, rewire: impl Fn(Levels) -> Levels) -> Vec<Pulse> {
        let mut pulses = Pulses::default();
        self.changes.iter().filter_map(|&(at, levels)| pulses.push(at, rewire(levels))).collect()
    }
}
