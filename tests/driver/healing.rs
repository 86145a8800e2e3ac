//! Modules that are unplugged, absent, switched off, or taken over by a new driver.

use std::time::Duration;

use lcd_runtime::bus::{Parallel4, Pcf8574};
use lcd_runtime::{Glyph, lcd_module};
use lcd_sim::Line::*;
use lcd_sim::{Backpack, Event, Sim};

use crate::rig::{Call, Kit, Pace, Stroke, behind, excuse_recovery, kit, kits, shown, transfers};

#[lcd_module("generic-16x2")]
struct Panel;

/// The wirings that can tell that a module is gone.
fn noticing() -> impl Iterator<Item = &'static Kit> {
    let notices =
        |wiring: &str| ["I2C", "PCF", "MCP", "R/W"].iter().any(|part| wiring.contains(part));
    kits().iter().filter(move |kit| notices(kit.wiring))
}

#[test]
fn the_flush_after_a_module_is_plugged_in_again_brings_everything_back() {
    for kit in noticing() {
        for ms in [0, 7, 100] {
            let rig = kit.started();
            let (sim, mut screen) = (rig.sim, rig.lcd.into_painter());
            screen.text(0, 0, "łąka");
            screen.flush();
            sim.set_connected(false);
            screen.text(5, 0, "1");
            assert!(matches!(screen.send(Pace::Flush, u64::MAX), Some(Err(_))), "{kit}");
            sim.power_cut();
            sim.set_connected(true);
            sim.advance(Duration::from_millis(ms));
            screen.flush();
            assert_eq!(shown(&sim)[0], "łąka 1", "{kit}, {ms} ms");
        }
    }
}

#[test]
fn the_driver_alone_starts_a_module_that_lost_power_with_the_error() {
    for kit in noticing() {
        let mut rig = kit.started();
        rig.run([Call::write("ab"), Call::Blink(true)]);
        rig.sim.set_connected(false);
        assert!(rig.try_call(&Call::write("c")).is_err(), "{kit}");
        rig.sim.power_cut();
        rig.sim.set_connected(true);
        rig.write("c");
        // A PCF8574 powers up with RS and E high. With R/W tied low, lowering E then writes FF.
        let is_tied = (kit.part, kit.wiring) == ("generic-40x4", "PCF8574");
        assert_eq!(shown(&rig.sim)[0], if is_tied { "█ c" } else { "  c" }, "{kit}");
        assert!(matches!(rig.sim.cursors()[..], [at] if at.blink && at.column == 3), "{kit}");
    }
}

#[test]
fn with_no_module_every_call_after_the_first_fails_within_2_ms() {
    for kit in noticing() {
        let mut rig = kit.rig_with(|builder| builder);
        rig.sim.set_connected(false);
        assert!(rig.try_call(&Call::write("x")).is_err(), "{kit}");
        let mut last = rig.sim.now();
        let mut lap = |sim: &Sim| sim.now() - std::mem::replace(&mut last, sim.now());
        for call in [Call::Init, Call::write("x"), Call::Resync, Call::Clear] {
            assert!(rig.try_call(&call).is_err() && lap(&rig.sim).as_millis() < 2, "{kit}");
        }
        let mut screen = rig.lcd.into_painter();
        for pace in [Pace::Flush, Pace::Repaint, Pace::For(5000)] {
            let is_error = matches!(screen.send(pace, u64::MAX), Some(Err(_)));
            assert!(is_error && lap(&rig.sim).as_millis() < 2, "{kit}, {pace:?}");
        }
    }
}

#[test]
fn a_new_driver_keeps_the_text_if_its_first_call_is_resync_or_repaint() {
    for kit in kits().iter().filter(|kit| kit.rows() > 1) {
        let mut rig = kit.started();
        rig.write("first");
        rig.lcd = kit.driver(&rig.sim);
        rig.run([Call::Resync, Call::SetCursor(0, 1), Call::write("second")]);
        excuse_recovery(&rig.sim, kit.wiring);
        assert_eq!(shown(&rig.sim)[..2], ["first", "second"], "{kit}");

        let mut screen = kit.driver(&rig.sim).into_painter();
        screen.text(0, 0, "first");
        screen.pace(Pace::RequestRepaint);
        while !screen.pace(Pace::For(2000)) {}
        assert!(!rig.sim.executed().contains(&Event::Instruction(0x01)), "{kit}");
        assert_eq!(shown(&rig.sim)[..2], ["first", ""], "{kit}");
    }
}

#[test]
fn text_that_a_stray_pulse_sent_to_cgram_is_mended_by_a_repaint() {
    let rig = kit("generic-16x2", "8 pins").started();
    let (sim, mut screen) = (rig.sim, rig.lcd.into_painter());
    screen.draw(&Stroke::Glyph(0, 0, [4, 14, 14, 14, 31, 0, 4, 0]));
    screen.flush();
    sim.stray_pulse(false, 0x40);
    sim.advance(Duration::from_millis(1));
    screen.text(1, 0, "text");
    screen.flush();
    assert_ne!(sim.dots()[0][0], [4, 14, 14, 14, 31, 0, 4, 0]);
    screen.repaint();
    assert_eq!(sim.dots()[0][0], [4, 14, 14, 14, 31, 0, 4, 0]);
    assert_eq!(shown(&sim)[0], "⓪text");
}

#[test]
fn power_down_leaves_every_line_low_and_the_next_call_starts_again() {
    let sim = Sim::new("generic-16x2").unwrap();
    let bus = Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4()).with_rw(sim.pin(Rw));
    let mut screen = Panel::new(bus.with_backlight(sim.pin(Backlight)), sim.delay()).into_screen();
    screen.draw_glyph(0, 0, &Glyph::new([31; 8]));
    screen.flush().unwrap();
    screen.power_down().unwrap();
    for line in [Rs, Rw, E, D4, D5, D6, D7, Backlight] {
        let is_its = |event: &Event| matches!(event, Event::Pin(set, _) if *set == line);
        assert_eq!(sim.traffic().into_iter().rfind(is_its), Some(Event::Pin(line, false)));
    }
    sim.power_cut();
    screen.flush().unwrap();
    assert!(shown(&sim)[0] == "⓪" && sim.dots()[0][0] == [31; 8] && sim.backlight());

    let sim = behind("generic-16x2", Backpack::pcf8574()).build();
    let mut lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    lcd.write_str("on").unwrap();
    lcd.power_down().unwrap();
    assert_eq!(transfers(&sim).concat().last(), Some(&0));
    sim.power_cut();
    lcd.write_str("\ragain").unwrap();
    assert_eq!(shown(&sim), ["again", ""]);
}
