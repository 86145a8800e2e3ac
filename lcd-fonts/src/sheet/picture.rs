//! Chooses how to read a picture: as an exact sheet, as a screenshot, as a drawing on a canvas with
//! room to spare, or on the grid that is stated.

use super::canvas::Canvas;
use super::edges::Edges;
use super::raster::{Grid, Raster};
use super::{MAX_GLYPHS, Options, Sheet, check_count, choice, detect, layouts, screenshot, stated};
use crate::Error;
use crate::advice::{Doubt, Flags};
use crate::error::refuse;

/// A sheet with a pixel for each dot has an edge at far more of its pixels than this.
const LEAST_DENSITY: f64 = 0.05;

pub(super) fn read(raster: &Raster, options: &Options) -> Result<Sheet, Error> {
    let is_placed = options.origin.or(options.cell).or(options.dot).is_some();
    let canvas = (!is_placed).then(|| Canvas::of(raster, options)).flatten();
    let exact = exact(raster, canvas.as_ref(), options);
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
    if options.grid.is_none_or(|grid| grid == [1, 1])
        && canvas.as_ref().is_none_or(Canvas::may_be_a_screenshot)
    {
        if let Some(sheet) = screenshot::read(raster, &edges, options)? {
            return Ok(sheet);
        }
    }
    match (exact, canvas.map(|canvas| canvas.read()), options.grid) {
        (Ok(Some(sheet)), ..) | (_, Some(Ok(sheet)), None) => Ok(sheet),
        (_, Some(Err(refusal)), None) => Err(refusal),
        (Err(refusal), ..) if refusal.is_doubt => Err(refusal.error),
        (_, on_canvas, Some(grid)) => {
            check_count(grid[0] * grid[1])?;
            let grids =
                layouts::regular(&edges, grid).into_iter().filter(|grid| agrees(grid, options));
            let regular = detect::best(raster, grids.collect(), options).transpose();
            regular.or(on_canvas).unwrap_or_else(|| stated::read(raster, options))
        }
        (exact, None, None) => {
            let (width, height) = (raster.width, raster.height);
            let problem = match exact {
                Err(refusal) if edges[0].density() > LEAST_DENSITY => refusal.error.to_string(),
                _ => format!(
                    "no grid of whole glyphs with empty gutters fits its {width} x {height} pixels"
                ),
            };
            match guess(raster, &edges, options) {
                Some(flags) => Err(choice::of(&format!("{problem} exactly"), [flags])),
                None => refuse!(flags: "{problem}.\n{ADVICE}"),
            }
        }
    }
}

/// The flags of a regular sheet that was scaled or has thin lines, for the person to try.
fn guess(raster: &Raster, edges: &[Edges; 2], options: &Options) -> Option<Flags> {
    let grids =
        layouts::regular_of_any_count(edges).into_iter().filter(|grid| agrees(grid, options));
    detect::likeliest(raster, grids.take(MOST_GUESSES).collect(), options)
}

const MOST_GUESSES: usize = 100;

const ADVICE: &str = "If it is a screenshot, crop it to one glyph. \
                      Or state its grid, with --size, --origin X,Y, --dot W, --cell WxH and --grid CxR";

struct Refusal {
    error: Error,
    /// Whether layouts do fit, and the trouble is to choose.
    is_doubt: bool,
}

/// The picture as nothing but a sheet of whole pixels, or `None` if no such layout fits.
fn exact(
    raster: &Raster,
    canvas: Option<&Canvas>,
    options: &Options,
) -> Result<Option<Sheet>, Refusal> {
    let is_blank = raster.pixels.iter().all(|&pixel| pixel == raster.pixels[0]);
    // An enlarged sheet also reads as a larger one of blocky glyphs, so the largest scale wins.
    let mut largest = None;
    for scale in layouts::scales(raster, options) {
        let largest = *largest.get_or_insert(scale);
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
            // A canvas with room to spare may be of just the size that some other layout fills.
            grids.retain(|grid| canvas.is_none_or(|canvas| !canvas.refutes(grid)));
            let readings = detect::readings(raster, grids, options)
                .map_err(|error| Refusal { error, is_doubt: false })?;
            if !readings.is_empty() {
                let chosen = detect::choose(raster, readings, options);
                let (grid, tones, mut sheet) =
                    chosen.map_err(|error| Refusal { error, is_doubt: true })?;
                sheet.doubts.extend(canvas.and_then(|canvas| canvas.doubt(&grid)));
                let is_guessed = !is_blank && options.for_pixels().is_none();
                sheet
                    .doubts
                    .extend((is_guessed && scale < largest && grid.count() > 2).then(|| Doubt {
                    what: format!(
                        "its dots seem to be {largest} pixels wide, so this grid cuts its letters"
                    ),
                    otherwise: None,
                    as_read: tones.flags_for(&grid),
                }));
                return Ok(Some(sheet));
            }
        }
        if let (Some(count), false) = (fewest, is_blank) {
            check_count(count).map_err(|error| Refusal { error, is_doubt: false })?;
        }
    }
    if is_blank && options.for_pixels().is_none() {
        let error = crate::error::error!(
            flags: "is all one colour, with nothing drawn on it; draw a glyph, or state --grid CxR"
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
