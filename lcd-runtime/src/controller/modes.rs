//! The modes: a visible cursor, a shift, the direction of writing, and what a full row does.

use super::{Controller, Pointer, bit};
use crate::Module;
use crate::wanted::{Cursor, Direction, Wanted};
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

impl<M: Module> Modes<M> {
    pub const NONE: Self = Self { next: None, flow: None };
    const ALL: Self = Self {
        next: Some(Controller::next_for_modes),
        flow: Some(Flow {
            place: Controller::place_in_any_mode,
            move_to: |wanted, column, row| wanted.move_to(&M::PART.map, column, row),
        }),
    };
}

impl<M: Module> Controller<M> {
    /// Has to be called before any mode is wanted that `init` does not set.
    pub fn follow_modes(&mut self) {
        self.modes = Modes::ALL;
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

    /// Entry Mode Set.
    pub fn set_entry(&mut self, wanted: &Wanted) -> Word {
        (self.step, self.autoshifts) = Self::entry_for(wanted);
        Word::instruction(
            ENTRY_MODE | bit(self.step > 0, RIGHTWARDS) | bit(self.autoshifts, AUTOSHIFT),
        )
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
            None => wanted.plainly(|plain| plain.move_to(&M::PART.map, column, row)),
        })
    }

    /// The cell where the cursor is seen.
    pub fn cursor(&self, mut wanted: Wanted) -> Pointer {
        let (column, row) = match self.modes.flow {
            Some(_) => wanted.position(&M::PART.map),
            None => wanted.plainly(|plain| plain.position(&M::PART.map)),
        };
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
        (self.next_to_shift(wanted))
            .or_else(|| {
                ((self.step, self.autoshifts) != Self::entry_for(wanted))
                    .then(|| self.set_entry(wanted))
            })
            .or_else(|| self.next_for_cursor(wanted))
    }

    /// Of two controllers, only the one that takes a character would shift by itself. So there the
    /// driver shifts both, afterwards.
    fn entry_for(wanted: &Wanted) -> (i8, bool) {
        let step = if wanted.direction == Direction::Right { 1 } else { -1 };
        (step, wanted.autoshift && !Self::IS_DOUBLE)
    }

    /// It goes the shorter way round the line.
    fn next_to_shift(&mut self, wanted: &Wanted) -> Option<Word> {
        let shift = self.shift;
        (shift != wanted.shift).then(|| {
            let is_near = wanted.shift.abs_diff(shift) <= M::PART.map.line_length / 2;
            let is_left = (wanted.shift > shift) == is_near;
            self.shift = M::PART.map.rotated(shift, is_left);
            Word::instruction(if is_left { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT })
        })
    }

    /// A cursor is put in its cell before it is shown. A hidden one needs no address until the next
    /// character does.
    fn next_for_cursor(&mut self, wanted: &Wanted) -> Option<Word> {
        let hidden = Word::instruction(DISPLAY_CONTROL | bit(wanted.is_on, DISPLAY_ON));
        let mut shown = None;
        if let Some(look) = wanted.cursor {
            if let Some(word) = self.seek(self.cursor(*wanted)) {
                return Some(word);
            }
            let bits =
                bit(look != Cursor::Blink, UNDERLINE) | bit(look != Cursor::Underline, BLINK);
            shown = Some(self.for_counter(Word::instruction(hidden.byte | bits)));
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
