//! `flush_for`, `step`, and flushes that are cut short.

use std::time::Duration;

use fastrand::Rng;
use lcd_sim::Sim;

use super::started;
use crate::rig::{
    Kit, Pace, Painter, Stroke, alphabet, excuse_recovery, kit, kits, shown, slow_oled,
};

/// One budgeted call, which has to keep its budget. Returns whether it was done.
#[track_caller]
fn within(us: u32, sim: &Sim, screen: &mut dyn Painter) -> bool {
    let start = sim.now();
    let is_done = screen.pace(Pace::For(us));
    assert!(sim.now() - start <= Duration::from_micros(us.into()), "{:?}", sim.now() - start);
    is_done
}

/// The budget that the manual says is enough.
fn enough_us(kit: &Kit) -> u32 {
    match kit.wiring {
        wiring if wiring.contains("pins") || wiring.contains("SPI") => 100,
        "I2C" | "I2C at 250" | "I2C at 1000" | "74HC595" => 250,
        _ => 1000,
    }
}

fn fill(kit: &Kit, screen: &mut dyn Painter) -> Vec<String> {
    let row = |row| format!("ł{row}ą{}", alphabet(kit.columns() - 3));
    let rows = Vec::from_iter((0..kit.rows()).map(row));
    (0..).zip(&rows).for_each(|(row, text)| screen.text(0, row, text));
    rows
}

#[test]
fn no_call_passes_its_budget_from_power_on_through_a_repaint() {
    for kit in kits() {
        let rig = kit.rig_with(|builder| builder);
        let mut screen = rig.lcd.into_painter();
        let rows = fill(kit, &mut *screen);
        for _ in 0..2 {
            while !within(enough_us(kit), &rig.sim, &mut *screen) {}
            assert_eq!(shown(&rig.sim), rows, "{kit}");
            rig.sim.power_cut();
            screen.pace(Pace::RequestRepaint);
        }
    }
}

/// The README's loop, with its period.
#[test]
fn a_loop_that_gives_a_tenth_of_its_time_ends_a_repaint_within_five_seconds() {
    for kit in kits() {
        let rig = kit.rig_with(|builder| builder);
        let mut screen = rig.lcd.into_painter();
        let rows = fill(kit, &mut *screen);
        while !screen.pace(Pace::For(1000)) {}
        rig.sim.power_cut();
        screen.pace(Pace::RequestRepaint);
        let is_done = (0..500).any(|_| {
            rig.sim.advance(Duration::from_millis(9));
            screen.pace(Pace::Elapse(5000));
            screen.pace(Pace::For(1000))
        });
        assert!(is_done && shown(&rig.sim) == rows, "{kit}");
    }
}

#[test]
fn a_budget_of_nothing_makes_progress_within_the_documented_minimum() {
    for (wiring, least_us) in [("4 pins", 20), ("PCF8574 at 100", 560)] {
        let rig = kit("amc2004c", wiring).rig_with(|builder| builder);
        let mut screen = rig.lcd.into_painter();
        screen.text(0, 0, "łąka");
        let is_done = (0..5000).any(|_| {
            let start = rig.sim.now();
            let is_done = screen.pace(Pace::For(0));
            assert!(rig.sim.now() - start <= Duration::from_micros(least_us));
            is_done
        });
        assert!(is_done && shown(&rig.sim)[0] == "łąka", "{wiring}");
    }
}

#[test]
fn a_step_on_pins_waits_only_for_its_pulses() {
    let rig = kit("amc2004c", "4 pins").rig_with(|builder| builder);
    let mut screen = rig.lcd.into_painter();
    screen.text(0, 0, "łąka");
    loop {
        let start = rig.sim.now();
        let wait = screen.step();
        assert!(rig.sim.now() - start < Duration::from_micros(12));
        let Some(us @ 1..) = wait else { break };
        rig.sim.advance(Duration::from_micros(us.into()));
    }
    assert_eq!(shown(&rig.sim)[0], "łąka");
}

#[test]
fn any_mix_of_the_three_breaks_no_rule() {
    for (seed, kit) in (0..).zip(kits()) {
        let rng = &mut Rng::with_seed(seed);
        let rig = kit.rig_with(|builder| builder);
        let mut screen = rig.lcd.into_painter();
        // Only a `step` that follows a `step` is owed its wait.
        let mut handed_us = 0;
        for _ in 0..300 {
            let column = rng.u8(..kit.module.columns());
            match rng.u8(..100) {
                0 => drop(screen.pace(Pace::RequestRepaint)),
                1..3 => screen.flush(),
                3..10 => screen.text(column, 0, ["ą", "ćę", "ł1", "xyz"][rng.usize(..4)]),
                10..13 => screen.draw(&Stroke::Cursor(column, 0)),
                13..40 => drop(screen.pace(Pace::For(rng.u32(..3000)))),
                _ => {
                    rig.sim.advance(Duration::from_micros(handed_us));
                    handed_us = screen.step().unwrap_or(0).into();
                }
            }
        }
        let rows = fill(kit, &mut *screen);
        screen.flush();
        assert_eq!(shown(&rig.sim), rows, "{kit}");
    }
}

#[test]
fn what_changes_at_every_call_starves_nothing_and_no_wrong_shape_flashes() {
    let shape = |tick: u32| [1, 2, 4, 8, 16, 8, 4, 2].map(|row| (row + tick) as u8 % 32);
    // With no slot to spare, the glyph's rows change one by one.
    for (letters, has_spare) in [("ą", true), ("ąćęłńśź", false)] {
        let (sim, mut screen) = started(kit("amc2004c", "4 pins"));
        (1..4).for_each(|row| screen.text(0, row, &alphabet(20)));
        screen.text(13, 3, letters);
        let mut shapes_seen = 0;
        for tick in 0..600 {
            screen.draw(&Stroke::Glyph(0, 0, shape(tick)));
            screen.text(1, 0, &(tick % 10).to_string());
            within(100, &sim, &mut *screen);
            let is_drawn = (0..32).any(|tick| sim.dots()[0][0] == shape(tick));
            let code = sim.codes()[0][0];
            assert!(is_drawn || code == b' ' || code < 8 && !has_spare, "tick {tick}");
            shapes_seen += u32::from(is_drawn);
        }
        let rows = shown(&sim);
        assert!(rows[1] == alphabet(20) && rows[3].contains(letters), "{rows:?}");
        assert!(shapes_seen > 0);
    }
}

#[test]
fn a_flush_that_is_always_dropped_goes_on_from_where_it_was() {
    for kit in kits().iter().filter(|kit| kit.is_async) {
        for ms in [19, 25] {
            let rig = kit.rig_with(|builder| builder);
            let mut screen = rig.lcd.into_painter();
            let rows = fill(kit, &mut *screen);
            // The waits of power-on take up to 0.6 s of these.
            let is_done = (0..40).any(|_| screen.flush_until(&rig.sim, Duration::from_millis(ms)));
            assert!(is_done, "{kit}");
            excuse_recovery(&rig.sim, kit.wiring);
            assert_eq!(shown(&rig.sim), rows, "{kit}");
        }
    }
}

#[test]
fn a_page_on_a_slow_backpack_takes_three_tries_of_25_ms() {
    let is_wanted = |kit: &&Kit| kit.is_async && kit.wiring == "PCF8574 at 100";
    let kit = kits().iter().find(is_wanted).unwrap();
    let (sim, mut screen) = started(kit);
    let rows = fill(kit, &mut *screen);
    assert!((0..3).any(|_| screen.flush_until(&sim, Duration::from_millis(25))));
    assert_eq!(sim.rows(), rows);
}

#[test]
fn a_flush_that_is_always_dropped_ends_if_it_has_the_manuals_least_time_or_any_more() {
    for kit in kits().iter().chain(&slow_oled()).filter(|kit| kit.is_async) {
        let is_slowest = kit.wiring == "PCF8574 at 100";
        let least_ms = if is_slowest && kit.part.starts_with("ws0010") { 22 } else { 17 };
        // In 45 ms, the slowest sends the whole page.
        for us in (least_ms * 1000..45_000).step_by(if is_slowest { 100 } else { 7000 }) {
            let (sim, mut screen) = started(kit);
            fill(kit, &mut *screen);
            screen.text(0, 0, "ąćęłńśźř");
            screen.draw(&Stroke::Cursor(3, 0));
            let is_done = (0..100).any(|_| screen.flush_until(&sim, Duration::from_micros(us)));
            assert!(is_done && sim.rows()[0].starts_with("ąćęłńśźř"), "{kit}, {us} us");
        }
    }
}
