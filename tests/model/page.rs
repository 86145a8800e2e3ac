//! What a `Screen` may show: its frame, and the frames since the last flush that finished.

use std::collections::BTreeSet;

use lcd_fonts::internal::{BuiltinFont, builtin_font};
use lcd_sim::Sim;
use lcd_spec::Module;

use crate::common::LETTERS;
use crate::person::{Broken, require};

#[derive(Clone, Debug)]
pub enum Stroke {
    Clear,
    /// `set_frame`, with a blank frame that has no font.
    NewFrame,
    Text(u8, u8, String),
    /// One of the [`shape`]s.
    Glyph(u8, u8, u8),
    Cursor(u8, u8),
    HideCursor,
}

/// A glyph for each number below 32, which differ in every row.
pub fn shape(number: u8) -> [u8; 8] {
    std::array::from_fn(|row| (number + row as u8) % 32)
}

/// How a cell looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Look {
    Text(char),
    Glyph(u8),
}

const BLANK: Look = Look::Text(' ');

impl Look {
    fn fallback(self) -> Self {
        match self {
            Self::Text(text) => {
                Self::Text(LETTERS.iter().find(|it| it.0 == text).map_or(text, |it| it.1))
            }
            Self::Glyph(_) => Self::Text('?'),
        }
    }

    /// The pattern of one that needs a slot.
    fn pattern(self, font: BuiltinFont) -> Option<[u8; 8]> {
        match self {
            Self::Text(_) if self == self.fallback() => None,
            Self::Text(letter) => font.glyph(letter),
            Self::Glyph(number) => Some(shape(number)),
        }
    }

    fn of_each_cell(sim: &Sim) -> Vec<Self> {
        let look = |(text, dots): (char, Vec<u8>)| {
            if dots == shape(dots[0]) { Self::Glyph(dots[0]) } else { Self::Text(text) }
        };
        sim.rows().concat().chars().zip(sim.dots().concat()).map(look).collect()
    }
}

pub struct Page {
    columns: usize,
    font: BuiltinFont,
    /// For each cell, what it has had since the last finished flush. The last is the frame's.
    cells: Vec<Vec<Look>>,
    /// The same for the cursor.
    cursors: Vec<Option<(u8, u8)>>,
    /// The dots that an `Lcd` left in each cell, until a flush has finished.
    left: Vec<Vec<u8>>,
}

impl Page {
    pub fn new(module: &Module) -> Self {
        let columns = module.columns().into();
        Self {
            columns,
            font: builtin_font(module.rom),
            cells: vec![vec![BLANK]; columns * usize::from(module.rows())],
            cursors: vec![None],
            left: Vec::new(),
        }
    }

    /// Takes what an `Lcd` has left on the module for an earlier frame. It cannot if a cell reads as
    /// two characters.
    pub fn take_in(&mut self, sim: &Sim) -> bool {
        self.left = sim.dots().concat();
        self.cursors.splice(..0, sim.cursors().iter().map(|at| Some((at.column, at.row))));
        sim.rows().concat().chars().count() == self.cells.len()
    }

    /// Whether some frame since the last finished flush has had a cursor.
    pub fn had_a_cursor(&self) -> bool {
        self.cursors.iter().any(Option::is_some)
    }

    pub fn draw(&mut self, stroke: &Stroke) {
        let mut put = |column: usize, row: u8, look| {
            if column < self.columns {
                self.cells[usize::from(row) * self.columns + column].push(look);
            }
        };
        match *stroke {
            Stroke::Text(column, row, ref text) => {
                (column.into()..)
                    .zip(text.chars())
                    .for_each(|(column, text)| put(column, row, Look::Text(text)));
            }
            Stroke::Glyph(column, row, number) => put(column.into(), row, Look::Glyph(number)),
            Stroke::Cursor(column, row) => self.cursors.push(Some((column, row))),
            Stroke::HideCursor => self.cursors.push(None),
            Stroke::Clear | Stroke::NewFrame => {
                self.cells.iter_mut().for_each(|cell| cell.push(BLANK));
                self.cursors.push(None);
            }
        }
    }

    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.cursors[self.cursors.len() - 1]
    }

    /// Each cell shows what some frame had there, or its fallback. From one pattern to the next, its
    /// rows may change one by one.
    pub fn check_cells(&self, sim: &Sim, may_be_blank: bool) -> Result<(), Broken> {
        let dots = if self.left.is_empty() { Vec::new() } else { sim.dots().concat() };
        for (index, (had, seen)) in self.cells.iter().zip(Look::of_each_cell(sim)).enumerate() {
            let is_fair = had.iter().any(|&look| seen == look || seen == look.fallback())
                || self.left.get(index).is_some_and(|left| *left == dots[index])
                || is_between(had, &sim.dots().concat()[index], self.font);
            let rule = if seen == BLANK {
                "A healthy module is not blanked"
            } else {
                "A cell shows what a frame had"
            };
            require(is_fair || seen == BLANK && may_be_blank, rule, || {
                format!("cell {index} had {had:?}")
            })?;
        }
        Ok(())
    }

    /// A cursor that can be seen is where some frame had it.
    pub fn check_cursor(&self, sim: &Sim) -> Result<(), Broken> {
        let seen = sim.cursors();
        let is_fair = seen.len() < 2
            && seen.iter().all(|at| self.cursors.contains(&Some((at.column, at.row))));
        require(is_fair, "A cursor is in its own cell", || format!("{seen:?}"))
    }

    /// Whether the module shows the frame and its cursor, but for the last `spared` cells. Fallbacks
    /// will do for the patterns that CGRAM has no room for.
    pub fn is_shown(&self, sim: &Sim, spared: usize) -> bool {
        let frame = self.cells.iter().map(|had| had[had.len() - 1]);
        let pairs =
            Vec::from_iter(frame.zip(Look::of_each_cell(sim)).take(self.cells.len() - spared));
        let patterns = |side: fn(&(Look, Look)) -> Look| {
            BTreeSet::from_iter(pairs.iter().map(side).filter(|&look| look != look.fallback()))
                .len()
        };
        pairs.iter().all(|&(wanted, seen)| {
            seen == wanted || seen == wanted.fallback() && patterns(|it| it.0) > 8
        }) && patterns(|it| it.1) == patterns(|it| it.0).min(8)
            && sim.cursors().iter().map(|at| (at.column, at.row)).eq(self.cursor())
    }

    /// Forgets the earlier frames.
    pub fn finish(&mut self) {
        self.cells.iter_mut().for_each(|had| drop(had.drain(..had.len() - 1)));
        self.cursors = vec![self.cursor()];
        self.left.clear();
    }
}

/// Whether each row of dots is that of some pattern which the cell had.
fn is_between(had: &[Look], dots: &[u8], font: BuiltinFont) -> bool {
    let patterns = Vec::from_iter(had.iter().filter_map(|look| look.pattern(font)));
    (0..8).all(|row| patterns.iter().any(|pattern| pattern[row] == dots[row]))
}
