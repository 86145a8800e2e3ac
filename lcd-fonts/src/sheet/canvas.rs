//! Finds the cells of a sheet that was drawn on a canvas with room to spare.
//!
//! The picture's size says nothing here, so only the ink does. A grid has to hold all of it, in as
//! few cells as any does. Of those, the one that breaks the fewest habits of drawing is taken, and
//! if two are level, the person chooses.

use super::detect::looks_enlarged;
use super::ink::Drawing;
use super::layouts::HEIGHTS;
use super::raster::{Grid, Raster};
use super::rhythm::{DECISIVE, Rhythm};
use super::{Doubt, Glyph, MAX_GLYPHS, Options, Sheet, choice, cuts};
use crate::Error;

pub(super) struct Canvas<'a> {
    raster: &'a Raster,
    drawing: Drawing,
    options: &'a Options,
    /// Each different reading that is as good as the best. There is at least one.
    best: Vec<(Grid, Vec<Glyph>)>,
}

impl<'a> Canvas<'a> {
    /// `None` if the picture is not plain ink on plain paper, or no grid holds the ink.
    pub fn of(raster: &'a Raster, options: &'a Options) -> Option<Self> {
        let drawing = Drawing::of(raster).filter(|drawing| drawing.tones.agrees_with(options))?;
        let heights = HEIGHTS.into_iter().filter(|&own| options.height.is_none_or(|it| it == own));
        let rows = Vec::from_iter(heights.flat_map(|height| drawing.rows(height)));
        let grids =
            drawing.columns().into_iter().flat_map(|x| rows.iter().map(move |&y| Grid { x, y }));
        let is_wanted = |grid: &Grid| {
            grid.count() <= MAX_GLYPHS
                && options.grid.is_none_or(|it| it == [grid.x.cells, grid.y.cells])
        };
        let mut canvas = Self { raster, drawing, options, best: Vec::new() };
        let mut ranked =
            Vec::from_iter(grids.filter(is_wanted).map(|grid| (canvas.oddness(&grid), grid)));
        ranked.sort_by_key(|it| it.0);

        let (least, first) = *ranked.first()?;
        let is_a_rival = |it: &(usize, Grid)| it.0 <= least + canvas.doubts(&first, &it.1);
        for (_, grid) in Vec::from_iter(ranked.into_iter().filter(is_a_rival)) {
            let glyphs = canvas.glyphs(&grid);
            if canvas.best.iter().all(|other| other.1 != glyphs) {
                canvas.best.push((grid, glyphs));
            }
            if canvas.best.len() == choice::MOST {
                break;
            }
        }
        let (grid, glyphs) = &canvas.best[0];
        let is_sound = !looks_enlarged(glyphs) && (grid.x.gutter() > 0.0 || !looks_cut(glyphs));
        is_sound.then_some(canvas)
    }

    /// The sheet, or a refusal with the flags for each way to read it.
    pub fn read(&self) -> Result<Sheet, Error> {
        let ways = self.best.iter().map(|it| self.drawing.tones.flags_for(&it.0));
        match &self.best[..] {
            [(_, glyphs)] if is_mostly_ink(glyphs) && self.options.ink.is_none() => {
                Err(choice::of("may show glyphs, or the paper between grid lines", ways))
            }
            [(grid, glyphs)] => {
                let tones = &self.drawing.tones;
                let mut sheet =
                    Sheet::new(glyphs.clone(), format!("assumed {} {tones}", grid.flags()));
                sheet.doubts.extend(cuts::doubt(self.raster, grid, tones, self.options));
                Ok(sheet)
            }
            _ => Err(choice::of(choice::SEVERAL, ways)),
        }
    }

    /// Whether the picture could be a screenshot of one glyph. That has large dots, or uneven ones.
    pub fn may_be_a_screenshot(&self) -> bool {
        self.best
            .iter()
            .any(|(grid, _)| grid.x.dot == 1.0 || grid.count() == 1 && grid.x.dot >= 5.0)
    }

    /// Whether a grid that happens to fill the picture does not agree with the ink.
    pub fn refutes(&self, other: &Grid) -> bool {
        let (theirs, oddness) = (shapes(&self.glyphs(other)), self.oddness(other));
        self.best.iter().all(|(grid, glyphs)| {
            let (own, lead) = (shapes(glyphs), oddness.saturating_sub(self.oddness(grid)));
            let has_gutter = grid.x.gutter() > 0.0 || grid.y.gutter() > 0.0;
            match own == theirs {
                true => lead > 0 && (grid.x.drifts_from(&other.x) || grid.y.drifts_from(&other.y)),
                false => lead > 1 || own.len() < theirs.len() + usize::from(has_gutter),
            }
        })
    }

    /// A doubt of a reading on such a grid, if another suits the ink at least as well.
    pub fn doubt(&self, chosen: &Grid) -> Option<Doubt> {
        let inked = |grid| Vec::from_iter(self.glyphs(grid).into_iter().filter(Glyph::has_ink));
        let mut rivals = self.best.iter().map(|it| &it.0);
        // Where rows touch, the picture's height is the better witness.
        let touches = |grid: &Grid| grid.y.cells > 1 && grid.y.gutter() == 0.0;
        let is_as_good =
            |grid: &Grid| self.oddness(grid) + usize::from(touches(grid)) <= self.oddness(chosen);
        let rival = rivals.find(|it| is_as_good(it) && inked(it) != inked(chosen))?;
        Some(Doubt {
            what: "the picture may have room to spare".into(),
            otherwise: Some(self.drawing.tones.flags_for(rival)),
            as_read: self.drawing.tones.flags_for(chosen),
        })
    }

    /// How many habits a grid breaks.
    fn oddness(&self, grid @ Grid { x, y }: &Grid) -> usize {
        let [columns, rows] = self.drawing.reach(grid);
        let are_apart = y.cells == 1 || y.gutter() > 0.0;
        let habits = [
            // Gutters and margins are as wide down as across.
            x.cells == 1 || y.cells == 1 || x.gutter() == y.gutter(),
            x.origin == y.origin,
            // Narrow ink is in the middle of its cell, and the rows stand alike in theirs.
            columns.iter().all(|column| column.0 + column.1 == 4),
            rows.iter().all(|row| row.0 == rows[0].0),
            // Where rows touch, any height holds the ink. At the right one, the last row ends as low
            // as the first and is as tall as a capital, and no other height suits the strokes far better.
            are_apart || rows.last().map(|last| last.1) >= rows.first().map(|first| first.1),
            are_apart || rows.last().is_some_and(|last| last.1 + 1 >= 7),
            are_apart || self.suits_its_height(grid),
        ];
        habits.into_iter().chain(self.habits_of_ink(grid)).filter(|is_kept| !is_kept).count()
    }

    /// How many of the habits by which a grid leads a rival it may keep by chance.
    fn doubts(&self, grid @ Grid { x, y }: &Grid, rival: &Grid) -> usize {
        let differ = |cells: &[(usize, usize)]| cells.iter().any(|cell| *cell != cells[0]);
        let [columns, rows] = self.drawing.reach(grid);
        let [across, down] =
            [(x, &rival.x), (y, &rival.y)].map(|(own, other)| own.drifts_from(other));
        // Few glyphs, or glyphs that touch, say little of their pitch.
        let rests_on_little =
            y.gutter() == 0.0 || x.cells <= 2 && differ(&rows) || x.cells > 1 && x.gutter() == 0.0;
        let doubts = [
            self.habits_of_ink(grid).contains(&false),
            across && (x.gutter() == 0.0 || grid.count() == 2 && differ(&columns)),
            down && rests_on_little,
            down && grid.count() == 2,
            down && grid.count() == 2 && rival.y.gutter() == 0.0,
        ];
        doubts.into_iter().filter(|&doubt| doubt).count()
    }

    /// Some ink reaches each side of a cell, but for the last line, which is the cursor's.
    fn habits_of_ink(&self, grid: &Grid) -> [bool; 4] {
        let [columns, rows] = self.drawing.reach(grid);
        [
            columns.iter().any(|column| column.0 == 0),
            columns.iter().any(|column| column.1 == 4),
            rows.iter().any(|row| row.0 == 0),
            rows.iter().any(|row| row.1 + 2 >= grid.y.dots.max(8)),
        ]
    }

    fn suits_its_height(&self, grid: &Grid) -> bool {
        let rhythm = Rhythm::new(self.raster, grid, &self.drawing.tones);
        HEIGHTS
            .iter()
            .all(|&other| rhythm.evidence(other) - rhythm.evidence(grid.y.dots) < DECISIVE)
    }

    fn glyphs(&self, grid: &Grid) -> Vec<Glyph> {
        self.drawing.tones.glyphs(&grid.sample(self.raster, self.options.by_columns))
    }
}

/// The glyphs that have ink, each moved into its top right corner.
fn shapes(glyphs: &[Glyph]) -> Vec<Vec<u8>> {
    let shape = |Glyph { rows, .. }: &Glyph| {
        let (top, bottom) =
            (rows.iter().position(|&row| row != 0)?, rows.iter().rposition(|&row| row != 0)?);
        let right = rows.iter().fold(0, |all, row| all | row).trailing_zeros();
        Some(rows[top..=bottom].iter().map(|row| row >> right).collect())
    };
    glyphs.iter().filter_map(shape).collect()
}

/// Cells that were cut through their letters have the gutters inside them.
fn looks_cut(glyphs: &[Glyph]) -> bool {
    let columns = glyphs.iter().map(|glyph| glyph.rows.iter().fold(0, |all, row| all | row));
    let inked = Vec::from_iter(columns.filter(|&columns| columns != 0));
    let has_gap = |columns: &&u8| !((**columns >> columns.trailing_zeros()) + 1).is_power_of_two();
    inked.iter().filter(has_gap).count() > 3 + inked.len() / 3
}

fn is_mostly_ink(glyphs: &[Glyph]) -> bool {
    let rows = glyphs.iter().flat_map(|glyph| &glyph.rows);
    3 * rows.clone().map(|row| row.count_ones() as usize).sum::<usize>() > 2 * 5 * rows.count()
}
