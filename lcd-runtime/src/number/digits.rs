//! Digits that are made by doubling and halving, as a small core cannot divide.

/// How many decimal digits a number of 32 bits can have.
pub(crate) const DECIMAL_DIGITS: usize = 10;
/// Enough digits for any base, and for the smallest `f32` with its mantissa.
pub(crate) const MAX_DIGITS: usize = 64;

/// A whole number as its digits, lowest first. Zero has no digits. `D` is an array or a slice, so a
/// number takes only the stack that it needs, and all sizes share their code.
pub(super) struct Digits<D: ?Sized = [u8]> {
    /// Aligns the struct to a word. A Cortex-M0 then clears it inline, and links no `memset`.
    _alignment: [usize; 0],
    count: u8,
    /// The digits. Those past `count` are zeros.
    buffer: D,
}

impl<const N: usize> Digits<[u8; N]> {
    pub const ZERO: Self = Self { _alignment: [], count: 0, buffer: [0; N] };
}

impl Digits {
    /// Sets the digits to those of `number`. They have to be zero before.
    pub fn set(&mut self, mut number: u32, base: u8) {
        // Most numbers are small, so skip their leading zero bytes.
        let mut bits = u32::BITS as u8;
        if number < 1 << 8 {
            (number, bits) = (number << 24, 8);
        } else if number < 1 << 16 {
            (number, bits) = (number << 16, 16);
        }
        while bits > 0 {
            self.double(base, number >= 1 << 31);
            (number, bits) = (number << 1, bits - 1);
        }
    }

    /// The digit that has `place` others to its right.
    pub fn get(&self, place: usize) -> u8 {
        self.buffer.get(place).copied().unwrap_or(0)
    }

    pub fn count(&self) -> usize {
        self.count.into()
    }

    /// Whether a digit may have been lost.
    pub fn is_full(&self) -> bool {
        self.count() == self.buffer.len()
    }

    /// Doubles the number, and adds the carry.
    pub fn double(&mut self, base: u8, mut carry: bool) {
        for digit in self.used() {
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

    /// Halves a decimal number, and returns the remainder.
    pub fn halve(&mut self) -> bool {
        let mut carry = false;
        for digit in self.used().iter_mut().rev() {
            (*digit, carry) = (*digit / 2 + if carry { 5 } else { 0 }, *digit % 2 == 1);
        }
        if self.used().last() == Some(&0) {
            self.pop();
        }
        carry
    }

    /// Multiplies the number by its base.
    pub fn shift_up(&mut self) {
        let mut carried = 0;
        for digit in self.used() {
            carried = core::mem::replace(digit, carried);
        }
        if carried != 0 {
            self.push(carried);
        }
    }

    /// Drops the last `places` digits of a decimal number, and rounds as Rust does: a tie goes to
    /// the even digit. `is_inexact` says that the true value is above its digits, so that there is
    /// no tie.
    pub fn round_off(&mut self, places: u8, mut is_inexact: bool) {
        let mut dropped = 0;
        for _ in 0..places {
            is_inexact |= dropped != 0;
            dropped = self.shift_down();
        }
        if dropped > 5 || dropped == 5 && (is_inexact || self.get(0) % 2 == 1) {
            self.increment();
        }
    }

    fn shift_down(&mut self) -> u8 {
        let mut carried = self.pop();
        for digit in self.used().iter_mut().rev() {
            carried = core::mem::replace(digit, carried);
        }
        carried
    }

    fn increment(&mut self) {
        for digit in self.used() {
            *digit = if *digit == 9 { 0 } else { *digit + 1 };
            if *digit != 0 {
                return;
            }
        }
        self.push(1);
    }

    fn used(&mut self) -> &mut [u8] {
        // With the count in bounds, the compiler drops the empty slice.
        let count = self.count().min(self.buffer.len());
        self.buffer.get_mut(..count).unwrap_or_default()
    }

    /// Adds a leading digit. If there is no room the digit is lost, which `is_full` tells.
    fn push(&mut self, digit: u8) {
        if let Some(last) = self.buffer.get_mut(usize::from(self.count)) {
            (*last, self.count) = (digit, self.count + 1);
        }
    }

    fn pop(&mut self) -> u8 {
        self.count = self.count.saturating_sub(1);
        self.buffer.get_mut(usize::from(self.count)).map_or(0, core::mem::take)
    }
}
