//! A controller's start-up, its recovery and its contrast or brightness, as the macro folds them.

use core::ops::Range;

use crate::table::{self, Stored};
use crate::word::{Kind, Word};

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

/// One box of a datasheet's flow chart, and the microseconds to wait after it.
#[derive(Clone, Copy)]
pub struct Step(pub Action, pub u32);

/// What a step sends.
#[derive(Clone, Copy)]
pub enum Action {
    /// A word that is the same every time.
    Send(Word),
    /// A word that holds some bits of the level: `byte ^ (level.rotate_left(rotation) & mask)`.
    #[allow(missing_docs)]
    Level { word: Word, rotation: u8, mask: u8 },
    /// Switches the display on or off, as it is wanted, with no cursor.
    Display,
    /// As `Display`, but off if the text is going to be cleared.
    Blank,
    /// Clear, or Return Home if the text is to stay.
    Clear,
}

#[allow(missing_docs)]
impl Step {
    pub const fn nibble(byte: u8, us: u32) -> Self {
        Self(Action::Send(Word { byte, kind: Kind::Nibble }), us)
    }

    pub const fn instruction(byte: u8, us: u32) -> Self {
        Self(Action::Send(Word::instruction(byte)), us)
    }

    pub const fn data(byte: u8, us: u32) -> Self {
        Self(Action::Send(Word::data(byte)), us)
    }

    pub const fn with_level(self, rotation: u8, mask: u8) -> Self {
        match self {
            Self(Action::Send(word), us) => Self(Action::Level { word, rotation, mask }, us),
            other => other,
        }
    }
}

// Any other size would take a multiplication to index: see `product`.
const _: () = assert!(size_of::<Step>() == 8);
