//! Draws glyphs as a PNG sheet that says how to read it, and what they are called.

use lcd_fonts::internal::{Layout, SHEET_CHUNK, label};
use lcd_fonts::sheet::Glyph;

use crate::Result;

const NEW: Layout = Layout { dot: 8, columns: 8, spacing: [[1; 3]; 2], colours: None };
const BLACK_ON_WHITE: [[u8; 4]; 2] = [[0, 0, 0, 255], [255; 4]];
const MOST_SIDE_PIXELS: usize = 4096;

/// It keeps an old picture's `layout`, as far as the glyphs still fill its rows.
pub fn draw(glyphs: &[Glyph], layout: Option<Layout>) -> Result<Vec<u8>> {
    let Layout { dot, columns, spacing, colours } = layout.unwrap_or(NEW);
    let columns = if glyphs.len().is_multiple_of(columns) { columns } else { glyphs.len() };
    let (cells, dots) = ([columns, glyphs.len() / columns], [5, glyphs[0].rows.len()]);
    let pitch = [0, 1].map(|side| dots[side] + spacing[side][1]);
    let length = [0, 1].map(|side| {
        let [before, between, after] = spacing[side];
        before + cells[side] * pitch[side] - between + after
    });
    let dot = dot.min(MOST_SIDE_PIXELS / length[0].max(length[1])).max(1);
    let [width, height] = length.map(|dots| dots * dot);

    let [ink, paper] = colours.unwrap_or(BLACK_ON_WHITE);
    let locate = |side: usize, pixel: usize| {
        let along = (pixel / dot).checked_sub(spacing[side][0])?;
        let (cell, within) = (along / pitch[side], along % pitch[side]);
        (cell < cells[side] && within < dots[side]).then_some((cell, within))
    };
    let pixel = |at: usize| match locate(0, at % width).zip(locate(1, at / width)) {
        Some(((column, x), (row, y)))
            if glyphs[row * columns + column].rows[y] >> (4 - x) & 1 == 1 =>
        {
            ink
        }
        _ => paper,
    };

    let brightness = |colour: [u8; 4]| {
        299 * u32::from(colour[0]) + 587 * u32::from(colour[1]) + 114 * u32::from(colour[2])
    };
    let tone = match paper[3] {
        0 => "ink=opaque".to_owned(),
        _ => {
            let (ink, paper) = (brightness(ink), brightness(paper));
            format!(
                "ink={} threshold={}",
                if ink < paper { "dark" } else { "light" },
                (ink + paper).div_ceil(2000).max(1)
            )
        }
    };
    let text = format!(
        "{width}x{height}\nsize=5x{} origin={},{} dot={dot} cell={}x{} grid={columns}x{} {tone}\n{}",
        dots[1],
        spacing[0][0] * dot,
        spacing[1][0] * dot,
        pitch[0] * dot,
        pitch[1] * dot,
        cells[1],
        Vec::from_iter(glyphs.iter().map(label)).join(" ")
    );

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder.add_itxt_chunk(SHEET_CHUNK.into(), text)?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&Vec::from_iter((0..width * height).flat_map(pixel)))?;
    writer.finish()?;
    Ok(file)
}
