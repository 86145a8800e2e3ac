//! A stand-in for the oven's SD card.

use super::oven::Card;

const NAME: &[u8] = b"000-LEAD-FREE-PASTE.CSV";

/// It has 300 files, whose names have their indices.
pub struct Files;

impl Card for Files {
    fn count(&self) -> usize {
        300
    }

    fn name<'a>(&self, mut index: usize, buffer: &'a mut [u8; 24]) -> &'a [u8] {
        for (to, &letter) in buffer.iter_mut().zip(NAME) {
            *to = letter;
        }
        // The digits are counted out, as an AVR cannot divide.
        for (digit, worth) in buffer.iter_mut().zip([100, 10, 1]) {
            while index >= worth {
                (*digit, index) = (*digit + 1, index - worth);
            }
        }
        &buffer[..NAME.len()]
    }
}
