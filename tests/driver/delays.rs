//! The driver on the delays that HALs really have.

use std::time::Duration;

use lcd_runtime::Direction::Left;
use lcd_runtime::bus::NativeI2c;
use lcd_runtime::{glyphs, lcd_module};
use lcd_sim::{Builder, DelayModel, Event, Rule, Sim};

use crate::common::Grid;
use crate::rig::{Call, Pace, alphabet, kit, kits, shown};

/// Each model at phases spread over its tick, and at one just before its end.
fn models(phases: u32) -> impl Iterator<Item = (DelayModel, Duration)> {
    DelayModel::all().flat_map(move |model| {
        let (tick, nanosecond) = (model.tick(), Duration::from_nanos(1));
        let spread = (1..phases).map(move |phase| tick * phase / phases).filter(|at| !at.is_zero());
        spread.chain([tick.saturating_sub(nanosecond)]).map(move |phase| (model, phase))
    })
}

fn on((model, phase): (DelayModel, Duration)) -> impl Fn(Builder) -> Builder {
    move |builder| builder.delay(model).tick_phase(phase)
}

#[test]
fn the_readmes_example_is_right_on_every_delay_at_every_phase() {
    #[lcd_module("amc1602-i2c")]
    struct Panel;

    for case in models(64) {
        let sim = on(case)(Sim::builder("amc1602-i2c").unwrap()).build();
        let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
        lcd.init().unwrap();
        lcd.define_glyph(0, &glyphs!("glyphs.png")[2]).unwrap();
        lcd.write_glyph(0).unwrap();
        lcd.write_number(5, 215, 1).unwrap();
        lcd.write_str("°C  Hello!\nコンニチハ、セカイ").unwrap();
        assert_eq!(shown(&sim), ["⓪ 21.5°C  Hello!", "ｺﾝﾆﾁﾊ､ｾｶｲ"], "{case:?}");
        assert!(sim.now() < Duration::from_secs(1), "{case:?} took {:?}", sim.now());
    }
}

#[test]
fn every_part_and_wiring_is_right_on_every_delay() {
    let calls = [
        Call::write("old"),
        Call::Clear,
        Call::write("new\0"),
        Call::DefineGlyph(0, [1, 2, 3, 4, 5, 6, 7, 8]),
        Call::Shift(Left),
        Call::Resync,
        Call::Home,
        Call::write("N"),
    ];
    for (seed, kit) in (0..).zip(kits()) {
        let rng = &mut fastrand::Rng::with_seed(seed);
        for case @ (model, _) in models(3) {
            let (mut rig, mut grid) = (kit.rig_with(on(case)), Grid::new(&kit.module));
            for call in &calls {
                rig.run([call.clone()]);
                grid.apply(call);
                // The next call starts at any phase, and most often just before a tick.
                let tick = model.tick().as_nanos() as u64;
                let into_tick = (rig.sim.now() + case.1).as_nanos() as u64 % tick.max(1);
                let late = (tick - into_tick).saturating_sub(1);
                rig.sim.advance(Duration::from_nanos(if rng.bool() {
                    late
                } else {
                    rng.u64(..=tick)
                }));
            }
            grid.assert_shown(&rig.sim, &format!("{kit}, {case:?}"));
            assert_eq!(rig.sim.violations(), [], "{kit}, {case:?}");
            assert!(rig.sim.now() < Duration::from_secs(20), "{kit}, {case:?}");
        }
    }
}

#[test]
fn a_budgeted_flush_is_right_on_every_delay() {
    for kit in kits().iter().filter(|kit| ["amc2004c", "amc1602-i2c"].contains(&kit.part)) {
        for case in models(2) {
            let rig = kit.rig_with(on(case));
            let mut screen = rig.lcd.into_painter();
            screen.text(0, 0, "łąka");
            while !screen.pace(Pace::For(700)) {
                rig.sim.advance(Duration::from_nanos(30_517));
            }
            assert_eq!(shown(&rig.sim)[0], "łąka", "{kit}, {case:?}");
        }
    }
}

#[test]
fn the_simulator_shows_that_a_timer_of_milliseconds_will_not_do() {
    let mut rig = kit("amc2004c", "4 pins").rig_with(|it| it.delay(DelayModel::Stm32MillisTimer));
    rig.write("lost");
    assert_eq!(rig.sim.now(), Duration::ZERO);
    assert!(rig.sim.violations().iter().any(|broken| broken.rule == Rule::PowerOn));
}

#[test]
fn a_character_takes_four_waits_on_four_pins_and_two_on_eight() {
    for (wiring, each) in [("4 pins", 4), ("8 pins", 2)] {
        let mut rig = kit("amc2004c", wiring).started();
        rig.write(&alphabet(20));
        let waits = rig.sim.traffic().into_iter().filter(|event| matches!(event, Event::Delay(_)));
        assert_eq!(waits.count(), 2 + 20 * each);
    }
}
