//! What the module is known to show, and how a frame differs from it. No I/O.

use super::cell::{Cell, Content};
use super::frame::Frame;
use super::slots::{Plan, SlotSet, Slots};
use crate::Module;
use crate::glyph::Shape;
use crate::part::Array;

/// Marks a cell whose contents are not known. No frame has this code.
const DOUBTFUL: u8 = 0x0F;

/// How far `codes` and the slots can be believed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trust {
    /// Nothing was flushed yet. The glass is blank if the driver wrote nothing.
    Inherited,
    Full,
    /// A flush did not finish, or the module may have been upset.
    None,
}

pub(super) struct Glass<M: Module> {
    codes: M::Cells<u8>,
    pub slots: Slots<M::Glyph>,
    pub trust: Trust,
    pub fallbacks: u8,
}

impl<M: Module> Glass<M> {
    pub fn new() -> Self {
        Self {
            codes: Array::filled(b' '),
            slots: Slots::new(),
            trust: Trust::Inherited,
            fallbacks: 0,
        }
    }

    /// Finds slots for a frame. With `in_doubt`, every cell and slot will be sent again.
    pub fn plan<const GLYPHS: usize>(&mut self, frame: &Frame<M, GLYPHS>, in_doubt: bool) -> Plan {
        let on_show = self.codes.as_ref().iter().fold(0, |set, &code| set | Self::slot_of(code));
        let cells = frame.cells().iter();
        let plan =
            self.slots.assign(cells.clone().filter_map(|&cell| frame.pattern(cell)), on_show);
        let falls_back = |&&cell: &&Cell| {
            !matches!(cell.content(), Content::Code(_)) && self.slot_for(frame, cell).is_none()
        };
        self.fallbacks = cells.filter(falls_back).count() as u8;
        if in_doubt {
            self.codes.as_mut().fill(DOUBTFUL);
            self.slots.loaded = 0;
        }
        plan
    }

    /// If the cell at `address` has to change, notes that it will and returns its new code.
    ///
    /// A cell whose slot is not loaded yet waits. Meanwhile it may not go on showing another slot
    /// that is about to change, so it takes its stand-in.
    pub fn change<const GLYPHS: usize>(
        &mut self,
        frame: &Frame<M, GLYPHS>,
        address: u8,
    ) -> Option<u8> {
        let index = M::PART.map.cell_at(address)?;
        let (cell, shown) = (*frame.cells().get(index)?, *self.codes.as_ref().get(index)?);
        let code = match self.slot_for(frame, cell) {
            Some(slot) if self.slots.loaded >> slot & 1 != 0 => M::Glyph::code(slot),
            Some(slot) if Self::slot_of(shown) & !self.slots.loaded & !(1 << slot) == 0 => shown,
            _ => frame.stand_in(cell),
        };
        *self.codes.as_mut().get_mut(index)? = code;
        (code != shown).then_some(code)
    }

    /// The code at an address, if a cell shows it and it is known.
    pub fn code_at(&self, address: u8) -> Option<u8> {
        let code = self.codes.as_ref().get(M::PART.map.cell_at(address)?);
        code.copied().filter(|&code| code != DOUBTFUL)
    }

    /// Whether writing at most `most` known cells again takes the counter from `from` to `to`.
    pub fn is_near(&self, mut from: u8, to: u8, most: u8) -> bool {
        for _ in 0..most {
            if from == to || self.code_at(from).is_none() {
                break;
            }
            from = M::PART.map.after(from);
        }
        from == to
    }

    fn slot_for<const GLYPHS: usize>(&self, frame: &Frame<M, GLYPHS>, cell: Cell) -> Option<u8> {
        self.slots.find(&frame.pattern(cell)?)
    }

    /// The slot that a code shows, or none.
    fn slot_of(code: u8) -> SlotSet {
        if code < 8 { 1 << (code / M::Glyph::code(1)) } else { 0 }
    }
}
