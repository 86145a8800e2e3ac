//! How far a text that is too long has scrolled, by the time since the last key.

/// The [`ticks`] for which a text stands at each of its ends.
const PAUSE_TICKS: usize = 3;
/// The time after a key in which nothing scrolls, so that no label has to be measured.
pub(super) const PAUSE_MS: u32 = PAUSE_TICKS as u32 * 384;
/// The beats in which a text scrolls by a row.
pub(super) const ROW_TICKS: u32 = 4;

/// The beats in which a text rests, scrolls by its `hidden` cells, and rests again.
pub(super) fn duration(hidden: usize) -> usize {
    hidden.wrapping_add(2 * PAUSE_TICKS)
}

/// The beat within a `cycle` that starts again and again, so many milliseconds after the last key.
#[inline(never)]
pub(super) fn tick_in(cycle: usize, idle_ms: u32) -> usize {
    ticks(idle_ms).checked_rem(cycle).unwrap_or(0)
}

/// The cells by which a text has scrolled at a beat of its [`duration`].
#[inline(never)]
pub(super) fn offset(tick: usize, hidden: usize) -> usize {
    if tick < PAUSE_TICKS { 0 } else { hidden.min(tick - PAUSE_TICKS) }
}

/// Text scrolls by a cell in 384 ms: liquid crystal smears if it is much faster. The count starts
/// again after two hours, as an AVR divides only 16 bits cheaply.
fn ticks(ms: u32) -> usize {
    ((ms / 128) as u16 / 3).into()
}
