//! The bytes of one I2C transfer.

/// Some HALs take no more in one write.
const CAPACITY: u8 = 32;

/// A queue in RAM, since some DMA engines cannot read flash.
#[derive(Debug)]
pub(super) struct Batch {
    bytes: [u8; CAPACITY as usize],
    len: u8,
}

impl Batch {
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            bytes: [0; CAPACITY as usize],
            len: 0,
        }
    }

    #[inline(always)]
    pub fn len(&self) -> u8 {
        self.len
    }

    #[inline(always)]
    pub fn has_room_for(&self, bytes: u8) -> bool {
        self.len <= CAPACITY - bytes
    }

    /// Adds a byte. The caller has made room.
    pub fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(usize::from(self.len)) {
            *free = byte;
            self.len += 1;
        }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, index: u8) -> Option<&mut u8> {
        self.bytes.get_mut(usize::from(index))
    }

    /// Empties the queue, and returns its bytes if it had any.
    #[inline(always)]
    pub fn take(&mut self) -> Option<&[u8]> {
        let len = core::mem::take(&mut self.len);
        self.bytes
            .get(..len.into())
            .filter(|bytes| !bytes.is_empty())
    }
}
