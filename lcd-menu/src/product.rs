//! The only code of the menu that multiplies, clear of the fault that `lcd-runtime`'s `product` has.

/// `items.get(index)`, which multiplies by the size of an item.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item<T>(items: &[T], index: usize) -> Option<&T> {
    items.get(index)
}

/// As [`item`], to change one of five. Past the end, it is the last.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn item_or_last<T>(items: &mut [T; 5], index: u8) -> &mut T {
    let [others @ .., last] = items;
    others.get_mut(usize::from(index)).unwrap_or(last)
}

/// The index after so many steps round a circle of `length`. A remainder takes a product.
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
