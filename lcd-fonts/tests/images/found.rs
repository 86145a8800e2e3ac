//! Pictures as people have them: screenshots, packed fonts, and sheets with room to spare.

use fastrand::Rng;
use image::{DynamicImage, ImageFormat, Rgba, RgbaImage, imageops};
use lcd_fonts::Rom;

use super::canvas::{BLACK, FRAMED, Layout, PACKED, WHITE, png, save};
use super::common::{assert_refused, read, rows};
use super::icons;

const BLUE: [u8; 4] = [0, 118, 208, 255];

/// A web editor's page, lit dots, unlit dots, and the outline of each.
const THEMES: [[[u8; 4]; 4]; 5] = [
    [BLUE, WHITE, BLUE, WHITE],
    [BLUE, WHITE, [0, 60, 150, 255], BLUE],
    [[158, 232, 55, 255], [63, 93, 22, 255], [158, 232, 55, 255], [158, 232, 55, 255]],
    [[120, 200, 20, 255], [10, 40, 10, 255], [170, 245, 70, 255], [120, 200, 20, 255]],
    [WHITE, BLACK, WHITE, [150, 150, 150, 255]],
];

/// A glyph at a fractional scale with uneven margins, and the options that state its grid.
fn screenshot(
    rng: &mut Rng,
    glyph: &[u8],
    [page, lit, unlit, outline]: [[u8; 4]; 4],
) -> (RgbaImage, String) {
    let (dot, gap) = (14.0 + 30.0 * rng.f64(), 0.03 + 0.07 * rng.f64());
    let [left, top, right, bottom] = [(); 4].map(|()| 0.55 * dot * rng.f64());
    let (width, height) = (left + 5.0 * dot + right, top + glyph.len() as f64 * dot + bottom);
    let large = RgbaImage::from_fn(2 * width as u32, 2 * height as u32, |x, y| {
        let (x, y) = ((f64::from(x) / 2.0 - left) / dot, (f64::from(y) / 2.0 - top) / dot);
        let inset = [x.fract(), 1.0 - x.fract(), y.fract(), 1.0 - y.fract()]
            .into_iter()
            .fold(1.0, f64::min);
        Rgba(match glyph.get(y as usize) {
            Some(row) if x < 5.0 && inset > gap && row & 0x10 >> x as u8 != 0 => lit,
            Some(_) if x < 5.0 && inset > gap + 1.0 / dot => unlit,
            Some(_) if x < 5.0 && inset > gap => outline,
            _ => page,
        })
    });
    let image = imageops::resize(&large, width as u32, height as u32, imageops::Triangle);
    (image, format!("size=5x{} origin={left},{top} dot={dot} grid=1x1", glyph.len()))
}

#[test]
fn a_cropped_screenshot_is_read_with_no_flags_and_never_wrongly() {
    let rng = &mut Rng::with_seed(1);
    let (mut refused, cases) = (0, 150);
    for case in 0..cases {
        let mut glyph =
            Vec::from_iter((0..if case % 7 == 0 { 10 } else { 8 }).map(|_| rng.u8(..32)));
        if case % 3 == 0 {
            glyph = icons()[[0, 1, 2, 4, 5][rng.usize(..5)]].clone();
        }
        let (image, stated) = screenshot(rng, &glyph, THEMES[case % THEMES.len()]);
        let format = if case % 4 == 0 { ImageFormat::Jpeg } else { ImageFormat::Png };
        let file = save(DynamicImage::from(image).to_rgb8(), format);
        assert_eq!(rows(&file, &stated), [&glyph[..]], "case {case}, stated");
        match read(&file, "") {
            Ok(sheet) => assert_eq!(rows(&file, ""), [glyph], "case {case}: {:?}", sheet.notes),
            Err(_) => refused += 1,
        }
    }
    assert!(refused <= cases / 30, "{refused} were refused");
}

#[test]
fn a_packed_font_is_cut_at_its_own_height_or_refused() {
    let rom = Rom::named("a00").unwrap();
    for (height, top) in [(7, 0), (8, 0), (10, 1), (12, 2)] {
        // Enough rows of glyphs for the picture's height to divide by 8.
        for (columns, count) in [(1, 8), (2, 16), (4, 32), (8, 64), (2, 80)] {
            let letter = |code: u8| {
                [&vec![0; top][..], &rom.dots(code)[..7], &[0; 5]].concat()[..height].to_vec()
            };
            let glyphs = Vec::from_iter((b'+'..).take(count).map(letter));
            let file = png(Layout { columns, ..PACKED }.draw(&glyphs));
            match read(&file, "") {
                Ok(sheet) => {
                    let is_right = sheet
                        .glyphs
                        .iter()
                        .zip(&glyphs)
                        .all(|(read, drawn)| read.rows.starts_with(drawn));
                    assert!(
                        is_right && sheet.glyphs.len() == count,
                        "5x{height}, {count}: {:?}",
                        sheet.notes
                    );
                }
                Err(error) => assert!(
                    height == 12 || count < if height == 8 { 16 } else { 64 },
                    "5x{height}, {count}: {error}"
                ),
            }
        }
    }
}

#[test]
fn a_gutter_may_be_on_the_left_and_no_suggestion_crops_ink() {
    let sheet = Layout { spacing: [0, 1, 0], columns: 6, ..PACKED }.draw(&icons());
    let mut image = RgbaImage::from_pixel(36, 8, Rgba(WHITE));
    imageops::overlay(&mut image, &sheet, 1, 0);
    let file = png(image);
    for options in ["", "cell=6x8"] {
        assert_eq!(rows(&file, options), icons());
    }
    for options in ["origin=0,0 cell=6x8", "origin=0,0 cell=6x8 grid=6x1"] {
        assert_refused(&file, options, "--origin 1,0");
    }
}

#[test]
fn the_grid_alone_is_enough_for_a_regular_sheet() {
    let wide = Layout { spacing: [3, 2, 3], scale: 3, ..PACKED }.draw(&icons());
    let scaled = imageops::resize(&FRAMED.draw(&icons()), 200, 200, imageops::Triangle);
    let padded = Layout { spacing: [0, 3, 3], ink: WHITE, paper: BLUE, ..PACKED }.draw(&icons());
    for image in [wide, scaled, padded] {
        assert_eq!(rows(png(image), "grid=3x2"), icons());
    }
}

#[test]
fn a_message_names_the_real_cause() {
    assert_refused(png(RgbaImage::from_pixel(64, 64, Rgba(WHITE))), "", "nothing drawn");
    let page = RgbaImage::from_fn(645, 512, |x, y| {
        Rgba(if (x / 37 + y / 23) % 3 == 0 { BLACK } else { WHITE })
    });
    assert_refused(png(page), "", "If it is a screenshot, crop it");
    let jpeg = save(DynamicImage::from(FRAMED.draw(&icons())).to_rgb8(), ImageFormat::Jpeg);
    assert_refused(&jpeg[..jpeg.len() - 200], "", "cut short");
}

#[test]
fn an_animated_png_says_that_it_has_more_frames() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 5, 8);
    encoder.set_animated(2, 0).unwrap();
    let mut writer = encoder.write_header().unwrap();
    for frame in 0..2 {
        writer
            .write_image_data(&Vec::from_iter(
                (0..40).map(|at| if at % 7 == frame { 0 } else { 255 }),
            ))
            .unwrap();
    }
    writer.finish().unwrap();
    assert!(read(file, "").unwrap().notes.iter().any(|note| note.contains("only the first frame")));
}
