//! The modes: a visible cursor, a shift, the direction of writing, and what a full row does.

use super::{Controller, Pointer};
use crate::Module;
use crate::wanted::{Direction, Wanted};
use crate::word::*;

/// The code that depends on the modes. Most firmware keeps those that `init` sets, so a driver
/// starts with none, and only a call that changes a mode links it.
pub(super) struct Modes<M> {
    /// The next word that makes the modes as wanted.
    next: Option<Next<M>>,
    flow: Option<Flow<M>>,
}

type Next<M> = fn(&mut Controller<M>, &Wanted) -> Option<Word>;

/// [`Controller::place`] and [`Controller::move_to`], for any direction, shift and overflow.
struct Flow<M> {
    place: fn(&mut Controller<M>, &mut Wanted, u8) -> Option<u8>,
    move_to: fn(&mut Wanted, u8, u8) -> u8,
}

impl<M> Modes<M> {
    pub const NONE: Self = Self { next: None, flow: None };
}

impl<M: Module> Controller<M> {
    /// Has to be called before any mode is wanted that `init` does not set.
    pub fn follow_modes(&mut self) {
        let move_to = |wanted: &mut Wanted, column, row| wanted.move_to(&M::PART.map, column, row);
        self.modes.flow = Some(Flow { place: Self::place_in_any_mode, move_to });
        self.modes.next = Some(Self::next_for_modes);
    }

    /// The same, if the only such modes are the display's switch and a visible cursor.
    pub fn follow_cursor(&mut self) {
        self.modes.next.get_or_insert(Self::next_for_cursor);
    }

    /// The next word that makes the modes as wanted.
    pub fn next(&mut self, wanted: &Wanted) -> Option<Word> {
        self.modes.next?(self, wanted)
    }

    /// Has Display Control sent, even if it seems to be right.
    pub fn doubt_display(&mut self) {
        self.is_display_due = true;
    }

    /// The same for Entry Mode Set.
    pub fn doubt_entry(&mut self) {
        self.step = 0;
    }

    /// Moves the cursor on by one code. Returns its address, or `None` if it takes no cell.
    pub fn place(&mut self, wanted: &mut Wanted, code: u8) -> Option<u8> {
        match &self.modes.flow {
            Some(flow) => (flow.place)(self, wanted, code),
            None => wanted.place_plainly(&M::PART.map, code),
        }
    }

    /// Moves the cursor, and gives its cell.
    pub fn move_to(&self, wanted: &mut Wanted, column: u8, row: u8) -> Pointer {
        Pointer::cell(match &self.modes.flow {
            Some(flow) => (flow.move_to)(wanted, column, row),
            None => wanted.move_plainly(&M::PART.map, column, row),
        })
    }

    /// The cell where the cursor is seen.
    pub fn cursor(&self, mut wanted: Wanted) -> Pointer {
        let (column, row) = wanted.position(&M::PART.map);
        self.move_to(&mut wanted, column, row)
    }

    /// With autoshift, the character that is about to be stored shifts the display.
    fn place_in_any_mode(&mut self, wanted: &mut Wanted, code: u8) -> Option<u8> {
        let address = wanted.place(&M::PART.map, code)?;
        if self.autoshifts {
            self.shift = M::PART.map.rotated(self.shift, self.step > 0);
        }
        Some(address)
    }

    fn next_for_modes(&mut self, wanted: &Wanted) -> Option<Word> {
        if self.shift != wanted.shift {
            // It goes the shorter way round the line.
            let is_near = wanted.shift.abs_diff(self.shift) <= M::PART.map.line_length / 2;
            let is_left = (wanted.shift > self.shift) == is_near;
            self.shift = M::PART.map.rotated(self.shift, is_left);
            let byte = if is_left { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT };
            return Some(Word::instruction(byte));
        }
        // Of two controllers, only the one that takes a character would shift by itself. So there
        // the driver shifts both, afterwards.
        let is_rightwards = wanted.direction == Direction::Right;
        let entry = (if is_rightwards { 1 } else { -1 }, wanted.autoshift && !Self::IS_DOUBLE);
        if entry != (self.step, self.autoshifts) {
            (self.step, self.autoshifts) = entry;
            let bits = bit(is_rightwards, RIGHTWARDS) | bit(self.autoshifts, AUTOSHIFT);
            return Some(Word::instruction(ENTRY_MODE | bits));
        }
        self.next_for_cursor(wanted)
    }

    /// A cursor is put in its cell before it is shown. A hidden one needs no address until the next
    /// character does.
    fn next_for_cursor(&mut self, wanted: &Wanted) -> Option<Word> {
        let hidden = Word::instruction(DISPLAY_CONTROL | bit(wanted.is_on, DISPLAY_ON));
        let mut shown = None;
        if wanted.cursor != 0 {
            if let Some(word) = self.seek(self.cursor(*wanted)) {
                return Some(word);
            }
            shown = Some(self.for_counter(Word::instruction(hidden.byte | wanted.cursor)));
        }
        if shown == self.cursor && !self.is_display_due {
            return None;
        }
        // Of two controllers, both take the switch and hide their cursors, and then one shows it.
        if Self::IS_DOUBLE && (self.cursor.is_some() || self.is_display_due) {
            shown = None;
        }
        (self.cursor, self.is_display_due) = (shown, false);
        Some(shown.unwrap_or(hidden))
    }
}
