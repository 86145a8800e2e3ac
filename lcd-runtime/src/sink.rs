//! Where letters go: a driver, a pen, a part of either, or a hasher. No I/O.

use core::hash::{Hash, Hasher};

use crate::canvas::Canvas;
use crate::canvas::cell::Cell;
use crate::{Font, Module, Rest};

/// What a [`Show`](crate::Show) type writes to, with [`show!`](crate::show). A [`Pen`](crate::Pen)
/// is one. Only this crate implements it.
pub trait Output<M: Module>: Sink<Module = M> {}

impl<S: Sink> Output<S::Module> for S {}

/// A use of text.
pub trait Sink: Sized {
    /// The module that the letters are encoded for.
    type Module: Module;
    /// Whether a letter can bring a pattern for CGRAM, as it can into a frame.
    const HAS_SLOTS: bool;

    /// Writes a ROM code or a line break, or drops it.
    fn put(&mut self, code: u8);

    /// Writes any letter. Returns the number of its cell in the [`canvas`](Self::canvas), if it got one.
    ///
    /// `_byte` is the first of its encoding, which tells a space, a hyphen or a line break from what
    /// only looks like one. `mark` is the ROM code of a second cell that stays with the first, such
    /// as a kana's voicing mark, or zero.
    fn put_letter(&mut self, cell: Cell, _byte: u8, mark: u8) -> Option<u8> {
        self.put(cell.rom_code());
        if mark != 0 {
            self.put(mark);
        }
        None
    }

    /// Lets `copy` fill the next cells with ROM codes, if those can go straight there. It returns
    /// how many it has filled. That is several times as fast as to `put` each.
    fn put_run(&mut self, _copy: impl FnOnce(&mut [Cell]) -> u8) {}

    /// Notes a place where a word may be broken.
    fn put_soft_hyphen(&mut self) {}

    /// Notes what the next letters come from. Two texts can differ and have the same ROM codes.
    fn put_source(&mut self, _: Source<Self::Module>) {}

    /// The cells that text can take before the rest is dropped.
    fn room(&self) -> u8 {
        u8::MAX
    }

    /// Makes ready for a number of so many cells. Returns whether they will be seen side by side.
    fn keep_together(&mut self, _cells: u8) -> bool {
        true
    }

    /// Whether no more letters are wanted.
    fn is_done(&self) -> bool {
        false
    }

    /// A frame's cells, where a letter can get its pattern.
    fn canvas(&mut self) -> Option<&mut Canvas<Self::Module>> {
        None
    }

    /// A frame's font.
    fn font(&self) -> Option<&Font<<Self::Module as Module>::Glyph>> {
        None
    }

    /// Whether each letter goes to the left of the last.
    fn is_leftwards(&self) -> bool {
        false
    }

    /// What `show!` calls on its target.
    #[inline(always)]
    fn show_with(&mut self, write: impl FnOnce(&mut Self)) {
        write(self);
    }
}

/// What some letters are made from.
pub enum Source<'a, M: Module> {
    Compiled(&'a Rest<M>),
    /// A character that is not plain ASCII, or the dots of a glyph.
    Bytes(&'a [u8]),
}

impl<M: Module> Hash for Source<'_, M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Compiled(text) => text.hash(state),
            Self::Bytes(bytes) => state.write(bytes),
        }
    }
}

/// Whether a letter that starts with this byte ends a line.
pub(crate) fn is_line_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// The cells of a letter with this mark.
pub(crate) fn letter_width(mark: u8) -> u8 {
    1 + u8::from(mark != 0)
}

/// Writes a ROM code `count` times.
#[inline(never)]
pub(crate) fn repeat(sink: &mut impl Sink, code: u8, count: u8) {
    for _ in 0..count {
        sink.put(code);
    }
}
