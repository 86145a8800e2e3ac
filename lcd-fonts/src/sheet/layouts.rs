//! The grids that could fill a picture.

use std::ops::RangeInclusive;

use super::Options;
use super::edges::Edges;
use super::raster::{Axis, Grid, Pixel, Raster};

/// Dots before the first cell, between cells, and after the last.
type Spacing = (usize, usize, usize);

const BARE: Spacing = (0, 0, 0);
const SPACINGS: [Spacing; 7] =
    [BARE, (0, 1, 0), (0, 1, 1), (1, 1, 1), (1, 0, 1), (1, 1, 0), (1, 1, 2)];
pub(super) const HEIGHTS: [usize; 3] = [8, 7, 10];

/// The enlargements at which every dot is of one tone, largest first.
pub(super) fn scales<'a>(
    raster: &'a Raster,
    options: &'a Options,
) -> impl Iterator<Item = usize> + 'a {
    let Raster { width, height, .. } = *raster;
    let levels = raster.pixels.iter().filter_map(|pixel| pixel.brightness());
    let (least, most) =
        levels.fold((u8::MAX, 0), |(least, most), level| (least.min(level), most.max(level)));
    let contrast = most.saturating_sub(least);
    let alike = move |a: Pixel, b: Pixel| match (a == b, a.brightness().zip(b.brightness())) {
        (false, Some((a, b))) => a.abs_diff(b) <= contrast / 3,
        (is_same, _) => is_same,
    };
    let is_even = move |scale: usize| {
        let centre = |pixel: usize| pixel - pixel % scale + scale / 2;
        let matches = |x, y| alike(raster.at(x, y), raster.at(centre(x), centre(y)));
        // From the far corner, as a sheet's margin is even at any scale.
        scale == 1 || (0..height).rev().all(|y| (0..width).all(|x| matches(x, y)))
    };
    let mut even = Vec::new();
    (1..=width / 5).rev().filter(move |&scale| {
        let stated = options.dot.is_none_or(|dot| dot == [scale as f64; 2]);
        let divides = stated && width % scale == 0 && height % scale == 0;
        let fits = divides && (even.iter().any(|larger| larger % scale == 0) || is_even(scale));
        even.extend(fits.then_some(scale));
        fits
    })
}

/// Every layout of one-dot gutters and margins that fills the picture exactly, 5x8 first: the
/// usual ones, and then those with a gutter before each cell on one side only.
pub(super) fn exact(raster: &Raster, scale: usize) -> [Vec<Grid>; 2] {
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
    let [mut usual, mut rare] = [Vec::new(), Vec::new()];
    for height in HEIGHTS {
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
                usual.extend(margins_agree.then_some(Grid { x, y }));
                rare.extend(
                    matches!((across, down), ((1, 1, 0), (0, ..))).then_some(Grid { x, y }),
                );
            }
        }
    }
    [usual, rare]
}

/// Every regular layout of a stated number of cells, at any scale, with wider gutters and margins,
/// or with thin lines between the cells.
pub(super) fn regular(edges: &[Edges; 2], [columns, rows]: [usize; 2]) -> Vec<Grid> {
    regular_among(edges, columns..=columns, rows..=rows)
}

/// The same for any usual number of cells.
pub(super) fn regular_of_any_count(edges: &[Edges; 2]) -> Vec<Grid> {
    regular_among(edges, 1..=32, 1..=16)
}

fn regular_among(
    edges: &[Edges; 2],
    columns: RangeInclusive<usize>,
    rows: RangeInclusive<usize>,
) -> Vec<Grid> {
    let across = Vec::from_iter(columns.flat_map(|columns| regular_axes(&edges[0], 5, columns)));
    let mut grids = Vec::new();
    for y in rows.flat_map(|rows| {
        HEIGHTS.into_iter().flat_map(move |dots| regular_axes(&edges[1], dots, rows))
    }) {
        let is_square = |x: &&Axis| (x.dot / y.dot - 1.0).abs() < 0.03;
        grids.extend(across.iter().filter(is_square).map(|&x| Grid { x, y }));
    }
    grids
}

fn regular_axes(edges: &Edges, dots: usize, cells: usize) -> Vec<Axis> {
    let (length, count, inked) = (edges.length() as f64, cells as f64, dots as f64);
    let mut axes = Vec::new();
    for gutter in (0..=if cells > 1 { 5 } else { 1 }).map(f64::from) {
        let even = (0..=8).map(|margin| (f64::from(margin), f64::from(margin)));
        let padded =
            [(0.0, gutter), (gutter, 0.0), (gutter, gutter + 1.0), (gutter / 2.0, gutter / 2.0)];
        for (before, after) in even.chain(padded) {
            let between = (count - 1.0) * gutter + before + after;
            let dot = length / (count * inked + between);
            axes.push(Axis {
                origin: before * dot,
                dot,
                pitch: (inked + gutter) * dot,
                dots,
                cells,
            });
            // The same, with the gutters and margins in pixels and not in dots.
            let dot = (length - between) / (count * inked);
            axes.extend((dot.fract() == 0.0).then_some(Axis {
                origin: before,
                dot,
                pitch: inked * dot + gutter,
                dots,
                cells,
            }));
        }
    }
    let is_sharp = |axis: &Axis| {
        axis.dot >= 3.0 || axis.dot >= 1.0 && axis.dot.fract() == 0.0 && axis.origin.fract() == 0.0
    };
    axes.retain(|axis| is_sharp(axis) && edges.in_dots(axis) <= 0.02 * edges.total());
    axes.dedup();
    axes
}
