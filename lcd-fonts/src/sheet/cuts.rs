//! Whether a grid cuts through letters that stand at another pitch.
//!
//! A font for another display may fill its picture just as a sheet of ours would. Its letters
//! still have blank lines between them, at a steady distance, and some of those then cross our cells.

use std::cmp::Ordering::{Greater, Less};

use super::raster::{Axis, Grid, Raster};
use super::tone::Tones;
use super::{Doubt, Options};

/// The dots from letter to letter that other fonts have.
const PITCHES: std::ops::RangeInclusive<usize> = 4..=24;

pub(super) fn doubt(
    raster: &Raster,
    grid: &Grid,
    tones: &Tones,
    options: &Options,
) -> Option<Doubt> {
    if options.height.is_some() || options.cell.is_some() || options.grid.is_some() {
        return None;
    }
    let Grid { x, y } = grid;
    let down = other_pitch(y, raster.height, x, &|y, x| tones.is_ink(raster.at(x, y)));
    let across = || other_pitch(x, raster.width, y, &|x, y| tones.is_ink(raster.at(x, y)));
    let (pitch, way) = down.zip(Some("high")).or_else(|| across().zip(Some("wide")))?;
    Some(Doubt {
        what: format!("its letters seem to be in cells {pitch} dots {way}, so this grid cuts them"),
        otherwise: None,
        as_read: tones.flags_for(grid),
    })
}

/// `is_ink` takes a pixel along the axis, and one along the `other`.
fn other_pitch(
    axis: &Axis,
    length: usize,
    other: &Axis,
    is_ink: &dyn Fn(usize, usize) -> bool,
) -> Option<usize> {
    let lines = axis.lines(length);
    let in_cell = |line, cell| (0..other.dots).any(|dot| is_ink(line, other.centre(cell, dot)));
    let inked =
        Vec::from_iter(lines.iter().map(|&it| (0..other.cells).any(|cell| in_cell(it, cell))));
    let (first, last) = (inked.iter().position(|&it| it)?, inked.iter().rposition(|&it| it)?);
    // The glyphs that have ink on both sides of a line.
    let cuts = Vec::from_iter(lines.iter().zip(&inked).map(|(&line, &is_inked)| {
        if is_inked || !axis.covers(line) {
            return 0;
        }
        let cell = ((line as f64 + 0.5 - axis.origin) / axis.pitch) as usize;
        let own = (0..axis.dots).map(|dot| axis.centre(cell, dot));
        let has_ink =
            |beside, side| own.clone().any(|it| it.cmp(&line) == side && in_cell(it, beside));
        let is_cut = |&beside: &usize| has_ink(beside, Less) && has_ink(beside, Greater);
        (0..other.cells).filter(is_cut).count()
    }));
    let fits = |pitch: usize, gap: usize| {
        let gaps = (gap..last).step_by(pitch);
        // An accent has a blank line under it too, but is no letter's height.
        let ends = [gap - first, (last - gap) % pitch];
        gaps.clone().all(|gap| !inked[gap])
            && ends.iter().all(|&end| end >= 3.max(pitch / 2))
            && gaps.map(|gap| cuts[gap]).sum::<usize>() >= 2
    };
    let own = (axis.pitch / axis.dot).round() as usize;
    // Several blank gutters are no chance, though the letters may stand twice as close.
    let has_gutters = axis.cells > 2 && axis.gutter() > 0.0;
    let mut pitches =
        PITCHES.filter(|pitch| pitch % own != 0 && (own % pitch == 0 || !has_gutters));
    pitches.find(|&pitch| (first..last.min(first + pitch)).any(|gap| fits(pitch, gap)))
}
