//! What the menu knows an item by.

use core::hash::{Hash, Hasher};
use core::num::NonZeroU16;

use lcd_runtime::{Module, Show};

/// What an item does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    // A checksum does not count leading zeros.
    Submenu = 1,
    Back,
    Action,
    Confirm,
    Toggle,
    Choice,
    Number,
    Reading,
    Text,
    Row,
}

/// A checksum of an item's kind, and of its label or the key that `Page::id` gave it. Items with
/// one `Id` are called equal, also if their labels differ and only the checksums collide.
pub(crate) type Id = NonZeroU16;

/// One item, as a run of the menu's function describes it.
#[derive(Clone, Copy)]
pub(crate) struct Item {
    pub id: Id,
    pub kind: Kind,
    /// Whether the `id` comes from the program's key, and not from the label.
    pub has_key: bool,
}

/// CRC-16/XMODEM, by which labels that differ only in a number of two digits never collide.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Checksum(u16);

impl Checksum {
    pub const EMPTY: Self = Self(0);

    pub fn of(value: impl Hash) -> Self {
        let mut checksum = Self::EMPTY;
        value.hash(&mut checksum);
        checksum
    }

    /// That of what a label or a value shows.
    pub fn of_text<M: Module>(text: &impl Show<M>) -> Self {
        let mut checksum = Self::EMPTY;
        text.hash_text(&mut checksum);
        checksum
    }

    /// Takes in a word with one step of the CRC, where hashing it would take two.
    #[inline(never)]
    pub fn add(&mut self, word: u16) {
        self.write_u8(0);
        self.0 = self.0.wrapping_add(word);
    }

    pub fn to_id(self) -> Id {
        Id::new(self.0).unwrap_or(Id::MAX)
    }
}

impl Hasher for Checksum {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u8(byte));
    }

    fn write_u8(&mut self, byte: u8) {
        let [low, high] = self.0.to_le_bytes();
        let folded = (high ^ byte) ^ ((high ^ byte) >> 4);
        self.0 = u16::from_le_bytes([(folded << 5) ^ folded, low ^ (folded << 4) ^ (folded >> 3)]);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_has_the_check_value_of_crc_16_xmodem() {
        let mut checksum = Checksum::EMPTY;
        checksum.write(b"123456789");
        assert_eq!(checksum.finish(), 0x31C3);
    }

    /// The menu's tests need two such labels.
    #[test]
    fn two_labels_can_have_one_checksum() {
        assert_eq!(Checksum::of("Send keys"), Checksum::of("Reset motor"));
    }
}
