//! Chooses how to read a picture: as an exact sheet, as a screenshot, or on the grid that is stated.

use super::edges::Edges;
use super::raster::{Grid, Raster};
use super::{MAX_GLYPHS, Options, Sheet, check_count, detect, layouts, screenshot, stated};
use crate::Error;
use crate::error::refuse;

/// A sheet with a pixel for each dot has an edge at far more of its pixels than this.
const LEAST_DENSITY: f64 = 0.05;

pub(super) fn read(raster: &Raster, options: &Options) -> Result<Sheet, Error> {
    let is_placed = options.origin.or(options.cell).or(options.dot).is_some();
    let exact = exact(raster, options);
    if is_placed {
        return exact
            .or_else(|refusal| if refusal.is_doubt { Err(refusal.error) } else { Ok(None) })?
            .map_or_else(|| stated::read(raster, options), Ok);
    }
    // A screenshot may pass for a sheet of many glyphs with very small dots.
    let is_sure = |sheet: &Sheet| {
        sheet.glyphs.len() == 1 || sheet.layout.is_some_and(|layout| layout.dot > 2)
    };
    if let Ok(Some(sheet)) = &exact {
        if is_sure(sheet) {
            return Ok(sheet.clone());
        }
    }
    let edges = Edges::of(raster);
    if options.grid.is_none_or(|grid| grid == [1, 1]) {
        if let Some(sheet) = screenshot::read(raster, &edges, options)? {
            return Ok(sheet);
        }
    }
    match (exact, options.grid) {
        (Ok(Some(sheet)), _) => Ok(sheet),
        (Err(refusal), _) if refusal.is_doubt => Err(refusal.error),
        (_, Some(grid)) => {
            check_count(grid[0] * grid[1])?;
            let grids =
                layouts::regular(&edges, grid).into_iter().filter(|grid| agrees(grid, options));
            detect::best(raster, grids.collect(), options)?
                .map_or_else(|| stated::read(raster, options), Ok)
        }
        (Err(refusal), None) if edges[0].density() > LEAST_DENSITY => {
            refuse!("{}.\n{ADVICE}", refusal.error)
        }
        _ => refuse!(
            "no grid of whole glyphs with empty gutters fits its {} x {} pixels.\n{ADVICE}",
            raster.width,
            raster.height
        ),
    }
}

const ADVICE: &str = "If it is a screenshot, crop it to one glyph. If it is a regular sheet, give --grid CxR. \
                      Or state it all, with --size, --origin X,Y, --dot W, --cell WxH and --grid CxR";

struct Refusal {
    error: Error,
    /// Whether layouts do fit, and the trouble is to choose.
    is_doubt: bool,
}

/// The picture as nothing but a sheet of whole pixels, or `None` if no such layout fits.
fn exact(raster: &Raster, options: &Options) -> Result<Option<Sheet>, Refusal> {
    let is_blank = raster.pixels.iter().all(|&pixel| pixel == raster.pixels[0]);
    // An enlarged sheet also reads as a larger one of blocky glyphs, so the largest scale wins.
    for scale in layouts::scales(raster, options) {
        let mut fewest = None;
        for mut grids in layouts::exact(raster, scale) {
            grids.retain(|grid| agrees(grid, options));
            // Only its size says what a blank picture is.
            let is_strip = |grid: &Grid| {
                grid.y.cells == 1
                    && (grid.x.cells == 1 || grid.y.pitch == raster.height as f64 && scale == 1)
            };
            grids.retain(|grid| !is_blank || is_strip(grid) || options.for_pixels().is_some());
            fewest = grids
                .iter()
                .map(Grid::count)
                .filter(|&count| count > MAX_GLYPHS)
                .chain(fewest)
                .min();
            grids.retain(|grid| grid.count() <= MAX_GLYPHS);
            let readings = detect::readings(raster, grids, options)
                .map_err(|error| Refusal { error, is_doubt: false })?;
            if !readings.is_empty() {
                return detect::choose(raster, readings, options)
                    .map(Some)
                    .map_err(|error| Refusal { error, is_doubt: true });
            }
        }
        if let (Some(count), false) = (fewest, is_blank) {
            check_count(count).map_err(|error| Refusal { error, is_doubt: false })?;
        }
    }
    if is_blank && options.for_pixels().is_none() {
        let error = crate::error::error!(
            "is all one colour, with nothing drawn on it; draw a glyph, or state --grid CxR"
        );
        return Err(Refusal { error, is_doubt: true });
    }
    Ok(None)
}

fn agrees(Grid { x, y }: &Grid, options: &Options) -> bool {
    options.height.is_none_or(|height| height == y.dots)
        && options.origin.is_none_or(|origin| origin == [x.origin, y.origin])
        && options.cell.is_none_or(|cell| cell == [x.pitch, y.pitch])
        && options.grid.is_none_or(|grid| grid == [x.cells, y.cells])
}
