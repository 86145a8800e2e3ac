//! A picture, and a grid of cells laid over it.

use crate::advice::Flags;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Pixel {
    #[cfg_attr(not(feature = "images"), allow(dead_code))]
    Clear,
    Colour([u8; 3]),
}

impl Pixel {
    pub const BLACK: Self = Self::Colour([0; 3]);
    pub const WHITE: Self = Self::Colour([255; 3]);

    /// The largest difference in any channel.
    pub fn distance(self, other: Self) -> u8 {
        match (self, other) {
            (Self::Colour(a), Self::Colour(b)) => {
                (0..3).map(|at| a[at].abs_diff(b[at])).max().unwrap_or(0)
            }
            _ if self == other => 0,
            _ => u8::MAX,
        }
    }

    /// The luma of ITU-R BT.601, or `None` for a clear pixel.
    pub fn brightness(self) -> Option<u8> {
        let Self::Colour([red, green, blue]) = self else {
            return None;
        };
        let weighted = 299 * u32::from(red) + 587 * u32::from(green) + 114 * u32::from(blue);
        Some((weighted / 1000) as u8)
    }
}

pub(super) struct Raster {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<Pixel>,
}

impl Raster {
    pub fn at(&self, x: usize, y: usize) -> Pixel {
        self.pixels[y * self.width + x]
    }
}

/// Where the cells lie along one side of a picture, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Axis {
    pub origin: f64,
    pub dot: f64,
    pub pitch: f64,
    /// Dots in a cell.
    pub dots: usize,
    pub cells: usize,
}

impl Axis {
    /// The pixel in the middle of a dot.
    pub fn centre(&self, cell: usize, dot: usize) -> usize {
        (self.start(cell, dot) + 0.5 * self.dot) as usize
    }

    /// Where a dot begins.
    pub fn start(&self, cell: usize, dot: usize) -> f64 {
        self.origin + cell as f64 * self.pitch + dot as f64 * self.dot
    }

    /// The middle of every dot on a side of `length` pixels, in the gutters and margins too.
    pub fn lines(&self, length: usize) -> Vec<usize> {
        let gap = |from: f64, to: f64| {
            let count =
                if to - from < 0.5 { 0.0 } else { ((to - from) / self.dot).round().max(1.0) };
            (0..count as usize)
                .map(move |step| (from + (step as f64 + 0.5) * (to - from) / count) as usize)
        };
        let mut lines = Vec::from_iter(gap(0.0, self.origin));
        for cell in 0..self.cells {
            lines.extend((0..self.dots).map(|dot| self.centre(cell, dot)));
            let next = if cell + 1 < self.cells { self.start(cell + 1, 0) } else { length as f64 };
            lines.extend(gap(self.start(cell, self.dots), next));
        }
        lines
    }

    /// Whether a pixel lies in a cell.
    pub fn covers(&self, pixel: usize) -> bool {
        let along = pixel as f64 + 0.5 - self.origin;
        (0.0..self.cells as f64 * self.pitch).contains(&along)
            && along % self.pitch < self.dots as f64 * self.dot
    }

    /// The pixels between two cells.
    pub fn gutter(&self) -> f64 {
        self.pitch - self.dots as f64 * self.dot
    }

    /// Whether its cells get further and further from those of another.
    pub fn drifts_from(&self, other: &Self) -> bool {
        self.cells > 1 && self.pitch != other.pitch
    }

    pub fn has_gutter(&self) -> bool {
        self.pitch >= (self.dots + 1) as f64 * self.dot
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Grid {
    pub x: Axis,
    pub y: Axis,
}

impl Grid {
    pub fn count(&self) -> usize {
        self.x.cells * self.y.cells
    }

    /// The pixel at each dot of each cell, in reading order.
    pub fn sample(&self, raster: &Raster, by_columns: bool) -> Vec<Vec<Pixel>> {
        let Self { x, y } = self;
        let cell = |index: usize| {
            let (column, row) = match by_columns {
                true => (index / y.cells, index % y.cells),
                false => (index % x.cells, index / x.cells),
            };
            let dot = |dot: usize| raster.at(x.centre(column, dot % 5), y.centre(row, dot / 5));
            (0..5 * y.dots).map(dot).collect()
        };
        (0..self.count()).map(cell).collect()
    }

    /// The colour where four dots meet, if gaps between the dots show the page behind them.
    pub fn backdrop(&self, raster: &Raster) -> Option<Pixel> {
        let Self { x, y } = self;
        let corner = |index: usize| {
            raster.at(x.start(0, 1 + index % 4) as usize, y.start(0, 1 + index / 4) as usize)
        };
        let mut corners = Vec::from_iter((0..4 * (y.dots - 1)).map(corner));
        corners.sort_by_key(|pixel| pixel.brightness());
        let middle = corners[corners.len() / 2];
        // With no gaps, a corner has the colour of a dot beside it, and so shows ink too.
        let is_amid_others = |index: usize| {
            let dot = |(right, down)| {
                raster.at(x.centre(0, index % 4 + right), y.centre(0, index / 4 + down))
            };
            [(0, 0), (1, 0), (0, 1), (1, 1)]
                .map(dot)
                .iter()
                .filter(|dot| dot.distance(corner(index)) > 48)
                .count()
                > 2
        };
        let is_even = 5 * corners.iter().filter(|pixel| pixel.distance(middle) < 64).count()
            >= 4 * corners.len();
        let has_gaps = (0..corners.len()).any(is_amid_others)
            || corners.iter().all(|pixel| pixel.distance(middle) < 64);
        (x.dot.min(y.dot) >= 5.0 && is_even && has_gaps).then_some(middle)
    }

    /// The flags that state this grid.
    pub fn flags(&self) -> Flags {
        let Self { x, y } = self;
        let [left, top, wide, high, across, down] =
            [x.origin, y.origin, x.dot, y.dot, x.pitch, y.pitch]
                .map(|pixels| (pixels.max(0.0) * 100.0).round() / 100.0);
        let dot = if wide == high { wide.to_string() } else { format!("{wide}x{high}") };
        Flags::of("size", format!("5x{}", y.dots))
            .and("origin", format!("{left},{top}"))
            .and("dot", dot)
            .and("cell", format!("{across}x{down}"))
            .and("grid", format!("{}x{}", x.cells, y.cells))
    }
}

/// How a sheet is drawn, so that it can be drawn again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Pixels from dot to dot.
    pub dot: usize,
    /// Cells in a row.
    pub columns: usize,
    /// Dots before the first cell, between cells and after the last: across, then down.
    pub spacing: [[usize; 3]; 2],
    /// The ink and the paper, with alpha. `None` if the picture has a third colour.
    pub colours: Option<[[u8; 4]; 2]>,
}
