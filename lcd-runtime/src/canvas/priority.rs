//! Which patterns get the slots when there are too few.

use crate::charset::UNKNOWN;

/// How badly a pattern needs a slot.
#[derive(Clone, Copy, PartialEq)]
pub struct Priority {
    /// From 1 to 7: the worse its stand-in, the higher.
    pub(crate) rank: u8,
    /// Whether it is part of a text.
    pub(crate) is_letter: bool,
}

impl Priority {
    /// That of a letter, as `lcd-fonts` ranks it.
    pub const fn letter(rank: u8) -> Self {
        Self { rank, is_letter: true }
    }

    /// That of an icon or a widget's pattern: more than a letter that has a stand-in. Nothing
    /// needs more than what would be `?`.
    pub(crate) fn icon(fallback: u8) -> Self {
        Self { rank: if fallback == UNKNOWN { 6 } else { 5 }, is_letter: false }
    }

    /// That of a vertical bar that is so many `dots` from empty or from full, whichever is nearer.
    /// Bars then lose their slots from both ends inwards, so a higher one never shows lower.
    pub(crate) fn bar(dots: u8) -> Self {
        Self { rank: dots + 1, is_letter: false }
    }
}
