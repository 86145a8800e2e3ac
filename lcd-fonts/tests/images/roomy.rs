//! Sheets as people draw them in a paint program: any gutters, any margin, and room to spare.

use image::{Rgba, RgbaImage, imageops};

use super::canvas::{FRAMED, Layout, PACKED, WHITE, png};
use super::common::{read, rows};
use super::generated::{self, Verdict, icons, letter, with_room};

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

#[test]
fn a_margin_on_the_left_and_on_top_alone_is_read_or_doubted() {
    let glyphs = b"0PDWA8ZBE80P".map(|code| letter(code, 8));
    let layout = Layout { columns: 6, scale: 3, spacing: [1, 1, 0], ..PACKED };
    for room in [[0, 0], [18, 24], [3, 0]] {
        let sheet = read(with_room(layout, &glyphs, room), "").unwrap();
        assert!(sheet.glyphs[0].rows == glyphs[0] || !sheet.doubts.is_empty(), "{room:?}");
    }
}

#[test]
fn accents_and_icons_with_a_blank_line_are_not_taken_for_cut_letters() {
    for glyph in [letter(0xE1, 8), letter(b':', 8), letter(b'=', 8), icons()[0].clone()] {
        for (columns, count) in [(4, 4), (4, 12), (1, 4)] {
            let file = png(Layout { columns, ..FRAMED }.draw(&vec![glyph.clone(); count]));
            let sheet = read(file, "").unwrap();
            let is_right = sheet.glyphs[0].rows == glyph;
            assert!(is_right != sheet.notes.concat().contains("cuts"), "{:?}", sheet.notes);
        }
    }
}

fn verdict(file: &[u8], options: &str) -> Verdict {
    match read(file, options) {
        Ok(sheet) => Verdict::Read(
            sheet.glyphs.into_iter().map(|glyph| glyph.rows).collect(),
            sheet.doubts.iter().flat_map(|doubt| offers(&format!("  {}", doubt.as_read))).collect(),
        ),
        Err(refusal) => Verdict::Refused(offers(&refusal)),
    }
}

#[test]
fn any_layout_is_read_rightly_or_comes_with_flags_that_work() {
    generated::try_any_layout(verdict);
}

#[test]
fn cells_that_no_module_has_are_refused_or_doubted() {
    generated::try_other_cells(verdict);
}
