//! What the code that decides asks of the code that does I/O.

use crate::bus::Supply;
use crate::word::Word;

/// One small piece of work. A flush can stop after any order.
#[derive(Clone, Copy)]
pub(super) enum Order {
    /// Sends a word, which takes as long as an ordinary one does.
    Send(Word),
    /// Sends a word of the script, which takes this many microseconds.
    SendTimed(Word, u32),
    /// Does this step of putting the bus at rest.
    Rest(u8, Supply),
    /// Fails if no module answers, where the bus can tell.
    Probe,
    /// Begins the wait for power-on.
    PowerUp,
    /// Begins a wait of this many microseconds.
    Wait(u32),
    /// Sends what is queued.
    Flush,
    /// Sends nothing. A slice ends here, unless it has just begun or has time for a whole round.
    Yield,
}
