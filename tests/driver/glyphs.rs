//! CGRAM.

use lcd_runtime::bus::Parallel4;
use lcd_runtime::{Direction, Error, Glyph, font, glyphs, lcd_module, text};
use lcd_sim::{Line, Sim};

use crate::rig::{Call, instructions, kit, kits, shown};

const BELL: [u8; 8] = [4, 14, 14, 14, 31, 0, 4, 0];

#[test]
fn a_glyph_shows_on_every_part_and_leaves_the_cursor_where_it_was() {
    for kit in kits() {
        let mut rig = kit.started();
        let last_row = kit.module.rows() - 1;
        rig.run([Call::SetCursor(2, last_row), Call::write("a"), Call::DefineGlyph(7, BELL)]);
        rig.run([Call::write("b"), Call::WriteGlyph(7)]);
        assert_eq!(shown(&rig.sim).last().unwrap(), "  ab⑦", "{kit}");
        assert_eq!(rig.sim.dots().last().unwrap()[4], BELL, "{kit}");
    }
}

#[test]
fn glyph_codes_in_text_are_not_taken_for_the_end_of_a_string_or_line() {
    let mut rig = kit("generic-16x2", "PCF8574").started();
    rig.run([Call::write("a\0b\x02c\x05d"), Call::WriteBytes(b"\0e\x02f\x05g".into())]);
    assert_eq!(shown(&rig.sim), ["a⓪b②c⑤d⓪e②f⑤g", ""]);
}

#[test]
fn a_glyph_is_upright_while_writing_leftwards() {
    let mut rig = kit("generic-16x2", "4 pins").started();
    rig.run([Call::SetDirection(Direction::Left), Call::DefineGlyph(3, BELL), Call::WriteGlyph(3)]);
    assert_eq!(rig.sim.dots()[0][0], BELL);
}

#[test]
fn the_sheet_at_the_root_starts_with_a_bell_and_a_heart() {
    const ICONS: [Glyph; 8] = glyphs!("glyphs.png");
    assert_eq!(ICONS[..2], [Glyph::new(BELL), Glyph::new([0, 10, 31, 31, 14, 4, 0, 0])]);
    assert_eq!(glyphs!("glyphs.png", pick = "1", size = "5x8"), [ICONS[1]]);
}

#[lcd_module("generic-16x1", font = "5x10")]
struct Tall;

#[test]
fn a_tall_glyph_goes_from_a_png_to_the_glass() {
    const ARROWS: [Glyph<10>; 2] = glyphs!("tests/driver/tall.png");
    let sim = Sim::new("generic-16x1").unwrap();
    let bus = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut lcd = Tall::new(bus, sim.delay());
    lcd.init().unwrap();
    assert!(instructions(&sim).contains(&0x24));

    sim.clear_logs();
    lcd.define_glyph(3, &ARROWS[1]).unwrap();
    assert_eq!(instructions(&sim)[0], 0x40 + 3 * 16);
    lcd.write_glyph(3).unwrap();
    // The eleventh row is the cursor's, and is shown too.
    assert_eq!(sim.dots()[0][0], [4, 4, 4, 4, 4, 4, 4, 21, 14, 4, 0]);
    assert_eq!(lcd.define_glyph(4, &ARROWS[0]), Err(Error::Slot));

    lcd.write_str("gjpqy").unwrap();
    assert_eq!(sim.codes()[0][..6], [0x06, 0xE7, 0xEA, 0xF0, 0xF1, 0xF9]);
    assert_eq!(text!(Tall, "gjpqy"), &[0xE7, 0xEA, 0xF0, 0xF1, 0xF9]);

    let mut screen = lcd.into_screen().with_font(font!(Tall, "ąćęłń"));
    screen.write_at(0, 0, "ąćęłń");
    screen.flush().unwrap();
    assert_eq!((shown(&sim), screen.fallbacks()), (vec!["ąćęłn".to_owned()], 1));
}
