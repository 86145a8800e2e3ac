//! What the code that decides asks of the code that does I/O.

use crate::word::Word;

/// One small piece of work, and the wait after it. Work can stop after any order.
#[derive(Clone, Copy)]
pub enum Order {
    /// Sends a word, and waits for as long as such a word takes, or for the busy flag.
    Send(Word),
    /// Sends a word of a sequence, and waits for this many microseconds.
    SendTimed(Word, u16),
    /// Sends what is queued, and waits for this many microseconds.
    Wait(u16),
    /// The same in milliseconds.
    WaitMs(u16),
    /// Has the bus set up anew. That ends with E low, and with the light as it is wanted.
    Rest(Supply),
    /// Does the next step of that.
    SetUp,
    /// Fails if no module answers, where the bus can tell.
    Probe,
    /// Sends nothing. A slice ends here unless it has just begun, or has the time for what follows.
    Reserve {
        /// The words that belong in one slice.
        words: u8,
        /// The waits between them.
        wait_ms: u8,
    },
}

/// What is known of the module's supply, when its bus is set up.
#[derive(Clone, Copy, PartialEq)]
pub enum Supply {
    /// It may have only just come on, so the controller must not be written to.
    Rising,
    /// The wait for power-on has just ended.
    Risen,
    /// It was on for the last word.
    Steady,
}
