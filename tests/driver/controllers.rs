//! What the controllers that are not Hitachi's are sent, against their datasheets.

use lcd_runtime::bus::{NativeI2c, Parallel4};
use lcd_runtime::{Direction, lcd_module, text};
use lcd_sim::Rule::ChipSelectHold;
use lcd_sim::{Event, Line, Sim, WarmState};

use crate::rig::{Call, alphabet, kit, shown};

/// What a start-up carries out, in hex, with data in brackets.
fn started(part: &str, wiring: &str) -> String {
    let mut rig = kit(part, wiring).rig_with(|builder| builder);
    rig.run([Call::Init]);
    let words = rig.sim.executed().into_iter().map(|event| match event {
        Event::Instruction(byte) => format!("{byte:02X}"),
        Event::Data(byte) => format!("[{byte:02X}]"),
        _ => String::new(),
    });
    Vec::from_iter(words).join(" ")
}

macro_rules! on_pins {
    ($sim:ident) => {
        Parallel4::new($sim.pin(Line::Rs), $sim.pin(Line::E), $sim.data4())
    };
}

#[test]
fn each_start_up_is_its_datasheets() {
    // DB0 to DB3 have pull-ups, so a lone nibble reads with F below it.
    assert_eq!(started("ws0010-16x2", "4 pins"), "0F 0F 0F 0F 0F 2F 28 08 17 01 02 06 0C");
    assert_eq!(
        started("us2066-20x4", "I2C"),
        "00 78 28 2A 71 [00] 28 08 2A 79 D5 70 78 09 06 1D 72 [08] \
         2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 02 06 0C"
    );
    assert_eq!(started("cu-u-20x2", "8 pins"), "38 38 38 38 38 [00] 08 01 0C 06");
    // Electronic Assembly's table, with the low bits of the contrast sent sooner.
    for (part, middle) in [
        ("st7036-8x1", "30 31 14 7C 55 6D 30"),
        ("st7036-8x1-5v", "30 31 1C 74 51 6A 30"),
        ("st7036-16x2", "38 39 14 78 55 6D 38"),
        ("st7036-16x2-5v", "38 39 1C 74 52 69 38"),
        ("st7036-16x3", "38 39 15 72 55 6E 38"),
        ("st7036-16x3-5v", "38 39 1D 7C 50 6C 38"),
    ] {
        assert_eq!(started(part, "SPI"), format!("{middle} 0C 01 06"));
    }
}

#[test]
fn brightness_is_set_alike_and_outlasts_recovery() {
    macro_rules! check {
        ($part:tt, |$sim:ident| $bus:expr, $shown:expr) => {{
            #[lcd_module($part)]
            struct Panel;
            let $sim = Sim::new($part).unwrap();
            let mut lcd = Panel::new($bus, $sim.delay());
            lcd.write_str("a").unwrap();
            lcd.set_brightness(100).unwrap();
            lcd.write_str("b").unwrap();
            lcd.resync().unwrap();
            lcd.write_str("c").unwrap();
            assert_eq!((shown(&$sim)[0].as_str(), $sim.brightness()), ("abc", Some($shown)));
            lcd.init().unwrap();
            assert_eq!($sim.brightness(), Some($shown));
        }};
    }
    check!("us2066-16x2", |sim| NativeI2c::new(sim.i2c()), 100);
    check!("cu-u-16x2", |sim| on_pins!(sim), 127);
    check!("pt6314-16x2", |sim| on_pins!(sim), 127);
}

#[test]
fn a_ws0010_chooses_its_font_table() {
    #[lcd_module("ws0010-16x2", rom = "western")]
    struct Western;
    #[lcd_module("ws0010-16x2", rom = "cyrillic")]
    struct Russian;

    let sim = Sim::new("ws0010-16x2").unwrap();
    Western::new(on_pins!(sim), sim.delay()).write_str("Ñandú ½").unwrap();
    assert_eq!(
        (&sim.codes()[0][..7], shown(&sim)[0].as_str()),
        (&b"\x9Cand\xA3 \xB5"[..], "Ñandú ½")
    );
    Russian::new(on_pins!(sim), sim.delay()).write_str("Юг").unwrap();
    assert_eq!(shown(&sim)[0], "Юг");
}

#[test]
fn the_wrong_controllers_sequence_shows() {
    #[lcd_module("generic-16x2")]
    struct Hitachi;
    #[lcd_module("aip31068-16x2")]
    struct Clone;

    let sim = Sim::builder("ws0010-16x2").unwrap().warm(WarmState::FourBit).build();
    Hitachi::new(on_pins!(sim), sim.delay()).write_str("Hello").unwrap();
    assert!(!sim.text().contains("Hello") && !sim.violations().is_empty());

    let sim = Sim::builder("us2066-20x4").unwrap().address(0x3E).build();
    Clone::new(NativeI2c::new(sim.i2c()), sim.delay()).write_str("Hello 42$").unwrap();
    // It is still shifted, and in ROM A, of which only the letters and digits are known.
    assert_eq!(shown(&sim)[0], "ello 42\u{FFFD}");
}

#[test]
fn a_shift_rotates_the_controllers_own_line() {
    for (part, wiring, length) in
        [("ws0010-16x2", "4 pins", 64), ("us2066-20x4", "I2C", 20), ("st7036-16x3", "SPI", 16)]
    {
        let mut rig = kit(part, wiring).started();
        rig.write("A");
        rig.run(vec![Call::Shift(Direction::Left); length - 1]);
        assert_eq!(shown(&rig.sim)[0], " A", "{part}");
    }
}

#[test]
fn a_controller_from_a_users_own_file_drives_the_simulator() {
    #[lcd_module("docs/acme-panel.toml")]
    struct Panel;

    let sim = Sim::builder("docs/acme-panel.toml").unwrap().warm(WarmState::Holding(4)).build();
    let mut lcd = Panel::new(on_pins!(sim), sim.delay());
    lcd.write_str(&alphabet(70)).unwrap();
    let words = [0x28, 0x2C, 0x09, 0x4A, 0x28, 0x0C, 0x01, 0x06].map(Event::Instruction);
    assert!(sim.executed().windows(words.len()).any(|sent| sent == words));
    lcd.set_contrast(63).unwrap();
    assert!(sim.executed().ends_with(&[0x2C, 0x4F, 0x28].map(Event::Instruction)));
    lcd.write_str("0123456789").unwrap();
    assert_eq!(shown(&sim).concat(), alphabet(70) + "0123456789");
}

#[test]
fn an_st7036_needs_its_chip_select_held_for_350_ns() {
    let broken = |khz| {
        let mut rig = kit("st7036-16x2", "SPI").rig_with(|builder| builder.spi_khz(khz));
        rig.write("SPI");
        rig.sim.violations().first().map(|violation| violation.rule)
    };
    assert_eq!([1400, 1500, 3000].map(broken), [None, Some(ChipSelectHold), Some(ChipSelectHold)]);
}

#[test]
fn an_oled_is_sent_home_after_a_clear_that_may_leave_it_elsewhere() {
    for (part, wiring) in [("ws0010-16x2", "4 pins"), ("us2066-16x2", "I2C")] {
        let mut rig = kit(part, wiring).started();
        rig.run([Call::write("old"), Call::Shift(Direction::Right), Call::Clear]);
        assert!(rig.sim.executed().ends_with(&[0x01, 0x02].map(Event::Instruction)), "{part}");
        rig.write("new");
        assert_eq!(shown(&rig.sim), ["new", ""], "{part}");
    }
}

#[test]
fn a_clear_alone_leaves_a_ws0010s_counter_and_a_us2066s_shift() {
    macro_rules! shown_after_clear {
        ($part:tt, |$sim:ident| $bus:expr) => {{
            #[lcd_module($part)]
            struct Panel;
            let $sim = Sim::new($part).unwrap();
            let mut lcd = Panel::new($bus, $sim.delay());
            lcd.write_str("old").unwrap();
            lcd.shift_display(Direction::Right).unwrap();
            lcd.write_instruction(0x01).unwrap();
            lcd.write_data(b'X').unwrap();
            shown(&$sim).remove(0)
        }};
    }
    assert_eq!(shown_after_clear!("ws0010-16x2", |sim| on_pins!(sim)), "    X");
    assert_eq!(shown_after_clear!("us2066-16x2", |sim| NativeI2c::new(sim.i2c())), " X");
}

#[test]
fn rom_c_of_a_us2066_has_two_of_the_st7032s_codes_the_other_way_round() {
    #[lcd_module("us2066-16x2")]
    struct Oled;
    #[lcd_module("us2066-16x2", rom = "st7032")]
    struct ByItsRelative;
    #[lcd_module("st7032-16x2")]
    struct Sitronix;

    assert_eq!([text!(Oled, "≥≤"), text!(ByItsRelative, "≥≤")], [b"\xF9\xFA"; 2]);
    assert_eq!(text!(Sitronix, "≥≤"), b"\xFA\xF9");
    let mut rig = kit("us2066-16x2", "I2C").started();
    rig.run([Call::WriteBytes(b"\xF9\xFA".into())]);
    assert_eq!(shown(&rig.sim)[0], "≥≤");
}

#[test]
fn the_manuals_description_turns_a_us2066s_regulator_on_for_5_volts() {
    #[lcd_module("docs/us2066-5v.toml")]
    struct Panel;

    let sim = Sim::new("us2066-16x2").unwrap();
    Panel::new(NativeI2c::new(sim.i2c()), sim.delay()).init().unwrap();
    let regulator_on = [Event::Instruction(0x71), Event::Data(0x5C)];
    assert!(sim.executed().windows(2).any(|sent| sent == regulator_on));
}

#[test]
fn text_lands_in_its_cell_after_a_users_own_words_have_moved_the_counter() {
    #[lcd_module("tests/driver/late-words-panel.toml")]
    struct Panel;

    let sim = Sim::new("tests/driver/late-words-panel.toml").unwrap();
    let mut lcd = Panel::new(on_pins!(sim), sim.delay());
    lcd.write_str("\0ab\r").and(lcd.resync()).and(lcd.write_str("\0A")).unwrap();
    assert_eq!((shown(&sim)[0].as_str(), sim.dots()[0][0][0]), ("⓪Ab", 0x1F));
    assert!(sim.now().as_millis() >= 50 + 70);

    let mut screen = lcd.into_screen();
    screen.write_at(0, 0, "Screen");
    screen.repaint().unwrap();
    assert_eq!(shown(&sim), ["Screen", ""]);
}
