//! The script: a controller's start-up, its recovery and its contrast or brightness, as constant
//! tables.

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
    /// The steps that only the recovery has.
    pub recover: Sequence,
    /// The steps that end both the start-up and the recovery. They follow `start` in the table, and
    /// leave no shift, rightward writing, and the address counter at 0.
    pub finish: Range<u8>,
    /// The steps that set the contrast or the brightness.
    pub level: Sequence,
    /// Whether any step is a [`Blank`](Role::Blank).
    pub blanks: bool,
    /// How much less time a Return Home takes than the [`Clear`](Role::Clear) that it replaces.
    pub home_saves_us: u32,
    /// The steps that `flush_for` should send in one call.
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

/// The steps of a wake-up during which a working module is in the wrong line mode, and so looks
/// wrong.
pub struct CriticalSteps {
    /// How many steps come before them, in the start-up and in the recovery alike.
    pub after: u8,
    /// How many steps are critical.
    pub words: u8,
    /// The sum of the waits between those steps.
    pub wait_us: u32,
}

/// One box of a datasheet's flow chart.
#[derive(Clone, Copy)]
pub struct Step {
    pub(crate) word: Word,
    pub(crate) role: Role,
    /// The wait after the word.
    pub(crate) wait_us: u32,
}

/// How a step's word depends on what firmware has asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The word is sent as it is.
    Fixed,
    /// The word is Clear, and becomes Return Home if the text is to stay.
    Clear,
    /// The word is Display Control with no cursor, and gets the display's on bit.
    Display,
    /// The word is as for `Display`, but the display stays off if the text is going to be cleared.
    Blank,
    /// The word gets the contrast or the brightness, in the [`LevelBits`] with this index.
    Level(u8),
}

/// Where a word holds the contrast or the brightness. The word is
/// `byte ^ (level.rotate_left(rotation) & mask)`.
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
