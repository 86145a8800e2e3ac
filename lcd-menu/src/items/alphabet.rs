//! The letters that a text can be entered with, and how they divide its bytes into characters.

use core::iter::{from_fn, repeat};

use lcd_runtime::{Module, Pen};

use crate::product;

/// The entries after an alphabet's letters: one ends the text, and the other deletes from the
/// cursor on.
pub const END: u8 = 0x00;
pub const BACKSPACE: u8 = 0x08;
/// What an erased EEPROM holds.
const ERASED: u8 = 0xFF;

/// The user's letters, which [`BACKSPACE`] and then [`END`] follow.
#[derive(Clone, Copy)]
pub struct Alphabet<'a>(pub &'a [u8]);

impl Alphabet<'_> {
    /// The entry that is `steps` after a letter. A letter that the alphabet lacks counts as
    /// [`END`].
    pub fn turn(self, letter: u8, steps: i16) -> u8 {
        let count = self.0.len();
        let index = self.index_of(letter).unwrap_or(count + usize::from(letter != BACKSPACE));
        let index = product::wrap_index(index, steps, count + 2);
        self.0.get(index).copied().unwrap_or(if index == count { BACKSPACE } else { END })
    }

    /// How many bytes a text's first character takes: one, unless it is UTF-8 and not in the
    /// alphabet.
    pub fn first_length(self, text: &[u8]) -> usize {
        let [first, tail @ ..] = text else { return 1 };
        let length = match first {
            0xC2..=0xDF => 2,
            0xE0..=0xEF => 3,
            0xF0..=0xF4 => 4,
            _ => return 1,
        };
        let continuations = tail.iter().take_while(|byte| matches!(byte, 0x80..=0xBF)).count();
        if continuations + 1 >= length && !self.has(*first) { length } else { 1 }
    }

    /// The index of the first byte of a character.
    pub fn start_of(self, text: &[u8], character: usize) -> usize {
        self.characters(text).take(character).map(|(_, length)| length).sum()
    }

    /// A text up to its end, and then zeros.
    pub fn zero_padded(self, text: &[u8]) -> impl Iterator<Item = u8> {
        text.iter().copied().take_while(move |&byte| !self.is_end(byte)).chain(repeat(END))
    }

    /// Shows a text's characters, in a cell each. At a draft's `cursor`, its end shows too.
    pub fn show<M: Module, const GLYPHS: usize>(
        self,
        pen: &mut Pen<M, GLYPHS>,
        text: &[u8],
        cursor: Option<usize>,
    ) {
        for (byte, _) in self.characters(text) {
            let is_in_rom =
                if byte.is_ascii() { !matches!(byte, b'\\' | b'{'..) } else { self.has(byte) };
            pen.write_bytes(&[if is_in_rom { byte } else { b'?' }]);
        }
        match cursor.and_then(|cursor| text.get(self.start_of(text, cursor))) {
            Some(&END) => pen.write_bytes(b">"),
            Some(&BACKSPACE) => pen.write_bytes(b"<"),
            _ => {}
        }
    }

    /// The first byte and the length of each character, up to the text's end.
    fn characters(self, mut text: &[u8]) -> impl Iterator<Item = (u8, usize)> {
        from_fn(move || {
            let (byte, length) = (*text.first()?, self.first_length(text));
            text = text.get(length..)?;
            (!self.is_end(byte)).then_some((byte, length))
        })
    }

    fn is_end(self, byte: u8) -> bool {
        byte < b' ' || byte == ERASED && !self.has(byte)
    }

    fn has(self, byte: u8) -> bool {
        self.index_of(byte).is_some()
    }

    fn index_of(self, letter: u8) -> Option<usize> {
        self.0.iter().position(|&it| it == letter)
    }
}
