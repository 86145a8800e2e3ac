//! What the glass is known to show, and the next word that brings it nearer to a frame. No I/O.
//!
//! The painter goes round and round the cells, and is done after a whole round in which none was
//! left wrong. A new frame does not send it back to the start, so no cell can starve another.

use super::cell::Cell;
use super::frame::Frame;
use super::place::Place;
use super::slots::{Slots, Status};
use crate::Module;
use crate::bus::Wiring;
use crate::controller::{Controller, Pointer};
use crate::glyph::Shape;
use crate::part::Array;
use crate::word::Order;

pub(super) struct Painter<M: Module> {
    /// The code in each cell of the glass, once all words have arrived.
    codes: M::Cells<u8>,
    slots: Slots<M::Glyph>,
    at: Place,
    /// The cells from `at` on that have yet to be seen right.
    unchecked: u8,
    /// The cells from `at` on that are sent whatever `codes` says.
    forced: u8,
    /// Where the address counter was left, and so the best place to start a round.
    after_last: Place,
    /// The slot that is being loaded for the cell at `at`, and its next row.
    loading: Option<(u8, u8)>,
    /// Whether the slots were shared out for this frame.
    is_planned: bool,
    /// Whether a forced cell may still show a slot that `codes` does not have there.
    is_unsure: bool,
    /// Whether another repaint is to follow the one that is under way.
    wants_repaint: bool,
    unconfirmed: Unconfirmed,
    /// The cells that show a stand-in: so far in this round, and in the last whole one.
    fallbacks: [u8; 2],
}

/// What was sent, but is not known to have arrived.
#[derive(Default)]
struct Unconfirmed {
    first: Place,
    /// The cells passed since `first`, with it.
    cells: u8,
    /// One bit each.
    slots: u8,
}

/// What the cell at hand needs.
enum Move {
    /// This code.
    Show(u8),
    /// This code, for want of a slot.
    FallBack(u8),
    /// This code until the next round.
    Wait(u8),
    /// This slot loaded first.
    Load(u8),
}

impl<M: Module> Painter<M> {
    const CELLS: u8 = M::COLUMNS * M::ROWS;

    pub fn new(is_blank: bool) -> Self {
        Self {
            codes: Array::filled(b' '),
            slots: Slots::default(),
            at: Place::default(),
            unchecked: Self::CELLS,
            forced: if is_blank { 0 } else { Self::CELLS },
            after_last: Place::default(),
            loading: None,
            is_planned: false,
            is_unsure: false,
            wants_repaint: false,
            unconfirmed: Unconfirmed::default(),
            fallbacks: [0; 2],
        }
    }

    pub fn fallbacks(&self) -> u8 {
        self.fallbacks[1]
    }

    /// Notes that the frame may have changed.
    pub fn touch(&mut self) {
        self.is_planned = false;
        self.start_round();
    }

    /// Starts the module again and sends everything, or has that follow a repaint under way.
    pub fn request_repaint<B: Wiring>(&mut self, controller: &mut Controller<M, B>) {
        match self.forced {
            0 => self.repaint(controller),
            _ => self.wants_repaint = true,
        }
        controller.keep_text();
    }

    /// Starts the module again and sends everything.
    pub fn repaint<B: Wiring>(&mut self, controller: &mut Controller<M, B>) {
        controller.keep_text();
        controller.restart();
        self.wants_repaint = false;
        self.doubt_everything();
    }

    /// Makes up for whatever happened since the last word: a failure, or a dropped future.
    pub fn resume<B: Wiring>(&mut self, controller: &mut Controller<M, B>) {
        controller.straighten();
        let Unconfirmed { first, cells, slots } = core::mem::take(&mut self.unconfirmed);
        if cells > 0 || slots != 0 {
            self.at = if cells > 0 { first } else { self.at };
            self.forced = self.forced.saturating_add(cells).min(Self::CELLS);
            self.is_unsure = self.forced > 0;
            self.loading = None;
            self.slots.doubt(slots);
            self.start_round();
        }
        if controller.take_forgotten() {
            self.doubt_everything();
        }
    }

    /// Everything so far has reached the module.
    pub fn confirm(&mut self) {
        (self.unconfirmed.cells, self.unconfirmed.slots) = (0, 0);
    }

    /// The next word, or `None` if the glass shows the frame.
    #[inline(never)]
    pub fn next<B: Wiring, const GLYPHS: usize>(
        &mut self,
        frame: &Frame<M, GLYPHS>,
        controller: &mut Controller<M, B>,
    ) -> Option<Order> {
        if self.wants_repaint && self.forced == 0 {
            self.repaint(controller);
        }
        if let Some(order) = controller.next_in_sequence() {
            return Some(order);
        }
        loop {
            if let Some(order) = self.next_to_load(controller) {
                return Some(order);
            }
            self.skip_plain(frame);
            if self.unchecked == 0 {
                (self.at, self.fallbacks[1]) = (self.after_last, self.fallbacks[0]);
                return controller.show_cursor(frame.cursor());
            }
            let index = self.at.index::<M>();
            let (cell, shown) = (*frame.cells().get(index)?, *self.codes.as_ref().get(index)?);
            let step = self.choose(frame, cell, shown);
            let code = match step {
                Move::Show(code) | Move::FallBack(code) | Move::Wait(code) => code,
                Move::Load(slot) => {
                    self.loading = Some((slot, 0));
                    continue;
                }
            };
            let order = match code != shown || self.forced > 0 {
                true => match self.approach(controller) {
                    Some(order) => return Some(order),
                    None => Some(self.store(controller, code)),
                },
                false => None,
            };
            self.pass(step);
            if order.is_some() {
                self.after_last = self.at;
                return order;
            }
        }
    }

    fn choose<const GLYPHS: usize>(
        &mut self,
        frame: &Frame<M, GLYPHS>,
        cell: Cell,
        shown: u8,
    ) -> Move {
        let Some(pattern) = frame.pattern(cell) else {
            let code = frame.stand_in(cell);
            return if cell.is_custom() { Move::FallBack(code) } else { Move::Show(code) };
        };
        let shown_slot = M::Glyph::slot_of(shown);
        let mut slot = shown_slot.filter(|&slot| self.slots.has(slot, pattern));
        slot = slot.or_else(|| self.slots.find(pattern));
        match (slot, self.loading) {
            (Some(slot), _) if self.slots.status(slot) == Status::Loaded => {
                return Move::Show(M::Glyph::code(slot));
            }
            // The cell changed while its slot was loaded. One that always does would never show.
            (_, Some((loaded, _))) => return Move::Wait(M::Glyph::code(loaded)),
            (None, _) if !self.is_planned => {
                self.plan(frame);
                slot = self.slots.find(pattern);
            }
            _ => {}
        }
        let Some(slot) = slot else { return Move::FallBack(frame.stand_in(cell)) };
        // A slot changes only after the cells that show it have, so no wrong shape flashes.
        let is_stale = |slot| self.slots.status(slot) == Status::Stale;
        if !is_stale(slot) || !self.is_unsure && !self.is_on_show(slot) {
            return Move::Load(slot);
        }
        let may_stay = self.forced == 0 && !shown_slot.is_some_and(is_stale);
        Move::Wait(if may_stay { shown } else { frame.stand_in(cell) })
    }

    #[inline(never)]
    fn plan<const GLYPHS: usize>(&mut self, frame: &Frame<M, GLYPHS>) {
        self.is_planned = true;
        if self.slots.assign(frame.wishes(), self.on_show()) {
            self.start_round();
        }
    }

    /// The next word of the slot that is being loaded.
    fn next_to_load<B: Wiring>(&mut self, controller: &mut Controller<M, B>) -> Option<Order> {
        let (slot, row) = self.loading.filter(|&(_, row)| row < M::Glyph::STORED_ROWS)?;
        self.unconfirmed.slots |= 1 << slot;
        controller.seek(Pointer::glyph_row::<M::Glyph>(slot, row)).or_else(|| {
            self.loading = Some((slot, row + 1));
            if row + 1 == M::Glyph::STORED_ROWS {
                self.slots.note_loaded(slot);
            }
            Some(controller.store(self.slots.row(slot, row)))
        })
    }

    /// Passes the cells that show their ROM code already. Most do, so this loop is kept tight.
    fn skip_plain<const GLYPHS: usize>(&mut self, frame: &Frame<M, GLYPHS>) {
        while self.forced == 0 && self.unchecked > 0 {
            let (start, most) =
                (self.at.index::<M>(), self.at.left_in_run::<M>().min(self.unchecked));
            let range = start..start + usize::from(most);
            let cells = frame.cells().get(range.clone()).unwrap_or_default();
            let codes = self.codes.as_ref().get(range).unwrap_or_default();
            let wrong = cells.iter().zip(codes).position(|(&cell, &code)| cell != Cell::code(code));
            self.advance(wrong.map_or(most, |wrong| wrong as u8));
            if wrong.is_some() {
                return;
            }
        }
    }

    /// The next word that takes the address counter to the cell at hand, unless it is there.
    /// On some buses it is cheaper to write the cells on the way again than to jump.
    fn approach<B: Wiring>(&mut self, controller: &mut Controller<M, B>) -> Option<Order> {
        let address = self.at.address::<M>();
        let most = if self.forced > 0 { 0 } else { B::cells_per_jump::<M>().min(self.at.offset) };
        match controller.cells_before(address).filter(|gap| (1..=most).contains(gap)) {
            Some(gap) => {
                let code = self.codes.as_ref().get(self.at.index::<M>() - usize::from(gap));
                Some(controller.store(code.copied().unwrap_or(b' ')))
            }
            None => controller.seek(Pointer::cell::<M>(address)),
        }
    }

    fn store<B: Wiring>(&mut self, controller: &mut Controller<M, B>, code: u8) -> Order {
        if let Some(shown) = self.codes.as_mut().get_mut(self.at.index::<M>()) {
            *shown = code;
        }
        if self.unconfirmed.cells == 0 {
            // `advance` counts from here, so this is one too many. That does no harm.
            (self.unconfirmed.first, self.unconfirmed.cells) = (self.at, 1);
        }
        let order = controller.store(code);
        controller.follow_wrap();
        controller.note_blank(false);
        order
    }

    /// Leaves the cell at hand.
    fn pass(&mut self, step: Move) {
        self.advance(1);
        match step {
            Move::FallBack(_) => self.fallbacks[0] += 1,
            Move::Wait(_) => self.start_round(),
            _ => {}
        }
    }

    fn advance(&mut self, cells: u8) {
        if cells == 0 {
            return;
        }
        self.at.advance::<M>(cells);
        self.unchecked -= cells;
        self.forced = self.forced.saturating_sub(cells);
        self.is_unsure &= self.forced > 0;
        self.loading = None;
        if self.unconfirmed.cells > 0 {
            self.unconfirmed.cells = self.unconfirmed.cells.saturating_add(cells);
        }
    }

    fn start_round(&mut self) {
        (self.unchecked, self.fallbacks[0]) = (Self::CELLS, 0);
    }

    fn doubt_everything(&mut self) {
        (self.forced, self.loading) = (Self::CELLS, None);
        self.slots.doubt(u8::MAX);
        self.start_round();
    }

    #[allow(clippy::manual_contains)] // `contains` links memchr, which is large and can panic.
    fn is_on_show(&self, slot: u8) -> bool {
        let code = M::Glyph::code(slot);
        self.codes.as_ref().iter().any(|&shown| shown == code)
    }

    fn on_show(&self) -> [bool; 8] {
        let mut on_show = [false; 8];
        for &code in self.codes.as_ref() {
            if let Some(slot) = on_show.get_mut(usize::from(code / M::Glyph::code(1))) {
                *slot = true;
            }
        }
        on_show
    }
}
