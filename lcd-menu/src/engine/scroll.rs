//! How far a text that is too long has scrolled, by the time since the last key.

/// For how many [`ticks`] a text pauses at each of its ends.
const PAUSE_TICKS: usize = 3;
/// The time after a key in which nothing scrolls, so that no label has to be measured.
pub(super) const PAUSE_MS: u32 = PAUSE_TICKS as u32 * 384;
/// How many ticks a text takes to scroll by a row.
pub(super) const ROW_TICKS: u32 = 4;

/// How many ticks a text takes to pause, scroll by its `hidden` cells, and pause again.
pub(super) fn duration(hidden: usize) -> usize {
    hidden.wrapping_add(2 * PAUSE_TICKS)
}

/// The current tick within a repeating `cycle`, `idle_ms` after the last key.
#[inline(never)]
pub(super) fn tick_in(cycle: usize, idle_ms: u32) -> usize {
    ticks(idle_ms).checked_rem(cycle).unwrap_or(0)
}

/// By how many cells a text has scrolled at a tick of its [`duration`].
pub(super) fn offset(tick: usize, hidden: usize) -> usize {
    if tick < PAUSE_TICKS { 0 } else { hidden.min(tick - PAUSE_TICKS) }
}

/// Converts milliseconds to ticks. Text scrolls by a cell in a tick of 384 ms, as liquid crystal
/// smears if it is much faster. The count restarts after two hours, as an AVR divides only 16 bits
/// cheaply.
fn ticks(ms: u32) -> usize {
    ((ms / 128) as u16 / 3).into()
}
