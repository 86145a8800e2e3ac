//! A short text, entered letter by letter.

use lcd_runtime::{Cursor, Module, Pen, Text};

use crate::id::{Checksum, Kind};
use crate::menu::MOST_LETTERS;
use crate::page::Task;
use crate::{Key, Page, product};

/// Capitals, digits and a few signs, for [`Page::text`].
pub const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789-.";

/// The two places of the wheel that are no letters.
const END: u8 = 0x00;
const RUB_OUT: u8 = 0x08;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting of up to 16 ASCII letters, filled up with zeros. Returns whether it changed.
    ///
    /// A turn goes through `letters` at the cursor, and a press goes on to the next cell. Among
    /// them are `>`, which ends the text and confirms it, and `<`, which rubs out from there and
    /// goes back. So does a press in the last cell confirm, and going back from the first drops
    /// the edit.
    ///
    /// A stored text ends at its first byte that is not printable, so an erased EEPROM reads as
    /// empty. `\ { | } ~` show as `?`, since some ROMs lack them.
    pub fn text<const N: usize>(
        &mut self,
        label: impl Text<M>,
        setting: &mut [u8; N],
        letters: &[u8],
    ) -> bool {
        const { assert!(N > 0 && N <= MOST_LETTERS, "a menu's text holds 1 to 16 letters") };
        match (self.task(Kind::Text, label), self.draft()) {
            (Task::Act, _) if self.spell(setting, letters) => {
                return self.store(setting, Some(filled_up(&self.menu.letters)));
            }
            (Task::Draw, Some(at)) => {
                let (edited, mut cursor) = (self.menu.letters, (0, 0));
                self.draw_item(label, &mut |pen| cursor = show_draft(pen, &edited, at as usize));
                self.frame.show_cursor(cursor.0, cursor.1, Cursor::Underline);
            }
            (Task::Draw, None) => self.draw_item(label, &mut |pen| show(pen, setting)),
            _ => {}
        }
        false
    }

    /// Starts, moves or ends the edit. Returns whether the text was confirmed.
    fn spell(&mut self, stored: &[u8], wheel: &[u8]) -> bool {
        if self.drop_if_replaced(Checksum::of(stored).to_id().get().into()) {
            return false;
        }
        let key = self.key();
        let Some(at) = self.menu.draft.take() else {
            (self.menu.letters, self.menu.draft) = (filled_up(stored), Some(0));
            return false;
        };
        let Some([letter, rest @ ..]) = self.menu.letters.get_mut(at as usize..stored.len()) else {
            return false;
        };
        let next = match (key, *letter) {
            (Key::Press | Key::Back, RUB_OUT) => {
                *letter = END;
                rest.fill(END);
                at - 1
            }
            (Key::Back, _) => at - 1,
            (Key::Press, letter) if letter == END || rest.is_empty() => return true,
            (Key::Press, _) => at + 1,
            (Key::Turn(0), _) => at,
            _ => {
                *letter = turned(*letter, key.steps(), wheel);
                at
            }
        };
        self.menu.draft = (next >= 0).then_some(next);
        false
    }
}

/// A wheel has the user's letters, then [`RUB_OUT`], and then [`END`].
fn turned(letter: u8, steps: i16, wheel: &[u8]) -> u8 {
    let index = wheel.iter().position(|&it| it == letter);
    let index = index.unwrap_or(wheel.len() + usize::from(letter != RUB_OUT));
    let index = product::round(index, steps, wheel.len() + 2);
    wheel.get(index).copied().unwrap_or(if index == wheel.len() { RUB_OUT } else { END })
}

fn printable(text: &[u8]) -> impl Iterator<Item = u8> {
    text.iter().copied().take_while(|byte| matches!(byte, b' '..=b'~'))
}

fn filled_up<const N: usize>(text: &[u8]) -> [u8; N] {
    let mut letters = printable(text);
    core::array::from_fn(|_| letters.next().unwrap_or(END))
}

fn show<M: Module, const GLYPHS: usize>(pen: &mut Pen<M, GLYPHS>, text: &[u8]) {
    for letter in printable(text) {
        pen.write_bytes(&[if matches!(letter, b'\\' | b'{'..) { b'?' } else { letter }]);
    }
}

/// Shows as much as fits between the brackets, with the cursor's letter. Returns where that is.
fn show_draft<M: Module, const GLYPHS: usize>(
    pen: &mut Pen<M, GLYPHS>,
    text: &[u8],
    at: usize,
) -> (u8, u8) {
    let room = usize::from(M::COLUMNS.saturating_sub(2).max(1));
    let first = (at + 1).saturating_sub(room);
    show(pen, text.get(first..at).unwrap_or_default());
    let cursor = pen.position();
    match text.get(at..text.len().min(first + room)).unwrap_or_default() {
        [END, ..] => pen.write_bytes(b">"),
        [RUB_OUT, ..] => pen.write_bytes(b"<"),
        rest => show(pen, rest),
    }
    cursor
}
