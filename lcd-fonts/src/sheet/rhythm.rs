//! How tall the glyphs of a packed sheet are, which no gutter shows.
//!
//! At the right height, the first and last rows of cells differ from the others: they are blank
//! more often, and strokes do not run on from one cell into the next.

use super::raster::{Grid, Raster};
use super::tone::Tones;

/// The evidence by which one reading beats another: twenty times as likely.
pub(super) const DECISIVE: f64 = 3.0;

/// What a row of a cell is like, beside the one above it.
#[derive(Clone, Copy)]
enum Row {
    Blank,
    AfterBlank,
    Same,
    /// Each dot touches one above it.
    Touching,
    Other,
}

const KINDS: usize = 5;

/// The rows of a sheet, counted by kind for each line of dots.
pub(super) struct Rhythm(Vec<[f64; KINDS]>);

impl Rhythm {
    pub fn new(raster: &Raster, Grid { x, y }: &Grid, tones: &Tones) -> Self {
        let dots = |column: usize, line: usize| {
            let is_ink = |dot| tones.is_ink(raster.at(x.centre(column, dot), y.centre(0, line)));
            (0..5).fold(0_u8, |row, dot| row << 1 | u8::from(is_ink(dot)))
        };
        let mut lines = vec![[0.0; KINDS]; y.cells * y.dots];
        for column in 0..x.cells {
            let mut above = 0;
            for (line, counts) in lines.iter_mut().enumerate() {
                let row = dots(column, line);
                let touch = |a: u8, b: u8| a & !(b | b << 1 | b >> 1) == 0;
                let kind = match (above, row) {
                    (_, 0) => Row::Blank,
                    (0, _) => Row::AfterBlank,
                    _ if above == row => Row::Same,
                    _ if touch(above, row) && touch(row, above) => Row::Touching,
                    _ => Row::Other,
                };
                counts[kind as usize] += 1.0;
                above = row;
            }
        }
        Self(lines)
    }

    pub fn lines(&self) -> usize {
        self.0.len()
    }

    /// The logarithm of how much better this height explains the rows than none does.
    pub fn evidence(&self, height: usize) -> f64 {
        // The top line has nothing above it, and is a first row at any height.
        let counted = |is_wanted: &dyn Fn(usize) -> bool| {
            let lines =
                self.0.iter().enumerate().skip(1).filter(|(line, _)| is_wanted(line % height));
            lines.fold([0.0; KINDS], |sum, (_, line)| {
                std::array::from_fn(|kind| sum[kind] + line[kind])
            })
        };
        let by_row: f64 = (0..height).map(|row| likelihood(counted(&|other| other == row))).sum();
        let inner = likelihood(counted(&|row| row > 0 && row + 1 < height));
        let by_end = inner
            + likelihood(counted(&|row| row == 0))
            + likelihood(counted(&|row| row + 1 == height));
        by_row.max(by_end) - likelihood(counted(&|_| true))
    }
}

/// The logarithm of the chance of some counts, with nothing known of their odds beforehand.
fn likelihood(counts: [f64; KINDS]) -> f64 {
    let rising = |from: f64, count: f64| {
        (0..count as usize).map(|step| (from + step as f64).ln()).sum::<f64>()
    };
    counts.iter().map(|&count| rising(0.5, count)).sum::<f64>()
        - rising(0.5 * KINDS as f64, counts.iter().sum())
}
