//! Finds the one glyph in a cropped screenshot of a glyph editor.
//!
//! Its dots are large, of any size, and may have gaps or outlines. So its edges gather on evenly
//! spaced lines, and every even spacing that leaves the middles of the dots clear is tried.

use super::edges::Edges;
use super::raster::{Axis, Grid, Raster};
use super::tone::Tones;
use super::{Options, Sheet, choice};
use crate::Error;

const LEAST_DOT_PIXELS: f64 = 5.0;
/// The share of the edges that may be noise.
const TOLERANCE: f64 = 0.015;
/// Where edges do not show the place of the dots, a margin is taken to be under this many.
const WIDEST_UNSEEN_MARGIN: f64 = 0.8;

/// Dots along one side.
#[derive(Clone, Copy)]
struct Fit {
    axis: Axis,
    /// How many of the lines round the dots have no edge.
    unseen: usize,
    /// How far the edges lie from those lines.
    spread: f64,
}

/// The glyph, or `None` if the picture is not of that kind.
pub(super) fn read(
    raster: &Raster,
    edges: &[Edges; 2],
    options: &Options,
) -> Result<Option<Sheet>, Error> {
    let heights =
        [8, 10, 7].into_iter().filter(|&dots| options.height.is_none_or(|own| own == dots));
    let downs = Vec::from_iter(heights.flat_map(|dots| fits(&edges[1], dots)));
    let mut pairs = Vec::new();
    for across in fits(&edges[0], 5) {
        let is_square = |down: &&Fit| (0.8..1.3).contains(&(down.axis.dot / across.axis.dot));
        // A glyph of seven rows is rare, and one of eight with a blank row is not.
        let doubt = |down: &Fit| across.unseen + down.unseen + 2 * usize::from(down.axis.dots == 7);
        let pair = |down: &Fit| {
            (doubt(down), across.spread + down.spread, Grid { x: across.axis, y: down.axis })
        };
        pairs.extend(downs.iter().filter(is_square).map(pair));
    }
    pairs.retain(|pair| has_plain_dots(raster, &pair.2));
    pairs.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let Some(&(least, spread, grid)) = pairs.first() else { return Ok(None) };

    let reading = |grid: &Grid| {
        let cells = grid.sample(raster, false);
        Tones::judge(&cells, &[], grid.backdrop(raster), options)
            .map(|tones| (tones.glyphs(&cells), tones))
    };
    let (glyphs, tones) = reading(&grid)?;
    let rivals = pairs.iter().filter(|pair| pair.0 == least && pair.1 < 1.5 * spread + 0.02);
    for (.., rival) in rivals {
        if reading(rival).is_ok_and(|other| other.0 != glyphs) {
            return Err(choice::of(choice::SEVERAL, [&grid, rival].map(|it| tones.flags_for(it))));
        }
    }
    tones.check(&grid)?;
    let note = format!("a screenshot of one glyph: assumed {} {tones}", grid.flags());
    Ok(Some(Sheet::new(glyphs, note)))
}

/// The best fit of each that lie apart.
fn fits(edges: &Edges, dots: usize) -> Vec<Fit> {
    let (length, count) = (edges.length() as f64, dots as f64);
    let mut fits = Vec::new();
    let mut dot = (length / (count + 4.0)).max(LEAST_DOT_PIXELS);
    while dot * (count - 0.3) <= length && edges.total() > 0.0 {
        // A crop may take off the gap outside the first and the last dot.
        let mut origin = -0.15 * dot;
        while origin + (count - 0.15) * dot <= length {
            fits.extend(fit(edges, Axis { origin, dot, pitch: count * dot, dots, cells: 1 }));
            origin += dot / 24.0;
        }
        dot *= 1.005;
    }
    fits.sort_by(|a, b| a.unseen.cmp(&b.unseen).then(a.spread.total_cmp(&b.spread)));
    let mut best: Vec<Fit> = Vec::new();
    for fit in fits {
        let ends = |axis: &Axis| [axis.origin, axis.origin + axis.pitch];
        let is_near = |other: &Fit| {
            ends(&other.axis)
                .iter()
                .zip(ends(&fit.axis))
                .all(|(a, b)| (a - b).abs() < 0.45 * fit.axis.dot)
        };
        if best.len() < 12 && !best.iter().any(is_near) {
            best.push(fit);
        }
    }
    best
}

fn fit(edges: &Edges, axis: Axis) -> Option<Fit> {
    let Axis { origin, dot, pitch, dots, .. } = axis;
    let noise = TOLERANCE * edges.total();
    if edges.in_dots(&axis) > noise
        || edges.outside(origin - 0.3 * dot, origin + pitch + 0.3 * dot) > noise
    {
        return None;
    }
    let near = |line: usize, reach: f64| {
        let at = axis.start(0, line);
        edges.between(at - reach * dot, at + reach * dot)
    };
    let unseen = (0..=dots).filter(|&line| near(line, 0.3) <= noise / 3.0).count();
    let widest_margin = origin.max(edges.length() as f64 - origin - pitch) / dot;
    let within = |reach| (0..=dots).map(|line| near(line, reach)).sum::<f64>();
    let spread =
        [0.04, 0.08, 0.12, 0.16, 0.2, 0.25].map(|reach| 1.0 - within(reach) / edges.total());
    let is_placed = unseen == 0 || widest_margin < WIDEST_UNSEEN_MARGIN;
    (is_placed && dots + 1 - unseen >= 2).then(|| Fit {
        axis,
        unseen,
        spread: spread.iter().sum::<f64>() / 6.0,
    })
}

/// Whether the middle of each dot is one colour.
fn has_plain_dots(raster: &Raster, Grid { x, y }: &Grid) -> bool {
    let at = |axis: &Axis, dot, share: f64| (axis.start(0, dot) + share * axis.dot) as usize;
    (0..5 * y.dots).all(|index| {
        let pixel = |(across, down)| raster.at(at(x, index % 5, across), at(y, index / 5, down));
        let corners = [(0.35, 0.35), (0.65, 0.35), (0.35, 0.65), (0.65, 0.65)];
        corners.iter().all(|&corner| pixel(corner).distance(pixel((0.5, 0.5))) < 60)
    })
}
