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
            "skipped logo on line 19: 255 does not fit a row of five dots",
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
