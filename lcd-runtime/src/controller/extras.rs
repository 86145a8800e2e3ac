//! The modes that most firmware never turns on: a visible cursor, shifts, leftward writing,
//! and text that does not wrap.

use super::Controller;
use crate::Module;
use crate::bus::Wiring;
use crate::state::{AUTOSHIFT, BLINK, DISPLAY, RIGHTWARDS, State, UNDERLINE, shifted};
use crate::word::{DISPLAY_CONTROL, Order, SHIFT_DISPLAY_LEFT, SHIFT_DISPLAY_RIGHT, Word};

impl<M: Module, B: Wiring> Controller<M, B> {
    /// The state, for any change to its modes or its shift.
    pub fn modes(&mut self) -> &mut State {
        self.flow = |state, code| Self::cell(state.place(&M::PART.map, code));
        self.upkeep =
            Some(|own| own.next_shift().or_else(|| own.next_for_cursor()).unwrap_or(Order::DRAIN));
        &mut self.state
    }

    /// Shifts the display by one cell.
    pub fn shift(&mut self, left: bool) -> Order {
        let state = self.modes();
        state.shift = shifted(state.shift, left, M::PART.map.line_length);
        Self::ordinary(shift_word(left))
    }

    /// With autoshift, only the controller that took a character has shifted. This is for another.
    pub fn follow_autoshift(&self, cell_is_on_second: bool) -> Option<Order> {
        let word = shift_word(self.state.has(RIGHTWARDS)).only_for(!cell_is_on_second);
        (Self::TWO_CONTROLLERS && self.state.has(AUTOSHIFT)).then(|| Self::ordinary(word))
    }

    /// The next word that shows the cursor at a column and a row with these bits of Display
    /// Control, or hides it.
    pub fn show_cursor(&mut self, cursor: Option<(u8, u8, u8)>) -> Option<Order> {
        let before = self.state.modes;
        self.upkeep = Some(|own| own.next_for_cursor().unwrap_or(Order::DRAIN));
        self.state.set(UNDERLINE | BLINK, false);
        if let Some((column, row, modes)) = cursor {
            self.state.move_to(column, row);
            self.state.set(modes, true);
        }
        (self.state.modes != before)
            .then(|| self.display_control())
            .or_else(|| self.next_for_cursor())
    }

    /// Makes again the shift that recovery undid, the shorter way round the line.
    fn next_shift(&mut self) -> Option<Order> {
        let length = M::PART.map.line_length;
        let left = self.shift_owed <= length / 2;
        (self.shift_owed > 0).then(|| {
            self.shift_owed = shifted(self.shift_owed, !left, length);
            Self::ordinary(shift_word(left))
        })
    }

    /// Addresses are sent when a character needs them, but a visible cursor cannot wait.
    fn next_for_cursor(&mut self) -> Option<Order> {
        if !self.state.has(UNDERLINE | BLINK) {
            return None;
        }
        let mut resting = self.state;
        (resting.column, resting.row) = resting.position(&M::PART.map);
        let cell = (self.flow)(&mut resting, b' ');
        self.seek(cell).or_else(|| match self.cursor_on_second {
            _ if !Self::TWO_CONTROLLERS => None,
            Some(second) => (second != self.counter.is_on_second()).then(|| self.display_control()),
            None => {
                self.cursor_on_second = Some(self.counter.is_on_second());
                let bits = self.state.modes & (DISPLAY | UNDERLINE | BLINK);
                Some(Self::ordinary(self.for_counter(Word::instruction(DISPLAY_CONTROL | bits))))
            }
        })
    }
}

fn shift_word(left: bool) -> Word {
    Word::instruction(if left { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT })
}
