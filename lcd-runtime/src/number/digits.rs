//! Digits that are made by doubling and halving, as a small core cannot divide.

use arrayvec::ArrayVec;

/// Enough for the least `f32`, with its mantissa.
const MOST_DIGITS: usize = 64;

/// A whole number, by its digits from the lowest. Zero has none.
pub(super) struct Digits(ArrayVec<u8, MOST_DIGITS>);

impl Digits {
    pub fn zero() -> Self {
        Self(ArrayVec::new())
    }

    /// Becomes a number, if it was zero.
    #[inline(never)]
    pub fn set(&mut self, mut number: u32, base: u8) {
        for _ in 0..u32::BITS as u8 {
            self.double(base, number >= 1 << 31);
            number <<= 1;
        }
    }

    /// The digit that has `place` others to its right.
    pub fn get(&self, place: usize) -> u8 {
        self.0.get(place).copied().unwrap_or(0)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Whether a digit may have been lost.
    pub fn is_full(&self) -> bool {
        self.0.is_full()
    }

    /// Doubles the number, and adds the carry.
    pub fn double(&mut self, base: u8, mut carry: bool) {
        for digit in &mut self.0 {
            *digit = *digit << 1 | u8::from(carry);
            carry = *digit >= base;
            if carry {
                *digit -= base;
            }
        }
        if carry {
            self.push(1);
        }
    }

    /// Halves a decimal number, and gives the remainder.
    pub fn halve(&mut self) -> bool {
        let mut carry = false;
        for digit in self.0.iter_mut().rev() {
            (*digit, carry) = (*digit / 2 + if carry { 5 } else { 0 }, *digit % 2 == 1);
        }
        if self.0.last() == Some(&0) {
            self.0.pop();
        }
        carry
    }

    /// Puts a zero after the last digit.
    pub fn shift_up(&mut self) {
        let mut carried = 0;
        for digit in &mut self.0 {
            carried = core::mem::replace(digit, carried);
        }
        if carried != 0 {
            self.push(carried);
        }
    }

    /// Drops the last `places` of a decimal number, and rounds it as Rust does: a tie goes to the
    /// even digit. It is none if the number `is_more` than its digits say.
    pub fn round_off(&mut self, places: u8, mut is_more: bool) {
        let mut dropped = 0;
        for _ in 0..places {
            is_more |= dropped != 0;
            dropped = self.shift_down();
        }
        if dropped > 5 || dropped == 5 && (is_more || self.get(0) % 2 == 1) {
            self.increment();
        }
    }

    fn shift_down(&mut self) -> u8 {
        let mut carried = self.0.pop().unwrap_or(0);
        for digit in self.0.iter_mut().rev() {
            carried = core::mem::replace(digit, carried);
        }
        carried
    }

    fn increment(&mut self) {
        for digit in &mut self.0 {
            *digit = if *digit == 9 { 0 } else { *digit + 1 };
            if *digit != 0 {
                return;
            }
        }
        self.push(1);
    }

    fn push(&mut self, digit: u8) {
        // `is_full` tells.
        let _ = self.0.try_push(digit);
    }
}
