//! The menu's multiplications, which are never inlined on an AVR. Its compiler can lose a product
//! in a function with a large stack frame; docs/avr.md has the fault.

/// `items.get(index)`, which multiplies by the size of an item.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item<T>(items: &[T], index: usize) -> Option<&T> {
    items.get(index)
}

/// The item at an index of an array of five, or the last if the index is past the end.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item_or_last<T>(items: &mut [T; 5], index: u8) -> &mut T {
    let [others @ .., last] = items;
    others.get_mut(usize::from(index)).unwrap_or(last)
}

/// The index that is `steps` after another in a list of `length`, wrapping at the ends. A remainder
/// takes a multiplication.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn wrap_index(index: usize, steps: i16, length: usize) -> usize {
    let distance = usize::from(steps.unsigned_abs()).checked_rem(length).unwrap_or(0);
    let forwards = if steps < 0 { length - distance } else { distance };
    (index + forwards).checked_rem(length).unwrap_or(0)
}

/// Whether a number is a multiple of another.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn divides(divisor: u16, number: u16) -> bool {
    number.checked_rem(divisor) == Some(0)
}
