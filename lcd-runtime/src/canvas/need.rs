//! Which patterns get the slots when there are too few.

use crate::charset::UNKNOWN;

/// How badly a pattern needs a slot.
#[derive(Clone, Copy, PartialEq)]
pub struct Need {
    /// From 1 to 7: the worse its stand-in, the higher.
    pub(crate) rank: u8,
    /// Whether it is part of a text.
    pub(crate) is_letter: bool,
}

impl Need {
    /// That of a letter, as `lcd-fonts` ranks it.
    pub const fn letter(rank: u8) -> Self {
        Self { rank, is_letter: true }
    }

    /// That of an icon or a widget's pattern: more than a letter that has a stand-in. A low bar
    /// needs less, as an underscore does well for it, and nothing needs more than what would be `?`.
    pub(crate) fn picture(stand_in: u8) -> Self {
        let rank = match stand_in {
            b'_' => 4,
            UNKNOWN => 6,
            _ => 5,
        };
        Self { rank, is_letter: false }
    }
}
