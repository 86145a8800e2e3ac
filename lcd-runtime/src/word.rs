//! The instruction set, and one transfer to or from the controller.

pub(crate) const CLEAR: u8 = 0x01;
pub(crate) const HOME: u8 = 0x02;
pub(crate) const ENTRY_MODE: u8 = 0x04;
pub(crate) const DISPLAY_CONTROL: u8 = 0x08;
pub(crate) const SHIFT_DISPLAY_LEFT: u8 = 0x18;
pub(crate) const SHIFT_DISPLAY_RIGHT: u8 = 0x1C;
pub(crate) const FUNCTION_SET: u8 = 0x20;
pub(crate) const SET_CGRAM_ADDRESS: u8 = 0x40;
pub(crate) const SET_DDRAM_ADDRESS: u8 = 0x80;

// The bits of Function Set.
pub(crate) const EIGHT_BITS: u8 = 0x10;
pub(crate) const TWO_LINES: u8 = 0x08;
pub(crate) const TALL_FONT: u8 = 0x04;
pub(crate) const EXTENDED_TABLE: u8 = 0x01;

/// The top bit of what a read with RS low returns. The rest is the address counter.
pub(crate) const BUSY_FLAG: u8 = 0x80;

/// A byte, the register that it is for, and the controllers that it goes to.
#[derive(Clone, Copy)]
pub struct Word(u16);

impl Word {
    const DATA: u16 = 1 << 8;
    const WAKE: u16 = 1 << 9;
    const NOT_FIRST: u16 = 1 << 10;
    const NOT_SECOND: u16 = 1 << 11;

    pub(crate) const fn instruction(byte: u8) -> Self {
        Self(byte as u16)
    }

    pub(crate) const fn data(byte: u8) -> Self {
        Self(byte as u16 | Self::DATA)
    }

    /// An instruction for a controller whose bus width is not known: it takes a single enable
    /// pulse, so on four lines only its high nibble goes out, and the busy flag cannot be read.
    pub(crate) const fn wake(byte: u8) -> Self {
        Self(byte as u16 | Self::WAKE)
    }

    /// The word for one controller alone. Without this it goes to all.
    pub(crate) const fn only_for(self, second: bool) -> Self {
        Self(self.0 | Self::not_for(!second))
    }

    pub(crate) const fn byte(self) -> u8 {
        self.0 as u8
    }

    pub(crate) const fn is_data(self) -> bool {
        self.0 & Self::DATA != 0
    }

    pub(crate) const fn is_wake(self) -> bool {
        self.0 & Self::WAKE != 0
    }

    pub(crate) const fn is_for(self, second: bool) -> bool {
        self.0 & Self::not_for(second) == 0
    }

    const fn not_for(second: bool) -> u16 {
        if second { Self::NOT_SECOND } else { Self::NOT_FIRST }
    }
}
