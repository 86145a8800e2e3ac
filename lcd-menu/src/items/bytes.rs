//! How a setting of several bytes is copied to its draft and back.

use core::mem::replace;

/// Overwrites as many bytes as both sides have. Returns whether any has changed.
pub(super) fn overwrite(old: &mut [u8], new: impl Iterator<Item = u8>) -> bool {
    let mut has_changed = false;
    for (old, new) in old.iter_mut().zip(new) {
        has_changed |= replace(old, new) != new;
    }
    has_changed
}
