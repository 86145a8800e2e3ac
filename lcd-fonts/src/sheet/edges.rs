//! Where a picture's colour changes, along one side. Dots show as the stretches where it does not.

use super::raster::{Axis, Raster};

/// A change in any channel by this much is an edge. JPEG's ripples are smaller.
const LEAST_STEP: u8 = 40;
/// At most this many lines across are looked at.
const MOST_LINES: usize = 512;

pub(super) struct Edges {
    /// For each pixel, the edges before it. The edge at `n` lies between pixels `n - 1` and `n`.
    before: Vec<f64>,
    /// Whether the edge at each pixel runs most of the way across, unbroken, as a frame's does.
    is_long: Vec<bool>,
    lines: usize,
}

impl Edges {
    /// Along x, and along y.
    pub fn of(raster: &Raster) -> [Self; 2] {
        [
            Self::new(raster.width, raster.height, |at, line| {
                raster.at(at, line).distance(raster.at(at - 1, line))
            }),
            Self::new(raster.height, raster.width, |at, line| {
                raster.at(line, at).distance(raster.at(line, at - 1))
            }),
        ]
    }

    fn new(length: usize, across: usize, step: impl Fn(usize, usize) -> u8) -> Self {
        let lines = (0..across).step_by(across.div_ceil(MOST_LINES).max(1));
        let mut edges = Self { before: vec![0.0; 2], is_long: vec![false], lines: lines.len() };
        for at in 1..length {
            let (mut count, mut run, mut longest) = (0, 0, 0);
            for line in lines.clone() {
                run = if step(at, line) >= LEAST_STEP { run + 1 } else { 0 };
                (count, longest) = (count + usize::from(run > 0), longest.max(run));
            }
            edges.before.push(edges.total() + count as f64);
            edges.is_long.push(10 * longest > 6 * edges.lines);
        }
        edges
    }

    pub fn length(&self) -> usize {
        self.is_long.len()
    }

    pub fn total(&self) -> f64 {
        self.before.last().copied().unwrap_or(0.0)
    }

    /// The share of all pixels that have an edge.
    pub fn density(&self) -> f64 {
        self.total() / (self.length() * self.lines) as f64
    }

    /// The edges from one place to another.
    pub fn between(&self, from: f64, to: f64) -> f64 {
        let before = |at: f64| self.before[(at.max(0.0) as usize).min(self.length())];
        (before(to.floor() + 1.0) - before(from.ceil())).max(0.0)
    }

    /// The edges in the middle of dots, where a right grid has none.
    pub fn in_dots(&self, axis: &Axis) -> f64 {
        let dots =
            (0..axis.cells).flat_map(|cell| (0..axis.dots).map(move |dot| axis.start(cell, dot)));
        dots.map(|start| self.between(start + 0.3 * axis.dot, start + 0.7 * axis.dot)).sum()
    }

    /// The edges before one place and after another, but for those of a frame.
    pub fn outside(&self, from: f64, to: f64) -> f64 {
        let pixels = (1..self.length()).filter(|&at| !(from..=to).contains(&(at as f64)));
        let is_by_frame =
            |at: usize| self.is_long[at - 1..(at + 2).min(self.length())].contains(&true);
        pixels.filter(|&at| !is_by_frame(at)).map(|at| self.between(at as f64, at as f64)).sum()
    }
}
