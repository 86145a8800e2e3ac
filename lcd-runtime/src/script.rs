//! A controller's start-up, its recovery and its contrast or brightness, as the macro folds them.

use core::ops::Range;

use crate::table::{self, Stored};

/// The flow charts for one bus width. An `Lcd` runs them from top to bottom, and a `Screen` keeps
/// its place in them.
pub struct Script {
    /// The wait for the supply to rise.
    pub power_on_us: u32,
    /// The steps that only the start-up has.
    pub start: Sequence,
    /// Those that only the recovery has.
    pub recover: Sequence,
    /// The steps that end both. They leave no shift, rightward writing, and the counter at address 0.
    pub finish: Range<u8>,
    /// Sets the contrast or the brightness.
    pub level: Sequence,
    /// How much sooner than a [`Clear`](Action::Clear) a Return Home in its place is over.
    pub home_saves_us: u32,
    /// Where a slice should not end.
    pub stretch: Stretch,
    /// The table that the ranges index.
    pub steps: Stored<Step>,
}

impl Script {
    /// For a bus that the part lacks.
    pub const NONE: Self = Self {
        power_on_us: 0,
        start: Sequence { wait_us: 0, steps: 0..0 },
        recover: Sequence { wait_us: 0, steps: 0..0 },
        finish: 0..0,
        level: Sequence { wait_us: 0, steps: 0..0 },
        home_saves_us: 0,
        stretch: Stretch { after: 0, words: 0, wait_us: 0 },
        steps: table::empty(),
    };
}

/// A wait, and then some steps.
#[allow(missing_docs)]
pub struct Sequence {
    pub wait_us: u32,
    pub steps: Range<u8>,
}

/// The words of a wake-up between which a healthy module looks wrong.
pub struct Stretch {
    /// The steps before it, in the start-up and in the recovery alike.
    pub after: u8,
    /// How many it has.
    pub words: u8,
    /// The waits between them.
    pub wait_us: u32,
}

/// One box of a datasheet's flow chart.
#[derive(Clone, Copy)]
pub struct Step {
    pub(crate) action: Action,
    pub(crate) byte: u8,
    /// The byte holds these bits of the level: `byte ^ (level.rotate_left(rotation) & mask)`.
    pub(crate) mask: u8,
    pub(crate) rotation: u8,
    /// The wait after it.
    pub(crate) wait_us: u32,
}

/// What a step sends.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    /// Its byte's high nibble.
    Nibble,
    /// Its byte, with RS high.
    Data,
    /// Its byte.
    Instruction,
    /// Its Clear, or Return Home if the text is to stay.
    Clear,
    /// Its Display Control, with the display on if that is wanted.
    Display,
    /// As `Display`, but off if the text is going to be cleared.
    Blank,
}

#[allow(missing_docs)]
impl Step {
    pub const fn new(action: Action, byte: u8, wait_us: u32) -> Self {
        Self { action, byte, mask: 0, rotation: 0, wait_us }
    }

    pub const fn with_level(self, rotation: u8, mask: u8) -> Self {
        Self { rotation, mask, ..self }
    }
}

// Any other size would take a multiplication to index: see `product`.
const _: () = assert!(size_of::<Step>() == 8);
