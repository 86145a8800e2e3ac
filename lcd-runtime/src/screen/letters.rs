//! From text to cells.

use super::cell::{Cell, Content};
use super::frame::Frame;
use crate::charset::UNKNOWN;
use crate::{Font, Module};

/// Codes below this are CGRAM's, which the screen manages.
const FIRST_ROM_CODE: u8 = 0x10;

/// The cells of one character, which stay together: none for an accent, and two for a voiced kana.
#[derive(Clone, Copy)]
pub(super) struct Letter {
    pub character: char,
    cells: [Cell; 2],
    pub width: u8,
}

impl Letter {
    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        self.cells.into_iter().take(self.width.into())
    }

    /// Takes the first letter off a text.
    pub fn take<M: Module>(font: Font<M::Glyph>, text: &mut &str) -> Option<Self> {
        let mut characters = text.chars();
        let mut letter = Self::of::<M>(font, characters.next()?);
        *text = characters.as_str();
        // A voicing mark may be a character of its own.
        if let (true, 1, Some(mark @ ('\u{3099}'..='゜' | 'ﾞ' | 'ﾟ'))) =
            (M::CHARSET.has_kana && !letter.character.is_ascii(), letter.width, characters.next())
        {
            (letter.cells[1], letter.width) = (Self::of::<M>(font, mark).cells[0], 2);
            *text = characters.as_str();
        }
        Some(letter)
    }

    fn of<M: Module>(font: Font<M::Glyph>, character: char) -> Self {
        if let Some(index) = font.index_of(character) {
            return Self { character, cells: [Content::Letter(index).into(); 2], width: 1 };
        }
        let (first, second) = M::CHARSET.encode(character);
        let cell = match first.map(rom_code) {
            Some(UNKNOWN) if !matches!(character, '?' | '？') => Content::Missing(UNKNOWN).into(),
            Some(code) if M::CHARSET.is_lossy(character) => Content::Missing(code).into(),
            code => Cell::code(code.unwrap_or(b' ')),
        };
        let width = u8::from(first.is_some()) + u8::from(second.is_some());
        Self { character, cells: [cell, Cell::code(second.unwrap_or(b' '))], width }
    }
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
    core::iter::from_fn(move || Letter::take::<M>(font, &mut text))
}

impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// The cells that a text takes, or its widest line. A voiced kana takes two.
    pub fn width(&self, text: &str) -> usize {
        let width =
            |line| letters::<M>(self.font(), line).map(|letter| usize::from(letter.width)).sum();
        text.split(['\n', '\r']).map(width).max().unwrap_or(0)
    }

    /// How many cells hold a character that neither the ROM nor the font has, and so show its plain
    /// letter or `?`. A letter was left out of the font, or the font was made for another ROM.
    pub fn missing(&self) -> u8 {
        self.cells().iter().filter(|cell| matches!(cell.content(), Content::Missing(_))).count()
            as u8
    }
}
