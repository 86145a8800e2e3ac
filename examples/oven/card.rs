//! A stand-in for the oven's SD card.

use core::hint::black_box;

use super::oven::Card;

const NAME: &[u8] = b"000-LEAD-FREE-PASTE.CSV";

/// A card of 300 files, each with its index in its name.
pub struct Files;

impl Card for Files {
    fn count(&self) -> usize {
        300
    }

    fn name<'a>(&self, mut index: usize, buffer: &'a mut [u8; 24]) -> &'a [u8] {
        for (to, &letter) in buffer.iter_mut().zip(NAME) {
            *to = letter;
        }
        // The digits are counted out. With their worths in sight the compiler would multiply
        // instead, which docs/avr.md warns of.
        for (digit, worth) in buffer.iter_mut().zip(black_box([100, 10, 1])) {
            while index >= worth {
                (*digit, index) = (*digit + 1, index - worth);
            }
        }
        &buffer[..NAME.len()]
    }
}
