//! From positions on the glass to DDRAM addresses, and back.
//!
//! An address here has one more bit than the controller's: bit 7 picks the second controller
//! of a module that has two. Nothing divides, since small cores have no instruction for it.

/// The address bit that picks the second controller.
pub(crate) const SECOND: u8 = 0x80;
/// No cell's address.
pub(crate) const NOWHERE: u8 = 0xFF;
/// The bytes of DDRAM in one controller.
pub(crate) const DDRAM_BYTES: u8 = 80;

const SECOND_LINE: u8 = 0x40;

/// `number % length`, for a number below twice the length. It also shows the optimiser the bound.
#[inline(always)]
pub(crate) fn wrapped(number: u8, length: u8) -> u8 {
    match length.is_power_of_two() {
        true => number & (length - 1),
        false => number.checked_sub(length).unwrap_or(number),
    }
}

/// A module's geometry and DDRAM map.
#[derive(Clone, Copy)]
pub struct Map<'a> {
    /// Characters in a row.
    pub columns: u8,
    /// Rows of characters.
    pub rows: u8,
    /// Two lines of 40 bytes, as against one of 80.
    pub two_lines: bool,
    /// The length of a run of consecutive addresses: a row, or a part of a split one.
    pub run_columns: u8,
    /// Where each run starts, in reading order.
    pub starts: &'a [u8],
}

impl Map<'_> {
    #[inline(always)]
    pub(crate) const fn has_two_controllers(&self) -> bool {
        matches!(self.starts, [.., SECOND..=u8::MAX])
    }

    #[inline(always)]
    pub(crate) const fn line_length(&self) -> u8 {
        if self.two_lines { DDRAM_BYTES / 2 } else { DDRAM_BYTES }
    }

    /// The address shown at a position when nothing is shifted.
    #[inline(always)]
    pub(crate) fn address(&self, mut column: u8, row: u8) -> u8 {
        let mut run = row * (self.columns / self.run_columns);
        while self.run_columns < self.columns && column >= self.run_columns {
            column -= self.run_columns;
            run += 1;
        }
        let run = wrapped(run, self.starts.len() as u8);
        self.starts.get(usize::from(run)).copied().unwrap_or(0) + column
    }

    /// The address that takes this one's place when the display is shifted left by `shift`.
    #[inline(always)]
    pub(crate) fn shifted(&self, address: u8, shift: u8) -> u8 {
        let line = address & if self.two_lines { SECOND | SECOND_LINE } else { SECOND };
        line + wrapped(address - line + shift, self.line_length())
    }

    /// Where the address counter goes when it counts up.
    #[inline(always)]
    pub(crate) fn after(&self, address: u8) -> u8 {
        let (next, length) = (address.wrapping_add(1), self.line_length());
        match self.two_lines {
            true if next & (SECOND_LINE - 1) == length => (next - length) ^ SECOND_LINE,
            false if next & !SECOND == length => next - length,
            _ => next,
        }
    }

    /// The number, in reading order, of the cell that shows an address when nothing is shifted.
    pub(crate) fn cell_at(&self, address: u8) -> Option<usize> {
        self.starts.iter().enumerate().find_map(|(run, &start)| {
            let offset = address.checked_sub(start).filter(|&offset| offset < self.run_columns)?;
            Some(run * usize::from(self.run_columns) + usize::from(offset))
        })
    }
}
