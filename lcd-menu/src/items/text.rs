//! A short text, entered letter by letter.

use lcd_runtime::{Module, Pen, Show};

use super::alphabet::{Alphabet, BACKSPACE, END};
use super::bytes::overwrite;
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

/// Capitals, digits and a few signs, for [`Page::text`].
pub const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789-.";

/// # Text entry
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting of up to 16 bytes of text, padded with zeros. Returns whether it changed.
    ///
    /// A turn goes through `letters` at the cursor, and a press goes on to the next cell. After the
    /// letters come `<`, which deletes from there on and goes back, and `>`, which ends the text
    /// and confirms it. A press in the last cell confirms too, and going back from the first drops
    /// the edit.
    ///
    /// `letters` are ASCII, or ROM codes from 0x80 on. Any other character of a stored text, in
    /// UTF-8 or of one byte, shows as `?` and is kept unless it is changed or deleted. The same
    /// goes for `\ { | } ~`, which some ROMs lack. A stored text ends at a control code, or at a
    /// 0xFF that is not among `letters`, so an erased EEPROM reads as empty.
    pub fn text<const N: usize>(
        &mut self,
        label: impl Show<M>,
        setting: &mut [u8; N],
        letters: &[u8],
    ) -> bool {
        const {
            assert!(
                N > 0 && N <= Draft::BYTES,
                "`text` holds 1 to 16 bytes; for more, call `long_text`"
            );
        };
        self.item(label, &mut Text { setting, buffer: None, alphabet: Alphabet(letters) })
    }

    /// As [`text`](Self::text), of up to 255 bytes, such as a passphrase. The menu has no room for so
    /// long a draft, so keep a `buffer` for it from frame to frame, beside the [`Menu`](crate::Menu).
    /// Several texts of one length can share it.
    #[doc(alias = "passphrase")]
    pub fn long_text<const N: usize>(
        &mut self,
        label: impl Show<M>,
        setting: &mut [u8; N],
        buffer: &mut [u8; N],
        letters: &[u8],
    ) -> bool {
        const { assert!(N > 0 && N <= 255, "`long_text` holds 1 to 255 bytes") };
        self.item(label, &mut Text { setting, buffer: Some(buffer), alphabet: Alphabet(letters) })
    }
}

struct Text<'a> {
    setting: &'a mut [u8],
    /// Where the edited letters are, if they are not in the draft.
    buffer: Option<&'a mut [u8]>,
    alphabet: Alphabet<'a>,
}

impl<M: Module + 'static, const GLYPHS: usize> Item<M, GLYPHS> for Text<'_> {
    const KIND: Kind = Kind::Text;
    const LAYOUT: Layout = Layout::Cursor;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        match draft {
            Some(draft) => self.alphabet.show(
                pen,
                self.buffer.as_deref().unwrap_or(&draft.bytes),
                Some(draft.cursor.into()),
            ),
            None => self.alphabet.show(pen, self.setting, None),
        }
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        let text = self.buffer.as_deref_mut().unwrap_or(&mut draft.bytes);
        overwrite(text, self.alphabet.zero_padded(self.setting));
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        let text = self.buffer.as_deref_mut().unwrap_or(&mut draft.bytes);
        let text = text.get_mut(..self.setting.len()).unwrap_or_default();
        if let Some(response) = edit_text(self.alphabet, key, text, &mut draft.cursor) {
            return response;
        }
        let has_changed = overwrite(self.setting, self.alphabet.zero_padded(text));
        draft.store(&mut false, has_changed)
    }
}

/// Takes a key for a text whose cursor is at character number `at`. Returns `None` if the key
/// confirms the text.
fn edit_text(alphabet: Alphabet, key: Key, text: &mut [u8], at: &mut u8) -> Option<Response> {
    let text = text.get_mut(alphabet.start_of(text, (*at).into())..).unwrap_or_default();
    let extra_bytes = alphabet.first_length(text) - 1;
    let [letter, tail @ ..] = text else { return Some(Response::End) };
    match (key, *letter) {
        (Key::Back, _) | (Key::Press, BACKSPACE) => {
            if *letter == BACKSPACE {
                text.fill(END);
            }
            let Some(before) = at.checked_sub(1) else { return Some(Response::End) };
            *at = before;
        }
        (Key::Press, letter) if letter == END || tail.len() == extra_bytes => return None,
        (Key::Press, _) => *at += 1,
        (Key::Turn(0), _) => {}
        _ => {
            *letter = alphabet.turn(*letter, key.steps());
            remove_first(tail, extra_bytes);
        }
    }
    Some(Response::Edit)
}

/// Removes the first `count` bytes of a text, and pads its end with zeros.
fn remove_first(text: &mut [u8], count: usize) {
    for to in 0..text.len() {
        let moved = text.get(to + count).copied().unwrap_or(END);
        if let Some(byte) = text.get_mut(to) {
            *byte = moved;
        }
    }
}
