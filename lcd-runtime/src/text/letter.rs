//! A letter, and how a text gives one after another.

use crate::canvas::Canvas;
use crate::canvas::cell::Cell;
use crate::{Font, Module};

/// What [`Letters::peek`] gives for a soft hyphen, which is no letter.
pub(crate) const SOFT_HYPHEN: u8 = 0x0B;

/// The cells of one character, which stay together.
#[derive(Clone, Copy)]
pub struct Letter {
    /// The first byte of its encoding, which tells a space, a hyphen or a line break.
    pub(crate) byte: u8,
    /// The ROM code of a second cell, such as a kana's voicing mark, or zero.
    pub(crate) mark: u8,
    pub(crate) cell: Cell,
}

impl Letter {
    /// One that is encoded as its own code.
    pub(crate) fn code(code: u8) -> Self {
        Self { byte: code, mark: 0, cell: Cell::code(code) }
    }

    pub(crate) fn width(self) -> u8 {
        1 + u8::from(self.mark != 0)
    }

    /// The ROM code of each cell, where there is no CGRAM.
    pub(crate) fn codes(self) -> impl Iterator<Item = u8> {
        let mut next = [Some(self.cell.rom_code()), (self.mark != 0).then_some(self.mark)];
        core::iter::from_fn(move || {
            let code = next[0];
            next = [next[1], None];
            code
        })
    }

    pub(crate) fn is_line_break(self) -> bool {
        self.byte == b'\n' || self.byte == b'\r'
    }
}

/// The frame and the number of the cell that a letter went to, if it did.
pub(crate) type Spot<'a, M> = Option<(&'a mut Canvas<M>, u8)>;

/// What is left to read of a text.
pub trait Letters<M: Module>: Copy {
    /// Takes the next letter off, and passes over whatever is invisible. Only a frame has a font.
    fn take(&mut self, font: Option<&Font<M::Glyph>>) -> Option<Letter>;

    /// The next byte of the encoding.
    fn peek(&self) -> Option<u8>;

    /// Adds the pattern that the letter which was taken last has brought, if any.
    fn draw(&self, _: Letter, _: Spot<M>) {}
}
