//! Compares a frame with a shadow copy of the display, and finds the next word that brings the
//! display nearer to it. No I/O.
//!
//! The painter works in rounds. Each round visits every cell once, and ends by putting the cursor
//! back. A new frame asks for another round and does not cut this one short, so no cell is starved.

use core::ops::Range;

use crate::Module;
use crate::canvas::cell::Cell;
use crate::canvas::cgram::{CellUpdate, Cgram};
use crate::canvas::location::Location;
use crate::canvas::usage::UNKNOWN_CODE;
use crate::controller::{Address, Controller, Settings};
use crate::frame::Frame;
use crate::word::Word;
use crate::zero::Zero;

/// One small piece of work. A flush can stop after any action.
#[derive(Clone, Copy)]
pub(super) enum Action {
    /// Does the next piece of a start-up or a recovery.
    StartUp,
    /// Sends an ordinary word.
    Send(Word),
    /// Sends what is queued.
    Flush,
    /// Sends nothing. `flush_for` returns here, unless it has just begun or has time for a whole
    /// round.
    Yield,
}

/// What a round sends. Each variant includes the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Round {
    /// There is no round.
    Nothing,
    /// The cells that differ from the frame.
    Changes,
    /// Every cell and every glyph.
    Everything,
}

#[repr(C)] // Small fields come first, as an AVR reaches only the first 64 bytes cheaply.
pub(super) struct Painter<M: Module> {
    round: Round,
    next_round: Round,
    /// The current cell, by its position in `shadow`.
    at: u8,
    /// Whether the last round has shown a cursor, and nothing has been sent since.
    has_shown_cursor: bool,
    /// The cells that were sent, but are not known to have arrived.
    unconfirmed: Range<u8>,
    /// How many cells show their fallback so far in this round.
    fallbacks_so_far: u8,
    /// How many cells showed their fallback in the last whole round.
    pub fallbacks: u8,
    /// The most unchanged cells that are cheaper to write again than to skip by setting the
    /// address.
    cells_per_jump: u8,
    cgram: Cgram<M>,
    /// The code in each cell once all words have arrived, in the order of their addresses.
    shadow: M::Cells<u8>,
}

impl<M: Module> Painter<M> {
    pub fn new(cells_per_jump: u8) -> Self {
        let mut shadow = M::Cells::<u8>::ZERO;
        shadow.as_mut().fill(UNKNOWN_CODE);
        Self {
            round: Round::Nothing,
            next_round: Round::Changes,
            at: 0,
            has_shown_cursor: false,
            unconfirmed: 0..0,
            fallbacks_so_far: 0,
            fallbacks: 0,
            cells_per_jump,
            cgram: Cgram::new(),
            shadow,
        }
    }

    /// Notes that the frame may have changed.
    pub fn mark_dirty(&mut self) {
        self.next_round = self.next_round.max(Round::Changes);
        self.cgram.is_planned = false;
    }

    pub fn reserve_slots(&mut self, count: u8) {
        self.cgram.reserve(count);
        self.mark_dirty();
    }

    /// Asks for a repaint, which follows any that is under way.
    pub fn request_repaint(&mut self) {
        self.next_round = Round::Everything;
    }

    /// Whether a repaint was asked for, and none is under way.
    pub fn is_repaint_due(&self) -> bool {
        self.next_round == Round::Everything && self.round != Round::Everything
    }

    /// Starts a round that sends every cell and every glyph.
    pub fn repaint(&mut self) {
        self.start(Round::Everything);
    }

    /// Notes that the last words may not have arrived.
    pub fn invalidate(&mut self) {
        let Range { start, end } = self.unconfirmed;
        self.shadow
            .as_mut()
            .get_mut(start.into()..end.into())
            .unwrap_or_default()
            .fill(UNKNOWN_CODE);
        self.at = if start < end { self.at.min(start) } else { self.at };
        self.cgram.invalidate(self.cgram.unconfirmed);
        self.mark_dirty();
    }

    /// The next action, or `None` if the module shows the frame or a repaint is due.
    /// `has_delivered` says whether every earlier word has arrived.
    #[inline(never)]
    pub fn next<const GLYPHS: usize>(
        &mut self,
        frame: &Frame<M, GLYPHS>,
        controller: &mut Controller<M>,
        settings: &mut Settings,
        has_delivered: bool,
    ) -> Option<Action> {
        if controller.take_blank() {
            self.shadow.as_mut().fill(b' ');
        }
        if has_delivered {
            (self.unconfirmed, self.cgram.unconfirmed) = (0..0, 0);
        }
        loop {
            if let Some(word) = controller.next(settings) {
                return Some(Action::Send(word));
            }
            match (self.round, self.next_round) {
                (Round::Nothing, Round::Nothing | Round::Everything) => {
                    return (!has_delivered).then_some(Action::Flush);
                }
                (Round::Nothing, Round::Changes) => self.start(Round::Changes),
                _ => match self.find_work(frame) {
                    // Flush after each row, so that a dropped future loses at most one.
                    Some((location, _)) if self.has_unconfirmed_before(location) => {
                        return Some(Action::Flush);
                    }
                    // A cursor that was only just put back has to be seen between two calls of
                    // `flush_for`.
                    Some(_) if core::mem::take(&mut self.has_shown_cursor) => {
                        return Some(Action::Yield);
                    }
                    // Hide the cursor, or it would move along with the address counter.
                    Some(_) if settings.cursor != 0 => settings.cursor = 0,
                    Some((location, update)) => {
                        return Some(Action::Send(self.next_word(controller, location, update)));
                    }
                    None if !has_delivered => return Some(Action::Flush),
                    None => {
                        (self.round, self.fallbacks) = (Round::Nothing, self.fallbacks_so_far);
                        settings.show_cursor(frame.cursor());
                        self.has_shown_cursor = settings.cursor != 0;
                    }
                },
            }
        }
    }

    #[inline(never)]
    fn start(&mut self, round: Round) {
        (self.round, self.at, self.fallbacks_so_far) = (round, 0, 0);
        if self.next_round <= round {
            self.next_round = Round::Nothing;
        }
        self.cgram.start_round();
        if round == Round::Everything {
            self.cgram.invalidate(u8::MAX);
        }
    }

    /// Skips the cells that are already right, and returns the first that is not.
    fn find_work<const GLYPHS: usize>(
        &mut self,
        frame: &Frame<M, GLYPHS>,
    ) -> Option<(Location, CellUpdate)> {
        loop {
            let location = Location::at::<M>(self.at)?;
            let cells = frame.cells().get(location.cell.into()..)?;
            let codes = self.shadow.as_ref().get(self.at.into()..)?;
            let (&cell, &shown) = cells.first().zip(codes.first())?;
            let is_forced = self.round == Round::Everything;

            // Most cells show their ROM code already, so this loop is kept tight.
            let in_run = usize::from(M::PART.map.run_columns - location.offset);
            let is_right = |&(&cell, &code): &(&Cell, &u8)| !is_forced && cell == Cell::code(code);
            let right = cells.iter().zip(codes).take(in_run).take_while(is_right).count();
            if right > 0 {
                self.advance(right as u8);
                continue;
            }
            let update = match frame.canvas.resolve {
                Some(resolve) if cell.is_custom() => {
                    resolve(&mut self.cgram, &frame.patterns(), cell, shown, self.shadow.as_ref())
                }
                _ => CellUpdate::Show(cell.rom_code()),
            };
            if is_forced || update.code() != Some(shown) {
                return Some((location, update));
            }
            self.finish_cell(update);
        }
    }

    /// The next word of the current cell's update.
    fn next_word(
        &mut self,
        controller: &mut Controller<M>,
        location: Location,
        update: CellUpdate,
    ) -> Word {
        match update {
            CellUpdate::Load(row, dots) => controller.seek(row).unwrap_or_else(|| {
                self.cgram.note_row_sent();
                controller.store(dots)
            }),
            CellUpdate::Show(code) | CellUpdate::FallBack(code) | CellUpdate::Wait(code) => {
                self.seek_word(controller, location).unwrap_or_else(|| {
                    self.note_sent(code);
                    self.finish_cell(update);
                    controller.store(code)
                })
            }
        }
    }

    /// The word that takes the address counter towards the current cell, unless the counter is
    /// there. Across a short gap, that word rewrites a cell in place of setting the address.
    fn seek_word(&self, controller: &mut Controller<M>, location: Location) -> Option<Word> {
        if let Some(address) = controller.counter().ddram() {
            let gap = location.address.wrapping_sub(address);
            if (1..=self.cells_per_jump.min(location.offset)).contains(&gap) {
                let code = self.shadow.as_ref().get(usize::from(self.at - gap));
                return Some(controller.store(code.copied().unwrap_or(b' ')));
            }
        }
        controller.seek(Address::cell(location.address))
    }

    /// Whether cells of an earlier run than the current cell's may still be queued.
    fn has_unconfirmed_before(&self, location: Location) -> bool {
        !self.unconfirmed.is_empty() && self.unconfirmed.start < self.at - location.offset
    }

    fn note_sent(&mut self, code: u8) {
        if let Some(shown) = self.shadow.as_mut().get_mut(usize::from(self.at)) {
            *shown = code;
        }
        let first = if self.unconfirmed.is_empty() { self.at } else { self.unconfirmed.start };
        self.unconfirmed = first..self.at + 1;
    }

    /// Goes on to the next cell, after counting a fallback or asking for another round.
    fn finish_cell(&mut self, update: CellUpdate) {
        match update {
            CellUpdate::FallBack(_) => {
                self.fallbacks_so_far = self.fallbacks_so_far.saturating_add(1)
            }
            CellUpdate::Wait(_) => self.next_round = self.next_round.max(Round::Changes),
            CellUpdate::Show(_) | CellUpdate::Load(..) => {}
        }
        self.advance(1);
    }

    fn advance(&mut self, cells: u8) {
        self.at += cells;
        self.cgram.loading = None;
    }
}
