//! How far a text that is too long has scrolled, by the time since the last key.

/// The [`beats`] for which a text stands at each of its ends.
const REST: usize = 3;
/// The time after a key in which nothing scrolls, so that no label has to be measured.
pub(super) const REST_MS: u32 = REST as u32 * 384;
/// The beats in which a text scrolls by a row.
pub(super) const ROW_BEATS: u32 = 4;

/// The beats in which a text rests, scrolls by its `hidden` cells, and rests again.
pub(super) fn duration(hidden: usize) -> usize {
    hidden.wrapping_add(2 * REST)
}

/// The beat within a `round` that starts again and again, so many milliseconds after the last key.
#[inline(never)]
pub(super) fn beat_of(round: usize, idle_ms: u32) -> usize {
    beats(idle_ms).checked_rem(round).unwrap_or(0)
}

/// The cells by which a text has scrolled at a beat of its [`duration`].
#[inline(never)]
pub(super) fn offset(beat: usize, hidden: usize) -> usize {
    if beat < REST { 0 } else { hidden.min(beat - REST) }
}

/// Text scrolls by a cell in 384 ms: liquid crystal smears if it is much faster. The count starts
/// again after two hours, as an AVR divides only 16 bits cheaply.
fn beats(ms: u32) -> usize {
    ((ms / 128) as u16 / 3).into()
}
