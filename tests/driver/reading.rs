//! The busy flag, and reading back.

use std::time::Duration;

use lcd_runtime::bus::{Parallel4, Parallel8, Pcf8574, ReadBus, maps};
use lcd_runtime::{Direction, Error, Glyph, Lcd, Module, lcd_module};
use lcd_sim::Line::*;
use lcd_sim::{Backpack, BusError, Delay, Failure, Sim, block_on};

use crate::rig::{Call, alphabet, kit, shown};

#[lcd_module("amc2004c")]
struct Panel;
#[lcd_module("generic-40x4")]
struct Double;

const ARROW: Glyph = Glyph::new([4, 14, 21, 4, 4, 4, 4, 31]);

fn read_back(sim: &Sim, mut lcd: Lcd<Panel, impl ReadBus<Error = BusError>, Delay>) {
    lcd.define_glyph(5, &ARROW).unwrap();
    lcd.set_cursor(17, 1).unwrap();
    lcd.write_str("Hello").unwrap();
    assert_eq!(lcd.read_address(), Ok(0x16));
    let mut codes = [0; 7];
    lcd.read_bytes(16, 1, &mut codes).unwrap();
    assert_eq!(&codes, b" Hello ");
    assert_eq!(lcd.read_glyph(5), Ok(ARROW));
    lcd.write_str("!").unwrap();
    assert_eq!(shown(sim), ["", "                 Hel", "lo!", ""]);

    lcd.shift_display(Direction::Right).unwrap();
    lcd.set_direction(Direction::Left).unwrap();
    lcd.read_bytes(18, 1, &mut codes).unwrap();
    assert_eq!(&codes, b"He lo! ");
    assert_eq!(lcd.read_glyph(5), Ok(ARROW));
    assert_eq!(lcd.read_bytes(20, 0, &mut codes), Err(Error::Position));
    assert_eq!(lcd.read_glyph(8), Err(Error::Slot));
    assert_eq!(sim.violations(), []);
}

/// Fails each step of a read in turn. The next read is right, and so is the glass.
fn read_through_faults<M: Module>(
    sim: &Sim,
    mut lcd: Lcd<M, impl ReadBus<Error = BusError>, Delay>,
) {
    lcd.write_str("abc").unwrap();
    for failure in [Failure::Lost, Failure::Delivered] {
        for step in 0.. {
            let mut codes = [0; 2];
            sim.fail_after(step, failure);
            let outcome = lcd.read_bytes(1, 0, &mut codes);
            sim.fail_after(u64::MAX, failure);
            lcd.read_bytes(0, 0, &mut codes).unwrap();
            assert_eq!(&codes, b"ab", "{failure:?} step {step}");
            assert_eq!(sim.rows().concat().trim_end(), "abc", "{failure:?} step {step}");
            if outcome.is_ok() {
                break;
            }
        }
    }
}

macro_rules! on_each_reading_bus {
    ($check:ident) => {
        for khz in [190, 350] {
            let pins = || Sim::builder("amc2004c").unwrap().osc_khz(khz);
            let sim = pins().build();
            let bus = Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4()).with_rw(sim.pin(Rw));
            $check(&sim, Panel::new(bus, sim.delay()));

            let sim = pins().build();
            let [a, b, c, d, e, f, g, h] = sim.data8();
            let bus = Parallel8::new(sim.pin(Rs), sim.pin(E), (a, b, c, d, e, f, g, h));
            $check(&sim, Panel::new(bus.with_rw(sim.pin(Rw)), sim.delay()));

            let sim = pins().backpack(Backpack::pcf8574()).build();
            $check(&sim, Panel::new(Pcf8574::new(sim.i2c()), sim.delay()));

            let mjkdz = Backpack::pcf8574().with_outputs([D4, D5, D6, D7, E, Rw, Rs, Backlight]);
            let sim = pins().backpack(mjkdz).build();
            $check(
                &sim,
                Panel::new(Pcf8574::new(sim.i2c()).with_pin_map(maps::Mjkdz), sim.delay()),
            );
        }
    };
}

#[test]
fn the_counter_and_both_memories_read_back() {
    on_each_reading_bus!(read_back);
}

#[test]
fn a_read_that_fails_at_any_step_does_no_harm() {
    on_each_reading_bus!(read_through_faults);
}

#[test]
fn a_read_crosses_from_one_controller_to_the_other() {
    let sim = Sim::new("generic-40x4").unwrap();
    let bus = Parallel4::new(sim.pin(Rs), sim.pin(E), sim.data4());
    let bus = bus.with_rw(sim.pin(Rw)).with_second_enable(sim.pin(E2));
    let mut lcd = Double::new_async(bus, sim.delay());
    let mut codes = [0; 160];
    block_on(lcd.write_str(&alphabet(160))).unwrap();
    block_on(lcd.read_bytes(0, 0, &mut codes)).unwrap();
    assert_eq!((&codes[..], sim.violations()), (alphabet(160).as_bytes(), vec![]));
}

#[test]
fn polling_follows_the_modules_own_oscillator() {
    let time = |khz| {
        let mut rig = kit("amc2004c", "4 pins, R/W").rig_with(|builder| builder.osc_khz(khz));
        rig.run([Call::Init]);
        let start = rig.sim.now();
        rig.write(&alphabet(80));
        assert_eq!(shown(&rig.sim).concat(), alphabet(80));
        rig.sim.now() - start
    };
    // Fixed waits would be 43 us at 270 kHz, scaled to 190 kHz, for each character.
    assert!(time(350) < Duration::from_micros(80 * 43 * 270 / 190));
    assert!(time(190) > time(350));
}

#[test]
fn a_stuck_busy_flag_is_a_timeout_and_the_next_call_works() {
    let mut rig = kit("amc2004c", "4 pins, R/W").started();
    rig.write("a");
    rig.sim.stick_busy_flag(true);
    // The second call starts the module again, in case it has lost its power.
    for (call, most_ms) in [(Call::write(&alphabet(80)), 40), (Call::Underline(false), 100)] {
        let start = rig.sim.now();
        assert_eq!(rig.try_call(&call), Err(Error::Timeout));
        assert!(rig.sim.now() - start < Duration::from_millis(most_ms));
    }
    rig.sim.stick_busy_flag(false);
    rig.write("b");
    assert_eq!(shown(&rig.sim)[0], "ab");
}
