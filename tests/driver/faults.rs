//! Recovery from a failed step, a dropped future and noise.

use std::cell::Cell;
use std::time::Duration;

use lcd_runtime::Direction::Left;
use lcd_runtime::Error;
use lcd_sim::{BusError, Event, Failure};

use crate::common::Grid;
use crate::rig::{Call, Kit, Rig, excuse_recovery, kit, kits, shown};

/// One part for each way of talking to an HD44780, and every part whose controller is not one,
/// on all of their wirings.
fn each_bus() -> impl Iterator<Item = &'static Kit> {
    let parts = ["amc2004c", "generic-40x4", "amc1602-i2c", "st7032-16x2"];
    let families = ["ws0010", "us2066", "st7036", "cu-u", "pt6314"];
    kits().iter().filter(move |kit| {
        parts.contains(&kit.part)
            || families.iter().any(|family| kit.part.starts_with(family))
            || kit.wiring.contains("light")
    })
}

/// Interrupts each of several calls at every point in turn, and returns how many points there were.
/// `interrupt` says whether the call got as far as the point.
fn sweep(kit: &Kit, interrupt: impl Fn(&mut Rig, &Call, u64) -> bool) -> u64 {
    let (last_column, row) = (kit.module.columns() - 1, u8::from(kit.rows() > 1));
    let before = [
        Call::DefineGlyph(0, [1, 2, 3, 4, 5, 6, 7, 8]),
        Call::write("keep\0"),
        Call::Underline(true),
        Call::SetCursor(last_column - 1, row),
    ];
    // A half-sent 0x02 would become Return Home, and 0x1_ a shift.
    let calls = [
        Call::WriteBytes(b"\x02\x1CAz".into()),
        Call::Shift(Left),
        Call::DefineGlyph(2, [31, 0, 17, 2, 1, 16, 8, 3]),
        Call::SetCursor(1, row),
        Call::Resync,
        Call::PowerDown,
        Call::Clear,
        Call::Init,
    ];
    let mut points = 0;
    for call in calls {
        for point in 0.. {
            let (mut rig, mut grid) = (kit.started(), Grid::new(&kit.module));
            rig.run(before.clone());
            if !interrupt(&mut rig, &call, point) {
                break;
            }
            let (case, next) = (format!("{kit}, {call:?}, point {point}"), Call::write("\x02!"));
            rig.run([call.clone()]);
            excuse_recovery(&rig.sim, &case);
            rig.run([next.clone()]);
            before.iter().chain([&call, &next]).for_each(|call| grid.apply(call));
            grid.assert_shown(&rig.sim, &case);
            assert_eq!(rig.sim.violations(), [], "{case}");
            points += 1;
        }
    }
    points
}

fn fail_every_step(failure: Failure) {
    let excused = Cell::new(0);
    let fail = |rig: &mut Rig, call: &Call, step| {
        let steps = rig.sim.steps() + step;
        rig.sim.fail_after(step, failure);
        let outcome = rig.try_call(call);
        let reached = rig.sim.steps() > steps;
        // A Grove v5 does not acknowledge its light's reset, so a failure in those three bytes is
        // no error. Three of the calls send it.
        let is_to_light = |event: &Event| matches!(event, Event::I2c(0x30, _));
        if reached && outcome.is_ok() && rig.sim.traffic().iter().any(is_to_light) {
            excused.set(excused.get() + 1);
            return true;
        }
        assert_eq!(outcome, if reached { Err(Error::Bus(BusError::Injected)) } else { Ok(()) });
        reached
    };
    let points = each_bus().filter(|kit| !kit.is_async).map(|kit| sweep(kit, fail));
    println!("{failure:?}: {} points", points.inspect(|&points| assert!(points > 0)).sum::<u64>());
    assert!(excused.get() <= 3 * 3);
}

#[test]
fn a_call_that_loses_any_step_can_be_repeated() {
    fail_every_step(Failure::Lost);
}

#[test]
fn a_call_whose_failed_step_arrived_all_the_same_can_be_repeated() {
    fail_every_step(Failure::Delivered);
}

#[test]
fn a_call_that_is_dropped_at_any_await_can_be_repeated() {
    let drop = |rig: &mut Rig, call: &Call, yields| rig.lcd.call(call, yields).is_none();
    let points = each_bus().filter(|kit| kit.is_async).map(|kit| sweep(kit, drop));
    println!("Dropped: {} points", points.inspect(|&points| assert!(points > 0)).sum::<u64>());
}

#[test]
fn a_failed_write_spoils_no_cell_and_the_next_call_need_not_be_the_same() {
    for kit in each_bus().filter(|kit| !kit.is_async && kit.rows() > 1) {
        for step in 0.. {
            let mut rig = kit.started();
            rig.write("old text");
            rig.run([Call::SetCursor(0, 0)]);
            rig.sim.fail_after(step, Failure::Delivered);
            if rig.try_call(&Call::write("NEW")).is_ok() {
                break;
            }
            rig.run([Call::SetCursor(0, 1)]);
            excuse_recovery(&rig.sim, kit.wiring);
            rig.write("next");
            let rows = shown(&rig.sim);
            let fair = ["old text", "Nld text", "NEd text", "NEW text"];
            assert!(fair.contains(&&*rows[0]) && rows[1] == "next", "{kit}, step {step}: {rows:?}");
        }
    }
}

#[test]
fn a_module_that_does_not_answer_gives_the_hals_error_until_it_does() {
    for (part, wiring) in [("amc1602-i2c", "I2C"), ("generic-16x2", "PCF8574")] {
        let mut rig = kit(part, wiring).rig_with(|builder| builder);
        rig.sim.set_connected(false);
        for call in [Call::Init, Call::write("lost")] {
            assert_eq!(rig.try_call(&call), Err(Error::Bus(BusError::NoAcknowledge)));
        }
        rig.sim.set_connected(true);
        rig.write("found");
        assert_eq!(shown(&rig.sim), ["found", ""]);
    }
}

#[test]
fn resync_mends_a_stray_pulse_in_under_12_ms_and_keeps_the_text() {
    let is_four_bits = |kit: &&Kit| kit.module.ddram.lines > 1 && !kit.wiring.contains("8 pins");
    for kit in each_bus()
        .filter(is_four_bits)
        .filter(|kit| !kit.wiring.contains("I2C") && kit.wiring != "SPI")
    {
        for nibble in 0..16 {
            let mut rig = kit.started();
            rig.run([Call::write("keep"), Call::Blink(true)]);
            rig.sim.stray_pulse(nibble % 2 == 1, nibble << 4);
            rig.run([Call::Resync, Call::write("!")]);
            assert_eq!(shown(&rig.sim)[0], "keep!", "{kit}, nibble {nibble}");
            assert!(matches!(rig.sim.cursors()[..], [at] if at.blink && at.column == 5));
        }
    }
    for kit in kits() {
        let mut rig = kit.started();
        let start = rig.sim.now();
        rig.run([Call::Resync]);
        // A WS0010's Clear alone takes 6.2 ms, and one may be running.
        let most = Duration::from_millis(if kit.part.starts_with("ws0010") { 14 } else { 12 });
        assert!(rig.sim.now() - start < most, "{kit}: {:?}", rig.sim.now() - start);
    }
}
