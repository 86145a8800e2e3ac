//! What `flush` and `repaint` send.

use std::time::Duration;

use lcd_runtime::Direction;
use lcd_sim::Event::{Data, Instruction};
use lcd_sim::Failure;

use super::started;
use crate::rig::{
    Call, Pace, Stroke, alphabet, data, excuse_recovery, instructions, kit, kits, shown,
};

#[test]
fn an_unchanged_frame_sends_nothing_even_if_it_is_drawn_again() {
    for kit in kits() {
        let (sim, mut screen) = started(kit);
        assert_eq!(sim.traffic(), [], "{kit}");
        let frame = [Stroke::Clear, Stroke::Text(0, 0, "łąka".into()), Stroke::Cursor(5, 0)];
        for _ in 0..2 {
            sim.clear_logs();
            frame.iter().for_each(|stroke| screen.draw(stroke));
            screen.flush();
        }
        assert_eq!(sim.traffic(), [], "{kit}");
    }
}

#[test]
fn three_characters_in_two_places_take_at_most_2_7_ms() {
    let (sim, mut screen) = started(kit("amc2004c", "PCF8574 at 100"));
    let start = sim.now();
    screen.text(3, 1, "21");
    screen.text(12, 2, "7");
    screen.flush();
    assert!(sim.now() - start <= Duration::from_micros(2700));
    let in_address_order =
        [Instruction(0xA0), Data(b'7'), Instruction(0xC3), Data(b'2'), Data(b'1')];
    assert_eq!(sim.executed(), in_address_order);
}

#[test]
fn a_whole_20x4_frame_needs_no_address() {
    let (sim, mut screen) = started(kit("amc2004c", "4 pins"));
    (0..4).for_each(|row| screen.text(0, row, &alphabet(20)));
    screen.flush();
    assert_eq!((instructions(&sim), data(&sim).len()), (vec![], 80));
}

#[test]
fn a_gap_is_written_again_only_where_that_beats_a_jump() {
    let sent = |part, wiring, text| {
        let (sim, mut screen) = started(kit(part, wiring));
        screen.text(0, 0, text);
        screen.flush();
        String::from_utf8(data(&sim)).unwrap()
    };
    assert_eq!(sent("amc2004c", "4 pins", "a b"), "ab");
    assert_eq!(sent("amc2004c", "PCF8574 at 100", "a b  c"), "a bc");
    assert_eq!(sent("amc1602-i2c", "I2C at 100", "a   b      c"), "a   bc");
}

#[test]
fn a_flush_that_fails_or_is_dropped_at_any_point_is_finished_by_the_next() {
    let is_swept = |wiring| ["4 pins", "PCF8574", "I2C at 100"].contains(&wiring);
    let kits = kits().iter().filter(|kit| ["generic-8x2", "st7032-8x2"].contains(&kit.part));
    for kit in kits.filter(|kit| is_swept(kit.wiring)) {
        for (point, pace) in
            (0..).flat_map(|point| [(point, Pace::For(20_000)), (point, Pace::Flush)])
        {
            let (sim, mut screen) = started(kit);
            screen.text(0, 0, "ąćęłńśźř");
            screen.flush();
            screen.text(0, 0, "ůő");
            screen.text(3, 1, "new");
            sim.fail_after(if kit.is_async { u64::MAX } else { point }, Failure::Lost);
            if matches!((screen.send(pace, point), pace), (Some(Ok(true)), Pace::Flush)) {
                break;
            }
            sim.fail_after(u64::MAX, Failure::Lost);
            while let Some(us) = screen.step() {
                sim.advance(Duration::from_micros(us.into()));
            }
            excuse_recovery(&sim, kit.wiring);
            assert_eq!(shown(&sim), ["ůőęłńśźř", "   new"], "{kit}, point {point}");
        }
    }
}

#[test]
fn repaint_mends_a_module_that_was_scrambled_or_lost_power() {
    for (seed, kit) in (0..).zip(kits()) {
        let (sim, mut screen) = started(kit);
        screen.text(0, 0, "łąka");
        screen.draw(&Stroke::Cursor(2, 0));
        screen.flush();
        let healthy = (sim.dots(), sim.cursors());
        for power_cut in [false, true] {
            if power_cut {
                sim.power_cut();
            } else {
                sim.scramble(seed);
                sim.stray_pulse(false, 0x50);
            }
            screen.repaint();
            assert!((sim.dots(), sim.cursors()) == healthy, "{kit}:\n{}", sim.text());
            assert_eq!(sim.violations(), [], "{kit}");
        }
    }
}

#[test]
fn repaint_does_not_flicker() {
    for kit in kits().iter().filter(|kit| kit.is_async && kit.part.contains("8x2")) {
        let (sim, mut screen) = started(kit);
        screen.text(0, 0, "łąka\nstoi");
        screen.flush();
        let healthy = sim.dots();
        // The wake-up nibbles leave the line mode wrong for a moment. Liquid crystal takes tens of
        // milliseconds to turn.
        let mut wrong_since = None;
        for point in 0.. {
            let start = sim.now();
            let finished = screen.send(Pace::Repaint, point).is_some();
            if sim.dots() != healthy {
                let since = *wrong_since.get_or_insert(sim.now() - start);
                assert!(sim.now() - start - since < Duration::from_millis(1), "{kit}");
                assert!(matches!(sim.executed().pop(), Some(Instruction(0x20..=0x3F))), "{kit}");
            }
            if finished {
                break;
            }
            screen.flush();
            sim.clear_logs();
        }
    }
}

#[test]
fn a_screen_takes_over_from_whatever_the_driver_did() {
    let mut rig = kit("generic-8x2", "4 pins").started();
    let left = Direction::Left;
    rig.run([Call::write("old text"), Call::Shift(left), Call::SetDirection(left)]);
    rig.run([Call::Autoshift(true), Call::Blink(true)]);
    let mut screen = rig.lcd.into_painter();
    screen.text(0, 1, "łąka");
    screen.flush();
    assert_eq!(shown(&rig.sim), ["", "łąka"]);
    assert_eq!(rig.sim.cursors(), []);
}
