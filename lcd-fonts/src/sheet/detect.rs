//! Judges the layouts that could fill a picture.
//!
//! One fits if its gutters and margins hold no ink. Where several fit and differ, one has to be
//! far more likely than the rest.

use std::collections::{BTreeMap, BTreeSet};

use super::raster::{Axis, Grid, Layout, Pixel, Raster};
use super::rhythm::{DECISIVE, Rhythm};
use super::tone::Tones;
use super::{Glyph, Options, Sheet, choice, cuts};
use crate::Error;
use crate::advice::Flags;

/// A layout that fits.
pub(super) struct Reading {
    grid: Grid,
    tones: Tones,
    glyphs: Vec<Glyph>,
    /// Whether the gutters have a colour of their own, or the ink's.
    has_lines: bool,
    /// The logarithm of how unlikely it is that its gutters are empty by chance.
    evidence: f64,
    /// For glyphs that are packed from top to bottom, what their rows say of their height.
    rhythm: Option<Rhythm>,
}

/// Those of some grids that fit. If none does, the reason why the tones were not clear, if any.
pub(super) fn readings(
    raster: &Raster,
    grids: Vec<Grid>,
    options: &Options,
) -> Result<Vec<Reading>, Error> {
    let (mut readings, mut refusal) = (Vec::new(), None);
    for grid in grids {
        match Reading::new(raster, grid, options) {
            Ok(reading) => readings.extend(reading),
            Err(error) => refusal = Some(error),
        }
    }
    refusal.filter(|_| readings.is_empty()).map_or(Ok(readings), Err)
}

/// The sheet on the best of some grids, or `None` if none fits.
pub(super) fn best(
    raster: &Raster,
    grids: Vec<Grid>,
    options: &Options,
) -> Result<Option<Sheet>, Error> {
    let readings = readings(raster, grids, options)?;
    (!readings.is_empty()).then(|| choose(raster, readings, options).map(|it| it.2)).transpose()
}

/// The flags of the grid that has most to speak for it, if any fits.
pub(super) fn likeliest(raster: &Raster, grids: Vec<Grid>, options: &Options) -> Option<Flags> {
    let readings = readings(raster, grids, options).ok()?.into_iter();
    let best =
        readings.reduce(|best, next| if next.evidence > best.evidence { next } else { best })?;
    Some(best.tones.flags_for(&best.grid))
}

impl Reading {
    fn new(raster: &Raster, grid: Grid, options: &Options) -> Result<Option<Self>, Error> {
        let (xs, ys) = (grid.x.lines(raster.width), grid.y.lines(raster.height));
        let dots = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y)));
        let between = dots.filter(|&(x, y)| !grid.x.covers(x) || !grid.y.covers(y));
        let between: Vec<Pixel> = between.map(|(x, y)| raster.at(x, y)).collect();
        let cells = grid.sample(raster, options.by_columns);
        let tones = Tones::judge(&cells, &between, grid.backdrop(raster), options)?;

        let lines = line_colours(&cells, &between, options);
        if between.iter().any(|pixel| tones.is_ink(*pixel) && !lines.contains(pixel)) {
            return Ok(None);
        }
        let glyphs = tones.glyphs(&cells);
        if options.for_pixels().is_none_or(|option| option == "ink") && looks_enlarged(&glyphs) {
            return Ok(None);
        }

        let inked = |x, y| grid.x.covers(x) && grid.y.covers(y) && tones.is_ink(raster.at(x, y));
        let evidence = evidence(&grid.x, &xs, |x| ys.iter().any(|&y| inked(x, y)))
            + evidence(&grid.y, &ys, |y| xs.iter().any(|&x| inked(x, y)));
        let has_paper = cells.iter().flatten().any(|&dot| !tones.is_ink(dot));
        let is_drawn = |line: &Pixel| {
            tones.is_ink(*line) || has_paper && !cells.iter().flatten().any(|dot| dot == line)
        };
        let has_lines = lines.iter().any(is_drawn);
        // A colour that only the gutters have is all but proof. A line of ink may be part of a
        // glyph.
        let has_own_colour =
            lines.iter().any(|line| !cells.iter().flatten().any(|dot| dot == line));
        let evidence = evidence + if has_own_colour { 2.0 * DECISIVE } else { 0.0 };
        let is_packed = ys.len() == grid.y.cells * grid.y.dots && grid.y.cells > 1;
        let rhythm = is_packed.then(|| Rhythm::new(raster, &grid, &tones));
        Ok(Some(Self { grid, tones, glyphs, has_lines, evidence, rhythm }))
    }

    fn beats(&self, other: &Self) -> bool {
        let (height, others) = (self.grid.y.dots, other.grid.y.dots);
        let (mut lead, mut usual_size) =
            (self.evidence - other.evidence, height == 8 && others != 8);
        if let (Some(rhythm), Some(_)) = (&self.rhythm, &other.rhythm) {
            lead += rhythm.evidence(height) - rhythm.evidence(others);
            usual_size = false;
        }
        self.glyphs == other.glyphs || lead >= DECISIVE || usual_size && lead >= 0.0
    }
}

/// The colours of grid lines: those that fill much of the gutters and that no cell has.
/// Once the ink is stated, lines that fill the gutters completely may be of its colour.
fn line_colours(cells: &[Vec<Pixel>], between: &[Pixel], options: &Options) -> BTreeSet<Pixel> {
    let mut counts = BTreeMap::<Pixel, usize>::new();
    for &pixel in between {
        *counts.entry(pixel).or_default() += 1;
    }
    let in_cells = |colour| cells.iter().flatten().any(|dot| *dot == colour);
    let solid = options.ink.is_some() && counts.len() == 1;
    let common = counts.into_iter().filter(|&(_, count)| 4 * count >= between.len());
    common.map(|(colour, _)| colour).filter(|&colour| solid || !in_cells(colour)).collect()
}

/// Weighs the empty gutters of an axis against how common empty lines are along it.
fn evidence(axis: &Axis, lines: &[usize], has_ink: impl Fn(usize) -> bool) -> f64 {
    let gutters = lines.iter().filter(|&&line| !axis.covers(line)).count() as f64;
    let empty = lines.iter().filter(|&&line| !has_ink(line)).count() as f64;
    gutters * ((lines.len() as f64 + 2.0) / (empty + 1.0)).ln()
}

/// A picture cut finer than its dots gives many cells, and most of those with ink are plain slabs.
pub(super) fn looks_enlarged(glyphs: &[Glyph]) -> bool {
    let inked = glyphs.iter().filter(|glyph| glyph.has_ink());
    let changes = |glyph: &Glyph| glyph.rows.windows(2).filter(|two| two[0] != two[1]).count();
    let (count, slabs) = (inked.clone().count(), inked.filter(|glyph| changes(glyph) <= 2).count());
    count >= 32 && 4 * slabs > 3 * count
}

pub(super) fn choose(
    raster: &Raster,
    mut readings: Vec<Reading>,
    options: &Options,
) -> Result<(Grid, Tones, Sheet), Error> {
    let wins = |reading: &Reading| readings.iter().all(|other| reading.beats(other));
    let Some(best) = readings.iter().position(wins) else {
        readings.sort_by(|a, b| b.evidence.total_cmp(&a.evidence));
        let best = &readings[0];
        let rival = readings.iter().find(|other| !best.beats(other)).unwrap_or(best);
        return Err(choice::of(
            choice::SEVERAL,
            [best, rival].map(|it| it.tones.flags_for(&it.grid)),
        ));
    };
    // Layouts that give the same glyphs are one reading; the first is the plainest.
    let first = readings.iter().position(|other| other.glyphs == readings[best].glyphs);
    let Reading { grid, tones, glyphs, has_lines, rhythm, .. } =
        readings.swap_remove(first.unwrap_or(best));
    tones.check(&grid)?;
    if let Some(rhythm) = rhythm
        .filter(|_| options.height.is_none() && options.grid.is_none() && options.cell.is_none())
    {
        let own = rhythm.evidence(grid.y.dots);
        let mut others =
            (6..=16).filter(|height| rhythm.lines() % height == 0 && height % grid.y.dots != 0);
        if let Some(height) = others.find(|&height| rhythm.evidence(height) > own.max(0.0)) {
            let cells = rhythm.lines() / height;
            let y = Axis {
                pitch: height as f64 * grid.y.dot,
                dots: height.clamp(7, 8),
                cells,
                ..grid.y
            };
            let problem =
                format!("seems to have glyphs {height} rows high, and a controller shows 8 or 10");
            let ways = [Grid { y, ..grid }, grid].into_iter().filter(|it| it.y.gutter() >= 0.0);
            return Err(choice::of(&problem, ways.map(|it| tones.flags_for(&it))));
        }
    }
    let mut sheet = Sheet::new(glyphs, format!("assumed {} {tones}", grid.flags()));
    sheet.layout = layout(raster, &grid, &tones);
    sheet
        .notes
        .extend(has_lines.then(|| "the lines between the cells are not part of any glyph".into()));
    sheet.doubts.extend(tones.doubt(&grid, &sheet.glyphs));
    sheet.doubts.extend(cuts::doubt(raster, &grid, &tones, options));
    Ok((grid, tones, sheet))
}

fn layout(raster: &Raster, Grid { x, y }: &Grid, tones: &Tones) -> Option<Layout> {
    let spacing = |axis: &Axis, length: usize| {
        let after = length as f64 - axis.start(axis.cells - 1, axis.dots);
        let dots = [axis.origin, axis.start(1, 0) - axis.start(0, axis.dots), after]
            .map(|pixels| pixels / axis.dot);
        dots.iter()
            .chain([&axis.dot])
            .all(|dots| dots.fract() == 0.0)
            .then(|| dots.map(|dots| dots as usize))
    };
    let [ink, paper] = [true, false]
        .map(|is_ink| raster.pixels.iter().copied().find(|&pixel| tones.is_ink(pixel) == is_ink));
    let has_two = raster.pixels.iter().all(|&pixel| Some(pixel) == ink || Some(pixel) == paper);
    let rgba = |pixel| match pixel {
        Pixel::Colour([red, green, blue]) => [red, green, blue, u8::MAX],
        Pixel::Clear => [0; 4],
    };
    let colours = ink.zip(paper).map_or([Pixel::BLACK, Pixel::WHITE], Into::into).map(rgba);
    Some(Layout {
        dot: x.dot as usize,
        columns: x.cells,
        spacing: [spacing(x, raster.width)?, spacing(y, raster.height)?],
        colours: has_two.then_some(colours),
    })
}
