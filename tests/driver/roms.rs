//! Unicode to each ROM, through the driver and the simulator.

use lcd_fonts::Rom;
use lcd_fonts::internal::{Encoding, Fit, builtin_font};
use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Font, Lcd, Module, font, lcd_module, text};
use lcd_sim::{Delay, I2c, Sim};

use crate::rig::data;

/// A module with some ROM, and its driver.
struct Bench<M> {
    sim: Sim,
    lcd: Lcd<M, NativeI2c<I2c>, Delay>,
}

macro_rules! bench {
    ($rom:tt) => {{
        #[lcd_module("aip31068-16x2", rom = $rom)]
        struct Panel;
        let sim = Sim::builder("aip31068-16x2").unwrap().rom($rom).unwrap().build();
        Bench { lcd: Panel::new(NativeI2c::new(sim.i2c()), sim.delay()), sim }
    }};
}

impl<M: Module> Bench<M> {
    fn codes(&mut self, text: &str) -> Vec<u8> {
        self.lcd.clear().unwrap();
        self.sim.clear_logs();
        self.lcd.write_str(text).unwrap();
        data(&self.sim)
    }
}

#[test]
fn a00_has_the_codes_of_its_chart() {
    let mut a00 = bench!("a00");
    assert_eq!(a00.codes("21°C"), [0x32, 0x31, 0xDF, 0x43]);
    assert_eq!(a00.codes("äöüß"), [0xE1, 0xEF, 0xF5, 0xE2]);
    assert_eq!(a00.codes("\u{B5}\u{3BC}\u{2126}\u{3A9}"), [0xE4, 0xE4, 0xF4, 0xF4]);
    assert_eq!(a00.codes("ｶﾀｶﾅ"), [0xB6, 0xC0, 0xB6, 0xC5]);
    assert_eq!(a00.codes("カタカナ"), [0xB6, 0xC0, 0xB6, 0xC5]);
    assert_eq!(a00.codes("ガス"), [0xB6, 0xDE, 0xBD]);
    assert_eq!(a00.codes("カ\u{3099}パ"), [0xB6, 0xDE, 0xCA, 0xDF]);
    assert_eq!(a00.codes("¥→"), [0x5C, 0x7E]);
}

#[test]
fn what_a_rom_lacks_is_its_plain_form_or_one_question_mark() {
    let mut a00 = bench!("a00");
    assert_eq!(a00.codes("\\~温😀\x1b"), b"?????");
    assert_eq!(a00.codes("éŁ–“x”"), b"eL-\"x\"");
    assert_eq!(a00.codes("e\u{301}"), b"e");
}

#[test]
fn the_other_roms_have_the_codes_of_their_charts() {
    assert_eq!(bench!("a02").codes("↑é\\"), [0x18, 0xE9, 0x5C]);
    assert_eq!(bench!("cyrillic").codes("Привет"), [0xA8, 0x70, 0xB8, 0xB3, 0x65, 0xBF]);
    assert_eq!(bench!("st7032").codes("éÄ"), [0x82, 0x8E]);
}

#[test]
fn text_takes_composed_and_decomposed_accents() {
    #[lcd_module("generic-16x2")]
    struct Panel;
    const BOTH: &[u8; 4] = text!(Panel, "ä\na\u{308}\x01");
    assert_eq!(BOTH, b"\xE1\n\xE1\x01");
}

#[test]
fn the_drivers_packed_table_agrees_with_the_encoder_on_every_character() {
    for encoding in Encoding::all() {
        let tables = encoding.tables();
        let charset = lcd_runtime::__private::Charset {
            plain: tables.plain,
            has_kana: tables.has_kana,
            full_block: None,
            middle_dot: 0,
            codes: &tables.codes[..],
            marks: &tables.marks,
            lossy: &[],
        };
        let sparse = ('\u{3400}'..=char::MAX).step_by(251);
        for character in ('\0'..'\u{3400}').chain('\u{FB00}'..='\u{FFFF}').chain(sparse) {
            let codes = Vec::from_iter(charset.codes(&character.to_string()));
            assert_eq!(codes, encoding.character(character).codes, "{character:?}, {encoding:?}");
        }
    }
}

/// `readings` is all that a ROM shows, and `checked` is what `text!` made of it.
fn comes_back(rom: &'static Rom, mut bench: Bench<impl Module>, readings: &str, checked: &[u8]) {
    let encoding = Encoding { rom, tall: false };
    let pieces = encoding.text(readings);
    assert_eq!(Vec::from_iter(pieces.iter().flat_map(|piece| piece.codes.clone())), checked);

    let characters = ('\x10'..='\u{FFFF}').map(|character| encoding.character(character));
    for piece in characters.filter(|piece| piece.fit == Fit::Exact) {
        let case = format!("{:?} on {rom:?}", piece.character);
        assert_eq!(bench.codes(&piece.character.to_string()), piece.codes, "{case}");
        // Written once more, what the glass reads must give the same dots.
        let (reading, dots) = (bench.sim.rows().remove(0), bench.sim.dots());
        bench.codes(&reading);
        assert!(bench.sim.dots() == dots, "{case} came back as {reading:?}");
        let is_listed = readings.contains(piece.character);
        assert!(!is_listed || reading.starts_with([piece.character, '°']), "{case}: {reading:?}");
    }
}

fn shows_its_font<M: Module>(rom: &'static Rom, bench: Bench<M>, font: Font<M::Glyph>) {
    let mut screen = bench.lcd.into_screen().with_font(font);
    for (letter, dots) in builtin_font(rom).glyphs() {
        screen.write_at(0, 0, &letter.to_string());
        screen.flush().unwrap();
        assert_eq!(bench.sim.dots()[0][0], dots, "{letter:?} on {rom:?}");
    }
}

#[test]
fn every_character_of_every_rom_and_of_the_built_in_font_comes_back() {
    macro_rules! rom {
        ($rom:tt, $readings:tt, $letters:tt) => {{
            #[lcd_module("aip31068-16x2", rom = $rom)]
            struct Panel;
            let rom = Rom::named($rom).unwrap();
            let bench = || {
                let sim = bench!($rom).sim;
                Bench { lcd: Panel::new(NativeI2c::new(sim.i2c()), sim.delay()), sim }
            };
            comes_back(rom, bench(), $readings, text!(Panel, $readings));
            shows_its_font(rom, bench(), font!(Panel, $letters));
        }};
    }
    include!(concat!(env!("OUT_DIR"), "/roms.rs"));
}
