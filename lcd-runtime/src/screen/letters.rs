//! From text to cells.

use super::frame::Frame;
use crate::canvas::cell::Cell;
use crate::charset::UNKNOWN;
use crate::{Font, Module};

/// Codes below this are CGRAM's, which the screen manages.
const FIRST_ROM_CODE: u8 = 0x10;

/// The cells of one character, which stay together: none for an accent, and two for a voiced kana.
#[derive(Clone, Copy)]
pub(super) struct Letter {
    /// The first byte of its UTF-8, which tells a space or a line break.
    pub byte: u8,
    cells: [Cell; 2],
    pub width: u8,
}

impl Letter {
    pub fn as_slice(&self) -> &[Cell] {
        self.cells.get(..self.width.into()).unwrap_or_default()
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        self.cells.into_iter().take(self.width.into())
    }

    /// Takes the first letter off a text.
    #[inline(never)]
    pub fn take<M: Module>(font: &Font<M::Glyph>, text: &mut &str) -> Option<Self> {
        let (byte, character) = (text.bytes().next()?, take_character(text)?);
        let mut letter = Self { byte, cells: [Cell::BLANK; 2], width: 0 };
        letter.add::<M>(font, character);
        // A voicing mark may be a character of its own.
        let mut rest = *text;
        if M::CHARSET.has_kana && !character.is_ascii() && letter.width == 1 {
            if let Some(mark @ ('\u{3099}'..='゜' | 'ﾞ' | 'ﾟ')) = take_character(&mut rest) {
                letter.add::<M>(font, mark);
                *text = rest;
            }
        }
        Some(letter)
    }

    #[inline(never)]
    fn add<M: Module>(&mut self, font: &Font<M::Glyph>, character: char) {
        if let Some(index) = font.index_of(character) {
            return self.push(Cell::letter(index));
        }
        let (Some(code), mark) = M::CHARSET.encode(character) else { return };
        let code = rom_code(code);
        let is_unknown = code == UNKNOWN && !matches!(character, '?' | '？');
        let is_missing = is_unknown || M::CHARSET.is_lossy(character);
        self.push(if is_missing { Cell::missing(code) } else { Cell::code(code) });
        if let Some(mark) = mark {
            self.push(Cell::code(mark));
        }
    }

    fn push(&mut self, cell: Cell) {
        if let Some(free) = self.cells.get_mut(usize::from(self.width)) {
            (*free, self.width) = (cell, self.width + 1);
        }
    }
}

#[inline(never)] // Each copy of the UTF-8 decoder is large.
fn take_character(text: &mut &str) -> Option<char> {
    let mut characters = text.chars();
    let first = characters.next();
    *text = characters.as_str();
    first
}

/// A code that a frame may hold.
pub(super) fn rom_code(code: u8) -> u8 {
    if code < FIRST_ROM_CODE { UNKNOWN } else { code }
}

/// The letters of a text.
pub(super) fn letters<M: Module>(
    font: Font<M::Glyph>,
    mut text: &str,
) -> impl Iterator<Item = Letter> + Clone {
    core::iter::from_fn(move || Letter::take::<M>(&font, &mut text))
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// The cells that a text takes, or its widest line. A voiced kana takes two.
    pub fn width(&self, text: &str) -> usize {
        let width =
            |line| letters::<M>(*self.font(), line).map(|letter| usize::from(letter.width)).sum();
        text.split(['\n', '\r']).map(width).max().unwrap_or(0)
    }

    /// How many cells hold a character that neither the ROM nor the font has, and so show its plain
    /// letter or `?`. A letter was left out of the font, or the font was made for another ROM.
    pub fn missing(&self) -> u8 {
        self.cells().iter().filter(|cell| cell.is_missing()).count() as u8
    }
}
