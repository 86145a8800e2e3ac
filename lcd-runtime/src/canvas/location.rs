//! The cells in the order of their addresses, which is the order that they are sent in.

use crate::Module;
use crate::product::divided;
use crate::table::Table;

/// A cell's DDRAM address and its place in a frame.
#[derive(Clone, Copy)]
pub(crate) struct Location {
    pub address: u8,
    /// The cell's index in reading order.
    pub cell: u8,
    /// The cells before it in its run of consecutive addresses.
    pub offset: u8,
}

impl Location {
    /// The cell at a position in the order of addresses, or `None` past the last.
    pub fn at<M: Module>(position: u8) -> Option<Self> {
        let (run, offset) = divided(position, M::PART.map.run_columns);
        let run = M::PART.map.runs.at(run.into())?;
        Some(Self { address: run.address + offset, cell: run.cell + offset, offset })
    }
}
