//! A short text, entered letter by letter.

use lcd_runtime::{Cursor, Module, Show};

use super::wheel::{END, RUB_OUT, Wheel};
use crate::id::{Checksum, Kind};
use crate::menu::MOST_LETTERS;
use crate::page::Task;
use crate::{Key, Page};

/// Capitals, digits and a few signs, for [`Page::text`].
pub const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789-.";

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting of up to 16 bytes of text, filled up with zeros. Returns whether it changed.
    ///
    /// A turn goes through `letters` at the cursor, and a press goes on to the next cell. Among
    /// them are `>`, which ends the text and confirms it, and `<`, which rubs out from there and
    /// goes back. So does a press in the last cell confirm, and going back from the first drops
    /// the edit.
    ///
    /// `letters` are ASCII, or ROM codes from 0x80 on. Any other character of a stored text, in
    /// UTF-8 or of one byte, shows as `?` and is kept unless it is turned or rubbed out. So do
    /// `\ { | } ~`, which some ROMs lack. A stored text ends at a control code, or at a 0xFF that is
    /// not among `letters`, so an erased EEPROM reads as empty.
    pub fn text<const N: usize>(
        &mut self,
        label: impl Show<M>,
        setting: &mut [u8; N],
        letters: &[u8],
    ) -> bool {
        const { assert!(N > 0 && N <= MOST_LETTERS, "a menu's text holds 1 to 16 letters") };
        let wheel = Wheel(letters);
        match (self.task(Kind::Text, &label), self.draft()) {
            (Task::Act, _) if self.spell(setting, wheel) => {
                return self.store(setting, Some(wheel.filled_up(&self.menu.letters)));
            }
            (Task::Draw, Some(at)) => {
                let (edited, mut cursor) = (self.menu.letters, (0, 0));
                self.draw_item(&label, &mut |pen| {
                    cursor = wheel.show_draft(pen, &edited, at as usize)
                });
                self.frame.show_cursor(cursor.0, cursor.1, Cursor::Underline);
                self.menu.has_cursor = true;
            }
            (Task::Draw, None) => self.draw_item(&label, &mut |pen| wheel.show(pen, setting, 0..N)),
            _ => {}
        }
        false
    }

    /// Starts, moves or ends the edit. Returns whether the text was confirmed.
    fn spell(&mut self, stored: &[u8], wheel: Wheel) -> bool {
        if self.drop_if_replaced(Checksum::of(stored).to_id().get().into()) {
            return false;
        }
        let key = self.key();
        let Some(at) = self.menu.draft.take() else {
            (self.menu.letters, self.menu.draft) = (wheel.filled_up(stored), Some(0));
            return false;
        };
        let start = wheel.start_of(&self.menu.letters, at as usize);
        let Some(text) = self.menu.letters.get_mut(start..stored.len()) else { return false };
        let extra_bytes = wheel.first_length(text) - 1;
        let [letter, rest @ ..] = text else { return false };
        let next = match (key, *letter) {
            (Key::Press | Key::Back, RUB_OUT) => {
                text.fill(END);
                at - 1
            }
            (Key::Back, _) => at - 1,
            (Key::Press, letter) if letter == END || rest.len() == extra_bytes => return true,
            (Key::Press, _) => at + 1,
            (Key::Turn(0), _) => at,
            _ => {
                *letter = wheel.turn(*letter, key.steps());
                remove_first(rest, extra_bytes);
                at
            }
        };
        self.menu.draft = (next >= 0).then_some(next);
        false
    }
}

/// Moves a text to the left by so many bytes.
fn remove_first(text: &mut [u8], count: usize) {
    for to in 0..text.len() {
        let moved = text.get(to + count).copied().unwrap_or(END);
        if let Some(byte) = text.get_mut(to) {
            *byte = moved;
        }
    }
}
