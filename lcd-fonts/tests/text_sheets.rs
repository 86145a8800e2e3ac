//! BDF fonts and drawings in text.

mod common;

use common::{assert_refused, read, rows};

const DRAWING: &str = "\
; Two glyphs, with a character and a name for labels.
: é     low-battery
  ...#. .###.
  ..#.. ##.##
  .###. #...#
  #...# #...#
  ##### #...#
  #.... #...#
  .###. #####
";

/// The same é, and a comma whose box is smaller than the font's.
const FONT: &str = "\
STARTFONT 2.1
COMMENT Café
FONTBOUNDINGBOX 5 8 0 -1
CHARS 2
STARTCHAR eacute
ENCODING 233
BBX 5 7 0 0
BITMAP
10
20
70
88
F8
80
70
ENDCHAR
STARTCHAR comma
ENCODING 44
BBX 2 2 1 -1
BITMAP
40
80
ENDCHAR
ENDFONT
";

const E_ACUTE: [u8; 8] = [2, 4, 14, 17, 31, 16, 14, 0];

#[test]
fn a_drawing_has_its_rows_and_labels() {
    assert_eq!(rows(DRAWING, ""), [E_ACUTE, [14, 27, 17, 17, 17, 17, 31, 0]]);
    let glyphs = read(DRAWING, "").unwrap().glyphs;
    assert_eq!((glyphs[0].character, glyphs[1].name.as_deref()), (Some('é'), Some("low_battery")));
}

#[test]
fn a_font_puts_each_box_on_the_baseline() {
    assert_eq!(rows(FONT, ""), [E_ACUTE, [0, 0, 0, 0, 0, 0, 4, 8]]);
    assert_eq!(rows(FONT, "chars=e\u{301}"), [E_ACUTE]);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    for text in [DRAWING, FONT] {
        let marked = format!("\u{feff}{}", text.replace('\n', " \r\n"));
        let files: [Vec<u8>; _] = [
            marked.clone().into(),
            text.replace('\n', "\r").into(),
            text.trim_end().replace(' ', "\t").into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            // Windows-1252 is Latin-1 for these letters.
            text.chars().map(|letter| letter as u8).collect(),
        ];
        for file in files {
            assert_eq!(read(file, "").unwrap().glyphs, read(text, "").unwrap().glyphs);
        }
    }
}

#[test]
fn a_stray_legacy_byte_spoils_no_utf_8_and_is_reported() {
    let sheet = read([b"; \xB5\n", DRAWING.as_bytes()].concat(), "").unwrap();
    assert_eq!(sheet.glyphs[0].character, Some('é'));
    assert!(sheet.notes[1].starts_with("WARNING: assumed Windows-1252"));
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let drawing = |old, new| DRAWING.replacen(old, new, 1);
    assert_refused(drawing("##.##", "##o##"), "", "line 4: 'o' (U+006F) is not a dot");
    assert_refused(drawing("##.##", "####"), "", "line 4 is not as wide as line 3");
    assert_refused(drawing("  #.... #...#\n", ""), "", "have 6 rows; draw 7, 8 or 10");
    assert_refused(drawing("low-battery", ""), "", "2 glyphs have 1 labels");

    let font = |old, new| FONT.replacen(old, new, 1);
    assert_refused(font("BBX 2 2 1", "BBX 2 2 4"), "", "line 17: ',' (U+002C) has ink outside 5x8");
    assert_refused(font("F8\n", ""), "", "line 5: the character's BITMAP is not 7 rows");
    assert_refused(font("CHARS 2", "CHARS 3"), "", "its CHARS line says 3");
    assert_refused(FONT, "chars=€", "has no '€'");
    assert_refused(FONT, "grid=1x1", "leave out --grid");
}

#[test]
fn a_blank_placeholder_does_not_pass_for_its_character() {
    let font = "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nSTARTCHAR e\nENCODING 233\nBBX 0 0 0 0\nBITMAP\nENDCHAR\nENDFONT";
    assert_refused(font, "chars=é", "only a blank placeholder for 'é'");
}

#[test]
fn a_font_cut_anywhere_is_refused() {
    for length in 0..FONT.trim_end().len() {
        assert!(read(&FONT.as_bytes()[..length], "").is_err(), "cut at {length}");
    }
}

#[test]
fn a_name_is_an_identifier_or_an_error() {
    for names in ["a;b,c", "1st,b", "a*/,b", "é,b", ",b"] {
        assert_refused(FONT, &format!("names={names}"), "cannot name a glyph");
    }
    assert_refused(FONT, "names=up,UP", "two glyphs would be called UP");
    assert_refused(FONT, "names=up", "has 2 glyphs but --names gives 1");
}

#[test]
fn a_wrong_option_says_what_to_write() {
    assert_refused(FONT, "gird=1x1", "did you mean `grid`?");
    for option in ["size=6x8", "dot=0", "dot=NaN", "origin=-1,0", "grid=0x1", "pick=3-1"] {
        assert_refused(FONT, option, "; write ");
    }
}

#[test]
fn the_limits_hold() {
    let many = format!("{}\n", "..#.. ".repeat(4097)).repeat(8);
    assert_refused(many, "", "4097 glyphs, over the limit of 4096");
    let error =
        lcd_fonts::sheet::read(env!("CARGO_MANIFEST_DIR"), &Default::default()).unwrap_err();
    assert!(error.to_string().contains("is a folder"));
}

#[test]
fn a_damaged_file_gives_whole_glyphs_or_an_error() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let pieces =
        ["", "\n", " ", "#", ".", ":", "-", "9", "32767", "FF", "é", "ENDCHAR", "BBX 0 0 0 0"];
    for case in 0..20_000 {
        let mut file = Vec::from(if rng.bool() { DRAWING } else { FONT });
        for _ in 0..rng.u8(1..4) {
            let start = rng.usize(..file.len());
            let end = file.len().min(start + rng.usize(..4));
            file.splice(start..end, rng.choice(pieces).unwrap().bytes());
        }
        for glyph in read(&file, "").iter().flat_map(|sheet| &sheet.glyphs) {
            let is_whole =
                [8, 10].contains(&glyph.rows.len()) && glyph.rows.iter().all(|&row| row < 32);
            assert!(is_whole, "case {case}: {}", file.escape_ascii());
        }
    }
}
