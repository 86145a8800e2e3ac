//! Thousands of sheets, for this crate's reader and for the macro's.

use fastrand::Rng;
use image::{Rgba, RgbaImage, imageops};
use lcd_fonts::Rom;

use super::canvas::{BLACK, CLEAR, Layout, WHITE, png};

/// What a reader makes of a sheet. Options are written as `size=5x8 grid=2x1`.
pub enum Verdict {
    /// The glyphs, and for each doubt the options that keep this reading.
    Read(Vec<Vec<u8>>, Vec<String>),
    /// The options of each way that is offered.
    Refused(Vec<String>),
}

/// A bell, a heart, an F, a blank, an arrow and a note.
pub fn icons() -> Vec<Vec<u8>> {
    let icons = [
        [4, 14, 14, 14, 31, 0, 4, 0],
        [0, 10, 31, 31, 14, 4, 0, 0],
        [31, 16, 16, 30, 16, 16, 16, 0],
        [0; 8],
        [4, 14, 21, 4, 4, 4, 4, 4],
        [2, 3, 2, 2, 14, 30, 12, 0],
    ];
    icons.map(Vec::from).into()
}

pub fn letter(code: u8, height: usize) -> Vec<u8> {
    Rom::named("a00").unwrap().dots(code)[..height].to_vec()
}

/// A sheet in the corner of a canvas that is some pixels larger.
pub fn with_room(layout: Layout, glyphs: &[Vec<u8>], [right, below]: [u32; 2]) -> Vec<u8> {
    let sheet = layout.draw(glyphs);
    let mut canvas =
        RgbaImage::from_pixel(sheet.width() + right, sheet.height() + below, Rgba(layout.paper));
    imageops::replace(&mut canvas, &sheet, 0, 0);
    png(canvas)
}

fn any_glyph(rng: &mut Rng, kind: u8, height: usize) -> Vec<u8> {
    match kind {
        0 => letter(rng.alphanumeric() as u8, height),
        1 if height == 8 => icons()[rng.choice([0, 1, 2, 4, 5]).unwrap()].clone(),
        1 if height == 7 => letter(rng.uppercase() as u8, 7),
        _ => (0..height).map(|_| rng.u8(..32) & (rng.u8(..32) | rng.u8(..32))).collect(),
    }
}

/// `LCD_SHEETS=50000` tries more.
fn count() -> u64 {
    std::env::var("LCD_SHEETS").map_or(5000, |count| count.parse().unwrap())
}

/// Any layout is read rightly, or doubted or refused with options that settle it.
pub fn try_any_layout(read: impl Fn(&[u8], &str) -> Verdict) {
    let (mut spaced, mut unaided, mut doubted, mut misread) = (0, 0, 0, Vec::new());
    for seed in 0..count() + count() / 10 {
        let is_lopsided = seed >= count();
        let rng = &mut Rng::with_seed(seed);
        let blue = [30, 60, 220, 255];
        let (ink, paper) =
            rng.choice([(BLACK, WHITE), (WHITE, BLACK), (WHITE, blue), (blue, CLEAR)]).unwrap();
        let (margin, gutter, scale) = (rng.u32(..4), rng.u32(..4), rng.u32(1..5));
        let spacing = [margin, gutter, if is_lopsided { 0 } else { margin }];
        let layout = Layout { columns: rng.u32(1..9), scale, spacing, ink, paper, lines: None };
        let (height, kind) = (rng.choice([7, 8, 8, 10]).unwrap(), rng.u8(..3));
        let cells = layout.columns * rng.u32(1..4);
        let mut glyphs = Vec::from_iter((0..cells).map(|_| any_glyph(rng, kind, height)));
        if height == 10 {
            // With no tail to use the last two rows, it would be a 5x8 sheet with wide gutters.
            glyphs[0] = letter(rng.choice([0xE2, 0xE7, 0xEA, 0xF0, 0xF1, 0xF9]).unwrap(), 10);
        }
        let room = [(); 2].map(|()| if rng.bool() { rng.u32(..20 * scale) } else { 0 });
        let file = with_room(layout, &glyphs, room);
        glyphs.iter_mut().for_each(|glyph| glyph.resize(height.max(8), 0));

        let case = format!(
            "seed {seed}, {cells} of 5x{height}, kind {kind}, room {room:?}, {spacing:?} x{scale} c{}",
            layout.columns
        );
        let is_spaced = u32::from(margin > 0 || gutter > 0 && cells > 1);
        let counts = is_spaced * u32::from(!is_lopsided);
        spaced += counts;
        // With no paper round the glyphs, nothing says that the ink is the lighter tone.
        let hint = if ink == WHITE && is_spaced == 0 { "ink=light" } else { "" };
        match read(&file, hint) {
            Verdict::Read(rows, doubts) => {
                // Room for whole cells reads as blank ones, if it makes the picture an exact sheet.
                let is_right =
                    rows.iter().filter(|rows| rows.iter().any(|&row| row != 0)).eq(&glyphs);
                unaided += counts * u32::from(is_right);
                let Some(options) = doubts.first() else {
                    misread.extend((!is_right).then_some(case));
                    continue;
                };
                doubted += 1;
                let settled = read(&file, options);
                assert!(
                    matches!(settled, Verdict::Read(same, left) if same == rows && left.is_empty()),
                    "{case}"
                );
            }
            Verdict::Refused(offers) => {
                assert!(!offers.is_empty(), "{case}");
                for options in offers {
                    assert!(
                        matches!(read(&file, &options), Verdict::Read(..)),
                        "{case}: {options}"
                    );
                }
            }
        }
    }
    println!(
        "{unaided} of {spaced} with gutters or a margin were read with no flags; {doubted} were doubted"
    );
    assert!(misread.is_empty(), "{} misread:\n{}", misread.len(), misread.join("\n"));
    assert!(10 * unaided >= 9 * spaced && 50 * doubted < count());
}

/// Capitals in cells that no module has, each with a blank line after it, are refused or doubted.
pub fn try_other_cells(read: impl Fn(&[u8], &str) -> Verdict) {
    let mut misread = Vec::new();
    for seed in 0..count() / 10 {
        let rng = &mut Rng::with_seed(seed);
        let cells = [[5, 4], [5, 6], [5, 12], [6, 6], [6, 12], [7, 8], [8, 8], [9, 8], [8, 14]];
        let [width, height]: [u32; 2] = rng.choice(cells).unwrap();
        let (columns, rows, scale) = (rng.u32(4..17), rng.u32(2..7), rng.u32(1..4));
        let letters = Vec::from_iter((0..columns * rows).map(|_| letter(rng.uppercase() as u8, 7)));
        let (ink, paper) = rng.choice([(BLACK, WHITE), (WHITE, BLACK)]).unwrap();
        // Cells five dots wide are packed.
        let inked = [if width == 5 { 5 } else { width - 1 }, height - 1];
        let image = RgbaImage::from_fn(columns * width * scale, rows * height * scale, |x, y| {
            let (x, y) = (x / scale, y / scale);
            let letter = &letters[(y / height * columns + x / width) as usize];
            let (x, y) = (x % width, y % height);
            let dot = |at: u32, of: u32, last: u32| (2 * at * last + of - 1) / (2 * (of - 1));
            let is_ink = x < inked[0]
                && y < inked[1]
                && letter[dot(y, inked[1], 6) as usize] & 0x10 >> dot(x, inked[0], 4) != 0;
            Rgba(if is_ink { ink } else { paper })
        });
        if matches!(read(&png(image), ""), Verdict::Read(_, doubts) if doubts.is_empty()) {
            misread.push(format!("seed {seed}: {columns}x{rows} of {width}x{height}, x{scale}"));
        }
    }
    assert!(misread.is_empty(), "{} misread:\n{}", misread.len(), misread.join("\n"));
}
