//! Reads a picture on the grid that the options state.

use super::raster::{Axis, Grid, Pixel, Raster};
use super::tone::Tones;
use super::{Options, Sheet, check_count};
use crate::Error;
use crate::error::refuse;

pub(super) fn read(raster: &Raster, options: &Options) -> Result<Sheet, Error> {
    let grid = grid(raster, options)?;
    check_count(grid.count())?;
    let cells = grid.sample(raster, options.by_columns);
    let tones = Tones::judge(&cells, &gutters(raster, &grid), options)?;
    if let Some(doubt) = tones.doubt {
        refuse!("{doubt}");
    }
    let mut notes = vec![format!("read as {} {tones}", grid.flags())];
    if let Some((x, y)) = stray_ink(raster, &grid, &tones) {
        let stray = format!("there is ink outside the cells, first at pixel {x},{y}");
        if options.grid.is_none() {
            let flags = grid.flags();
            refuse!("{stray}; correct the flags, or state all of {flags} to leave it out");
        }
        notes.push(format!("{stray}; it was left out"));
    }
    Ok(Sheet { glyphs: tones.glyphs(&cells), notes })
}

fn grid(raster: &Raster, options: &Options) -> Result<Grid, Error> {
    let Raster { width, height, .. } = *raster;
    let placed = options.origin.or(options.dot).is_some() && options.grid.is_some();
    if options.cell.is_none() && !placed {
        refuse!(
            "no grid of whole glyphs with empty gutters fits its {width} x {height} pixels; \
             state the grid with --size, --origin X,Y, --dot W, --cell WxH and --grid CxR"
        );
    }
    let origin = options.origin.unwrap_or([0.0; 2]);
    let dot = dot(options)?;
    let short = options.cell.is_some_and(|cell| cell[1] < 8.0 * dot[1] - 0.5);
    let dots = [5, options.height.unwrap_or(if short { 7 } else { 8 })];

    let axis = |side: usize, pixels: usize| {
        let (origin, dot, dots) = (origin[side], dot[side], dots[side]);
        let extent = dots as f64 * dot;
        let pitch = options.cell.map_or(extent, |cell| cell[side]);
        if pitch < extent - 0.5 {
            refuse!("cells {pitch} pixels apart would overlap; correct --cell, --dot or --size");
        }
        let whole_cells = ((pixels as f64 - origin - extent) / pitch + 1.0) as usize;
        let cells = options.grid.map_or(whole_cells.max(1), |grid| grid[side]);
        let axis = Axis { origin, dot, pitch, dots, cells };
        if axis.centre(cells - 1, dots - 1) >= pixels {
            refuse!(
                "the grid runs off its {width} x {height} pixels; \
                 correct --grid, --origin, --dot, --cell or --size"
            );
        }
        Ok(axis)
    };
    Ok(Grid { x: axis(0, width)?, y: axis(1, height)? })
}

/// The size of a dot. A cell is five or six dots wide, which gives away a whole-number one.
fn dot(options: &Options) -> Result<[f64; 2], Error> {
    match (options.dot, options.cell) {
        (Some(dot), _) => Ok(dot),
        (None, None | Some([..10.0, _])) => Ok([1.0; 2]),
        (None, Some([pitch, _])) => match (pitch % 5.0 == 0.0, pitch % 6.0 == 0.0) {
            (true, false) => Ok([pitch / 5.0; 2]),
            (false, true) => Ok([pitch / 6.0; 2]),
            _ => refuse!("--cell does not show how large a dot is; state that with --dot"),
        },
    }
}

/// The dots just right of each cell but the last in its row.
fn gutters(raster: &Raster, Grid { x, y }: &Grid) -> Vec<Pixel> {
    let columns = if x.has_gutter() { x.cells - 1 } else { 0 };
    let lines = (0..y.cells).flat_map(|row| (0..y.dots).map(move |dot| y.centre(row, dot)));
    lines
        .flat_map(|line| (0..columns).map(move |column| raster.at(x.centre(column, 5), line)))
        .collect()
}

fn stray_ink(raster: &Raster, grid: &Grid, tones: &Tones) -> Option<(usize, usize)> {
    let covered: Vec<bool> = (0..raster.width).map(|x| grid.x.covers(x)).collect();
    (0..raster.height).find_map(|y| {
        let in_row = grid.y.covers(y);
        let stray = |&x: &usize| !(in_row && covered[x]) && tones.is_ink(raster.at(x, y));
        Some(((0..raster.width).find(stray)?, y))
    })
}
