//! What the code that decides asks of the code that does I/O.

use crate::bus::Supply;
use crate::word::Word;

/// One small piece of work. A flush can stop after any order.
#[derive(Clone, Copy)]
pub(super) enum Order {
    /// Sends a word, which takes as long as an ordinary one does.
    Send(Word),
    /// Sends the step of the script that has this index.
    Step(u8),
    /// Does this step of putting the bus at rest.
    Rest(u8, Supply),
    /// Fails if no module answers, where the bus can tell.
    Probe,
    /// Sends nothing, as a wait has just begun.
    Wait,
    /// Sends what is queued.
    Flush,
    /// Sends nothing. A slice ends here, unless it has just begun or has time for a whole round.
    Yield,
}
