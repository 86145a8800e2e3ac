//! What a controller is sent: the instructions that the whole family has, and data.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;
pub(crate) const ENTRY_MODE: u8 = 0x04;
pub(crate) const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const SHIFT_DISPLAY_LEFT: u8 = 0x18;
pub(crate) const SHIFT_DISPLAY_RIGHT: u8 = 0x1C;
pub(crate) const SET_CGRAM_ADDRESS: u8 = 0x40;
pub(crate) const SET_DDRAM_ADDRESS: u8 = 0x80;

// The bits of Entry Mode Set.
pub(crate) const AUTOSHIFT: u8 = 0x01;
pub(crate) const RIGHTWARDS: u8 = 0x02;

// The bits of Display Control.
pub(crate) const BLINK: u8 = 0x01;
pub(crate) const UNDERLINE: u8 = 0x02;
pub(crate) const DISPLAY_ON: u8 = 0x04;

/// The top bit of what a read with RS low returns. The rest is the address counter.
pub(crate) const BUSY_FLAG: u8 = 0x80;

pub(crate) fn bit(is_set: bool, mask: u8) -> u8 {
    if is_set { mask } else { 0 }
}

/// One transfer to a controller: an instruction, a byte of data, or a nibble of the wake-up.
#[derive(Clone, Copy, PartialEq)]
pub struct Word {
    pub(crate) byte: u8,
    pub(crate) kind: Kind,
}

/// What a byte is, and which of a 40x4's two controllers takes it, if not both.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// The high nibble alone, as an instruction, with a single pulse of E.
    Nibble,
    Instruction,
    InstructionForFirst,
    InstructionForSecond,
    Data,
    DataForFirst,
    DataForSecond,
}

/// One of the two controllers of a 40x4.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Half {
    /// The controller on E, which is the only one on any other module.
    First,
    /// The controller on E2.
    Second,
}

impl Word {
    pub(crate) const fn instruction(byte: u8) -> Self {
        Self { byte, kind: Kind::Instruction }
    }

    pub(crate) const fn data(byte: u8) -> Self {
        Self { byte, kind: Kind::Data }
    }

    /// This word, addressed to one controller alone.
    pub(crate) fn only_for(self, half: Half) -> Self {
        let kind = match (self.is_data(), half) {
            (false, Half::First) => Kind::InstructionForFirst,
            (false, Half::Second) => Kind::InstructionForSecond,
            (true, Half::First) => Kind::DataForFirst,
            (true, Half::Second) => Kind::DataForSecond,
        };
        Self { kind, ..self }
    }

    pub(crate) fn is_for(self, half: Half) -> bool {
        match self.kind {
            Kind::InstructionForFirst | Kind::DataForFirst => half == Half::First,
            Kind::InstructionForSecond | Kind::DataForSecond => half == Half::Second,
            Kind::Nibble | Kind::Instruction | Kind::Data => true,
        }
    }

    /// Whether the word is sent with RS high.
    pub(crate) fn is_data(self) -> bool {
        matches!(self.kind, Kind::Data | Kind::DataForFirst | Kind::DataForSecond)
    }
}
