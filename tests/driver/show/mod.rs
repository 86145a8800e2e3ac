//! `show!`, on both drivers and in a frame.

mod calls;
mod own_types;

use std::time::Duration;

use lcd_runtime::bus::{Bus, Pcf8574};
use lcd_runtime::{
    Align, Decimal, Direction, Error, Frame, Glyph, Label, Lcd, Module, Overflow, label,
    lcd_module, show,
};
use lcd_sim::{Backpack, Sim, block_on};

use crate::rig::{behind, data, shown};

#[lcd_module("generic-40x2")]
struct Panel;

const BELL: Glyph = Glyph::new([4, 14, 14, 14, 31, 0, 4, 0]);

fn sim() -> Sim {
    behind("generic-40x2", Backpack::pcf8574()).build()
}

fn lcd(sim: &Sim) -> Lcd<Panel, Pcf8574<lcd_sim::I2c>, lcd_sim::Delay> {
    Panel::new(Pcf8574::new(sim.i2c()), sim.delay())
}

/// The module after a screen with no font has drawn.
fn drawn(draw: impl FnOnce(&mut Frame<Panel>)) -> Sim {
    let sim = sim();
    let mut screen = lcd(&sim).into_screen();
    draw(&mut screen);
    screen.flush().unwrap();
    sim
}

/// Checks a format on each kind of target.
macro_rules! check {
    ($text:expr, $($call:tt)*) => {{
        let (blocking, awaited) = (sim(), sim());
        show!(lcd(&blocking), $($call)*).unwrap();
        let mut lcd = Panel::new_async(Pcf8574::new(awaited.i2c()), awaited.delay());
        block_on(show!(lcd, $($call)*)).unwrap();
        let framed = drawn(|frame| show!(frame.at(0, 0), $($call)*));
        for sim in [blocking, awaited, framed] {
            assert_eq!(shown(&sim).join("\n").trim_end(), $text, "{}", stringify!($($call)*));
        }
    }};
}
use check;

#[test]
fn integers_and_texts_read_as_in_rust() {
    let (hours, minutes) = (9_u8, 5_u8);
    check!("09:05", "{hours:02}:{minutes:02}");
    check!("+7 -7 0A 42  |{}", "{:+} {:+} {:02X} {:<4}|{{}}", 7, -7_i8, 10_u16, 42_usize);
    check!("4294967295 -2147483648 ff 0b101", "{} {} {:x} {:#b}", u32::MAX, i32::MIN, -1_i8, 5);
    check!("ab  |  e|*Menu*|", "{:<4}|{:>3}|{:*^6}|", "ab", 'é', label!(Panel, "Menu"));
    check!("b a b   7|1.50", "{1} {0} {1} {n:w$}|{2:.3$}", "a", "b", 1.5_f32, 2, n = 7, w = 3);
    check!("0.3 21°C", "{:.*} {}°C", 1, 0.26_f32, &&21);
}

#[test]
fn decimals_and_floats_are_rounded_and_signed() {
    check!(" -0.5|", "{:5}|", Decimal::new(-5, 1));
    check!("10.0", "{:.1}", 9.96_f32);
    check!(
        "10.0 +3.300 -002.5",
        "{:.1} {:+.3} {:06}",
        Decimal::new(996, 2),
        Decimal::new(33, 1),
        -2.5_f32
    );
}

#[test]
fn a_stated_width_is_exact() {
    check!("###|", "{:3}|", 1250);
    check!("###|##|##|##", "{:3}|{:2.1}|{}|{}", -100, 9.96_f32, f32::INFINITY, usize::MAX);
    check!("Set|Se|a  |", "{:3}|{:.2}|{:3}|", "Settings", label!(Panel, "Settings"), "a\nb");
    check!("ｶﾞ |", "{:3}|", label!(Panel, "ガガ")); // half a letter would read as another
    check!("#".repeat(40), "{:40.70}", 1.0_f32);
}

#[test]
fn no_reading_shows_as_dashes() {
    check!(
        "---|---|--|  7|-----",
        "{:3}|{:3}|{}|{:3}|{:5.1}",
        None::<u8>,
        f32::NAN,
        None::<&str>,
        Some(7),
        None::<f32>
    );
}

#[test]
fn a_number_that_the_row_would_cut_shows_as_hashes() {
    let sim = drawn(|frame| {
        show!(frame.at(36, 0), "T{}°C", 1250);
        show!(frame.field(0, 0, 4, Align::Left), "T{}", 1250);
        show!(frame.field(36, 1, 8, Align::Right), "{}", 125);
    });
    assert_eq!(shown(&sim), [format!("T###{:>36}", "T###"), format!("{:>40}", 125)]);

    let (blocking, awaited) = (self::sim(), self::sim());
    let mut lcd = lcd(&blocking);
    lcd.set_overflow(Overflow::Clip);
    show!(lcd, "{:37}{}\n{:37}{:5}", "", 1250, "", 12).unwrap();
    let mut lcd = Panel::new_async(Pcf8574::new(awaited.i2c()), awaited.delay());
    lcd.set_overflow(Overflow::Clip);
    block_on(show!(lcd, "{:37}{}\n{:37}{:5}", "", 1250, "", 12)).unwrap();
    for sim in [blocking, awaited] {
        assert_eq!(shown(&sim), [format!("{:>40}", "###"), format!("{:>40}", 12)]);
    }
}

#[test]
fn a_number_reads_the_same_when_text_runs_leftwards() {
    let sim = sim();
    let mut lcd = lcd(&sim);
    lcd.set_direction(Direction::Left).unwrap();
    lcd.set_cursor(6, 0).unwrap();
    show!(lcd, "ab{}", Decimal::new(-215, 1)).unwrap();
    assert_eq!(shown(&sim)[0], "-21.5ba");
}

#[test]
fn a_frame_needs_no_font_for_its_literals_and_labels() {
    const TITLES: [Label<Panel>; 2] = [label!(Panel, "Settings"), label!(Panel, "Język")];
    let sim = drawn(|frame| {
        show!(frame.field(0, 0, 11, Align::Center), "{} {}", BELL, TITLES[1]);
        show!(frame.at(0, 1), "Błąd: {:>7}{:2}|", TITLES[1], BELL);
    });
    assert_eq!(
        (sim.dots()[0][2].as_slice(), sim.dots()[1][13].as_slice()),
        (&BELL.rows()[..], &BELL.rows()[..])
    );
    assert_eq!(shown(&sim), ["  ⓪ Język", "Błąd:   Język⓪ |"]);
}

#[test]
fn a_label_on_an_lcd_shows_its_fallbacks() {
    let sim = sim();
    show!(lcd(&sim), "{}|{:5}|", label!(Panel, "Język"), label!(Panel, "cœur")).unwrap();
    assert_eq!(shown(&sim)[0], "Jezyk|coeur|");
    assert_eq!(format!("{:?}", label!(Panel, "Język 1°")), r#""Jezyk 1\xdf""#);
}

#[test]
fn generic_code_gets_the_codes_of_each_rom() {
    fn degrees<M: Module>(lcd: &mut Lcd<M, impl Bus, lcd_sim::Delay>) {
        show!(lcd, "{:·>2}°", 5).map_err(|_| ()).unwrap();
    }
    #[lcd_module("generic-40x2", rom = "a02")]
    struct European;

    let sim = sim();
    degrees(&mut lcd(&sim));
    assert_eq!(data(&sim), [0xA5, b'5', 0xDF]);
    let sim = self::sim();
    degrees(&mut European::new(Pcf8574::new(sim.i2c()), sim.delay()));
    assert_eq!(data(&sim), [0xB7, b'5', 0xB0]);
}

#[test]
fn a_value_is_worked_out_once_and_may_borrow_the_frame() {
    let mut calls = 0;
    let sim = drawn(|frame| {
        show!(frame.at(0, 0), "{0}{0} {1}", frame.width("abc"), {
            calls += 1;
            calls
        });
    });
    assert_eq!(shown(&sim)[0], "33 1");
}

#[test]
fn the_async_text_may_be_longer_than_the_glass_and_its_future_is_send() {
    let sim = sim();
    let mut lcd = Panel::new_async(Pcf8574::new(sim.i2c()), sim.delay());
    let future = async move { show!(lcd, "{:-<160}{:>4}°C", label!(Panel, "a"), -4).await };
    std::thread::spawn(|| block_on(future)).join().unwrap().unwrap();
    assert_eq!(shown(&sim), [format!("{:-<40}", "  -4°C"), "-".repeat(40)]);
}

#[test]
fn a_failure_comes_back_at_once_and_the_call_can_be_repeated() {
    let sim = sim();
    let mut lcd = lcd(&sim);
    lcd.init().unwrap();
    sim.set_connected(false);
    let before = sim.now();
    assert!(matches!(show!(lcd, "{:70}", 7), Err(Error::Bus(_))));
    assert!(sim.now() - before < Duration::from_millis(2));
    sim.set_connected(true);
    show!(lcd, "{:3}", 7).unwrap();
    assert_eq!(sim.rows()[0].trim_end(), "  7");
}

#[test]
fn every_rom_has_the_characters_of_numbers_at_their_ascii_codes() {
    for rom in lcd_fonts::Rom::all() {
        for code in "0123456789abcdefABCDEFox+-.# ".bytes() {
            assert_eq!(rom.reading(code), Some(&*char::from(code).to_string()), "{rom:?}");
        }
        // Compiled text gives some of these a meaning of its own.
        assert_eq!((0x08..0x10).find_map(|code| rom.reading(code)), None, "{rom:?}");
    }
}

#[test]
fn labels_with_one_text_hash_alike() {
    use std::hash::{BuildHasher, RandomState};
    let state = RandomState::new();
    let labels = [label!(Panel, "Język"), label!(Panel, "Język"), label!(Panel, "Jezyk")];
    let [first, same, other] = labels.map(|label| state.hash_one(label));
    assert!(first == same && first != other);
}
