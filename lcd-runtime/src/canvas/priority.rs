//! Which patterns get the slots when there are too few.

use crate::charset::UNKNOWN;

/// How strongly a pattern competes for a slot.
#[derive(Clone, Copy, PartialEq)]
pub struct Priority {
    /// From 1 to 7. The worse the pattern's fallback is, the higher its rank.
    pub(crate) rank: u8,
    /// Whether the pattern is a letter of a text, and not an icon or a widget's.
    pub(crate) is_letter: bool,
}

impl Priority {
    /// The priority of a letter, as `lcd-fonts` ranks it.
    pub const fn letter(rank: u8) -> Self {
        Self { rank, is_letter: true }
    }

    /// The priority of an icon or a widget's pattern, which is above that of a letter with a
    /// fallback. A pattern that would show as `?` has the highest.
    pub(crate) fn icon(fallback: u8) -> Self {
        Self { rank: if fallback == UNKNOWN { 6 } else { 5 }, is_letter: false }
    }

    /// The priority of a vertical bar that is `dots` from empty or from full, whichever is nearer.
    /// Bars then lose their slots from both ends inwards, so a higher bar never shows lower.
    pub(crate) fn bar(dots: u8) -> Self {
        Self { rank: dots + 1, is_letter: false }
    }
}
