//! Works out the grid of a picture that is nothing but a sheet.
//!
//! Every layout that fills the picture exactly is tried. One fits if its gutters and margins hold
//! no ink. Where several fit and differ, one has to be far more likely than the rest.

use std::collections::{BTreeMap, BTreeSet};

use super::raster::{Axis, Grid, Pixel, Raster};
use super::tone::Tones;
use super::{Glyph, MAX_GLYPHS, Options, Sheet, check_count};
use crate::Error;
use crate::error::refuse;

/// The evidence by which one reading beats another: twenty times as likely.
const DECISIVE: f64 = 3.0;

/// A layout that fits.
struct Reading {
    grid: Grid,
    tones: Tones,
    glyphs: Vec<Glyph>,
    has_lines: bool,
    /// The logarithm of how unlikely it is that its gutters are empty by chance.
    evidence: f64,
}

/// The sheet, or `None` if no layout that agrees with the options fits.
pub(super) fn read(raster: &Raster, options: &Options) -> Result<Option<Sheet>, Error> {
    // An enlarged sheet also reads as a larger one of blocky glyphs, so the largest scale wins.
    for scale in scales(raster, options) {
        let grids = layouts(raster, scale).into_iter().filter(|grid| agrees(grid, options));
        let (grids, too_large): (Vec<_>, Vec<_>) = grids.partition(|g| g.count() <= MAX_GLYPHS);
        let mut readings = Vec::new();
        let mut refusal = None;
        for grid in grids {
            match Reading::new(raster, grid, options) {
                Ok(reading) => readings.extend(reading),
                Err(error) => refusal = Some(error),
            }
        }
        if !readings.is_empty() {
            return choose(readings).map(Some);
        }
        if options.origin.or(options.cell).or(options.dot).is_none() {
            let fewest = too_large.iter().map(Grid::count).min();
            if let Some(cause) = refusal.or_else(|| check_count(fewest?).err()) {
                refuse!(
                    "{cause}.\nIf it is a screenshot, or its dots are not whole pixels, \
                     state the grid with --origin X,Y, --dot W, --cell WxH and --grid CxR"
                );
            }
        }
    }
    Ok(None)
}

/// The enlargements at which every dot is of one tone, largest first.
fn scales<'a>(raster: &'a Raster, options: &'a Options) -> impl Iterator<Item = usize> + 'a {
    let Raster { width, height, .. } = *raster;
    let levels = raster.pixels.iter().filter_map(|pixel| pixel.brightness());
    let contrast = levels.clone().max().unwrap_or(0) - levels.min().unwrap_or(0);
    let alike = move |a: Pixel, b: Pixel| match (a.brightness(), b.brightness()) {
        (Some(a), Some(b)) => a.abs_diff(b) <= contrast / 3,
        (a, b) => a == b,
    };
    let is_even = move |scale: usize| {
        let centre = |pixel: usize| pixel - pixel % scale + scale / 2;
        let matches = |x, y| alike(raster.at(x, y), raster.at(centre(x), centre(y)));
        scale == 1 || (0..height).all(|y| (0..width).all(|x| matches(x, y)))
    };
    (1..=width / 5).rev().filter(move |&scale| {
        let stated = options.dot.is_none_or(|dot| dot == [scale as f64; 2]);
        stated && width % scale == 0 && height % scale == 0 && is_even(scale)
    })
}

/// Dots before the first cell, between cells, and after the last.
type Spacing = (usize, usize, usize);

const BARE: Spacing = (0, 0, 0);
const SPACINGS: [Spacing; 7] =
    [BARE, (0, 1, 0), (0, 1, 1), (1, 1, 1), (1, 0, 1), (1, 1, 0), (1, 1, 2)];

/// Every layout that fills the picture exactly, 5x8 first.
fn layouts(raster: &Raster, scale: usize) -> Vec<Grid> {
    let axes = |pixels: usize, dots: usize| {
        SPACINGS.into_iter().filter_map(move |spacing @ (before, gutter, after)| {
            let (room, pitch) =
                ((pixels / scale + gutter).checked_sub(before + after)?, dots + gutter);
            let axis = Axis {
                origin: (before * scale) as f64,
                dot: scale as f64,
                pitch: (pitch * scale) as f64,
                dots,
                cells: room / pitch,
            };
            (room > 0 && room % pitch == 0).then_some((spacing, axis))
        })
    };
    let mut grids = Vec::new();
    for height in [8, 7, 10] {
        for (across, x) in axes(raster.width, 5) {
            for (down, y) in axes(raster.height, height) {
                // A margin goes all the way round, except that a strip may have only its ends.
                let margins_agree = match (across, down) {
                    ((0, ..), (0, ..)) => true,
                    ((1, _, right), (1, _, bottom)) => right == bottom,
                    ((1, 1, 1), BARE) => y.cells == 1,
                    (BARE, (1, 1, 1)) => x.cells == 1,
                    _ => false,
                };
                grids.extend(margins_agree.then_some(Grid { x, y }));
            }
        }
    }
    grids
}

fn agrees(Grid { x, y }: &Grid, options: &Options) -> bool {
    options.height.is_none_or(|height| height == y.dots)
        && options.origin.is_none_or(|origin| origin == [x.origin, y.origin])
        && options.cell.is_none_or(|cell| cell == [x.pitch, y.pitch])
        && options.grid.is_none_or(|grid| grid == [x.cells, y.cells])
}

impl Reading {
    fn new(raster: &Raster, grid: Grid, options: &Options) -> Result<Option<Self>, Error> {
        let scale = grid.x.dot as usize;
        let xs: Vec<usize> = (scale / 2..raster.width).step_by(scale).collect();
        let ys: Vec<usize> = (scale / 2..raster.height).step_by(scale).collect();
        let dots = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y)));
        let between = dots.filter(|&(x, y)| !grid.x.covers(x) || !grid.y.covers(y));
        let between: Vec<Pixel> = between.map(|(x, y)| raster.at(x, y)).collect();
        let cells = grid.sample(raster, options.by_columns);
        let tones = Tones::judge(&cells, &between, options)?;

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
        let has_lines = !lines.is_empty();
        // A colour that only the gutters have is all but proof. A line of ink may be part of a
        // glyph.
        let has_own_colour =
            lines.iter().any(|line| !cells.iter().flatten().any(|dot| dot == line));
        let evidence = evidence + if has_own_colour { 2.0 * DECISIVE } else { 0.0 };
        Ok(Some(Self { grid, tones, glyphs, has_lines, evidence }))
    }

    fn beats(&self, other: &Self) -> bool {
        let lead = self.evidence - other.evidence;
        let usual_size = self.grid.y.dots == 8 && other.grid.y.dots != 8;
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
fn looks_enlarged(glyphs: &[Glyph]) -> bool {
    let inked = glyphs.iter().filter(|glyph| glyph.rows.iter().any(|&row| row != 0));
    let changes = |glyph: &Glyph| glyph.rows.windows(2).filter(|two| two[0] != two[1]).count();
    let (count, slabs) = (inked.clone().count(), inked.filter(|glyph| changes(glyph) <= 2).count());
    count >= 32 && 4 * slabs > 3 * count
}

fn choose(mut readings: Vec<Reading>) -> Result<Sheet, Error> {
    let wins = |reading: &Reading| readings.iter().all(|other| reading.beats(other));
    let Some(best) = readings.iter().position(wins) else {
        readings.sort_by(|a, b| b.evidence.total_cmp(&a.evidence));
        let best = &readings[0];
        let rival = readings.iter().find(|other| !best.beats(other)).unwrap_or(best);
        refuse!(
            "can be read in more than one way; choose with\n  {}\nor\n  {}",
            best.grid.flags(),
            rival.grid.flags()
        );
    };
    // Layouts that give the same glyphs are one reading; the first is the plainest.
    let first = readings.iter().position(|other| other.glyphs == readings[best].glyphs);
    let Reading { grid, tones, glyphs, has_lines, .. } =
        readings.swap_remove(first.unwrap_or(best));
    if let Some(doubt) = tones.doubt {
        refuse!("{doubt}");
    }
    let mut notes = vec![format!("assumed {} {tones}", grid.flags())];
    notes.extend(has_lines.then(|| "the lines between the cells are not part of any glyph".into()));
    Ok(Sheet { glyphs, notes })
}
