//! A text's checksum, which tells it from another.

use core::hash::{Hash, Hasher};

use crate::{Module, Show};

/// A [`Hasher`] of 16 bits that is small and fast on any microcontroller, to notice that a text has
/// changed without keeping it. One pair of texts in 65,536 has equal checksums.
///
/// The algorithm is CRC-16/XMODEM, so texts that differ only in two neighbouring bytes never
/// collide.
///
/// ```
/// use core::hash::Hasher;
///
/// let mut checksum = lcd_runtime::Checksum::EMPTY;
/// checksum.write(b"123456789");
/// assert_eq!(checksum.get(), 0x31C3); // the check value of that CRC
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Checksum(u16);

impl Checksum {
    /// The checksum of no bytes.
    pub const EMPTY: Self = Self(0);

    /// The checksum of any value that has [`Hash`].
    pub fn of(value: impl Hash) -> Self {
        let mut checksum = Self::EMPTY;
        value.hash(&mut checksum);
        checksum
    }

    /// The checksum of what a label or a value shows. [`Frame::checksum`](crate::Frame::checksum)
    /// takes a function that writes to a pen.
    #[inline(never)]
    pub fn of_text<M: Module>(text: &impl Show<M>) -> Self {
        let mut checksum = Self::EMPTY;
        text.hash_text(&mut checksum);
        checksum
    }

    /// The checksum's 16 bits.
    pub const fn get(self) -> u16 {
        self.0
    }
}

impl Hasher for Checksum {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            let [low, high] = self.0.to_le_bytes();
            let folded = (high ^ byte) ^ ((high ^ byte) >> 4);
            self.0 =
                u16::from_le_bytes([(folded << 5) ^ folded, low ^ (folded << 4) ^ (folded >> 3)]);
        }
    }

    #[inline(never)]
    fn write_u8(&mut self, byte: u8) {
        self.write(&[byte]);
    }

    #[inline(never)]
    fn write_u16(&mut self, word: u16) {
        let [first, second] = word.to_le_bytes();
        self.write_u8(first);
        self.write_u8(second);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}
