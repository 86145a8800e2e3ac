//! RGB lights, buttons, a backpack at an unknown address, and raw bytes.

use std::time::Duration;

use embedded_hal::i2c::I2c;
use lcd_runtime::bus::{FindError, NativeI2c, Parallel4, Pcf8574, RgbShield, lights};
use lcd_runtime::{Error, lcd_module};
use lcd_sim::{Backpack, BusError, Button, Event, Failure, Light, Line, Sim, WarmState, block_on};

use crate::rig::{behind, shown, transfers};

#[lcd_module("generic-16x2")]
struct Panel;
#[lcd_module("aip31068-16x2")]
struct Native;

#[test]
fn a_colour_is_set_alike_on_every_rgb_board_and_comes_back_after_a_power_cut() {
    macro_rules! check {
        ($module:ident, $sim:ident = $builder:expr, $bus:expr, $orange:expr) => {
            let $sim = $builder.build();
            let mut lcd = $module::new($bus, $sim.delay());
            lcd.write_str("Hi").unwrap();
            assert_eq!($sim.color(), [255; 3]);
            lcd.set_color(255, 128, 0).unwrap();
            assert_eq!($sim.color(), $orange);
            lcd.set_backlight(false).unwrap();
            assert!($sim.color() == [0; 3] && !$sim.backlight());
            lcd.set_backlight(true).unwrap();
            assert_eq!((shown(&$sim)[0].as_str(), $sim.color()), ("Hi", $orange));

            let mut screen = lcd.into_screen();
            screen.set_color(0, 0, 255).unwrap();
            screen.write_at(0, 0, "Blue");
            $sim.power_cut();
            screen.repaint().unwrap();
            assert_eq!((shown(&$sim)[0].as_str(), $sim.color()), ("Blue", [0, 0, 255]));
        };
    }
    macro_rules! module {
        ($chip:expr, $light:expr, $orange:expr) => {
            let builder = Sim::builder("aip31068-16x2").unwrap().light($chip);
            check!(Native, sim = builder, NativeI2c::new(sim.i2c()).with_light($light), $orange);
        };
    }
    module!(Light::Pca9633(0x62), lights::GroveV4, [255, 128, 0]);
    module!(Light::Sgm31323, lights::GroveV5, [255, 129, 0]);
    module!(Light::Pca9633(0x60), lights::Waveshare, [255, 128, 0]);
    module!(Light::Pca9633(0x60), lights::DfRobotV10, [255, 128, 0]);
    module!(Light::DfRobotV2, lights::DfRobotV20, [255, 128, 0]);
    let shield = behind("generic-16x2", Backpack::rgb_shield());
    check!(Panel, sim = shield, RgbShield::new(sim.i2c()), [255, 255, 0]);
}

#[test]
fn a_grove_v5_starts_though_its_light_does_not_acknowledge_the_reset() {
    let sim = Sim::builder("aip31068-16x2").unwrap().light(Light::Sgm31323).build();
    assert_eq!(sim.i2c().write(0x30, &[0x00, 0x07]), Err(BusError::DataRefused));
    assert_eq!(sim.i2c().write(0x30, &[0x04, 0x15]), Err(BusError::NoAcknowledge));

    let grove = |sim: &Sim| NativeI2c::new(sim.i2c()).with_light(lights::GroveV5);
    Native::new(grove(&sim), sim.delay()).write_str("Grove").unwrap();
    assert_eq!((shown(&sim)[0].as_str(), sim.color()), ("Grove", [255; 3]));

    let unlit = Sim::new("aip31068-16x2").unwrap();
    let started = Native::new(grove(&unlit), unlit.delay()).init();
    assert_eq!(started, Err(Error::Bus(BusError::NoAcknowledge)));
}

#[test]
fn a_light_of_one_colour_takes_the_brightest_of_the_three() {
    let sim = Sim::builder("aip31068-16x2").unwrap().light(Light::Sn3193).build();
    let mut lcd =
        Native::new(NativeI2c::new(sim.i2c()).with_light(lights::DfRobotV11), sim.delay());
    lcd.init().unwrap();
    assert_eq!(sim.color(), [255; 3]);
    lcd.set_color(200, 90, 0).unwrap();
    assert!(sim.traffic().contains(&Event::I2c(0x6B, vec![0x04, 200])));
    assert_eq!(sim.color(), [200; 3]);
    lcd.set_backlight(false).unwrap();
    assert!(!sim.backlight());
}

#[test]
fn the_shield_batches_its_writes_and_reads_its_buttons_at_any_time() {
    let sim = behind("generic-16x2", Backpack::rgb_shield()).build();
    let mut lcd = Panel::new(RgbShield::new(sim.i2c()), sim.delay());
    assert_eq!(lcd.buttons(), Ok(Default::default()));
    assert!(sim.now() < Duration::from_millis(1));

    lcd.init().unwrap();
    sim.clear_logs();
    lcd.write_str("Hello").unwrap();
    assert_eq!(transfers(&sim).len(), 1);
    use Button::*;
    for (index, button) in [Select, Right, Down, Up, Left].into_iter().enumerate() {
        sim.press(button, true);
        let held = lcd.buttons().unwrap();
        let held = [held.select, held.right, held.down, held.up, held.left];
        assert_eq!(held, std::array::from_fn(|each| each == index));
        sim.press(button, false);
    }
    lcd.write_str("!").unwrap();
    assert_eq!(shown(&sim), ["Hello!", ""]);
}

#[test]
fn the_shields_buttons_read_rightly_whatever_an_earlier_program_left() {
    for (state, starts_first) in WarmState::all().flat_map(|state| [(state, true), (state, false)])
    {
        let sim = behind("generic-16x2", Backpack::rgb_shield()).warm(state).build();
        let mut lcd = Panel::new(RgbShield::new(sim.i2c()), sim.delay());
        if starts_first {
            lcd.init().unwrap();
        }
        for _ in 0..2 {
            sim.press(Button::Up, true);
            let held = lcd.buttons().unwrap();
            let others = [held.select, held.right, held.down, held.left];
            assert!(held.up && others == [false; 4], "{state:?}: {held:?}");
            sim.power_cut();
        }
    }
}

#[test]
fn a_backlight_that_is_lit_when_low_is_off_from_the_first_call() {
    let sim = Sim::new("generic-16x2").unwrap();
    let bus = Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut lcd = Panel::new(bus.with_backlight_low(sim.pin(Line::Backlight)), sim.delay());
    lcd.set_backlight(false).unwrap();
    lcd.init().unwrap();
    let has = |high| sim.traffic().contains(&Event::Pin(Line::Backlight, high));
    assert!(has(true) && !has(false));
    lcd.set_backlight(true).unwrap();
    assert!(has(false));
}

#[test]
fn a_backpack_is_found_at_any_address_by_reading_alone() {
    for address in (0x20..=0x27).chain(0x38..=0x3F) {
        let sim =
            behind("generic-16x2", Backpack::pcf8574().with_address(address)).i2c_khz(100).build();
        let mut bus = Pcf8574::new(sim.i2c());
        assert_eq!(bus.find(), Ok(address));
        assert!(sim.now() < Duration::from_millis(2) && transfers(&sim).is_empty());
        Panel::new(bus, sim.delay()).write_str("found").unwrap();
        assert_eq!(shown(&sim), ["found", ""]);
    }
    let sim = Sim::new("aip31068-16x2").unwrap();
    assert_eq!(block_on(Pcf8574::new(sim.i2c()).find_async()), Err(FindError::Nothing));
    for address in [0x21, 0x3F] {
        behind("generic-16x2", Backpack::pcf8574().with_address(address)).build_beside(&sim);
    }
    assert_eq!(Pcf8574::new(sim.i2c()).find(), Err(FindError::Several(0x21, 0x3F)));
}

#[test]
fn the_search_passes_over_an_address_that_linux_holds_but_not_over_noise() {
    let sim = behind("generic-16x2", Backpack::pcf8574()).build();
    sim.hold_address(0x20);
    sim.hold_address(0x3C);
    assert_eq!(Pcf8574::new(sim.i2c()).find(), Ok(0x27));
    for step in 0..20 {
        sim.fail_after(step, Failure::Lost);
        assert_eq!(block_on(Pcf8574::new(sim.i2c()).find_async()), Ok(0x27));
    }
    sim.hold_address(0x27);
    assert_eq!(Pcf8574::new(sim.i2c()).find(), Err(FindError::Bus(BusError::Held)));
}

#[test]
fn raw_bytes_go_out_alone_and_text_then_goes_where_the_cursor_was() {
    let sim = Sim::new("aip31068-16x2").unwrap();
    let mut lcd = Native::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.write_str("a").unwrap();
    lcd.set_underline(true).unwrap();
    sim.clear_logs();
    lcd.write_instruction(0xC5).unwrap();
    lcd.write_data(b'R').unwrap();
    assert_eq!(sim.executed(), [Event::Instruction(0xC5), Event::Data(b'R')]);
    lcd.write_str("b").unwrap();
    assert_eq!(shown(&sim), ["ab", "     R"]);
    lcd.write_instruction(0x01).unwrap();
    lcd.write_str("c").unwrap();
    assert_eq!(shown(&sim), ["  c", ""]);
}
