//! The display's switches, directions, shifts and backlight.

use lcd_runtime::Direction::{Left, Right};
use lcd_runtime::bus::{Hc595, Mcp23008, Parallel4, Pcf8574, maps};
use lcd_runtime::{Glyph, lcd_module};
use lcd_sim::{Backpack, Event, Line, Sim};

use crate::rig::{Call, behind, instructions, kit, shown, transfers};

#[lcd_module("generic-16x2")]
struct Panel;

#[test]
fn each_switch_changes_only_its_own_bit() {
    let mut rig = kit("generic-16x2", "4 pins").started();
    rig.run([Call::Blink(true), Call::Display(false), Call::Underline(true)]);
    rig.run([Call::Blink(false), Call::Display(true), Call::Underline(false)]);
    assert_eq!(instructions(&rig.sim), [0x0D, 0x09, 0x0B, 0x0A, 0x0E, 0x0C]);
}

#[test]
fn the_other_instructions_have_the_datasheets_codes() {
    let mut rig = kit("generic-16x2", "4 pins").started();
    rig.run([Call::Shift(Left), Call::Shift(Right), Call::Home, Call::Clear]);
    rig.run([Call::Autoshift(true), Call::SetDirection(Left), Call::Autoshift(false)]);
    assert_eq!(instructions(&rig.sim), [0x18, 0x1C, 0x02, 0x01, 0x07, 0x05, 0x04]);
}

#[test]
fn leftward_writing_survives_a_clear() {
    let mut rig = kit("generic-8x2", "4 pins").started();
    rig.run([Call::SetDirection(Left), Call::Clear, Call::write("abc\nde")]);
    assert_eq!(shown(&rig.sim), ["     cba", "      ed"]);
}

#[test]
fn autoshift_moves_the_text_and_not_the_cursor() {
    let mut rig = kit("generic-8x1", "4 pins").started();
    rig.run([Call::SetCursor(7, 0), Call::Autoshift(true), Call::write("abc")]);
    assert_eq!(shown(&rig.sim), ["    abc"]);
    assert_eq!(rig.lcd.cursor(), (7, 0));
}

#[test]
fn two_controllers_show_one_cursor() {
    let mut rig = kit("generic-40x4", "PCF8574").started();
    rig.run([Call::Blink(true), Call::SetCursor(39, 1), Call::write("x")]);
    let cursors = Vec::from_iter(rig.sim.cursors().iter().map(|at| (at.column, at.row)));
    assert_eq!(cursors, [(0, 2)]);
}

#[test]
fn the_backlight_stays_off_in_every_byte_and_switching_it_never_pulses_e() {
    const ENABLE: u8 = 1 << 2;
    const LIGHT: u8 = 1 << 3;
    let sim = behind("generic-16x2", Backpack::pcf8574()).build();
    let mut lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    lcd.init().unwrap();
    sim.clear_logs();

    lcd.set_backlight(false).unwrap();
    assert!(matches!(transfers(&sim).concat()[..], [byte] if byte & ENABLE == 0));
    lcd.write_str("dark").unwrap();
    lcd.clear().unwrap();
    lcd.define_glyph(0, &Glyph::new([31; 8])).unwrap();
    lcd.resync().unwrap();
    lcd.init().unwrap();
    assert!(transfers(&sim).concat().iter().all(|byte| byte & LIGHT == 0));

    sim.clear_logs();
    lcd.set_backlight(true).unwrap();
    assert!(matches!(transfers(&sim).concat()[..], [byte] if byte & (LIGHT | ENABLE) == LIGHT));
}

#[test]
fn every_kind_of_backlight_switches() {
    macro_rules! check {
        ($sim:ident = $module:expr, $bus:expr) => {
            let $sim = $module;
            let mut lcd = Panel::new($bus, $sim.delay());
            lcd.init().unwrap();
            assert!($sim.backlight());
            for on in [false, true] {
                lcd.set_backlight(on).unwrap();
                assert_eq!($sim.backlight(), on);
                lcd.write_str("x").unwrap();
                assert_eq!($sim.backlight(), on);
            }
            assert_eq!(shown(&$sim), ["xx", ""]);
        };
    }
    check!(sim = behind("generic-16x2", Backpack::mcp23008()).build(), Mcp23008::new(sim.i2c()));
    check!(sim = behind("generic-16x2", Backpack::hc595()).build(), Hc595::new(sim.spi()));
    check!(
        sim = behind("generic-16x2", Backpack::pcf8574().with_backlight_low()).build(),
        Pcf8574::new(sim.i2c()).with_pin_map(maps::CommonInverted)
    );
    check!(sim = Sim::new("generic-16x2").unwrap(), {
        let bus = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
        bus.with_backlight(sim.pin(Line::Backlight))
    });
    assert!(sim.traffic().contains(&Event::Pin(Line::Backlight, false)));
}
