//! A controller's start-up, its recovery and its contrast or brightness, as the macro folds them.

use crate::word::{Kind, Rest, Word};

// The kinds of word that are worked out as a script runs. `Step`'s constructors say what each is.
pub(crate) const JUMP: Kind = Kind(Kind::FIRST_IN_SCRIPT);
pub(crate) const DISPLAY: Kind = Kind(JUMP.0 + 1);
pub(crate) const CLEAR: Kind = Kind(JUMP.0 + 2);
pub(crate) const ENTRY: Kind = Kind(JUMP.0 + 3);
pub(crate) const BLANK: Kind = Kind(JUMP.0 + 4);
pub(crate) const LEVEL: Kind = Kind(JUMP.0 + 5);
pub(crate) const LONG_WAIT: Kind = Kind(JUMP.0 + 6);

/// The sequences for one bus width, in one table: the level's from step 0, then the recovery,
/// then the start-up. A sequence ends when it leaves the table.
#[derive(Clone, Copy)]
pub struct Script {
    /// The table.
    pub steps: &'static [Step],
    /// The words that hold the level.
    pub levels: &'static [LevelWord],
    /// Where the recovery starts.
    pub recovery: u8,
    /// The probe. After it come the wait for power-on, the reset of the bus, and the start-up.
    pub probe: u8,
    /// From this step of the start-up on, the recovery can finish it.
    pub configured: u8,
    /// Whether the address counter is still at 0 when the start-up or the recovery ends.
    pub ends_at_home: bool,
    /// Whether the wait after Clear is much longer than Return Home needs in its place.
    pub clears_slowly: bool,
}

impl Script {
    /// For a bus that the part lacks.
    pub const NONE: Self = Self {
        steps: &[],
        levels: &[],
        recovery: 0,
        probe: 0,
        configured: 0,
        ends_at_home: false,
        clears_slowly: false,
    };

    /// Whether any step is of a kind. If none is, the code for it is not linked.
    pub(crate) const fn has(&self, kind: Kind) -> bool {
        let mut steps = self.steps;
        while let [step, later @ ..] = steps {
            if step.word.kind().0 == kind.0 {
                return true;
            }
            steps = later;
        }
        false
    }
}

/// A word, and the microseconds to wait after it.
#[derive(Clone, Copy)]
pub struct Step {
    pub(crate) word: Word,
    pub(crate) us: u16,
}

impl Step {
    /// Only waits, for up to 24 bits of microseconds.
    pub const fn wait(us: u32) -> Self {
        let [low, middle, high, _] = us.to_le_bytes();
        let kind = if high == 0 { Kind::WAIT } else { LONG_WAIT };
        Self::of(Word::new(kind, high), u16::from_le_bytes([low, middle]))
    }

    /// Finds out whether a module is there, without talking to its controller.
    pub const fn probe(us: u16) -> Self {
        Self::of(Word::rest(Rest::PROBE), us)
    }

    /// Puts the bus at rest after power-on.
    pub const fn reset(us: u16) -> Self {
        Self::of(Word::rest(Rest::COLD), us)
    }

    /// Puts the bus at rest after it was interrupted.
    pub const fn resume(us: u16) -> Self {
        Self::of(Word::rest(Rest::WARM), us)
    }

    /// Sends the byte's high nibble alone, as an instruction.
    pub const fn nibble(byte: u8, us: u16) -> Self {
        Self::of(Word::new(Kind::NIBBLE, byte), us)
    }

    /// Sends an instruction.
    pub const fn instruction(byte: u8, us: u16) -> Self {
        Self::of(Word::instruction(byte), us)
    }

    /// Sends data.
    pub const fn data(byte: u8, us: u16) -> Self {
        Self::of(Word::data(byte), us)
    }

    /// Sends one of the [`LevelWord`]s.
    pub const fn level(index: u8, us: u16) -> Self {
        Self::of(Word::new(LEVEL, index), us)
    }

    /// Sends Display Control.
    pub const fn display(us: u16) -> Self {
        Self::of(Word::new(DISPLAY, 0), us)
    }

    /// Switches the display off, unless the text is to stay.
    pub const fn blank(us: u16) -> Self {
        Self::of(Word::new(BLANK, 0), us)
    }

    /// Sends Clear, or Return Home if the text is to stay.
    pub const fn clear(us: u16) -> Self {
        Self::of(Word::new(CLEAR, 0), us)
    }

    /// Sends Entry Mode Set.
    pub const fn entry(us: u16) -> Self {
        Self::of(Word::new(ENTRY, 0), us)
    }

    /// Goes on at another step.
    pub const fn jump(to: u8) -> Self {
        Self::of(Word::new(JUMP, to), 0)
    }

    const fn of(word: Word, us: u16) -> Self {
        Self { word, us }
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
}
