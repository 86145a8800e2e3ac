//! The runtime's multiplications of 8 and 16 bits, for which an AVR has `mul`.
//!
//! The compiler's AVR back end can lose a product in a function with more than 63 bytes of stack,
//! and inlining may put any of our code in such a function. On an AVR these functions are never
//! inlined and need no stack, so they are right whatever calls them. `targets/` fails on a `mul`
//! anywhere else.
//!
//! A shift needs none of this, and nor does a product of 32 bits, which is a library call.

use crate::table::InFlash;

/// `a * b`.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn times(a: u8, b: u8) -> u16 {
    u16::from(a) * u16::from(b)
}

/// `items.get(index)`, which multiplies by the size of an item.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item<T>(items: &[T], index: usize) -> Option<&T> {
    items.get(index)
}

/// `items.get_mut(index)`, which multiplies by the size of an item.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item_mut<T>(items: &mut [T], index: usize) -> Option<&mut T> {
    items.get_mut(index)
}

/// The item at an index of an array in flash, or the first if the index is out of range.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item_in_flash<T, const N: usize>(items: InFlash<[T; N]>, index: usize) -> InFlash<T> {
    let index = if index < N { index } else { 0 };
    #[cfg(target_arch = "avr")]
    return items.at(index);
    #[cfg(not(target_arch = "avr"))]
    #[expect(clippy::indexing_slicing, reason = "an enum of languages is never empty")]
    return &items[index];
}

/// Where record number `index` starts, if each record has `bytes`.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn offset(index: usize, bytes: usize) -> usize {
    index * bytes
}

/// `a / b` and `a % b`, for a `b` that is not zero. Inlined, the remainder would take a product.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn divided(a: u8, b: u8) -> (u8, u8) {
    a.checked_div(b).zip(a.checked_rem(b)).unwrap_or_default()
}
