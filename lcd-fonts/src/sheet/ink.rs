//! A picture of plain ink on plain paper, as the lines across and down that have ink.

use super::raster::{Axis, Grid, Pixel, Raster};
use super::tone::{Ink, Tones};

/// A pixel that is nearer to the paper than this is paper, and ink has to be twice as far.
const LEAST_STEP: u8 = 32;
/// The widest gutter that is looked for, in dots.
const WIDEST_GUTTER: usize = 12;

pub(super) struct Drawing {
    pub tones: Tones,
    /// The pixels in a dot: the most that divide every stroke.
    dot: usize,
    across: Side,
    down: Side,
}

/// The lines of pixels along one side.
struct Side {
    has_ink: Vec<bool>,
    /// Where a stroke starts or ends, on any line.
    edges: Vec<usize>,
}

impl Drawing {
    /// `None` if no line is all paper, or the ink is not plainly darker or lighter than that.
    pub fn of(raster: &Raster) -> Option<Self> {
        let tones = tones(raster, paper(raster)?)?;
        let (width, height) = (raster.width, raster.height);
        let ink = Vec::from_iter(raster.pixels.iter().map(|&pixel| tones.is_ink(pixel)));
        let mut dot = 0;
        let across = Side::new(width, height, &mut dot, |at, line| ink[line * width + at]);
        let down = Side::new(height, width, &mut dot, |at, line| ink[at * width + line]);
        Some(Self { tones, dot, across, down })
    }

    /// The ways to lay cells across that hold all the ink in the fewest of them.
    pub fn columns(&self) -> Vec<Axis> {
        self.across.axes(self.dot, 5)
    }

    /// The ways to lay cells of a height downwards that hold all the ink in the fewest of them.
    pub fn rows(&self, height: usize) -> Vec<Axis> {
        self.down.axes(self.dot, height)
    }

    /// For each column of cells that has ink, the first of its dots with any, and the last.
    /// Then the same for each row.
    pub fn reach(&self, grid: &Grid) -> [Vec<(usize, usize)>; 2] {
        [self.across.reach(&grid.x), self.down.reach(&grid.y)]
    }
}

impl Side {
    fn new(
        length: usize,
        lines: usize,
        dot: &mut usize,
        is_ink: impl Fn(usize, usize) -> bool,
    ) -> Self {
        let (mut has_ink, mut is_edge) = (vec![false; length], vec![false; length + 1]);
        // The length so far of the stroke on each line.
        let mut strokes = vec![0; lines];
        for at in 0..=length {
            for (line, stroke) in strokes.iter_mut().enumerate() {
                if at < length && is_ink(at, line) {
                    (has_ink[at], is_edge[at]) = (true, is_edge[at] || *stroke == 0);
                    *stroke += 1;
                } else if *stroke > 0 {
                    (*dot, is_edge[at]) = (common_divisor(*dot, *stroke), true);
                    *stroke = 0;
                }
            }
        }
        Self { has_ink, edges: (0..=length).filter(|&at| is_edge[at]).collect() }
    }

    fn axes(&self, dot: usize, dots: usize) -> Vec<Axis> {
        let (Some(&first), Some(&end)) = (self.edges.first(), self.edges.last()) else {
            return Vec::new();
        };
        let (extent, mut axes) = (dots * dot, Vec::new());
        for origin in (0..dots).filter_map(|blank| first.checked_sub(blank * dot)) {
            let widest = if end - origin <= extent { 0 } else { WIDEST_GUTTER * dot };
            for pitch in extent..=extent + widest {
                let cells = (end - origin).div_ceil(pitch);
                let is_on_a_dot = |&edge: &usize| (edge - origin) % pitch % dot == 0;
                let is_clear = |at: usize| !self.has_ink[at] || (at - origin) % pitch < extent;
                if origin + (cells - 1) * pitch + extent <= self.has_ink.len()
                    && self.edges.iter().all(is_on_a_dot)
                    && (first..end).all(is_clear)
                {
                    let [origin, dot, pitch] = [origin, dot, pitch].map(|pixels| pixels as f64);
                    axes.push(Axis { origin, dot, pitch, dots, cells });
                }
            }
        }
        let fewest = axes.iter().map(|axis| self.reach(axis).len()).min();
        axes.retain(|axis| Some(self.reach(axis).len()) == fewest);
        axes
    }

    fn reach(&self, axis: &Axis) -> Vec<(usize, usize)> {
        let of_cell = |cell| {
            let mut inked = (0..axis.dots).filter(|&dot| self.has_ink[axis.centre(cell, dot)]);
            inked.next().map(|first| (first, inked.next_back().unwrap_or(first)))
        };
        (0..axis.cells).filter_map(of_cell).collect()
    }
}

/// Of the colours that fill a whole line, the one that covers most of the picture.
fn paper(raster: &Raster) -> Option<Pixel> {
    let plain = |length, at: &dyn Fn(usize) -> Pixel| {
        (1..length).all(|next| at(next).distance(at(0)) < LEAST_STEP).then(|| at(0))
    };
    let rows = (0..raster.height).filter_map(|y| plain(raster.width, &|x| raster.at(x, y)));
    let columns = (0..raster.width).filter_map(|x| plain(raster.height, &|y| raster.at(x, y)));
    let mut lines = Vec::from_iter(rows.chain(columns));
    lines.sort();
    lines.dedup();
    let sample = || raster.pixels.iter().step_by((raster.pixels.len() >> 16) | 1);
    lines
        .into_iter()
        .max_by_key(|&line| sample().filter(|it| it.distance(line) < LEAST_STEP).count())
}

fn tones(raster: &Raster, paper: Pixel) -> Option<Tones> {
    let others = raster.pixels.iter().filter(|pixel| pixel.distance(paper) >= LEAST_STEP);
    let (least, most) =
        others.map(|pixel| pixel.brightness()).try_fold((u8::MAX, 0), |so_far, level| {
            level.map(|level| (so_far.0.min(level), so_far.1.max(level)))
        })?;
    let ink = match paper.brightness() {
        _ if most < least || most - least > 2 * LEAST_STEP => return None,
        None => (Ink::Opaque, 0),
        Some(level) if level.saturating_sub(most) > 2 * LEAST_STEP => {
            (Ink::Dark, most + LEAST_STEP)
        }
        Some(level) if least.saturating_sub(level) > 2 * LEAST_STEP => {
            (Ink::Light, least - LEAST_STEP)
        }
        Some(_) => return None,
    };
    Some(Tones::new(ink.0, ink.1, "the blank lines are the paper"))
}

fn common_divisor(a: usize, b: usize) -> usize {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
