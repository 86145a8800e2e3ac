//! Draws sheets for the reader to read.

use std::io::Cursor;

use image::{DynamicImage, ImageFormat, Rgba, RgbaImage};

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];
pub const CLEAR: [u8; 4] = [0; 4];

/// How glyphs are laid out. Lengths are in dots.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub columns: u32,
    /// Pixels per dot.
    pub scale: u32,
    /// Before the first cell, between cells, and after the last.
    pub spacing: [u32; 3],
    pub ink: [u8; 4],
    pub paper: [u8; 4],
    /// The colour between the cells, if it is not the paper's.
    pub lines: Option<[u8; 4]>,
}

pub const PACKED: Layout =
    Layout { columns: 3, scale: 1, spacing: [0; 3], ink: BLACK, paper: WHITE, lines: None };
pub const FRAMED: Layout = Layout { spacing: [1; 3], scale: 4, ..PACKED };

impl Layout {
    pub fn draw(self, glyphs: &[Vec<u8>]) -> RgbaImage {
        let [before, gutter, after] = self.spacing;
        let (height, rows) = (glyphs[0].len() as u32, glyphs.len() as u32 / self.columns);
        let length = |cells, dots| (before + cells * (dots + gutter) - gutter + after) * self.scale;
        let locate = |pixel: u32, cells, dots| {
            let dot = (pixel / self.scale).checked_sub(before)?;
            let (cell, dot) = (dot / (dots + gutter), dot % (dots + gutter));
            (cell < cells && dot < dots).then_some((cell, dot))
        };
        RgbaImage::from_fn(length(self.columns, 5), length(rows, height), |x, y| {
            let Some(((column, x), (row, y))) =
                locate(x, self.columns, 5).zip(locate(y, rows, height))
            else {
                return Rgba(self.lines.unwrap_or(self.paper));
            };
            let dots = glyphs[(row * self.columns + column) as usize][y as usize];
            Rgba(if dots & 0x10 >> x != 0 { self.ink } else { self.paper })
        })
    }

    /// The options that leave nothing to work out.
    pub fn options(self, glyphs: &[Vec<u8>]) -> String {
        let Self { columns, scale, spacing: [before, gutter, _], .. } = self;
        let (height, rows) = (glyphs[0].len() as u32, glyphs.len() as u32 / columns);
        let (origin, across, down) =
            (before * scale, (5 + gutter) * scale, (height + gutter) * scale);
        let ink = match (self.paper, self.ink < self.paper) {
            (CLEAR, _) => "opaque",
            (_, true) => "dark",
            (_, false) => "light",
        };
        format!(
            "size=5x{height} origin={origin},{origin} dot={scale} cell={across}x{down} \
             grid={columns}x{rows} ink={ink}"
        )
    }
}

pub fn save(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    save(image, ImageFormat::Png)
}
