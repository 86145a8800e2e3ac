//! The command line, run as a person runs it.

use std::fs;
use std::process::{Command, Stdio};

use tempfile::TempDir;

const SHEET: &str = "\
..#.. #####
.###. ..#..
.###. ..#..
.###. ..#..
##### ..#..
..... ..#..
..#.. ..#..
..... .....
";

/// An empty folder but for `sheet.txt`, which holds a bell and the letter T.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("sheet.txt"), SHEET).unwrap();
        Self(folder)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cargo-lcd"));
        command.args(line.split(' ')).current_dir(&self.0).env_remove("NO_COLOR");
        command
    }

    /// Standard output and standard error of a run that has to end as `succeeds` says.
    #[track_caller]
    fn run(&self, line: &str, succeeds: bool) -> (String, String) {
        let output = self.command(line).output().unwrap();
        let [out, error] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.success(), succeeds, "{error}");
        (out, error)
    }

    fn read(&self, file: &str) -> Vec<u8> {
        fs::read(self.0.path().join(file)).unwrap()
    }
}

#[track_caller]
fn prints(line: &str) -> String {
    Desk::new().run(line, true).0
}

#[test]
fn font_prints_each_format() {
    let rust = prints("font sheet.txt --names bell,letter-t");
    assert_eq!(rust, include_str!("commands/glyphs.rs"));
    assert_eq!(
        prints("font sheet.txt --format c --pick 0 --names int"),
        "#include <stdint.h>\n\nuint8_t glyph_int[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};\n"
    );
    let json: serde_json::Value = prints("font sheet.txt --format json").parse().unwrap();
    let rows = [[4, 14, 14, 14, 31, 0, 4, 0], [31, 4, 4, 4, 4, 4, 4, 0]];
    assert_eq!(json, serde_json::json!({"glyphs": [{"rows": rows[0]}, {"rows": rows[1]}]}));
    assert_eq!(prints("font sheet.txt --format bin").as_bytes(), rows.concat());
    assert_eq!(prints("font sheet.txt --format text").replace("\n  ", "\n").trim(), SHEET.trim());
}

#[test]
fn the_command_that_a_refusal_offers_reads_the_picture() {
    let desk = Desk::new();
    let sheet = image::open(concat!(env!("CARGO_MANIFEST_DIR"), "/../glyphs.png")).unwrap();
    sheet.save(desk.0.path().join("exact.png")).unwrap();
    let [width, height] = [sheet.width(), sheet.height()].map(|side| side * 37 / 10);
    let scaled = sheet.resize_exact(width, height, image::imageops::Triangle);
    scaled.save(desk.0.path().join("scaled.png")).unwrap();

    let (_, refusal) = desk.run("font scaled.png", false);
    let offer = refusal.lines().find_map(|line| line.strip_prefix("  cargo lcd "));
    assert_eq!(desk.run(offer.expect(&refusal), true).0, desk.run("font exact.png", true).0);
}

mod printed {
    include!("commands/glyphs.rs");
}

#[test]
fn the_printed_rust_compiles() {
    use printed::{BELL, GLYPHS, LETTER_T};
    assert_eq!(BELL.rows(), &[4, 14, 14, 14, 31, 0, 4, 0]);
    assert_eq!(GLYPHS, [BELL, LETTER_T]);
}

#[test]
fn font_draws_the_glyphs_and_points_out_one_that_the_rom_has() {
    let (_, notes) = Desk::new().run("font sheet.txt", true);
    assert!(notes.contains("│ ▄█▄ │▀▀█▀▀│"), "{notes}");
    assert!(notes.contains("glyph 1 needs no slot: ROM a00 has it at 0x54 ('T')"), "{notes}");
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let desk = Desk::new();
    assert_eq!(desk.run("font sheet.txt --format bin --out g.bin --preview g.png", true).0, "");
    assert!(image::load_from_memory(&desk.read("g.png")).is_ok());
    desk.run("font sheet.txt --pick 2 --out g.bin", false);
    assert_eq!(desk.read("g.bin").len(), 16);
    assert!(desk.run("font sheet.txt --out ./sheet.txt", false).1.contains("is the sheet itself"));
    assert!(desk.run("font sheet.txt --out no/g.rs", false).1.contains("cannot write no/g.rs"));
    assert_eq!(fs::read_dir(&desk.0).unwrap().count(), 3);
}

#[test]
fn every_printed_format_reads_back_the_same() {
    let desk = Desk::new();
    let labelled = format!(": a= bell=é\n{SHEET}\n: \\ U+0020\n{SHEET}\n: __ \"\n{SHEET}");
    let tall = "#...#\n".repeat(10);
    for sheet in [&labelled, &tall] {
        fs::write(desk.0.path().join("sheet.txt"), sheet).unwrap();
        for format in ["rust", "c", "json", "text"] {
            desk.run(&format!("font sheet.txt --format {format} --out printed"), true);
            let json = |file| desk.run(&format!("font {file} --format json"), true).0;
            assert_eq!(json("printed"), json("sheet.txt"), "{format}");
        }
    }
}

#[test]
fn no_command_replaces_what_it_read_and_a_picture_follows_its_name() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("base.toml"), "extends = 'generic-8x1'").unwrap();
    fs::write(desk.0.path().join("panel.toml"), "extends = 'base.toml'").unwrap();
    for (line, why) in [
        ("preview panel.toml hi --out panel.toml", "is the description"),
        ("preview panel.toml hi --out ./base.toml", "is the description"),
        ("preview panel.toml hi --out hi.svg", "is no picture's name"),
        ("font sheet.txt --out both --preview ./both", "is already an output"),
        ("font sheet.txt --out code.png", "--out writes code"),
    ] {
        assert!(desk.run(line, false).1.contains(why), "{line}");
    }
    assert_eq!(fs::read_dir(&desk.0).unwrap().count(), 3);
    desk.run("preview panel.toml hi --out hi.gif", true);
    assert!(desk.read("hi.gif").starts_with(b"GIF8"));
    assert!(prints("font --help").contains("\"#\" and \".\""));
}

#[test]
fn a_sheet_over_16_mib_is_refused() {
    let desk = Desk::new();
    fs::File::create(desk.0.path().join("big.png")).unwrap().set_len((16 << 20) + 1).unwrap();
    assert!(desk.run("font big.png", false).1.contains("larger than the limit of 16 MiB"));
}

#[test]
fn encode_gives_the_codes_and_names_what_is_lacking() {
    assert_eq!(prints("encode 21°Cガ"), "32 31 DF 43 B6 DE\n");
    assert_eq!(prints("encode --rom a02 ↑"), "18\n");
    assert_eq!(prints("encode --module AC-161A Да"), "E0 61\n");
    let (codes, notes) = Desk::new().run("encode é温", true);
    assert_eq!(codes, "65 3F\n");
    assert!(notes.contains("lacks 'é' (U+00E9), which shows as 'e'; font! has it"), "{notes}");
    Desk::new().run("encode --strict é", false);
}

#[test]
fn encode_agrees_with_the_encoder_that_the_drivers_tables_are_tested_against() {
    for rom in lcd_fonts::Rom::all() {
        let text = String::from_iter(('!'..'\u{300}').chain('Α'..='џ').chain('ァ'..='ヺ'));
        let encoding = lcd_fonts::internal::Encoding { rom, tall: false };
        let codes = text.chars().flat_map(|character| encoding.character(character).codes);
        let codes = Vec::from_iter(codes.map(|code| format!("{code:02X}")));
        assert_eq!(prints(&format!("encode --rom {} {text}", rom.name())), codes.join(" ") + "\n");
    }
}

#[test]
fn a_built_in_description_can_be_saved_edited_and_checked() {
    assert_eq!(prints("modules").lines().count(), lcd_spec::catalogue().count());
    let desk = Desk::new();
    let save = |text: String| fs::write(desk.0.path().join("panel.toml"), text).unwrap();
    save(prints("modules AMC2004C"));
    let figures = desk.run("check panel.toml --osc-khz 270", true).0;
    assert!(
        figures.contains("instruction 39 us, data 43 us, clear 1.53 ms at 270 kHz"),
        "{figures}"
    );

    save(prints("modules amc2004c --toml").replace("0x14", "0x80"));
    assert!(desk.run("check panel.toml", false).1.contains("--> panel.toml:18:21"));
}

#[test]
fn every_built_in_part_prints_its_supply() {
    for part in lcd_spec::catalogue() {
        let text = prints(&format!("modules {part}"));
        let supply = text.split_once("Supply").map_or("", |(_, rest)| rest.trim_start());
        assert!(supply.starts_with("5 V") || supply.starts_with("3.3 V"), "{text}");
    }
}

#[test]
fn expand_prints_rust() {
    let code = prints("expand amc1602-i2c --i2c-khz 100");
    assert!(syn::parse_file(&code).is_ok() && code.contains("i2c_byte_ns: 90000"), "{code}");
}

#[test]
fn preview_shows_text_as_the_module_does() {
    let glass = "┌────────┐\n│5°C_Cafe│\n│ｶﾞｽ?    │\n└────────┘\n";
    assert_eq!(prints("preview generic-8x2 --no-font 5°C_Café\\nガス~"), glass);
    let (glass, notes) = Desk::new().run("preview generic-16x2 Проверьте\\nподключение", true);
    assert!(
        !glass.contains('?') && notes.contains("12 slots, so it shows в as B, т as T"),
        "{notes}"
    );
    let desk = Desk::new();
    desk.run("preview generic-40x4 x --out x.png", true);
    assert!(image::load_from_memory(&desk.read("x.png")).is_ok());
}

#[test]
fn a_sheet_gives_a_preview_the_letters_that_no_font_has() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("en.txt"), "🔃 Reload").unwrap();
    fs::write(desk.0.path().join("signs.txt"), format!(": 🔃\n{}", "#.#.#\n".repeat(8))).unwrap();
    desk.run("preview generic-16x2 --strings en.txt", false);
    desk.run("preview generic-16x2 --strings en.txt --sheet signs.txt", true);
}

#[test]
fn a_file_of_strings_is_checked_for_width_and_slots() {
    let desk = Desk::new();
    let check = |text: &str, fits| {
        fs::write(desk.0.path().join("pl.txt"), text).unwrap();
        desk.run("preview generic-16x2 --strings pl.txt", fits).0
    };
    assert_eq!(check("Głośność\r\n\r\nDrzwi\\notwarte", true), "all 2 strings fit\n");
    assert_eq!(
        check("fine\nSprawdź połączenie\nąćęłńóśźż\n温\na\\nb\\nc", false),
        "pl.txt:2: a row takes 18 of 16 cells\n\
         pl.txt:3: it needs 9 slots, so it shows ż as z\n\
         pl.txt:4: ROM a00 lacks '温' (U+6E29), and no font has it\n\
         pl.txt:5: it takes 3 of 2 rows\n"
    );
}

#[test]
fn every_command_has_examples_also_under_cargo() {
    for command in ["font", "edit", "encode", "modules", "check", "expand", "preview", "replay"] {
        let help = prints(&format!("lcd {command} --help"));
        assert!(help.contains(&format!("\n  cargo lcd {command} ")), "{help}");
    }
}

#[test]
fn an_error_is_coloured_unless_no_color_is_set() {
    let is_coloured = |no_color| {
        let desk = Desk::new();
        let mut command = desk.command("modules nothing");
        let output = command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        output.stderr.contains(&0x1B)
    };
    assert_eq!((is_coloured(""), is_coloured("1")), (true, false));
}

#[test]
fn a_closed_pipe_is_no_error() {
    for line in ["font sheet.txt", "modules", "preview generic-8x1 é", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let [out, error] = [writer.try_clone().unwrap(), writer].map(Stdio::from);
        assert!(Desk::new().command(line).stdout(out).stderr(error).status().unwrap().success());
    }
}
