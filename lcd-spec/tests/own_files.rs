//! Descriptions that users write, right and wrong.

use std::fs;

use lcd_spec::Module;
use lcd_spec::internal::{Glass, Interface, Level, Setup, Startup, expand};

const FULL: &str = include_str!("format-1/module.toml");

/// Loads `panel.toml`, with these other files beside it.
fn load_with(panel: impl AsRef<[u8]>, others: &[(&str, &str)]) -> Result<Module, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("panel.toml"), panel).unwrap();
    for (name, text) in others {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let prefix = folder.path().join("").display().to_string();
    Module::load("panel.toml", &folder).map_err(|error| error.to_string().replace(&prefix, ""))
}

fn load(panel: impl AsRef<[u8]>) -> Result<Module, String> {
    load_with(panel, &[("controller.toml", include_str!("format-1/controller.toml"))])
}

fn summary(panel: impl AsRef<[u8]>) -> (String, Vec<(&'static str, String)>) {
    let module = load(panel).unwrap();
    (module.name().to_owned(), Setup::new(module).summary())
}

/// The bytes of the start-up on a module's last bus.
fn started(module: &Module) -> String {
    let sequences = Setup::new(module.clone()).sequences();
    let start = sequences.rsplit("start-up").next().unwrap().split("recovery").next().unwrap();
    let words = start.lines().filter_map(|line| line.split("wait").next()?.split(',').next());
    let words =
        words.map(str::trim).filter(|word| !word.is_empty() && !word.starts_with("the bus"));
    Vec::from_iter(words).join(" ")
}

#[test]
fn a_file_that_changes_one_execution_time_needs_only_that() {
    let module = load("extends = 'generic-16x4'\n[execution]\ndata = '60us'").unwrap();
    let times = module.execution(270_000);
    assert_eq!((times.data, times.instruction, times.clear), (60_000, 39_000, 1_530_000));
}

#[test]
fn each_mistake_in_a_sequence_is_underlined_with_its_fix() {
    let mistakes = [
        "start = ['0011 1000 0', '38', 'wait 5', 'dispaly', 300]",
        "start = ['display', 'entry', 'clear']\nrecover = ['nibble 0x3']",
        "start = ['0101 level[3:0]', '0101 rom[9:6]']\nrecover = [0x0C]",
        "brightness = ['brightness[7:0]']",
        "brightness = ['0000 brightness[1:0] brightness[3:2]']\n[fields]\nbrightness = 9",
        "[ddram]\nlines = 4",
    ];
    let report = |mistake| {
        let error = load(format!("extends = 'generic-20x4'\n[sequence]\n{mistake}\n")).unwrap_err();
        format!("error: {error}\n")
    };
    insta::assert_snapshot!("sequence_mistakes", mistakes.map(report).join("\n"));
}

#[test]
fn format_1_opens_whole() {
    let module = load(FULL).unwrap();
    assert_eq!((module.name(), module.columns(), module.rows()), ("Écran d’essai", 12, 2));
    assert_eq!((&*module.controller, module.rom.name()), ("Trial", "a02"));
    assert_eq!(module.ddram.starts, [0x00, 0x10, 0x40, 0x46]);
    assert_eq!(module.interface, Interface::I2c(vec![0x3E, 0x3F]));
    let dimensions = module.dimensions;
    assert_eq!([dimensions.dot_size, dimensions.dot_pitch], [[550, 650], [600, 700]]);
    assert_eq!((dimensions.character_pitch, dimensions.glass), ([3550, 5950], Glass::Blue));
    assert_eq!((module.oscillator.min, module.oscillator.max), (270_000, 400_000));
    let startup = Startup {
        power_on: 60_000_000,
        wake: 5_000_000,
        step: 150_000,
        clear: 3_000_000,
        settle: 250_000_000,
    };
    assert_eq!(module.startup, startup);
    assert_eq!(module.level, Some(Level::Contrast(33)));
    // Bias 1/4 and clock 5; contrast 33; the booster, with no icons; follower ratio 4.
    assert_eq!(started(&module), "38 39 1D 71 56 6C 38 0C 01 06");
    assert!(Setup::new(module.clone()).sequences().contains("wait 250 ms"));
    assert_eq!(module.execution(270_000).data, 43_000);

    let parallel = load("extends = 'generic-16x2'\ncontroller = 'controller.toml'").unwrap();
    assert_eq!((parallel.timing.enable_cycle, parallel.timing.read_delay), (1400, 400));
}

#[test]
fn a_file_can_be_three_lines_and_extend_another_beside_itself() {
    let base = "extends = \"generic-16x4\"\n[ddram]\nrows = [0x00, 0x40, 0x14, 0x54]";
    let others = [("parts/near.toml", "extends = 'base.toml'"), ("parts/base.toml", base)];
    let module = load_with("extends = 'parts/near.toml'\nrom = 'A02'", &others).unwrap();
    assert_eq!((module.columns(), module.rom.name()), (16, "a02"));
    assert_eq!(module.ddram.starts, [0x00, 0x40, 0x14, 0x54]);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let marked = format!("\u{feff}{}", FULL.replace('\n', "\r\n"));
    let windows_1252 = |letter| if letter == '’' { 0x92 } else { letter as u8 };
    let files: [Vec<u8>; _] = [
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        FULL.replace("39us", "39 µs").chars().map(windows_1252).collect(),
    ];
    for file in files {
        assert_eq!(summary(file), summary(FULL));
    }
}

#[test]
fn windows_1252_is_not_taken_for_utf_8_where_two_of_its_bytes_could_be() {
    let file = b"extends = 'generic-8x1'\nname = '\xABCAF\xC9\xBB \x84Ma\xDF\x93'";
    assert_eq!(load(file).unwrap().name(), "«CAFÉ» „Maß“");
}

#[test]
fn a_figure_reads_the_same_however_it_is_spelt() {
    for time in ["39 µs", "39μS", "0.039ms", ".039 MS", "39000ns", " 39.0 usec "] {
        assert_eq!(summary(FULL.replace("39us", time)), summary(FULL), "{time}");
    }
    for frequency in ["270 KHZ", "0.27MHz", "270000 Hz"] {
        assert_eq!(summary(FULL.replace("270kHz", frequency)), summary(FULL), "{frequency}");
    }
}

#[test]
fn a_random_time_is_read_exactly_in_any_unit() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let ns = rng.u32(..=2_000_000_000);
        let (unit, places) = rng.choice([("ns", 0), ("us", 3), ("ms", 6), ("s", 9)]).unwrap();
        let digits = format!("{ns:010}");
        let (whole, fraction) = digits.split_at(10 - places);
        let file =
            format!("extends = 'generic-8x1'\nstartup.power_on = '{whole}.{fraction}{unit}'");
        assert_eq!(load(&file).unwrap().startup.power_on, ns, "{file}");
    }
}

#[test]
fn each_mistake_is_underlined_with_its_fix() {
    let mistakes = [
        "[ddram]\nrows = [0x00, 0x40, 0x80, 0xC0]",
        "[ddram]\nrows = [0x00, 0x40, 0x10, 0x54]",
        "[ddram]\nrows = [0x00, 0x40, 0x15, 0x54]",
        "[ddram]\nlines = 1",
        "[geometry]\nrows = 2",
        "[geometry]\ncolums = 20\nrom = \"a02\"",
        "[geometry]\ncolumns = 300\ndot_size = [\"0.5\", \"0,6mm\"]",
        "[execution]\nat = \"270kHz\"\ndata = 43",
        "[timing.\"5V\"]\nenable_pulse = \"99999999999999999999ns\"\n[timing.fast]",
        "[interface]\nkind = \"i2c\"\naddresses = [0x78]",
        "[interface]\naddresses = [0x27]",
        "controller = \"hd47780\"\nrom = \"a01\"",
        "[startup]\npower_on = 50ms",
        "format = 2\nsomething_new = true",
    ];
    let report = |mistake| {
        let error = load(format!("extends = \"generic-20x4\"\n{mistake}\n")).unwrap_err();
        format!("error: {error}\n")
    };
    insta::assert_snapshot!("mistakes", mistakes.map(report).join("\n"));
}

#[test]
fn all_that_is_missing_is_reported_at_once() {
    insta::assert_snapshot!(
        "missing",
        load("name = \"Bare\"\ncontroller = \"hd44780u\"").unwrap_err()
    );
}

#[test]
fn a_character_that_only_looks_right_is_named() {
    assert!(
        load("extends\u{A0}= 'generic-8x1'")
            .unwrap_err()
            .contains("(U+00A0), which only looks like a space")
    );
    assert!(load("extends = “generic-8x1”").unwrap_err().contains("is a curly quote"));
}

#[test]
fn a_circle_or_a_huge_file_is_refused() {
    let circle = load_with("extends = 'other.toml'", &[("other.toml", "extends = './panel.toml'")]);
    assert!(circle.unwrap_err().contains("`extends` goes in a circle"));
    let huge = format!("extends = 'generic-8x1'\n#{}", "x".repeat(1 << 20));
    assert!(load(huge).unwrap_err().contains("larger than the limit of 1 MiB"));
}

#[test]
fn text_from_a_description_stays_text() {
    let named = |name: &str| load(format!("extends = 'generic-8x1'\nname = {name:?}"));
    let setup = Setup::new(named("\"]*/ <b>[x](y) ```").unwrap());
    let name = quote::format_ident!("Panel");
    let code = expand(&setup, &quote::quote!(rt), Default::default(), &name).to_string();
    assert!(
        code.contains(r#"" The character LCD \"\\]\\*/ \\<b\\>\\[x\\](y) \\`\\`\\`.""#),
        "{code}"
    );
    assert!(named("two\nlines").is_err());
}

#[test]
fn a_damaged_file_gives_a_usable_module_or_an_error() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let pieces =
        ["", "\n", "\"", "[", "]", ".", ",", "-", "0", "9", "0xFF", "é", "=", "{}", "99999"];
    for case in 0..1500 {
        let mut file = Vec::from(FULL);
        let start = rng.usize(100..file.len());
        let end = file.len().min(start + rng.usize(..3));
        file.splice(start..end, rng.choice(pieces).unwrap().bytes());
        match load(&file) {
            Ok(module) => {
                let cells = module.ddram.starts.len() as u8 * module.ddram.run_columns;
                assert_eq!(cells, module.columns() * module.rows(), "case {case}");
                assert!(Setup::new(module).waits().data >= 41_000, "case {case}");
            }
            Err(error) => assert!(error.contains(".toml"), "case {case}: {error}"),
        }
    }
}

#[test]
fn more_cells_than_a_driver_can_count_are_refused() {
    let with = |columns| {
        let ddram = "[ddram]\ncontrollers = 2\nrows = [0x00, 0x40, 0x00, 0x40]";
        load(format!("extends = \"ws0010-20x4\"\n[geometry]\ncolumns = {columns}\n{ddram}"))
    };
    assert!(with(63).is_ok());
    assert!(with(64).unwrap_err().contains("64x4 is more than the 255 cells"));
}
