//! The code for the modes: a visible cursor, a shift, the direction of writing, and what a full row does.
//!
//! Most firmware keeps the modes that `init` sets, and must not pay for the others. So this code is
//! reached through function pointers, which the methods that change a mode fill in.

use super::{Address, Controller, Flow, Settings};
use crate::Module;
use crate::word::*;

/// [`Controller::next_mode_word`], or [`Controller::next_display_word`] if that is all that can change.
pub(super) type SyncModes<M> = fn(&mut Controller<M>, &Settings) -> Option<Word>;

/// [`Settings::place`] and [`Settings::move_to`] for the module, compiled for any [`Flow`].
pub(super) struct AnyFlow<M> {
    place: fn(&mut Controller<M>, &mut Settings, u8) -> Option<u8>,
    move_to: fn(&mut Settings, u8, u8) -> u8,
}

impl<M: Module> Controller<M> {
    /// Lends a [`Flow`] to change, and links the code that follows it.
    pub fn flow_mut<'a>(&mut self, settings: &'a mut Settings) -> &'a mut Flow {
        let move_to = |settings: &mut Settings, column, row| {
            settings.move_to(&M::PART.map, settings.flow, column, row)
        };
        self.any_flow = Some(AnyFlow { place: Self::place_in_any_flow, move_to });
        self.sync_modes = Some(Self::next_mode_word);
        &mut settings.flow
    }

    /// Marks Display Control to be sent, even if it seems right, and links the code for that.
    pub fn invalidate_display(&mut self) {
        self.track_cursor();
        self.is_display_dirty = true;
    }

    /// Marks Entry Mode Set to be sent, even if it seems right, and links the code for that.
    pub fn invalidate_entry_mode(&mut self) {
        self.sync_modes = Some(Self::next_mode_word);
        self.increment = 0;
    }

    /// Links the code that shows a cursor, for a `Screen`, whose frames may ask for one.
    pub fn track_cursor(&mut self) {
        self.sync_modes.get_or_insert(Self::next_display_word);
    }

    /// The next word that brings the controller's modes in line with `settings`.
    pub fn next(&mut self, settings: &Settings) -> Option<Word> {
        self.sync_modes?(self, settings)
    }

    /// Moves the cursor on by one code, and returns its cell if it takes one.
    pub fn place(&mut self, settings: &mut Settings, code: u8) -> Option<Address> {
        let address = match &self.any_flow {
            Some(any_flow) => (any_flow.place)(self, settings, code),
            None => settings.place(&M::PART.map, Flow::DEFAULT, code),
        };
        address.map(Address::cell)
    }

    /// Moves the cursor to a position, and returns its cell.
    pub fn move_to(&self, settings: &mut Settings, column: u8, row: u8) -> Address {
        Address::cell(match &self.any_flow {
            Some(any_flow) => (any_flow.move_to)(settings, column, row),
            None => settings.move_to(&M::PART.map, Flow::DEFAULT, column, row),
        })
    }

    /// The cell where the cursor is seen.
    pub fn cursor(&self, mut settings: Settings) -> Address {
        let (column, row) = settings.position(&M::PART.map);
        self.move_to(&mut settings, column, row)
    }

    fn place_in_any_flow(&mut self, settings: &mut Settings, code: u8) -> Option<u8> {
        let address = settings.place(&M::PART.map, settings.flow, code)?;
        // The controller shifts by itself as it stores the character.
        if self.autoshifts {
            self.shift = M::PART.map.rotated(self.shift, self.increment > 0);
        }
        Some(address)
    }

    fn next_mode_word(&mut self, settings: &Settings) -> Option<Word> {
        self.next_shift(settings.flow.shift)
            .or_else(|| self.next_entry_mode(settings.flow))
            .or_else(|| self.next_display_word(settings))
    }

    /// Shifts the display by a cell towards `target`, the shorter way round the line.
    fn next_shift(&mut self, target: u8) -> Option<Word> {
        if self.shift == target {
            return None;
        }
        let is_near = target.abs_diff(self.shift) <= M::PART.map.line_length / 2;
        let is_left = (target > self.shift) == is_near;
        self.shift = M::PART.map.rotated(self.shift, is_left);
        Some(Word::instruction(if is_left { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT }))
    }

    /// Of two controllers, only the one that takes a character would shift by itself. So such a
    /// module never gets autoshift, and the driver shifts both controllers afterwards.
    fn next_entry_mode(&mut self, flow: Flow) -> Option<Word> {
        let entry =
            (if flow.is_leftwards { -1 } else { 1 }, flow.autoshift && !Self::HAS_TWO_CONTROLLERS);
        if entry == (self.increment, self.autoshifts) {
            return None;
        }
        (self.increment, self.autoshifts) = entry;
        let bits = bit(!flow.is_leftwards, RIGHTWARDS) | bit(self.autoshifts, AUTOSHIFT);
        Some(Word::instruction(ENTRY_MODE | bits))
    }

    /// The next word that switches the display or the cursor. A cursor is put in its cell before it
    /// is shown. A hidden cursor needs no address until the next character does.
    fn next_display_word(&mut self, settings: &Settings) -> Option<Word> {
        let hidden = Word::instruction(DISPLAY_CONTROL | bit(settings.is_on, DISPLAY_ON));
        let mut shown = None;
        if settings.cursor != 0 {
            if let Some(word) = self.seek(self.cursor(*settings)) {
                return Some(word);
            }
            shown = Some(self.for_counter(Word::instruction(hidden.byte | settings.cursor)));
        }
        if shown == self.cursor && !self.is_display_dirty {
            return None;
        }
        // Of two controllers, both are first switched with no cursor, and then one shows the
        // cursor.
        if Self::HAS_TWO_CONTROLLERS && (self.cursor.is_some() || self.is_display_dirty) {
            shown = None;
        }
        (self.cursor, self.is_display_dirty) = (shown, false);
        Some(shown.unwrap_or(hidden))
    }
}
