//! Reads a picture on the grid that the options state.

use super::raster::{Axis, Grid, Pixel, Raster};
use super::tone::Tones;
use super::{Options, Sheet, check_count, choice};
use crate::Error;
use crate::advice::{Doubt, Flags};
use crate::error::refuse;

pub(super) fn read(raster: &Raster, options: &Options) -> Result<Sheet, Error> {
    let grid = grid(raster, options)?;
    check_count(grid.count())?;
    let cells = grid.sample(raster, options.by_columns);
    let tones = Tones::judge(&cells, &gutters(raster, &grid), grid.backdrop(raster), options)?;
    tones.check(&grid)?;
    let mut sheet = Sheet::new(tones.glyphs(&cells), format!("read as {} {tones}", grid.flags()));
    if let Some((x, y)) = stray_ink(raster, &grid, &tones) {
        let stray = format!("there is ink outside the cells, first at pixel {x},{y}");
        let cropped = ink_between(raster, &grid, &tones);
        let may_crop = cropped > 0 && options.crops;
        let is_better =
            |other: &Grid| cropped > 0 && !may_crop && ink_between(raster, other, &tones) == 0;
        if let Some(better) = nudged(raster, &grid).find(is_better) {
            let problem = format!("{stray}, so this grid crops the glyphs");
            return Err(choice::of(&problem, [better.flags()]));
        }
        match (options.grid, cropped) {
            _ if may_crop => {
                sheet.notes.push(format!("{cropped} dots between the cells were cropped"))
            }
            (None, 0) => refuse!(
                flags: "{stray}; correct the flags, or state all of {} to leave it out",
                grid.flags()
            ),
            (None, _) => {
                refuse!(flags: "{stray}, so this grid crops the glyphs; correct --origin, --dot or --cell")
            }
            (_, 0) => sheet.notes.push(format!("{stray}; it was left out")),
            _ => sheet.doubts.push(Doubt {
                what: format!("{stray}, and {cropped} dots between the cells were cropped"),
                otherwise: None,
                as_read: Flags::of("crop", "yes"),
            }),
        }
    }
    Ok(sheet)
}

fn grid(raster: &Raster, options: &Options) -> Result<Grid, Error> {
    let Raster { width, height, .. } = *raster;
    let placed = options.origin.or(options.dot).is_some() && options.grid.is_some();
    if options.cell.is_none() && !placed {
        refuse!(
            flags: "no grid of whole glyphs with empty gutters fits its {width} x {height} pixels; \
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
            refuse!(flags: "cells {pitch} pixels apart would overlap; correct --cell, --dot or --size");
        }
        let whole_cells = ((pixels as f64 - origin - extent) / pitch + 1.0) as usize;
        let cells = options.grid.map_or(whole_cells.max(1), |grid| grid[side]);
        let axis = Axis { origin, dot, pitch, dots, cells };
        if axis.centre(cells - 1, dots - 1) >= pixels {
            refuse!(
                flags: "the grid runs off its {width} x {height} pixels; \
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
            _ => refuse!(flags: "--cell does not show how large a dot is; state that with --dot"),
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

/// The dots of ink in the gutters, up to the end of the last cell's, but for unbroken grid lines.
fn ink_between(raster: &Raster, Grid { x, y }: &Grid, tones: &Tones) -> usize {
    let lines = |axis: &Axis, length| {
        let is_within =
            |&line: &usize| (axis.origin..axis.start(axis.cells, 0)).contains(&(line as f64));
        Vec::from_iter(axis.lines(length).into_iter().filter(is_within))
    };
    let (xs, ys) = (lines(x, raster.width), lines(y, raster.height));
    let count =
        |axis: &Axis, gutters: &[usize], along: &[usize], at: &dyn Fn(usize, usize) -> Pixel| {
            let ink = |&gutter: &usize| {
                along.iter().filter(|&&other| tones.is_ink(at(gutter, other))).count()
            };
            gutters
                .iter()
                .filter(|&&line| !axis.covers(line))
                .map(ink)
                .filter(|&ink| ink < along.len())
                .sum::<usize>()
        };
    let inside = |axis: &Axis, lines: &[usize]| {
        Vec::from_iter(lines.iter().copied().filter(|&line| axis.covers(line)))
    };
    count(x, &xs, &inside(y, &ys), &|x, y| raster.at(x, y))
        + count(y, &ys, &inside(x, &xs), &|y, x| raster.at(x, y))
}

/// The grid, moved on by each number of dots that its gutters have.
fn nudged(raster: &Raster, &Grid { x, y }: &Grid) -> impl Iterator<Item = Grid> {
    let moves = |axis: Axis, length: usize| {
        let gutter = ((axis.pitch / axis.dot).round() as usize).saturating_sub(axis.dots).min(4);
        let moved = (0..=gutter).map(move |dots| Axis { origin: axis.start(0, dots), ..axis });
        moved.filter(move |axis| axis.centre(axis.cells - 1, axis.dots - 1) < length)
    };
    let (width, height) = (raster.width, raster.height);
    moves(y, height).flat_map(move |y| moves(x, width).map(move |x| Grid { x, y }))
}
