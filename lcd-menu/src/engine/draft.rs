//! What the menu keeps for the item that is being edited.

use core::mem::replace;

use lcd_runtime::Checksum;

use super::{Key, Response};

/// The value of an edit so far. The [`Item`](super::Item) uses the fields as it likes.
#[derive(Clone, Debug)]
#[repr(C)] // The fields that an edit starts with are cleared together.
pub struct Draft {
    /// Room for a number.
    pub value: i32,
    /// Room for a position, such as the chosen entry of a list.
    pub index: usize,
    /// Which cell of the value has the cursor, with [`Layout::Cursor`](super::Layout::Cursor).
    pub cursor: u8,
    /// Room for anything else.
    pub bytes: [u8; Self::BYTES],
    /// Whether a setting was stored in this frame. It stays set until the next frame has found its
    /// items, as a program may apply a new language only after `show`.
    pub(super) has_stored: bool,
    /// The checksum that the item last passed to `has_new_meaning`.
    meaning: Checksum,
    /// The function that wraps an index round a list, after `Page::wrap`. As it is a pointer, a
    /// menu that never wraps does not link it.
    pub(super) wrap: Option<fn(usize, i16, usize) -> usize>,
    pub(super) key_interval_ms: u16,
    /// Whether the chosen item is being edited.
    pub(super) is_active: bool,
    /// The checksum of the draft's text in the last frame.
    pub(super) shown: Checksum,
    /// The checksum of the setting's text in the last frame.
    pub(super) setting: Checksum,
}

impl Draft {
    /// The length of [`bytes`](Self::bytes).
    pub const BYTES: usize = 16;

    pub(super) const EMPTY: Self = Self {
        value: 0,
        index: 0,
        cursor: 0,
        bytes: [0; Self::BYTES],
        has_stored: false,
        meaning: Checksum::EMPTY,
        wrap: None,
        key_interval_ms: 0,
        is_active: false,
        shown: Checksum::EMPTY,
        setting: Checksum::EMPTY,
    };

    /// Gives a setting a value. If that changes the setting, the item's call returns `true`, and so
    /// does [`Outcome::has_changed`](super::Outcome::has_changed). Returns [`Response::End`].
    pub fn store<T: PartialEq>(&mut self, setting: &mut T, value: T) -> Response {
        if *setting != value {
            (*setting, self.has_stored) = (value, true);
        }
        Response::End
    }

    /// Records a checksum of what the draft stands for, such as its unit, and returns whether that
    /// differs from the last one. An item can then end its edit. As an edit starts, this returns
    /// `false`.
    pub fn has_new_meaning(&mut self, meaning: Checksum) -> bool {
        replace(&mut self.meaning, meaning) != meaning && self.is_active
    }

    /// The index that a key leads to in a list of `count` entries, as the key would move the cursor
    /// in a page. The index stops at the ends, unless the page [wraps](super::Page::wrap).
    #[inline(never)]
    pub fn moved(&self, index: usize, key: Key, count: usize) -> usize {
        let rows = key.rows();
        if let Some(wrap) = self.wrap {
            return wrap(index, rows, count);
        }
        match index.wrapping_add_signed(rows.into()) {
            moved if moved > index && rows < 0 || count == 0 => 0,
            moved if moved >= count => count - 1,
            moved => moved,
        }
    }

    /// The time between the last two keys, or 65,535 if that is longer.
    pub fn key_interval_ms(&self) -> u16 {
        self.key_interval_ms
    }

    pub(super) fn clear(&mut self) {
        (self.value, self.index, self.cursor, self.bytes) = (0, 0, 0, [0; Self::BYTES]);
    }
}
