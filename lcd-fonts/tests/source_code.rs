//! Glyphs that are arrays in source code.

mod common;

use common::{assert_refused, read, rows};

const BELL: [u8; 8] = [4, 14, 14, 14, 31, 0, 4, 0];
const CUP: [u8; 8] = [17, 17, 14, 0, 0, 0, 0, 0];

fn names(code: &str) -> Vec<String> {
    read(code, "").unwrap().glyphs.into_iter().map(|glyph| glyph.name.unwrap_or_default()).collect()
}

#[test]
fn a_sketch_gives_its_glyphs_with_their_names_and_says_what_it_skipped() {
    let sketch = "
        #include <LiquidCrystal.h>
        LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);
        const byte rowPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
        int scores[] = {1, 2, 3, 4, 5, 6, 7, 8};
        byte bell[8] =
        {
          B00100, B01110, // it's 3, 4 {wide
          B01110, B01110, /* 1, 2, */ B11111, B00000, B00100, B00000,
        };
        const uint8_t cup[8] PROGMEM = {0x11, (byte)0x11, 0x0Eu};
        #if 0
        byte old[8] = {1, 1, 1, 1, 1, 1, 1, 1};
        #endif
        byte both[][8] = {{4, 14, 14, 14, 31, 0, 4}, {17, 17, 14}};
        void setup() {
          byte flat[] = {4, 14, 14, 14, 31, 0, 4, 0, 17, 17, 14, 0, 0, 0, 0, 0};
          lcd.print(\"{1, 2, 3, 4, 5, 6, 7, 8}\");
          byte logo[] = {0xFF, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81, 0xFF};
        }";
    assert_eq!(rows(sketch, ""), [BELL, CUP].repeat(3));
    assert_eq!(names(sketch), ["bell", "cup", "both_0", "both_1", "flat_0", "flat_1"]);
    assert_eq!(
        read(sketch, "").unwrap().notes[1..],
        [
            "skipped rowPins on line 4: it looks like a list of pins",
            "skipped scores on line 5: it is decimal, and not of bytes",
            "WARNING: skipped logo on line 19: 255 does not fit a row of five dots.\n  If it is right as read, state --pick 0-5",
        ]
    );
}

#[test]
fn python_yaml_rust_and_json_read_alike() {
    let python = "####\n'''[9, 9, 9, 9, 9, 9, 9, 9]'''\nself.bell = bytearray((4, 14, 14, 14, 31, 0, 4, 0))\n\
                  lcd.create_char(1, [0b10001, 0b10001, 0b01110])  # [1, 2]";
    let yaml = "user_characters:\n  - position: 0\n    data: [4, 14, 14, 14, 31, 0, 4, 0]\n  - position: 1\n    \
                data:\n      - 0x11\n      # a cup\n      - 17 # rim\n      - 14\n      - 0\n      - 0\n      - 0\n      - 0\n      - 0";
    let rust = "static BELL: &'static [u8; 8] = &[4u8, 0b0_1110, 14, 14, 31, 0, 4, 0];\n\
                fn main() { lcd.define_glyph(1, &Glyph::new([17, 17, 14, 0, 0, 0, 0, 0])); }";
    let json = r#"{"bell": [4, 14, 14, 14, 31, 0, 4, 0], "tea cup": [17, 17, 14, 0, 0, 0, 0, 0]}"#;
    for (code, named) in [
        (python, ["bell", ""]),
        (yaml, ["", ""]),
        (rust, ["BELL", ""]),
        (json, ["bell", "tea_cup"]),
    ] {
        assert_eq!(rows(code, ""), [BELL, CUP], "{code}");
        assert_eq!(names(code), named);
    }
}

#[test]
fn what_would_shift_or_lose_a_glyph_is_refused() {
    assert_refused(
        "byte a[][8] = {{1, 2, X, 4}, {1, 2, 3}};",
        "",
        "a glyph that cannot be read, a on line 1",
    );
    assert_refused(
        "byte a[8] = {00100, 01110, 0, 0, 0, 0, 0, 0};",
        "",
        "not all of its items are plain",
    );
    assert_refused(
        "a = [1, 2, 3, 4, 5, 6, 7, 8]\nb = [1, 2,",
        "",
        "the bracket on line 2 is never closed",
    );
    assert_refused("int main() {}", "", "has no glyph");
}

#[test]
fn random_glyphs_read_back_in_any_spelling() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let height = rng.choice([8, 10]).unwrap();
        let glyphs = Vec::from_iter(
            (0..rng.usize(1..5)).map(|_| Vec::from_iter((0..height).map(|_| rng.u8(..32)))),
        );
        let (head, tail, comment) = *rng
            .choice(&[
                ("byte NAME[] PROGMEM = {", "};", "/* 1, {2} */"),
                ("NAME = bytes([", "])", "# (1, it's\n"),
                ("const NAME: &[u8] = &[", "];", "// \"3\n"),
            ])
            .unwrap();
        let mut code = String::new();
        for (index, glyph) in glyphs.iter().enumerate() {
            code += &head.replace("NAME", &format!("g{index}"));
            for row in glyph {
                code += &[
                    format!("B{row:05b}"),
                    format!("{row:#b}"),
                    format!("{row:#X}"),
                    row.to_string(),
                ][rng.usize(..4)];
                code.extend([",", rng.choice([" ", "\n\t", "", comment]).unwrap()]);
            }
            code.extend([tail, "\n"]);
        }
        assert_eq!(rows(&code, ""), glyphs, "{code}");
        // Cut anywhere, it gives no glyph that is not in it.
        if let Ok(sheet) = read(&code[..rng.usize(..code.len())], "") {
            assert!(sheet.glyphs.iter().all(|glyph| glyphs.contains(&glyph.rows)), "{code}");
        }
    }
}

#[test]
fn a_glyph_is_named_after_its_variable_in_any_language() {
    for code in [
        "class Icons:\n    heart = [BELL]",
        "class Icons(Enum):\n    heart: list[int] = [BELL]",
        "if big: heart = (BELL)",
        "def heart():\n    return [BELL]",
        "class Icons { public:\n  static constexpr byte heart[8] = {BELL}; };",
        "byte[] heart = { BELL };",
        "[Flash] static readonly byte[] heart = new byte[8] { BELL };",
        "final int[] heart = { BELL };",
        "byte[,] heart = { { BELL } };",
        "const uint8_t heart[] ICACHE_RODATA_ATTR = { BELL };",
    ] {
        let code = code.replace("BELL", "4, 14, 14, 14, 31, 0, 4, 0");
        assert_eq!(rows(&code, ""), [BELL], "{code}");
        assert_eq!(names(&code), ["heart"], "{code}");
    }
    assert_eq!(names("if ready:\n  lcd.create_char(0, [4, 14, 14, 14, 31, 0, 4, 0])"), [""]);
}

const UP: [u8; 8] = [4, 14, 21, 4, 4, 4, 4, 0];
const ARRAY: &str = "byte cup[8] = {17, 17, 14};\n";

fn notes(code: &str) -> String {
    read(code, "").unwrap().notes[1..].join("\n")
}

#[test]
fn a_flat_table_is_not_cut_against_its_lines() {
    let table = |line: &str, count| format!("byte t[] = {{\n{}}};", line.repeat(count));
    for line in ["4, 14, 21, 4, 4, 4, 4,\n", "4,\n14,\n21,\n4,\n4,\n4,\n4,\n\n"] {
        assert_refused(table(line, 8), "", "choose with\n  --size 5x7\nor\n  --size 5x8");
        assert_eq!(rows(table(line, 8), "size=5x7"), [UP; 8]);
        assert_eq!(rows(table(line, 3), ""), [UP; 3]);
    }
    assert_refused(table("4, 14, 21, 4, 4, 4, 4, 4, 4, 4,\n", 4), "", "--size 5x10");
    let wrapped = String::from_iter(UP.repeat(5).chunks(10).map(|line| format!("{line:?},\n")));
    assert_eq!(rows(table(&wrapped.replace(['[', ']'], ""), 1), ""), [UP; 5]);
}

#[test]
fn byte_strings_are_read_unless_they_are_text() {
    for code in [
        r"up = b'\x04\x0e\x15\x04\x04\x04\x04\x00'",
        "up = bytes(b'\\x04\\x0e\\x15'\n  b'\\x04\\x04\\x04\\x04\\x00')",
        r#"const char up[] = "\x04\x0e\x15\x04\x04\x04\x04\x00";"#,
        r#"const char *up = "\4\016\025\4" "\4\4\4";"#,
    ] {
        let code = format!("{ARRAY}{code}");
        assert_eq!(rows(&code, ""), [CUP, UP], "{code}");
        assert_eq!(names(&code), ["cup", "up"]);
    }
    assert_eq!(rows(r"a = b'\x00\n\t\r\x1f\x0e\x04\x00'", ""), [[0, 10, 9, 13, 31, 14, 4, 0]]);
    for text in [
        r"s = '\x00\x01\x02\x03\x04\x05\x06\x07'",
        r#"lcd.print("\x01\x01\x02\x02\x03\x03\x01\x01");"#,
    ] {
        assert!(notes(&format!("{ARRAY}{text}")).ends_with("line 2: it looks like text to print"));
    }
}

#[test]
fn rows_that_are_in_no_array_are_listed() {
    for (code, why) in [
        ("lcd.setChar(0, 4, 14, 21, 4, 4, 4, 4, 0);", "its numbers are in no array"),
        ("#define UP 4, 14, 21, 4, 4, 4, 4, 0", "its numbers are in no array"),
        (
            "up = ['..#..', '.###.', '#.#.#', '..#..', '..#..', '..#..', '..#..']",
            "its rows are strings",
        ),
    ] {
        let code = format!("{ARRAY}{code}");
        assert_eq!(rows(&code, ""), [CUP]);
        assert!(notes(&code).contains(&format!("may be a glyph on line 2: {why}")), "{code}");
    }
}

#[test]
fn glyphs_in_both_arms_of_a_condition_get_a_note_that_names_it() {
    let guarded = |body: String| format!("#ifndef ICONS_H\n#define ICONS_H\n{body}#endif\n");
    let both = guarded(format!("#ifdef BOLD\n{ARRAY}#else\n{ARRAY}#endif\n"));
    assert_eq!(
        notes(&both),
        "WARNING: read every arm of `#ifdef BOLD` on line 3, though only one applies, perhaps the first.\n  If so, use --pick 0\n  If it is right as read, state --pick 0-1"
    );
    assert_eq!(notes(&guarded(format!("#ifdef BOLD\n{ARRAY}#else\nint x;\n#endif\n{ARRAY}"))), "");
}

#[test]
fn rows_may_be_ones_and_zeros() {
    let drawn = ["00100", "01110", "10101", "00100", "00100", "00100", "00100", "00000"];
    let spread =
        |between| drawn.map(|row| Vec::from_iter(row.chars().map(String::from)).join(between));
    for code in [
        drawn.join("\n"),
        spread(" ").join("\n"),
        spread(",").join(",\n"),
        format!("int up[8][5] = {{{{{}}}}};", spread(", ").join("},\n{")),
        format!("up = [{}]", spread(", ").join(",\n")),
    ] {
        assert_eq!(rows(&code, ""), [UP], "{code}");
    }
}

#[test]
fn rows_in_the_top_five_bits_are_read_with_a_note() {
    let code = "byte up[8] = {0b00100000, 0b01110000, 0b10101000, 0x20, 0x20, 0x20, 0x20};\n\
                byte edge[8] = {0x08, 0x18};";
    assert_eq!(rows(code, ""), [UP, [1, 3, 0, 0, 0, 0, 0, 0]]);
    assert!(
        notes(code).contains("took rows from the top five bits of their bytes, first on line 1")
    );
    assert_refused("levels = [0, 32, 64, 96, 128, 160, 192, 224]", "", "32 does not fit");
}

#[test]
fn picking_settles_each_doubt_of_which_glyphs_there_are() {
    let code =
        format!("{ARRAY}byte wide[8] = {{0x40, 1, 2, 3, 4, 5, 6, 7}};\nint pins[] = {{2, 3, 4}};");
    let doubts = |options| read(&code, options).unwrap().doubts.len();
    assert_eq!((doubts(""), doubts("pick=0")), (1, 0));
}

#[test]
fn a_byte_for_each_column_is_refused_as_that() {
    let table = "struct Letter { uint16_t code; uint8_t columns[5]; } letters[2] = {
      {0x0041, {0b01111110, 0b10010000, 0b10010000, 0b10010000, 0b01111110}},
      {0x22A4, {0b10000000, 0b10000000, 0b11111000, 0b10000000, 0b10000000}},
    };";
    let flat = format!("byte font[] = {{{}}};", "0x7E, 0x11, 0x11, 0x11, 0x7E, ".repeat(8));
    for code in [table, &flat] {
        assert_refused(code, "", "a byte for each column");
    }
}

#[test]
fn two_slashes_may_be_a_division() {
    let code =
        "BELL = bytearray([4, 14, 14, 14, 31, 0, 4, 0])\nlcd.move_to((16 - len(title)) // 2, 0)";
    assert_eq!(rows(code, ""), [[4, 14, 14, 14, 31, 0, 4, 0]]);
}

#[test]
fn rows_that_are_drawn_quoted_or_named_are_skipped_with_their_line() {
    let klipper =
        format!("[display_glyph bell]\nhd44780_slot: 3\nhd44780_data:\n{}", "  .***.\n".repeat(8));
    assert_refused(klipper, "", "on line 4: its rows are drawn");
    let strings = format!("bell = [{}]", r#""01110", "#.repeat(8));
    assert_refused(strings, "", "on line 1: its rows are strings");
    let named =
        format!("#define TIP 0x04\nstatic unsigned char spike[] = {{ {} }};", "TIP, ".repeat(8));
    assert_refused(named, "", "skipped spike on line 2: its rows are names");

    let list =
        format!("byte a[] = {{0, 1, 2, 3, 4, 5, 6, 7}};\nbyte *all[] = {{ {} }};", "a, ".repeat(8));
    assert_eq!(notes(&list), "");
}

#[test]
fn a_name_that_only_has_the_letters_of_pin_is_no_list_of_pins() {
    let spinner = "byte spinner[8] = {0,4,4,4,4,4,0,0};";
    assert_eq!(rows(spinner, ""), [[0, 4, 4, 4, 4, 4, 0, 0]]);
    for name in ["pins", "PIN_MAP", "lcdPins", "pin2", "rowpins", "pinout"] {
        let sheet = read(format!("{spinner} byte {name}[8] = {{2,3,4,5,6,7,8,9}};"), "").unwrap();
        assert_eq!(
            sheet.notes[1],
            format!("skipped {name} on line 1: it looks like a list of pins")
        );
    }
    // An unused pin is often written as a zero.
    assert_eq!(names(&format!("{spinner} byte dataPins[8] = {{0,0,0,0,4,5,6,7}};")), ["spinner"]);
}

#[test]
fn a_bracket_in_a_string_of_any_length_is_text() {
    let code =
        |string: &str| format!("BOX = [31, 17, 17, 17, 17, 17, 17, 31]\nBLOB = b'{string}\n");
    let long = code(&format!("{}(a'", "a".repeat(5000)));
    // A reader that looked for the end of each of these quotes would take hours.
    let unclosed = code(&r"\'".repeat(500_000));
    for code in [long, unclosed] {
        assert_eq!(rows(code, ""), [[31, 17, 17, 17, 17, 17, 17, 31]]);
    }
}

#[test]
fn bit_4_is_the_left_dot_as_the_manual_says_so_a_mirrored_font_stays_mirrored() {
    let backwards_f = "const unsigned char letters[][8] = {{31, 1, 1, 15, 1, 1, 1, 0}};";
    let drawn = "#####\n....#\n....#\n.####\n....#\n....#\n....#\n.....\n";
    assert_eq!(rows(backwards_f, ""), rows(drawn, ""));
}
