//! A controller's sequences as its file gives them, before a bus and the options are known.

/// The sequences of one controller.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sequences {
    /// For each bus that the module has, the way to its Function Set from any state.
    pub wake: Vec<(Width, Vec<Line>)>,
    /// What follows the wake-up after power-on.
    pub start: Vec<Line>,
    /// What follows it after noise or a dropped call.
    pub recover: Vec<Line>,
    /// What sets the [`Level`].
    pub level: Vec<Line>,
    /// Whether Clear may leave the address counter or the shift, so that Return Home has to follow.
    pub home_after_clear: bool,
}

/// How many data lines reach the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// DB4 to DB7, from pins or a backpack.
    Four,
    /// DB0 to DB7.
    Eight,
    /// None: I2C or SPI is built in.
    Serial,
}

/// What a controller lets firmware adjust.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// From 0 to 63, starting at this.
    Contrast(u8),
    /// From 0 to 255, starting at this.
    Brightness(u8),
}

impl Level {
    /// The value after `init`.
    pub fn initial(self) -> u8 {
        let (Self::Contrast(value) | Self::Brightness(value)) = self;
        value
    }
}

/// One box of a flow chart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Line {
    /// The top bit comes first. A nibble has its four at the top.
    Word(Register, [Bit; 8]),
    Wait(Wait),
    /// Display Control, with the driver's modes.
    Display,
    /// The same, but with the display off if it is going to be cleared.
    Blank,
    /// Clear, or Return Home if the text is to stay.
    Clear,
    /// Entry Mode Set, with the driver's modes.
    Entry,
}

/// Where a word goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Register {
    Instruction,
    /// The instruction register, with a single pulse of E.
    Nibble,
    Data,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bit {
    Fixed(bool),
    /// DL.
    EightBits,
    /// F.
    TallFont,
    /// This bit of the ROM's number.
    Rom(u8),
    /// This bit of the contrast or the brightness.
    Level {
        bit: u8,
        inverted: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wait {
    Ns(u32),
    /// As long as Return Home takes.
    Home,
    /// As `Home`, since the first nibble may complete one; after power-on, `startup.wake`.
    Wake,
}

impl Sequences {
    /// Every bit of every word.
    pub fn bits(&self) -> impl Iterator<Item = Bit> {
        let wake = self.wake.iter().flat_map(|wake| &wake.1);
        let lines = wake.chain(&self.start).chain(&self.recover);
        lines.flat_map(|line| if let Line::Word(_, bits) = line { &bits[..] } else { &[] }).copied()
    }
}
