//! A controller's start-up, its recovery and its contrast or brightness, as the macro folds them.

use core::ops::Range;

use crate::table::FlashTable;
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
    /// The steps that end both, and follow `start` in the table.
    /// They leave no shift, rightward writing, and the counter at address 0.
    pub finish: Range<u8>,
    /// Sets the contrast or the brightness.
    pub level: Sequence,
    /// Whether any step is a [`Blank`](Role::Blank).
    pub blanks: bool,
    /// How much sooner than a [`Clear`](Role::Clear) a Return Home in its place is over.
    pub home_saves_us: u32,
    /// Where a slice should not end.
    pub critical: CriticalSteps,
    /// The table that the ranges index.
    pub steps: FlashTable<Step>,
    /// The table that [`Role::Level`] indexes.
    pub level_bits: FlashTable<LevelBits>,
}

/// A wait, and then some steps.
#[allow(missing_docs)]
pub struct Sequence {
    pub wait_us: u32,
    pub steps: Range<u8>,
}

/// The words of a wake-up between which a healthy module looks wrong.
pub struct CriticalSteps {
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
    pub(crate) word: Word,
    pub(crate) role: Role,
    /// The wait after it.
    pub(crate) wait_us: u32,
}

/// How a step's word depends on what firmware has asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It does not.
    Fixed,
    /// It is Clear, and becomes Return Home if the text is to stay.
    Clear,
    /// It is Display Control with no cursor, and gets the display's switch.
    Display,
    /// The same, but it stays off if the text is going to be cleared.
    Blank,
    /// It gets the [`LevelBits`] with this index.
    Level(u8),
}

/// Where a word holds the level: it is `byte ^ (level.rotate_left(rotation) & mask)`.
#[derive(Clone, Copy, Default)]
#[allow(missing_docs)]
pub struct LevelBits {
    pub rotation: u8,
    pub mask: u8,
}

#[allow(missing_docs)]
impl Step {
    pub const fn nibble(byte: u8, wait_us: u32) -> Self {
        Self { word: Word { byte, kind: Kind::Nibble }, role: Role::Fixed, wait_us }
    }

    pub const fn instruction(byte: u8, wait_us: u32) -> Self {
        Self { word: Word::instruction(byte), role: Role::Fixed, wait_us }
    }

    pub const fn data(byte: u8, wait_us: u32) -> Self {
        Self { word: Word::data(byte), role: Role::Fixed, wait_us }
    }

    pub const fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }
}

// Any other size would take a multiplication to index: see `product`.
const _: () = assert!(size_of::<Step>() == 8);
