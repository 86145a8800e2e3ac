//! What is known of the text in the module.

/// The state of DDRAM and CGRAM. From `Blank` on, each knows less than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Memory {
    /// The driver is new, and no call has yet decided whether an earlier program's text stays.
    Unclaimed,
    /// The text is to be cleared.
    ClearDue,
    /// Clear was the last word, or is part of the sequence that is under way.
    ClearSent,
    /// Every cell is blank.
    Blank,
    /// It holds what was written.
    Written,
    /// The same, but the last words may not have arrived.
    Doubtful,
    /// The module may have been without power.
    Lost,
}

impl Memory {
    /// Has a new driver clear the text.
    pub fn claim(&mut self) {
        if *self == Self::Unclaimed {
            *self = Self::ClearDue;
        }
    }

    /// Has a new driver keep the text.
    pub fn adopt(&mut self) {
        if *self == Self::Unclaimed {
            *self = Self::Written;
        }
    }

    /// Notes that something was written.
    pub(super) fn mark(&mut self) {
        if *self == Self::Blank {
            *self = Self::Written;
        }
    }

    /// Notes a fault, after which what was written is `Doubtful` or `Lost`.
    pub(super) fn spoil(&mut self, to: Self) {
        *self = match *self {
            Self::Unclaimed => Self::Unclaimed,
            Self::ClearDue | Self::ClearSent => Self::ClearDue,
            known => known.max(to),
        }
    }
}
