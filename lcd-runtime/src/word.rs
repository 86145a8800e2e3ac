//! The instructions that the whole family has, and the things that the driver asks of a bus.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;
pub(crate) const ENTRY_MODE: u8 = 0x04;
pub(crate) const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const SHIFT_DISPLAY_LEFT: u8 = 0x18;
pub(crate) const SHIFT_DISPLAY_RIGHT: u8 = 0x1C;
pub(crate) const SET_CGRAM_ADDRESS: u8 = 0x40;
pub(crate) const SET_DDRAM_ADDRESS: u8 = 0x80;

/// The top bit of what a read with RS low returns. The rest is the address counter.
pub(crate) const BUSY_FLAG: u8 = 0x80;

/// A word, and the wait that follows it.
#[derive(Clone, Copy)]
pub(crate) struct Order {
    pub word: Word,
    pub wait_us: u32,
}

impl Order {
    /// Does nothing, once the wait before it has passed and the queue is sent.
    pub const DRAIN: Self = Self { word: Word::new(Kind::DRAIN, 0), wait_us: 0 };
}

/// What a [`Word`] asks for, and what its byte means. It is a number and not an enum because it
/// shares a byte with the word's flags, which keeps an order in two registers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Kind(pub(crate) u8);

impl Kind {
    /// The byte goes to the controller.
    pub(crate) const BYTE: Self = Self(0);
    /// Its high nibble does, with a single pulse of E.
    pub(crate) const NIBBLE: Self = Self(1);
    /// Nothing happens before the wait.
    pub(crate) const WAIT: Self = Self(2);
    /// The bus is put at rest. The byte is a [`Rest`].
    pub(crate) const REST: Self = Self(3);
    /// This step of setting up the chips in front of the controller, or beside it.
    pub(crate) const SET_UP: Self = Self(4);
    /// What is queued is sent.
    pub(crate) const DRAIN: Self = Self(5);
    /// Kinds from here on are a script's own. A bus takes any that reaches it for a wait.
    pub(crate) const FIRST_IN_SCRIPT: u8 = 6;
}

/// Why a bus is put at rest: E low, and the backlight as wanted.
#[derive(Clone, Copy, PartialEq)]
pub struct Rest(u8);

impl Rest {
    /// The module has kept its power.
    pub(crate) const WARM: Self = Self(0);
    /// The module may have just been powered.
    pub(crate) const COLD: Self = Self(1);
    /// The module may not be there. This has to fail if it is not, where the bus can tell.
    pub(crate) const PROBE: Self = Self(2);
}

/// One thing for a bus to do. Most are a byte, with its register and its controllers.
#[derive(Clone, Copy, PartialEq)]
pub struct Word(u16);

impl Word {
    const DATA: u16 = 1 << 8;
    const TIMED: u16 = 1 << 9;
    const NOT_FIRST: u16 = 1 << 10;
    const NOT_SECOND: u16 = 1 << 11;
    const KIND_SHIFT: u16 = 12;

    pub(crate) const fn new(kind: Kind, byte: u8) -> Self {
        Self((kind.0 as u16) << Self::KIND_SHIFT | byte as u16)
    }

    pub(crate) const fn instruction(byte: u8) -> Self {
        Self::new(Kind::BYTE, byte)
    }

    pub(crate) const fn data(byte: u8) -> Self {
        Self(byte as u16 | Self::DATA)
    }

    pub(crate) const fn rest(why: Rest) -> Self {
        Self::new(Kind::REST, why.0)
    }

    /// The word of a sequence. Its wait stands even where the busy flag can be read.
    pub(crate) const fn timed(self) -> Self {
        Self(self.0 | Self::TIMED)
    }

    /// The word for one controller alone. Without this it goes to all.
    pub(crate) const fn only_for(self, second: bool) -> Self {
        Self(self.0 | Self::not_for(!second))
    }

    pub(crate) const fn kind(self) -> Kind {
        Kind((self.0 >> Self::KIND_SHIFT) as u8)
    }

    pub(crate) const fn byte(self) -> u8 {
        self.0 as u8
    }

    /// Why the bus is put at rest, if that is the kind.
    pub(crate) const fn why(self) -> Rest {
        Rest(self.byte())
    }

    pub(crate) const fn is_data(self) -> bool {
        self.0 & Self::DATA != 0
    }

    pub(crate) fn is_nibble(self) -> bool {
        self.kind() == Kind::NIBBLE
    }

    pub(crate) const fn is_timed(self) -> bool {
        self.0 & Self::TIMED != 0
    }

    pub(crate) const fn is_for(self, second: bool) -> bool {
        self.0 & Self::not_for(second) == 0
    }

    const fn not_for(second: bool) -> u16 {
        if second { Self::NOT_SECOND } else { Self::NOT_FIRST }
    }
}
