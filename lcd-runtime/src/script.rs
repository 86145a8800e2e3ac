//! A controller's start-up, its recovery and its contrast or brightness, as the macro folds them.

use crate::order::{Order, Supply};
use crate::word::{Kind, Word};

/// Where a controller is, on the way from power-on or from a fault to taking text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Phase {
    /// The bus has failed, and the module is looked for. There is no wait, so that a missing
    /// module costs little time.
    Probing,
    /// The wait for power-on.
    PoweringUp,
    /// The start-up, as far as the last word of the controller's own.
    Starting,
    /// The rest of it, which the recovery does too: the modes, and a Clear if one is due.
    Finishing,
    /// A word may have been cut short. The controller is woken, and gets its modes again.
    Recovering,
    /// It gets its contrast or brightness.
    Levelling,
    Ready,
}

/// The steps of each phase, for one bus width.
#[derive(Clone, Copy)]
pub struct Script {
    phases: [&'static [Step]; Phase::Ready as usize],
    /// The words in any of those that hold the level.
    pub(crate) level_words: &'static [LevelWord],
}

impl Script {
    /// For a bus that the part lacks.
    pub const NONE: Self = Self::new(&[], &[], &[], &[], &[], &[]);

    /// From the steps of each phase.
    pub const fn new(
        powering_up: &'static [Step],
        starting: &'static [Step],
        finishing: &'static [Step],
        recovering: &'static [Step],
        levelling: &'static [Step],
        level_words: &'static [LevelWord],
    ) -> Self {
        let probing = &[Step::Do(Order::Rest(Supply::Rising)), Step::Do(Order::Probe)];
        Self {
            phases: [probing, powering_up, starting, finishing, recovering, levelling],
            level_words,
        }
    }

    pub(crate) fn steps(&self, phase: Phase) -> &'static [Step] {
        self.phases.get(phase as usize).copied().unwrap_or_default()
    }
}

/// One box of a datasheet's flow chart, in four bytes. A `u16` is the microseconds to wait after the word.
#[derive(Clone, Copy)]
pub enum Step {
    /// An order that is the same every time.
    Do(Order),
    /// Sends the [`LevelWord`] with this index.
    Level(u8),
    /// Switches the display on or off, as it is wanted, with no cursor.
    Display(u16),
    /// As `Display`, but off if the text is going to be cleared.
    Blank(u16),
    /// Sends Clear, or Return Home if the text is to stay.
    Clear(u16),
    /// Sends Return Home.
    Home(u16),
    /// Sends Entry Mode Set.
    Entry(u16),
}

impl Step {
    /// Sends the byte's high nibble alone.
    pub const fn nibble(byte: u8, us: u16) -> Self {
        Self::Do(Order::SendTimed(Word { byte, kind: Kind::Nibble }, us))
    }

    /// Sends an instruction.
    pub const fn instruction(byte: u8, us: u16) -> Self {
        Self::Do(Order::SendTimed(Word::instruction(byte), us))
    }

    /// Sends data.
    pub const fn data(byte: u8, us: u16) -> Self {
        Self::Do(Order::SendTimed(Word::data(byte), us))
    }
}

/// A word that holds some bits of the level: `byte ^ (level.rotate_left(rotation) & mask)`.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct LevelWord {
    pub is_data: bool,
    pub byte: u8,
    pub rotation: u8,
    pub mask: u8,
    pub wait_us: u16,
}

// Any other size would take a multiplication to index: see `product`.
const _: () = assert!(size_of::<Step>() == 4);
