//! A picture, and a grid of cells laid over it.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Pixel {
    #[cfg_attr(not(feature = "images"), allow(dead_code))]
    Clear,
    Colour([u8; 3]),
}

impl Pixel {
    pub const BLACK: Self = Self::Colour([0; 3]);
    pub const WHITE: Self = Self::Colour([255; 3]);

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
        (self.origin + cell as f64 * self.pitch + (dot as f64 + 0.5) * self.dot) as usize
    }

    /// Whether a pixel lies in a cell.
    pub fn covers(&self, pixel: usize) -> bool {
        let along = pixel as f64 + 0.5 - self.origin;
        (0.0..self.cells as f64 * self.pitch).contains(&along)
            && along % self.pitch < self.dots as f64 * self.dot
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

    /// The flags that state this grid.
    pub fn flags(&self) -> String {
        let Self { x, y } = self;
        let dot = if x.dot == y.dot { x.dot.to_string() } else { format!("{}x{}", x.dot, y.dot) };
        format!(
            "--size 5x{} --origin {},{} --dot {dot} --cell {}x{} --grid {}x{}",
            y.dots, x.origin, y.origin, x.pitch, y.pitch, x.cells, y.cells
        )
    }
}
