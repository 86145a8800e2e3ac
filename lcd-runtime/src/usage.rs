//! Lets the linker drop the code for modes that a firmware never turns on.
//!
//! Writing text and recovering have to allow for a shifted display, or a visible cursor. The
//! optimiser cannot tell that a field of the driver never changes, but it can tell that nothing
//! stores to a static. So the calls that turn such a mode on also set a flag here, and the code
//! for the mode asks the flag first. A flag is only ever set, so drivers may share it.

use core::sync::atomic::{AtomicBool, Ordering};

/// Whether any driver has used a group of modes.
pub(crate) struct Usage(AtomicBool);

/// The underline and the blinking cell.
pub(crate) static VISIBLE_CURSOR: Usage = Usage(AtomicBool::new(false));
/// Shifts, autoshift, and writing leftwards.
pub(crate) static MOTION: Usage = Usage(AtomicBool::new(false));

impl Usage {
    #[inline(always)]
    pub fn record(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    #[inline(always)]
    pub fn is_recorded(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
