//! A reset or a power-down in the dark, which must not light the room or lose the text.

use lcd_runtime::bus::{Mcp23008, NativeI2c, Pcf8574, RgbShield, lights, maps};
use lcd_runtime::lcd_module;
use lcd_sim::{Backpack, Event, Light, Sim, drop_after};

use crate::rig::{behind, kit, shown};

#[lcd_module("generic-16x2")]
struct Panel;
#[lcd_module("aip31068-16x2")]
struct Native;

/// Runs a check on each board that has a light of its own.
macro_rules! on_each_board {
    ($check:ident) => {
        let board = |backpack| behind("generic-16x2", backpack);
        $check!(Panel, board(Backpack::pcf8574()), Pcf8574::new);
        $check!(Panel, board(Backpack::pcf8574().with_backlight_low()), |i2c| {
            Pcf8574::new(i2c).with_pin_map(maps::CommonInverted)
        });
        $check!(Panel, board(Backpack::mcp23008()), Mcp23008::new);
        $check!(Panel, board(Backpack::rgb_shield()), RgbShield::new);
        let grove = |light| Sim::builder("aip31068-16x2").unwrap().light(light);
        $check!(Native, grove(Light::Pca9633(0x62)), |i2c| NativeI2c::new(i2c)
            .with_light(lights::GroveV4));
        $check!(Native, grove(Light::Sgm31323), |i2c| NativeI2c::new(i2c)
            .with_light(lights::GroveV5));
    };
}

#[test]
fn a_new_driver_that_turns_the_light_off_and_resyncs_keeps_the_text_and_never_flashes() {
    macro_rules! check {
        ($module:ident, $builder:expr, $bus:expr) => {
            // It is stopped at each await in turn, to look at the light.
            for point in 0.. {
                let sim = $builder.build();
                let mut old = $module::new($bus(sim.i2c()), sim.delay());
                old.write_str("03:12").and(old.set_backlight(false)).unwrap();
                let mut new = $module::new_async($bus(sim.i2c()), sim.delay());
                let work = async { new.set_backlight(false).await.and(new.resync().await) };
                let outcome = drop_after(point, work);
                assert!(!sim.backlight(), "at {point}");
                if let Some(outcome) = outcome {
                    assert_eq!((outcome, shown(&sim)[0].as_str()), (Ok(()), "03:12"));
                    break;
                }
            }
        };
    }
    on_each_board!(check);
}

#[test]
fn the_contrast_and_the_colour_can_be_kept_in_the_same_way() {
    #[lcd_module("st7032-16x2")]
    struct Sitronix;

    let sim = Sim::new("st7032-16x2").unwrap();
    Sitronix::new(NativeI2c::new(sim.i2c()), sim.delay()).write_str("03:12").unwrap();
    sim.clear_logs();
    let mut lcd = Sitronix::new(NativeI2c::new(sim.i2c()), sim.delay());
    lcd.set_contrast(0x23).and(lcd.resync()).unwrap();
    assert_eq!((shown(&sim)[0].as_str(), sim.contrast()), ("03:12", Some(0x23)));
    // That is the low half of the usual contrast, 40.
    assert!(!sim.executed().contains(&Event::Instruction(0x78)));

    let sim = behind("generic-16x2", Backpack::rgb_shield()).build();
    Panel::new(RgbShield::new(sim.i2c()), sim.delay()).write_str("03:12").unwrap();
    let mut lcd = Panel::new(RgbShield::new(sim.i2c()), sim.delay());
    lcd.set_color(255, 0, 0).and(lcd.resync()).unwrap();
    assert_eq!((shown(&sim)[0].as_str(), sim.color()), ("03:12", [255, 0, 0]));
}

#[test]
fn power_down_leaves_every_light_dark() {
    macro_rules! check {
        ($module:ident, $builder:expr, $bus:expr) => {
            for is_lit in [false, true] {
                let sim = $builder.build();
                let mut lcd = $module::new($bus(sim.i2c()), sim.delay());
                lcd.init().and(lcd.set_backlight(is_lit)).and(lcd.power_down()).unwrap();
                assert!(!sim.backlight());
                lcd.write_str("morning").unwrap();
                assert_eq!(sim.backlight(), is_lit);
            }
        };
    }
    on_each_board!(check);
}

#[test]
fn the_light_of_a_backpack_with_no_rw_line_is_set_without_a_write_at_power_on() {
    #[lcd_module("generic-40x4")]
    struct Double;

    let sim = kit("generic-40x4", "PCF8574").rig_with(|builder| builder).sim;
    let bus = Pcf8574::new(sim.i2c()).with_pin_map(maps::TwoControllers);
    let mut lcd = Double::new(bus, sim.delay());
    lcd.set_backlight(false).unwrap();
    assert!(!sim.backlight() && sim.now().as_micros() < 1000);
    lcd.write_str("dark").unwrap();
    assert_eq!(shown(&sim)[0], "dark");
}
