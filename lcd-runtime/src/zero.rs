//! Empty values that a `const fn` can make, whatever their size.

/// A type with a constant whose bytes are all zero. An AVR would keep any other in RAM, to copy it.
pub trait Zero: Copy {
    /// The value whose bytes are all zero.
    const ZERO: Self;
}

impl Zero for u8 {
    const ZERO: Self = 0;
}

impl<T: Zero, const N: usize> Zero for [T; N] {
    const ZERO: Self = [T::ZERO; N];
}
