//! Where text goes.

use std::fmt;

use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{Error, lcd_module};
use lcd_sim::Event::{Data, Instruction};
use lcd_sim::{BusError, Failure, Sim};

use crate::rig::{Call, alphabet, data, instructions, kit, shown};

#[lcd_module("amc1602-i2c")]
struct Panel;

#[test]
fn a_split_row_jumps_after_eight_cells() {
    for part in ["ac161a", "generic-16x1-split"] {
        let mut rig = kit(part, "4 pins").started();
        rig.write("ABCDEFGHIJKLMNOP");
        let halves = [b"ABCDEFGH".map(Data), b"IJKLMNOP".map(Data)];
        assert_eq!(rig.sim.executed(), halves.map(Vec::from).join(&Instruction(0xC0)));
    }
}

#[test]
fn rows_start_where_each_parts_map_says() {
    let starts = |part| {
        let mut rig = kit(part, "4 pins").started();
        rig.run((0..4).map(|row| Call::SetCursor(0, row)));
        instructions(&rig.sim)
    };
    assert_eq!(starts("acm1604d"), [0x80, 0xC0, 0x90, 0xD0]);
    assert_eq!(starts("amc2004c"), [0x80, 0xC0, 0x94, 0xD4]);
}

#[test]
fn an_address_is_sent_only_where_the_map_needs_one() {
    let jumps = |part, length| {
        let mut rig = kit(part, "4 pins").started();
        rig.write(&alphabet(length));
        instructions(&rig.sim)
    };
    assert_eq!(jumps("amc2004c", 80), [0xC0, 0x94, 0xD4]);
    assert_eq!(jumps("amc1601b", 17), [0x80]);
    assert_eq!(jumps("generic-40x2", 81), []);
}

#[test]
fn text_wraps_at_the_end_of_a_row_and_of_the_glass() {
    let mut rig = kit("generic-8x2", "4 pins").started();
    rig.run([Call::SetCursor(7, 0), Call::write("XY")]);
    assert_eq!(rig.sim.executed(), [Instruction(0x87), Data(b'X'), Instruction(0xC0), Data(b'Y')]);
    rig.write("1234567Z");
    assert_eq!(shown(&rig.sim), ["Z      X", "Y1234567"]);
}

#[test]
fn a_position_or_slot_out_of_range_is_refused_without_traffic() {
    let mut rig = kit("generic-8x2", "PCF8574").started();
    for (column, row) in [(8, 0), (0, 2), (255, 255)] {
        assert_eq!(rig.try_call(&Call::SetCursor(column, row)), Err(Error::Position));
    }
    assert_eq!(rig.try_call(&Call::DefineGlyph(8, [0; 8])), Err(Error::Slot));
    assert_eq!(rig.try_call(&Call::WriteGlyph(8)), Err(Error::Slot));
    assert_eq!(rig.sim.traffic(), []);
}

#[test]
fn line_breaks_move_the_cursor_and_are_not_stored() {
    let mut rig = kit("generic-16x2", "4 pins").started();
    rig.write("Hi\r\nyou");
    assert_eq!(data(&rig.sim), b"Hiyou");
    rig.run([Call::WriteBytes(b"\rY\nh".into())]);
    assert_eq!(shown(&rig.sim), ["hi", "You"]);
}

#[test]
fn a_line_break_after_a_full_row_moves_down_once() {
    let full = alphabet(16);
    for (rest, rows) in [("\nB", [&full, "B", "", ""]), ("\n\nB", [&full, "", "B", ""])] {
        let mut rig = kit("acm1604d", "4 pins").started();
        rig.write(&format!("{full}{rest}"));
        assert_eq!(shown(&rig.sim), rows);
    }
}

#[test]
fn the_result_does_not_depend_on_how_text_is_split() {
    let text = "12345678\nガス\r°\n\nabcde";
    for (split, _) in text.char_indices() {
        let mut rig = kit("generic-8x2", "PCF8574").started();
        let (head, tail) = text.split_at(split);
        rig.run([Call::write(head), Call::write(tail)]);
        assert_eq!(shown(&rig.sim), ["12345678", "abcde"], "split at {split}");
    }
}

#[test]
fn write_formats_without_an_import_and_keeps_the_bus_error() {
    let sim = Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    let rpm = 950;
    writeln!(lcd, "{rpm:4} rpm").unwrap();
    ufmt::uwrite!(lcd, "{}°C", -3).unwrap();
    fmt::Write::write_fmt(&mut lcd, format_args!(" {rpm:x}")).unwrap();
    assert_eq!(shown(&sim), [" 950 rpm", "-3°C 3b6"]);

    sim.fail_after(4, Failure::Lost);
    assert_eq!(write!(lcd, "{rpm}"), Err(Error::Bus(BusError::Injected)));
}

#[test]
fn a_value_that_cannot_be_formatted_is_an_error_of_its_own() {
    let sim = Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    assert_eq!(write!(lcd, "a{}", fmt::from_fn(|_| Err(fmt::Error))), Err(Error::Format));
    lcd.write_str("ok").unwrap();
    assert_eq!(shown(&sim), ["ok", ""]);
}

#[test]
fn an_error_displays_a_hal_error_that_is_only_debug() {
    #[derive(Debug)]
    struct Nack;

    let error: &dyn std::error::Error = &Error::Bus(Nack);
    assert_eq!(error.to_string(), "the LCD's bus failed: Nack");
}

#[test]
fn invisible_characters_take_no_cell() {
    #[lcd_runtime::lcd_module("generic-16x2", rom = "a02")]
    struct Panel;

    let text = "\u{FEFF}Kühl\u{AD}schrank\u{200B} \u{2060}4\u{200D}°";
    let mut rig = kit("generic-16x2", "4 pins").started();
    rig.write(text);
    assert_eq!(shown(&rig.sim), ["Kühlschrank 4°", ""]);
    let mut screen = rig.lcd.into_painter();
    screen.text(0, 1, text);
    screen.flush();
    assert_eq!(shown(&rig.sim), ["", "Kühlschrank 4°"]);
    assert_eq!(lcd_runtime::text!(Panel, "\u{FEFF}a\u{AD}b\u{200B}c\u{2060}"), b"abc");
}

#[test]
fn every_latin_letter_with_marks_has_its_plain_letter() {
    let mut rig = kit("generic-20x4", "4 pins").started();
    rig.write(
        "Tiếng Việt, Hà Nội\nTie\u{302}\u{301}ng, ƯỚC MƠ, Đỗ\nNǐ hǎo lǜ, Ṣọ̀ṣì\nƘasar Ɗan ɓera",
    );
    assert_eq!(
        shown(&rig.sim),
        ["Tieng Viet, Ha Noi", "Tieng, UOC MO, Do", "Ni hao lu, Sosi", "Kasar Dan bera"]
    );
}

#[test]
fn a_letter_that_is_written_as_two_shows_as_those() {
    let mut rig = kit("generic-20x4", "4 pins").started();
    rig.write("cœur Ærø Wait…");
    assert_eq!(shown(&rig.sim)[0], "coeur AEro Wait..");
}

#[test]
fn a_row_that_ends_at_the_last_address_does_not_run_into_the_other_controller() {
    use lcd_sim::Line::{E, E2, Rs};

    #[lcd_runtime::lcd_module("tests/driver/long-lines.toml")]
    struct Panel;

    for direction in [lcd_runtime::Direction::Right, lcd_runtime::Direction::Left] {
        let sim = lcd_sim::Sim::new("tests/driver/long-lines.toml").unwrap();
        let bus = lcd_runtime::bus::Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4());
        let mut lcd = Panel::new(bus.with_second_enable(sim.pin(E2)), sim.delay());
        lcd.set_direction(direction).and(lcd.home()).unwrap();
        lcd.write_str(&format!("{}{}", "-".repeat(80), "A".repeat(20))).unwrap();
        lcd.write_str(&["B", "C", "D"].map(|letter| letter.repeat(20)).concat()).unwrap();
        assert_eq!(shown(&sim), ["A", "B", "C", "D"].map(|letter| letter.repeat(20)));
    }
}
