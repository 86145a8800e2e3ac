//! How far a text that is too long has scrolled, by the time since the last key.

/// The [`beats`] for which a text stands at each of its ends.
const REST: usize = 3;

/// Which part of an item is in view, and by how many cells that has scrolled.
#[derive(Clone, Copy)]
pub(crate) enum Turn {
    Label(usize),
    Value(usize),
}

impl Turn {
    /// A label scrolls by its `hidden` cells, and rests at each end. If it takes turns with a value,
    /// that then does the same by its own. Then the label starts again.
    pub fn at(ms: u32, hidden: usize, value_hidden: Option<usize>) -> Self {
        let label_beats = hidden + 2 * REST;
        let round = label_beats + value_hidden.map_or(0, |hidden| hidden + 2 * REST);
        let beat = beats(ms).checked_rem(round).unwrap_or(0);
        match beat.checked_sub(label_beats).zip(value_hidden) {
            Some((beat, hidden)) => Self::Value(beat.saturating_sub(REST).min(hidden)),
            None => Self::Label(beat.saturating_sub(REST).min(hidden)),
        }
    }

    pub fn step(self) -> usize {
        let (Self::Label(step) | Self::Value(step)) = self;
        step
    }
}

/// Text scrolls by a cell in 384 ms: liquid crystal smears if it is much faster. The count starts
/// again after two hours, as an AVR divides only 16 bits cheaply.
fn beats(ms: u32) -> usize {
    ((ms / 128) as u16 / 3).into()
}
