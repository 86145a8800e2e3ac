//! The id by which the menu recognises an item.

use core::num::NonZeroU16;

use lcd_runtime::Checksum;

use super::Kind;

/// A checksum of an item's kind, and of its label or the key that `Page::id` gave it. Items with
/// the same `Id` are called equal, even if their labels differ and only the checksums collide.
pub(super) type Id = NonZeroU16;

/// The id of an item whose label or key has the checksum `name`.
pub(super) fn id(name: Checksum, kind: Kind) -> Id {
    Id::new(name.get().wrapping_add(kind as u16)).unwrap_or(Id::MAX)
}
