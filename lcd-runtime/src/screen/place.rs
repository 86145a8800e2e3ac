//! A way round the cells in the order of their addresses. No order needs fewer jumps.

use crate::Module;
use crate::product::times;

/// A cell, by its run of consecutive addresses and its offset in that.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    run: u8,
    pub offset: u8,
}

impl Place {
    /// The cell's number in reading order.
    pub fn index<M: Module>(self) -> usize {
        usize::from(times(self.run, M::PART.map.run_columns)) + usize::from(self.offset)
    }

    pub fn address<M: Module>(self) -> u8 {
        M::PART.map.start(self.run) + self.offset
    }

    /// The cells from here to the end of the run.
    pub fn left_in_run<M: Module>(self) -> u8 {
        M::PART.map.run_columns - self.offset
    }

    /// Moves on by some cells, as far as the start of the next run.
    pub fn advance<M: Module>(&mut self, cells: u8) {
        self.offset += cells;
        if self.offset >= M::PART.map.run_columns {
            let run = M::PART.map.following.get(usize::from(self.run));
            *self = Self { run: run.copied().unwrap_or(0), offset: 0 };
        }
    }
}
