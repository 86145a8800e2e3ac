//! The sink that passes a part of a text on to another.

use crate::canvas::Canvas;
use crate::canvas::cell::Cell;
use crate::sink::{Sink, Source, is_line_break, letter_width};
use crate::{Font, Module};

pub(crate) struct Clipped<'a, S> {
    sink: &'a mut S,
    /// The cells at the text's start that are still to be left out.
    skip: usize,
    /// The cells that may still be passed on, in one line. `None` is all of them, in any lines.
    room: Option<u8>,
    /// The cells that were taken from `room`.
    pub used: u8,
    /// Whether the cells are only counted, and not passed on.
    is_dry_run: bool,
}

impl<'a, S: Sink> Clipped<'a, S> {
    /// A sink that passes on what follows the first `cells` of a text.
    pub fn after(sink: &'a mut S, cells: usize) -> Self {
        Self { sink, skip: cells, room: None, used: 0, is_dry_run: false }
    }

    /// A sink that passes on as much of a text's first line as fits `cells`. A dry run only counts.
    pub fn line(sink: &'a mut S, cells: u8, is_dry_run: bool) -> Self {
        Self { sink, skip: 0, room: Some(cells), used: 0, is_dry_run }
    }

    /// The inner sink, if the next letter is to be passed on.
    fn open_sink(&mut self) -> Option<&mut S> {
        (self.skip == 0 && self.room != Some(0) && !self.is_dry_run).then_some(self.sink)
    }
}

impl<S: Sink> Sink for Clipped<'_, S> {
    type Module = S::Module;
    const HAS_SLOTS: bool = S::HAS_SLOTS;

    fn put(&mut self, code: u8) {
        self.put_letter(Cell::code(code), code, 0);
    }

    fn put_letter(&mut self, cell: Cell, byte: u8, mark: u8) -> Option<u8> {
        let width = letter_width(mark);
        if self.skip > 0 {
            self.skip = self.skip.saturating_sub(width.into());
            return None;
        }
        if let Some(room) = &mut self.room {
            let left = room.checked_sub(width).filter(|_| !is_line_break(byte));
            *room = left.unwrap_or(0);
            self.used += left.map(|_| width)?;
        }
        if self.is_dry_run { None } else { self.sink.put_letter(cell, byte, mark) }
    }

    fn put_soft_hyphen(&mut self) {
        self.open_sink().map(S::put_soft_hyphen);
    }

    fn put_source(&mut self, source: Source<S::Module>) {
        self.sink.put_source(source);
    }

    fn room(&self) -> u8 {
        let outer = if self.skip > 0 || self.is_dry_run { u8::MAX } else { self.sink.room() };
        outer.min(self.room.unwrap_or(u8::MAX))
    }

    fn keep_together(&mut self, cells: u8) -> bool {
        self.open_sink().is_some_and(|sink| sink.keep_together(cells))
    }

    fn is_done(&self) -> bool {
        self.room == Some(0) || self.sink.is_done()
    }

    fn canvas(&mut self) -> Option<&mut Canvas<S::Module>> {
        self.sink.canvas()
    }

    fn font(&self) -> Option<&Font<<S::Module as Module>::Glyph>> {
        self.sink.font()
    }

    fn is_leftwards(&self) -> bool {
        self.sink.is_leftwards()
    }
}
