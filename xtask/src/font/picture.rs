//! Pictures of the glyphs that were read, for the person to check.

use std::io::Cursor;

use image::{ImageFormat, Rgb, RgbImage};
use lcd_fonts::sheet::Glyph;

use crate::Result;

/// Pixels from dot to dot.
const DOT: u32 = 8;
const PAPER: [u8; 3] = [0xA6, 0xCC, 0x2E];
const IDLE: [u8; 3] = [0x98, 0xBC, 0x2A];
const INK: [u8; 3] = [0x1E, 0x2B, 0x14];

fn is_ink(glyph: &Glyph, x: usize, y: usize) -> bool {
    glyph.rows.get(y).is_some_and(|row| row >> (4 - x) & 1 == 1)
}

/// Numbered glyphs in half blocks, as many to a line as fit.
pub fn for_terminal(glyphs: &[Glyph], width: usize) -> String {
    let per_line = (width.saturating_sub(1) / 6).clamp(1, 16);
    let mut picture = String::new();
    for (line, glyphs) in glyphs.chunks(per_line).enumerate() {
        let numbers: String =
            (0..glyphs.len()).map(|index| format!(" {:<5}", line * per_line + index)).collect();
        picture += &format!("{}\n", numbers.trim_end());
        for y in (0..glyphs[0].rows.len()).step_by(2) {
            for glyph in glyphs {
                let pair =
                    |x| usize::from(is_ink(glyph, x, y)) + 2 * usize::from(is_ink(glyph, x, y + 1));
                picture.push('│');
                picture.extend((0..5).map(|x| [' ', '▀', '▄', '█'][pair(x)]));
            }
            picture += "│\n";
        }
    }
    picture
}

/// A contact sheet.
pub fn png(glyphs: &[Glyph]) -> Result<Vec<u8>> {
    let columns = glyphs.len().clamp(1, if glyphs.len() > 256 { 32 } else { 16 });
    let pitch = glyphs.first().map_or(8, |glyph| glyph.rows.len()) + 1;
    let (across, down) = (6 * columns + 1, pitch * glyphs.len().div_ceil(columns) + 1);
    let image = RgbImage::from_fn(across as u32 * DOT, down as u32 * DOT, |left, top| {
        let (x, y) = ((left / DOT) as usize, (top / DOT) as usize);
        let in_dot = x % 6 > 0 && y % pitch > 0 && left % DOT > 0 && top % DOT > 0;
        Rgb(match glyphs.get(y / pitch * columns + x / 6).filter(|_| in_dot) {
            Some(glyph) if is_ink(glyph, x % 6 - 1, y % pitch - 1) => INK,
            Some(_) => IDLE,
            None => PAPER,
        })
    });
    let mut png = Cursor::new(Vec::new());
    image.write_to(&mut png, ImageFormat::Png)?;
    Ok(png.into_inner())
}
