//! Digits that are made by doubling and halving, as a small core cannot divide.

/// The digits of any 32 bits in base ten.
pub(crate) const DECIMAL_DIGITS: usize = 10;
/// Enough for any base, and for the least `f32` with its mantissa.
pub(crate) const MAX_DIGITS: usize = 64;

/// A whole number, by its digits from the lowest. Zero has none. `D` is an array or a slice, so a
/// number takes only the stack that it needs, and all sizes share their code.
pub(super) struct Digits<D: ?Sized = [u8]> {
    /// In whole words a Cortex-M0 clears the digits by itself, and links no `memset` for them.
    _alignment: [usize; 0],
    count: u8,
    /// Those past the `count` are zeros.
    buffer: D,
}

impl<const N: usize> Digits<[u8; N]> {
    pub const ZERO: Self = Self { _alignment: [], count: 0, buffer: [0; N] };
}

impl Digits {
    /// Becomes a number, if it was zero.
    #[inline(never)]
    pub fn set(&mut self, mut number: u32, base: u8) {
        // Most numbers are small, and their leading zeros would double nothing.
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

    /// Halves a decimal number, and gives the remainder.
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

    /// Puts a zero after the last digit.
    pub fn shift_up(&mut self) {
        let mut carried = 0;
        for digit in self.used() {
            carried = core::mem::replace(digit, carried);
        }
        if carried != 0 {
            self.push(carried);
        }
    }

    /// Drops the last `places` of a decimal number, and rounds it as Rust does: a tie goes to the
    /// even digit. It is none if the number `is_inexact` than its digits say.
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

    /// A digit that has no room is lost, which `is_full` tells.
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
