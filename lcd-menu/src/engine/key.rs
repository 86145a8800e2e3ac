//! The inputs of a menu.

/// One input. A knob needs only `Turn` and `Press`, and buttons need all but `Turn`.
///
/// Of five buttons, left is `Back`, and right and select are both `Press`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Key {
    /// A knob's steps. Clockwise is positive, and goes down a list or raises a number. `Turn(0)` is
    /// the same as no key.
    Turn(i16),
    /// Goes up a page or a list of choices, and raises a number or a letter.
    Up,
    /// Goes down a page or a list of choices, and lowers a number or a letter.
    Down,
    /// Opens the menu or the chosen item, or confirms an edit.
    Press,
    /// Drops an edit, or leaves a page.
    Back,
}

impl Key {
    /// How far the key raises a value.
    pub fn steps(self) -> i16 {
        match self {
            Self::Turn(steps) => steps,
            Self::Up => 1,
            Self::Down => -1,
            Self::Press | Self::Back => 0,
        }
    }

    /// How far the key goes down a list.
    pub(super) fn rows(self) -> i16 {
        if let Self::Turn(steps) = self { steps } else { -self.steps() }
    }
}
