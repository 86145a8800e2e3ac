//! The cursor and the modes that firmware has asked for. No I/O.

use super::Flow;
use crate::map::{Map, wrapped};
use crate::table::Table;
use crate::{Cursor, Direction, Overflow};

/// The cursor and the modes. Each call copies this struct, which at eight bytes takes no `memcpy`.
#[derive(Clone, Copy)]
#[cfg_attr(not(target_arch = "avr"), repr(align(4)))]
pub struct Settings {
    /// The cells before the cursor in its row, in the direction of writing. A full row stays full
    /// until the next character, so that a line break after it moves down once and not twice.
    offset: u8,
    row: u8,
    /// Private to this folder, so that every change goes through
    /// [`flow_mut`](super::Controller::flow_mut).
    pub(super) flow: Flow,
    pub(crate) is_on: bool,
    /// The cursor's [bits](Cursor::bits). A hidden cursor has none.
    pub(crate) cursor: u8,
}

impl Settings {
    /// The settings that `init` leaves.
    pub const START: Self = Self { offset: 0, row: 0, flow: Flow::DEFAULT, is_on: true, cursor: 0 };

    /// [`START`](Self::START) with the same overflow, which is the one mode that lasts through
    /// `init`.
    pub(crate) fn restarted(self) -> Self {
        Self { flow: Flow { overflow: self.flow.overflow, ..Flow::DEFAULT }, ..Self::START }
    }

    /// A cursor that goes through the cells in reading order from a position, under the same shift.
    pub(crate) fn reader_at(&self, column: u8, row: u8) -> Self {
        Self {
            offset: column,
            row,
            flow: Flow { shift: self.flow.shift, ..Flow::DEFAULT },
            ..Self::START
        }
    }

    /// Shows a cursor at a position, or hides it. Only a `Screen` calls this, so the flow is
    /// rightwards.
    pub(crate) fn show_cursor(&mut self, cursor: Option<(u8, u8, Cursor)>) {
        self.cursor = 0;
        if let Some((column, row, style)) = cursor {
            (self.offset, self.row, self.cursor) = (column, row, style.bits());
        }
    }

    pub(crate) fn flow(&self) -> Flow {
        self.flow
    }

    pub(crate) fn direction(&self) -> Direction {
        if self.flow.is_leftwards { Direction::Left } else { Direction::Right }
    }

    /// Moves the cursor on by one code. Returns its DDRAM address, or `None` if it takes no cell.
    ///
    /// `flow` equals `self.flow`. A caller that knows it as a constant links no code for any other.
    #[inline(always)]
    pub fn place(&mut self, map: &Map<impl Table>, flow: Flow, code: u8) -> Option<u8> {
        if self.start_line_for(map, flow, code) || flow.is_past_end(map, self.offset) {
            return None;
        }
        let address = flow.address(map, self.offset, self.row);
        match flow.autoshift {
            // The text moves, and the cursor stays.
            true => self.flow.shift = map.rotated(flow.shift, !flow.is_leftwards),
            false => self.offset += 1,
        }
        Some(address)
    }

    /// Moves the cursor to a position, and returns its DDRAM address. `flow` equals `self.flow`.
    #[inline(always)]
    pub(crate) fn move_to(&mut self, map: &Map, flow: Flow, column: u8, row: u8) -> u8 {
        (self.offset, self.row) = (flow.mirrored(map, column), row);
        flow.address(map, self.offset, row)
    }

    /// The column and the row where the cursor is seen. After a full row, that is the start of the
    /// next row if text wraps, and else the row's last cell.
    #[inline(always)]
    pub(crate) fn position(mut self, map: &Map) -> (u8, u8) {
        self.start_line_for(map, self.flow, b' ');
        (self.flow.mirrored(map, self.offset.min(self.flow.row_length(map) - 1)), self.row)
    }

    /// Undoes any shift, and goes to the start of row 0.
    pub(crate) fn go_home(&mut self) {
        (self.offset, self.row, self.flow.shift) = (0, 0, 0);
    }

    /// Moves the cursor along with text that has shifted by a cell, as far as the row's edge.
    pub(crate) fn follow_shift(&mut self, map: &Map, direction: Direction) {
        let step = if direction == self.direction() { 1 } else { -1 };
        let offset = self.offset.wrapping_add_signed(step);
        if offset < self.flow.row_length(map) {
            self.offset = offset;
        }
    }

    /// Whether the row is full, and drops any more text.
    pub(crate) fn is_past_end(&self, map: &Map<impl Table>) -> bool {
        self.flow.is_past_end(map, self.offset)
    }

    /// The cells that text can take before the rest is dropped. With autoshift the cursor stays, so
    /// it never comes to the row's end.
    pub(crate) fn room(&self, map: &Map) -> u8 {
        match self.flow.overflow == Overflow::Wrap || self.flow.autoshift {
            true => u8::MAX,
            false => self.flow.row_length(map).saturating_sub(self.offset),
        }
    }

    /// Whether the next `cells` go in one row.
    pub(crate) fn keeps_together(&self, map: &Map, cells: u8) -> bool {
        let offset = if self.offset < map.columns { self.offset } else { 0 };
        self.flow.overflow != Overflow::Wrap || self.flow.autoshift || cells <= map.columns - offset
    }

    /// Goes to the row that a code belongs in. Returns whether the code is a line break.
    #[inline(always)]
    fn start_line_for(&mut self, map: &Map<impl Table>, flow: Flow, code: u8) -> bool {
        if code == b'\n'
            || code != b'\r' && self.offset >= map.columns && flow.overflow == Overflow::Wrap
        {
            (self.offset, self.row) = (0, wrapped(self.row + 1, map.rows));
        }
        let is_break = code == b'\n' || code == b'\r';
        if is_break {
            self.offset = 0;
        }
        is_break
    }
}
