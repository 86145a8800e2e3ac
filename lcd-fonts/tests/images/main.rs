//! Image sheets, each drawn by its test.

mod canvas;
#[path = "../common/mod.rs"]
mod common;
mod found;
mod generated;
mod roomy;

use canvas::{BLACK, CLEAR, FRAMED, Layout, PACKED, WHITE, png, save};
use common::{assert_refused, read, rows};
use generated::icons;
use image::{DynamicImage, GrayImage, ImageFormat, Rgba, RgbaImage, imageops};

#[test]
fn every_file_format_and_colour_type_reads_the_same() {
    let image = DynamicImage::from(FRAMED.draw(&icons()));
    let files = [
        png(image.to_luma8()),
        png(image.to_luma16()),
        png(image.to_luma_alpha8()),
        png(image.to_luma_alpha16()),
        png(image.to_rgb8()),
        png(image.to_rgb16()),
        png(image.to_rgba16()),
        save(image.to_rgb8(), ImageFormat::Bmp),
        save(image.clone(), ImageFormat::Bmp),
        save(image, ImageFormat::Gif),
    ];
    for file in files {
        assert_eq!(rows(file, ""), icons());
    }
}

#[test]
fn a_png_may_have_few_bits_and_a_palette() {
    use png::{BitDepth, ColorType};
    for depth in [BitDepth::One, BitDepth::Two, BitDepth::Four, BitDepth::Eight] {
        for colour in [ColorType::Grayscale, ColorType::Indexed] {
            let bits = depth as usize;
            let paper = if colour == ColorType::Indexed { 1 } else { (1_u64 << bits) - 1 };
            let line = |row: &u8| {
                let dots = (0..5).map(|x| if row & 0x10 >> x == 0 { paper } else { 0 });
                let line = dots.fold(0, |line, dot| line << bits | dot) << (64 - 5 * bits);
                line.to_be_bytes()[..(5 * bits).div_ceil(8)].to_vec()
            };
            let mut file = Vec::new();
            let mut encoder = png::Encoder::new(&mut file, 5, 8);
            encoder.set_color(colour);
            encoder.set_depth(depth);
            if colour == ColorType::Indexed {
                // White ink, and paper that is black but clear.
                encoder.set_palette(vec![255, 255, 255, 0, 0, 0]);
                encoder.set_trns(vec![255, 0]);
            }
            let pixels = Vec::from_iter(icons()[2].iter().flat_map(line));
            encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
            assert_eq!(rows(file, ""), icons()[2..3], "{depth:?}, {colour:?}");
        }
    }
}

#[test]
fn the_layout_and_the_ink_are_worked_out_and_reported() {
    let blue = [30, 60, 220, 255];
    let layouts = [
        PACKED,
        Layout { columns: 6, scale: 7, ..PACKED },
        Layout { columns: 1, ..FRAMED },
        Layout { spacing: [0, 1, 0], ..PACKED },
        Layout { spacing: [0, 1, 1], ..FRAMED },
        Layout { lines: Some([255, 0, 255, 255]), ..FRAMED },
        Layout { ink: WHITE, paper: blue, ..FRAMED },
        Layout { ink: WHITE, paper: BLACK, ..PACKED },
        Layout { ink: WHITE, paper: CLEAR, ..PACKED },
    ];
    for layout in layouts {
        assert_eq!(rows(png(layout.draw(&icons())), ""), icons(), "{layout:?}");
    }
    let notes = read(png(FRAMED.draw(&icons())), "").unwrap().notes;
    let flags = "--size 5x8 --origin 4,4 --dot 4 --cell 24x36 --grid 3x2 --ink dark";
    assert_eq!(notes, [format!("assumed {flags} (the gutters are light)")]);
}

#[test]
fn seven_rows_get_a_blank_eighth_and_ten_stay_ten() {
    let single = Layout { columns: 1, ..PACKED };
    assert_eq!(
        rows(png(single.draw(&[vec![1, 2, 4, 8, 16, 8, 4]])), ""),
        [[1, 2, 4, 8, 16, 8, 4, 0]]
    );
    let tall = [vec![1, 2, 4, 8, 16, 8, 4, 2, 1, 3]];
    assert_eq!(rows(png(single.draw(&tall)), ""), tall);
}

#[test]
fn paper_may_be_chequered_and_have_faint_specks() {
    let mut image = Layout { scale: 3, ..PACKED }.draw(&icons());
    for (x, y, pixel) in image.enumerate_pixels_mut().filter(|pixel| pixel.2.0 == WHITE) {
        let speck = if (x + 3 * y) % 41 == 0 { 20 } else { 0 };
        let tint = if (x / 15 + y / 24) % 2 == 0 { 255 } else { 205 };
        *pixel = Rgba([tint - speck, 235 - speck, 255 - speck, 255]);
    }
    assert_eq!(rows(png(image), ""), icons());
}

#[test]
fn a_screenshot_is_refused_until_its_grid_is_stated() {
    let sheet = imageops::resize(&FRAMED.draw(&icons()), 200, 210, imageops::Triangle);
    let mut screenshot = RgbaImage::from_pixel(263, 251, Rgba([40, 40, 40, 255]));
    imageops::overlay(&mut screenshot, &sheet, 30, 20);
    let file = png(screenshot);
    assert_refused(&file, "", "--origin");

    let grid = "origin=40.5,31 dot=10.53x11.05 cell=63.16x99.5 grid=3x2";
    assert_eq!(rows(&file, grid), icons());
    assert!(read(&file, grid).unwrap().notes[1].contains("ink outside the cells"));
}

#[test]
fn ink_in_a_gutter_is_never_dropped_silently() {
    let mut image = Layout { scale: 1, ..FRAMED }.draw(&icons());
    image.put_pixel(6, 3, Rgba(BLACK));
    assert_refused(png(image.clone()), "", "no grid of whole glyphs with empty gutters");
    let (file, grid) = (png(image), "origin=1,1 cell=6x9 grid=3x2");
    assert_refused(&file, "origin=1,1 cell=6x9", "ink outside the cells, first at pixel 6,3");
    assert_eq!(read(&file, grid).unwrap().doubts[0].as_read.to_string(), "--crop yes");
    let cropped = read(&file, &format!("{grid} crop=yes")).unwrap();
    assert_eq!((cropped.glyphs[0].rows.clone(), cropped.doubts), (icons()[0].clone(), vec![]));
}

#[test]
fn two_readings_that_differ_are_both_named() {
    // Seventy rows are ten glyphs of seven, or seven of ten, and nothing that is drawn tells which.
    let glyphs = Vec::from_iter((1..=7).map(|_| vec![0b10100; 10]));
    let file = png(Layout { columns: 1, ..PACKED }.draw(&glyphs));
    assert_refused(&file, "", "--size 5x7");
    assert_refused(&file, "", "--size 5x10");
    assert_eq!(rows(&file, "size=5x10"), glyphs);
}

#[test]
fn cells_can_be_taken_by_columns_and_picked() {
    let (file, icons) = (png(PACKED.draw(&icons())), icons());
    assert_eq!(rows(&file, "order=columns"), [0, 3, 1, 4, 2, 5].map(|cell| icons[cell].clone()));
    assert_eq!(rows(&file, "pick=5,0-1"), [5, 0, 1].map(|cell| icons[cell].clone()));
    assert_refused(&file, "pick=6", "has 6 cells");
}

#[test]
fn the_limits_hold() {
    assert_refused(png(GrayImage::new(4097, 8)), "", "over the limit of 4096 a side");
    let noise =
        GrayImage::from_fn(5 * 65, 8 * 64, |x, y| [((x * 7 + y * y) % 3 * 127) as u8].into());
    assert_refused(png(noise), "size=5x8 grid=65x64", "4160 glyphs, over the limit of 4096");
}

#[test]
fn a_file_cut_anywhere_is_right_or_refused() {
    for format in [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif] {
        let file = save(PACKED.draw(&icons()), format);
        for length in 0..file.len() {
            if read(&file[..length], "").is_ok() {
                assert_eq!(rows(&file[..length], ""), icons(), "{format:?} cut at {length}");
            }
        }
        assert_refused(&file[..file.len() / 2], "", "damaged or cut short");
    }
    assert_refused("", "", "is empty");
}

#[test]
fn random_sheets_read_back_with_their_options_and_are_never_misread_without() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let (mut refused, cases) = (0, 400);
    for case in 0..cases {
        let green = [150, 200, 40, 255];
        let tones = [(BLACK, WHITE), (BLACK, green), (WHITE, BLACK), (green, CLEAR)];
        let (ink, paper) = rng.choice(tones).unwrap();
        let spacing = rng.choice([[0; 3], [0, 1, 0], [0, 1, 1], [1; 3]]).unwrap();
        let lines = (rng.u8(..4) == 0).then_some([230, 0, 120, 255]);
        let layout =
            Layout { columns: rng.u32(1..9), scale: rng.u32(1..5), spacing, ink, paper, lines };
        // Ink is the rarer tone, as it is in letters.
        let height = rng.choice([7, 8, 10]).unwrap();
        let count = layout.columns * rng.u32(1..4);
        let mut row = |y: usize| rng.u8(..32) & rng.u8(..32) | [0x10, 0, 0, 1, 0][y % 5];
        let glyphs = Vec::from_iter((0..count).map(|_| Vec::from_iter((0..height).map(&mut row))));

        let file = png(layout.draw(&glyphs));
        let padded = |glyph: &Vec<u8>| [&glyph[..], &[0]].concat()[..height.max(8)].to_vec();
        let expected = Vec::from_iter(glyphs.iter().map(padded));
        assert_eq!(rows(&file, &layout.options(&glyphs)), expected, "{case}: {layout:?}");
        // With no gutters of paper to show it, light ink takes a clear majority, which chance may
        // deny.
        let shows_paper = lines.is_none() && spacing[1] == 1 && count > 1;
        let hint = if ink == WHITE && !shows_paper { "ink=light" } else { "" };
        match read(&file, hint) {
            Ok(sheet) => {
                assert_eq!(rows(&file, hint), expected, "{case}: {layout:?}, {:?}", sheet.notes)
            }
            Err(_) => refused += 1,
        }
    }
    assert!(refused < cases / 20, "{refused} were refused");
}
