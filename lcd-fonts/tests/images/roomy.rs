//! Sheets as people draw them in a paint program: any gutters, any margin, and room to spare.

use fastrand::Rng;
use image::{Rgba, RgbaImage, imageops};
use lcd_fonts::Rom;

use super::canvas::{BLACK, CLEAR, FRAMED, Layout, PACKED, WHITE, png};
use super::common::{read, rows};
use super::icons;

fn letter(code: u8, height: usize) -> Vec<u8> {
    Rom::named("a00").unwrap().dots(code)[..height].to_vec()
}

/// A sheet in the corner of a canvas that is some pixels larger.
fn with_room(layout: Layout, glyphs: &[Vec<u8>], [right, below]: [u32; 2]) -> Vec<u8> {
    let sheet = layout.draw(glyphs);
    let mut canvas =
        RgbaImage::from_pixel(sheet.width() + right, sheet.height() + below, Rgba(layout.paper));
    imageops::replace(&mut canvas, &sheet, 0, 0);
    png(canvas)
}

/// The options of each command that a refusal offers.
fn offers(refusal: &str) -> Vec<String> {
    let option = |flag: &str| flag.trim().replace(' ', "=");
    let options = |line: &str| Vec::from_iter(line.split("--").map(option)).join(" ");
    refusal.lines().filter(|line| line.starts_with("  --")).map(options).collect()
}

#[test]
fn two_letters_with_a_gutter_are_not_cut_every_five_pixels() {
    let glyphs = [letter(b'R', 8), letter(b'H', 8)];
    let file = with_room(Layout { columns: 2, spacing: [0, 1, 0], ..PACKED }, &glyphs, [9, 0]);
    assert_eq!(rows(file, ""), glyphs);
}

#[test]
fn a_gutter_may_be_thinner_than_a_dot() {
    let mut canvas = RgbaImage::from_pixel(200, 90, Rgba(WHITE));
    let glyphs = b"LCD".map(|code| letter(code, 8));
    for (glyph, column) in glyphs.iter().zip(0..) {
        let cell = Layout { columns: 1, scale: 6, ..PACKED }.draw(std::slice::from_ref(glyph));
        imageops::replace(&mut canvas, &cell, 11 + 32 * column, 7);
    }
    assert_eq!(rows(png(canvas), ""), glyphs);
}

#[test]
fn a_strip_whose_last_cell_is_cut_short_is_not_taken_for_a_packed_one() {
    let glyphs = b"THE_END_OF_A_ROW".map(|code| letter(code, 7));
    let strip = Layout { columns: 16, spacing: [0, 1, 0], ..PACKED }.draw(&glyphs);
    let cropped = imageops::crop_imm(&strip, 0, 0, strip.width() - 2, 7).to_image();
    assert!(read(png(cropped), "").is_err());
}

#[test]
fn a_scaled_sheet_is_refused_with_flags_that_read_it() {
    let file = png(imageops::resize(&FRAMED.draw(&icons()), 200, 200, imageops::Triangle));
    let offers = offers(&read(&file, "").unwrap_err());
    assert_eq!(rows(&file, &offers[0]), icons());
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
#[test]
fn any_layout_is_read_rightly_or_refused_with_flags_that_work() {
    let count = std::env::var("LCD_SHEETS").map_or(5000, |count| count.parse().unwrap());
    let (mut spaced, mut unaided, mut warned, mut misread) = (0, 0, 0, Vec::new());
    for seed in 0..count {
        let rng = &mut Rng::with_seed(seed);
        let blue = [30, 60, 220, 255];
        let (ink, paper) =
            rng.choice([(BLACK, WHITE), (WHITE, BLACK), (WHITE, blue), (blue, CLEAR)]).unwrap();
        let (margin, gutter, scale) = (rng.u32(..4), rng.u32(..4), rng.u32(1..5));
        let spacing = [margin, gutter, margin];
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
        spaced += is_spaced;
        // With no paper round the glyphs, nothing says that the ink is the lighter tone.
        let hint = if ink == WHITE && is_spaced == 0 { "ink=light" } else { "" };
        match read(&file, hint) {
            Ok(sheet) => {
                // Room for whole cells reads as blank ones, if it makes the picture an exact sheet.
                let inked =
                    sheet.glyphs.iter().filter(|glyph| glyph.rows.iter().any(|&row| row != 0));
                if inked.map(|glyph| &glyph.rows).eq(&glyphs) {
                    unaided += is_spaced;
                } else if sheet.notes.iter().any(|note| note.starts_with("WARNING")) {
                    // Its pixels are also an exact sheet of another layout, which comes first.
                    warned += 1;
                } else {
                    misread.push(format!("{case}: {:?}", sheet.notes));
                }
            }
            Err(refusal) => {
                let offers = offers(&refusal);
                assert!(!offers.is_empty(), "{case}: {refusal}");
                offers
                    .iter()
                    .for_each(|options| assert!(read(&file, options).is_ok(), "{case}: {options}"));
            }
        }
    }
    println!(
        "{unaided} of {spaced} with gutters or a margin were read with no flags; {warned} got a warning"
    );
    assert!(misread.is_empty(), "{} misread:\n{}", misread.len(), misread.join("\n"));
    assert!(10 * unaided >= 9 * spaced && 100 * warned < count);
}
