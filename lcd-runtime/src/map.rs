//! From positions on the display to DDRAM addresses.
//!
//! An address here has one more bit than the controller's: bit 7 picks the second controller
//! of a module that has two. Nothing divides, since small cores have no instruction for it.

use crate::table::{FlashTable, Table};

/// The address bit that picks the second controller.
pub(crate) const SECOND: u8 = 0x80;

/// `number % length`, for a number below twice the length. It also shows the optimiser the bound.
pub(crate) fn wrapped(number: u8, length: u8) -> u8 {
    match length.is_power_of_two() {
        true => number & (length - 1),
        false => number.checked_sub(length).unwrap_or(number),
    }
}

/// A module's geometry and DDRAM map.
#[derive(Clone, Copy)]
pub struct Map<T = FlashTable> {
    /// Characters in a row.
    pub columns: u8,
    /// Rows of characters.
    pub rows: u8,
    /// Whether a second controller has the lower half.
    pub has_two_controllers: bool,
    /// The cells in one of the controller's lines, which a shift rotates.
    pub line_length: u8,
    /// The distance between the addresses of two lines, which is a power of two.
    pub line_stride: u8,
    /// Whether the address counter goes on from the end of a line to the start of the next.
    pub wraps: bool,
    /// The length of a run of consecutive addresses: a row, or a part of a split one.
    pub run_columns: u8,
    /// Where each run starts, in reading order.
    pub starts: T,
    /// The runs in the order of their addresses, in which they take the fewest Set DDRAM Address
    /// instructions.
    pub runs: FlashTable<Run>,
}

/// Cells whose addresses follow each other.
#[derive(Clone, Copy)]
pub struct Run {
    /// The DDRAM address of the run's first cell.
    pub address: u8,
    /// The index of the run's first cell in reading order.
    pub cell: u8,
}

// The hints here and in the callers fold the map into the code. Without them and without LTO, the
// map is a struct in an AVR's RAM, and `address` has a product outside `product.rs`.
impl<T: Table> Map<T> {
    /// The address shown at a position when nothing is shifted.
    #[inline(always)]
    pub(crate) fn address(&self, mut column: u8, row: u8) -> u8 {
        let runs = self.columns / self.run_columns;
        let mut run = row * runs;
        for _ in 1..runs {
            if column >= self.run_columns {
                (column, run) = (column - self.run_columns, run + 1);
            }
        }
        self.starts.at(wrapped(run, self.rows * runs).into()).unwrap_or(0) + column
    }

    /// The address that lies `cells` further round the same line.
    #[inline(always)]
    pub(crate) fn shifted(&self, address: u8, cells: u8) -> u8 {
        let line = address & !(self.line_stride - 1);
        line + wrapped(address - line + cells, self.line_length)
    }

    /// The display's leftward `shift`, after it shifts by one more cell in either direction.
    pub(crate) fn rotated(&self, shift: u8, is_left: bool) -> u8 {
        wrapped(shift + if is_left { 1 } else { self.line_length - 1 }, self.line_length)
    }

    /// Where the address counter goes from an address, if that is known. Past the end of a line the
    /// result may be an address that no cell has. If the lines leave no room for one, it is `None`.
    #[inline(always)]
    pub(crate) fn next_address(&self, address: u8, increment: i8) -> Option<u8> {
        let next = address.wrapping_add_signed(increment);
        let offset = next & (self.line_stride - 1);
        match self.line_length >= self.line_stride - 1 {
            true => ((next ^ address) < self.line_stride).then_some(next),
            false if self.wraps && offset == self.line_length => {
                Some((next - offset) ^ self.line_stride & !SECOND)
            }
            false => Some(next),
        }
    }
}
