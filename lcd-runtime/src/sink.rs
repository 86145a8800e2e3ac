//! Where letters go: a driver, a pen, a part of either, or a hasher. No I/O.

use core::hash::{Hash, Hasher};

use crate::canvas::Canvas;
use crate::canvas::cell::Cell;
use crate::{Font, Module, Rest};

/// What a [`Show`](crate::Show) type writes to, with [`show!`](crate::show). A [`Pen`](crate::Pen)
/// is one. Only this crate implements it.
pub trait Output<M: Module>: Sink<Module = M> {}

impl<S: Sink> Output<S::Module> for S {}

/// A destination of text. Every kind of value is written through this trait.
pub trait Sink: Sized {
    /// The module that the letters are encoded for.
    type Module: Module;
    /// Whether a letter can bring a pattern for CGRAM, as it can into a frame.
    const HAS_SLOTS: bool;

    /// Writes a ROM code or a line break. A sink may drop what does not fit.
    fn put(&mut self, code: u8);

    /// Writes any letter. Returns the index of its cell in the [`canvas`](Self::canvas), if it got
    /// one.
    ///
    /// `_byte` is the first byte of the letter's encoding, which tells a space, a hyphen or a line
    /// break from what only looks like one. `mark` is the ROM code of a second cell that stays with
    /// the first, such as a kana's voicing mark, or zero.
    fn put_letter(&mut self, cell: Cell, _byte: u8, mark: u8) -> Option<u8> {
        self.put(cell.rom_code());
        if mark != 0 {
            self.put(mark);
        }
        None
    }

    /// Lets `copy` fill the next cells with ROM codes, if the sink can take them directly. `copy`
    /// returns how many it has filled. This is several times as fast as a `put` for each.
    fn put_run(&mut self, _copy: impl FnOnce(&mut [Cell]) -> u8) {}

    /// Notes a place where a word may be broken.
    fn put_soft_hyphen(&mut self) {}

    /// Notes what the next letters come from, for a hasher. Two texts can differ and have the same
    /// ROM codes.
    fn put_source(&mut self, _: Source<Self::Module>) {}

    /// The cells that text can take before the rest is dropped.
    fn room(&self) -> u8 {
        u8::MAX
    }

    /// Announces a number that takes `_cells`. Returns whether those cells will be seen side by
    /// side.
    fn keep_together(&mut self, _cells: u8) -> bool {
        true
    }

    /// Whether no more letters are wanted.
    fn is_done(&self) -> bool {
        false
    }

    /// The cells of the frame, if the sink draws in one. A letter puts its pattern there.
    fn canvas(&mut self) -> Option<&mut Canvas<Self::Module>> {
        None
    }

    /// The font of the frame, if the sink has one.
    fn font(&self) -> Option<&Font<<Self::Module as Module>::Glyph>> {
        None
    }

    /// Whether each letter goes to the left of the last.
    fn is_leftwards(&self) -> bool {
        false
    }

    /// What `show!` calls on its target.
    fn show_with(&mut self, write: impl FnOnce(&mut Self)) {
        write(self);
    }
}

/// The text that some letters were encoded from.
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

/// How many cells a letter takes, given its second cell's `mark` or zero.
pub(crate) fn letter_width(mark: u8) -> u8 {
    1 + u8::from(mark != 0)
}

/// Writes a ROM code `count` times.
pub(crate) fn repeat(sink: &mut impl Sink, code: u8, count: u8) {
    for _ in 0..count {
        sink.put(code);
    }
}
