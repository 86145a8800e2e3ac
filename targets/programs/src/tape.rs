//! The first byte of each record on a tape. The program that reads tapes has this file too.

/// Any byte up to this is a pin's number, doubled, and its new level. The pins are RS, E and DB4
/// to DB7.
pub const LAST_PIN: u8 = 11;
/// Four bytes of microseconds follow, low first.
pub const DELAY: u8 = b'D';
/// The address, the length and the bytes of an I2C write follow.
pub const I2C: u8 = b'I';
/// The program has reached its end.
pub const END: u8 = b'E';
