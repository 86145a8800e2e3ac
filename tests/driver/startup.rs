//! `init`, from power-on and from whatever a reset left.

use lcd_runtime::bus::{NativeI2c, Parallel4};
use lcd_runtime::{Error, lcd_module};
use lcd_sim::{BusError, Line, Sim, WarmState};

use crate::rig::{Call, alphabet, instructions, kit, kits, shown};

#[test]
fn every_part_fills_its_glass_from_any_state_at_either_end_of_its_oscillator() {
    for kit in kits().iter().filter(|kit| !kit.is_async) {
        let text = alphabet(kit.columns() * kit.rows());
        let states = WarmState::all().map(Some).chain([None]);
        let range = [kit.module.oscillator.min, kit.module.oscillator.max];
        for (state, hz) in states.flat_map(|state| range.map(|hz| (state, hz))) {
            let case = format!("{kit} from {state:?} at {hz} Hz");
            let mut rig = kit.rig_with(|builder| {
                state.into_iter().fold(builder.osc_khz(hz / 1000), lcd_sim::Builder::warm)
            });
            rig.run([Call::Init]);
            assert_eq!(rig.sim.rows().concat().trim(), "", "{case}");
            rig.write(&text);
            assert_eq!(rig.sim.rows().concat(), text, "{case}");
            assert_eq!(rig.sim.cursors(), [], "{case}");
            assert_eq!(rig.sim.violations(), [], "{case}");
        }
    }
}

#[test]
fn the_default_driver_also_suits_a_slower_i2c_bus() {
    for (part, wiring) in [("amc1602-i2c", "I2C"), ("generic-16x2", "PCF8574")] {
        let mut rig = kit(part, wiring).rig_with(|builder| builder.i2c_khz(100));
        rig.run([Call::Init, Call::write("slow\nbus")]);
        assert_eq!(shown(&rig.sim), ["slow", "bus"]);
    }
}

#[test]
fn each_interface_gets_its_datasheets_sequence() {
    let sequence = |part, wiring| {
        let mut rig = kit(part, wiring).rig_with(|builder| builder);
        rig.run([Call::Init]);
        instructions(&rig.sim)
    };
    // DB0 to DB3 have pull-ups, so a lone nibble reads with F below it.
    assert_eq!(sequence("amc2004c", "4 pins"), [0x3F, 0x3F, 0x3F, 0x2F, 0x28, 0x0C, 0x01, 0x06]);
    assert_eq!(sequence("amc2004c", "8 pins"), [0x38, 0x38, 0x38, 0x38, 0x0C, 0x01, 0x06]);
    assert_eq!(sequence("generic-16x1", "8 pins"), [0x30, 0x30, 0x30, 0x30, 0x0C, 0x01, 0x06]);
    assert_eq!(sequence("amc1602-i2c", "I2C"), [0x38, 0x0C, 0x01, 0x06]);
    assert_eq!(
        sequence("st7032-16x2", "I2C"),
        [0x38, 0x39, 0x14, 0x78, 0x5E, 0x6A, 0x38, 0x0C, 0x01, 0x06]
    );
    // The booster is bit 2 of 5x.
    for part in ["st7032-16x2-5v", "st7032-8x2-5v"] {
        let bytes = [0x38, 0x39, 0x14, 0x78, 0x5A, 0x6A, 0x38, 0x0C, 0x01, 0x06];
        assert_eq!(sequence(part, "I2C"), bytes);
    }
}

#[test]
fn init_may_be_called_again_and_undoes_every_mode() {
    let mut rig = kit("generic-16x2", "4 pins").started();
    let left = lcd_runtime::Direction::Left;
    rig.run([Call::write("old"), Call::Blink(true), Call::Shift(left), Call::SetDirection(left)]);
    rig.run([Call::Autoshift(true), Call::Display(false), Call::Init, Call::write("new")]);
    assert_eq!(shown(&rig.sim), ["new", ""]);
    assert_eq!(rig.sim.cursors(), []);
}

#[test]
fn a_driver_that_was_never_started_starts_itself() {
    let mut rig = kit("generic-16x2", "PCF8574").rig_with(|builder| builder);
    assert_eq!(rig.sim.steps(), 0);
    rig.write("Hi");
    assert_eq!(shown(&rig.sim), ["Hi", ""]);
}

#[test]
fn a_slow_clone_keeps_the_character_after_a_clear() {
    #[lcd_module("generic-16x2", osc_khz = 140)]
    struct Panel;

    let sim = Sim::builder("generic-16x2").unwrap().osc_khz(140).build();
    let bus = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut lcd = Panel::new(bus, sim.delay());
    lcd.write_str("old").unwrap();
    lcd.clear().unwrap();
    lcd.write_str("new").unwrap();
    assert_eq!(shown(&sim), ["new", ""]);
}

#[test]
fn a_wrong_address_gives_the_hals_error_and_another_strap_works() {
    #[lcd_module("amc1602-i2c")]
    struct Panel;

    let sim = Sim::builder("amc1602-i2c").unwrap().address(0x3D).build();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    assert_eq!(lcd.init(), Err(Error::Bus(BusError::NoAcknowledge)));

    let (bus, delay) = lcd.release();
    Panel::new(NativeI2c::new(bus.release()).with_address(0x3D), delay).write_str("3D").unwrap();
    assert_eq!(shown(&sim), ["3D", ""]);
}

#[test]
fn the_contrast_is_set_by_instruction_and_outlasts_init() {
    #[lcd_module("st7032-8x2")]
    struct Panel;

    let sim = Sim::new("st7032-8x2").unwrap();
    let mut lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.init().unwrap();
    assert_eq!(sim.contrast(), Some(40));
    lcd.set_contrast(63).unwrap();
    assert_eq!(sim.contrast(), Some(63));
    assert_eq!(lcd.set_contrast(64), Err(Error::Contrast));

    // The extended table would hide Set CGRAM Address.
    lcd.define_glyph(1, &lcd_runtime::Glyph::new([21; 8])).unwrap();
    lcd.write_glyph(1).unwrap();
    assert_eq!(sim.dots()[0][0], [21; 8]);
    lcd.init().unwrap();
    assert_eq!((sim.contrast(), sim.violations()), (Some(63), vec![]));
}

#[test]
fn a_start_up_that_is_cut_short_at_any_step_can_be_made_again_by_a_new_driver() {
    let kit = kit("generic-8x2", "4 pins");
    for step in 0.. {
        let mut rig = kit.rig_with(|builder| builder);
        rig.sim.fail_after(step, lcd_sim::Failure::Delivered);
        if rig.try_call(&Call::Init).is_ok() {
            break;
        }
        rig.lcd = kit.driver(&rig.sim);
        rig.write("again");
        assert_eq!(shown(&rig.sim), ["again", ""], "step {step}");
    }
}
