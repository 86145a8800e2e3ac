//! What a person sees between two calls, in the main loops that people write.
//!
//! The model test searches for such faults. These are the ones that were met, with their figures.

use std::time::Duration;

use lcd_runtime::bus::{NativeI2c, Pcf8574, maps};
use lcd_runtime::{Cursor, Lcd, Progress, Screen, lcd_module};
use lcd_sim::Event::{self, Instruction};
use lcd_sim::{Backpack, Delay, Failure, I2c, Line, Sim};

use crate::rig::{behind, shown};

#[lcd_module("generic-20x4", i2c_khz = 100)]
pub struct Panel;
#[lcd_module("st7032-16x2")]
struct Sitronix;

const TICK: Duration = Duration::from_millis(20);

type Backpacked = Screen<Panel, Lcd<Panel, Pcf8574<I2c, maps::Common>, Delay>>;

pub fn page() -> (Sim, Backpacked) {
    let sim = behind("generic-20x4", Backpack::pcf8574()).i2c_khz(100).build();
    let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    screen.write_at(0, 0, "First\nSecond\nThird\nFourth");
    screen.flush().unwrap();
    (sim, screen)
}

#[test]
fn a_cursor_is_seen_and_only_in_its_own_cell_while_other_fields_change() {
    for (budget_us, fields) in [(600, 1), (600, 2), (2500, 2), (3000, 3)] {
        let (sim, mut screen) = page();
        screen.show_cursor(5, 1, Cursor::Blink);
        let mut sightings = 0;
        for tick in 0..200 {
            (0..fields).for_each(|field| screen.number(10, 3 - field, 3, tick, 0));
            screen.flush_for(budget_us).unwrap();
            sim.advance(TICK);
            assert!(sim.cursors().iter().all(|at| (at.column, at.row) == (5, 1)), "tick {tick}");
            sightings += sim.cursors().len();
        }
        assert!(sightings >= 20, "{sightings} with {fields} fields in {budget_us} us");
    }
}

#[test]
fn a_repaint_in_slices_leaves_a_healthy_page_whole() {
    let (sim, mut screen) = page();
    screen.request_repaint();
    while screen.flush_for(3000).unwrap() == Progress::Pending {
        assert_eq!(shown(&sim), ["First", "Second", "Third", "Fourth"]);
        sim.advance(TICK);
    }
}

#[test]
fn no_control_waits_for_a_start_up_in_slices() {
    let (sim, mut screen) = page();
    screen.request_repaint();
    screen.flush_for(3000).unwrap();
    let start = sim.now();
    screen.set_backlight(false).unwrap();
    screen.set_display(false).unwrap();
    assert!(!sim.backlight() && sim.now() - start < Duration::from_millis(2));
    while screen.flush_for(3000).unwrap() == Progress::Pending {}
    assert!(!sim.backlight() && shown(&sim) == [""; 4]);
}

#[test]
fn a_slow_loop_that_tells_the_time_shows_its_text_within_half_a_second() {
    let sim = Sim::new("generic-20x4").unwrap();
    let bus = lcd_runtime::bus::Parallel4::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    let mut screen = Panel::new(bus, sim.delay()).into_screen();
    screen.write_at(0, 0, "Starting up");
    while screen.flush_for(100).unwrap() == Progress::Pending {
        sim.advance(TICK);
        screen.elapse(20_000);
    }
    assert_eq!(shown(&sim)[0], "Starting up");
    assert!(sim.now() < Duration::from_millis(500), "{:?}", sim.now());
}

#[test]
fn a_control_still_acts_at_once_while_a_repaint_is_only_asked_for() {
    let (sim, mut screen) = page();
    screen.request_repaint();
    let start = sim.now();
    screen.set_display(false).unwrap();
    assert!(shown(&sim) == [""; 4] && sim.now() - start < Duration::from_millis(2));
}

#[test]
fn once_the_slices_are_done_a_control_acts_after_an_error_and_after_power_down() {
    macro_rules! check {
        ($sim:ident, $screen:ident . $control:ident($value:expr), $has_acted:expr) => {
            for is_error in [true, false] {
                while $screen.flush_for(3000).unwrap() == Progress::Pending {}
                if is_error {
                    $sim.fail_after(0, Failure::Lost);
                    assert!($screen.$control($value).is_err());
                } else {
                    $screen.power_down().unwrap();
                    $sim.power_cut();
                }
                $screen.$control($value).unwrap();
                assert!($has_acted, "after an error: {is_error}");
            }
        };
    }
    let (sim, mut screen) = page();
    let is_off = || sim.executed().into_iter().rfind(is_display_control) == Some(Instruction(0x08));
    check!(sim, screen.set_display(false), is_off());

    let sim = Sim::new("st7032-16x2").unwrap();
    let mut screen = Sitronix::new(NativeI2c::new(sim.i2c()), sim.delay()).into_screen();
    check!(sim, screen.set_contrast(9), sim.contrast() == Some(9));

    #[lcd_module("us2066-16x2")]
    struct Oled;
    let sim = Sim::new("us2066-16x2").unwrap();
    let mut screen = Oled::new(NativeI2c::new(sim.i2c()), sim.delay()).into_screen();
    check!(sim, screen.set_brightness(9), sim.brightness() == Some(9));
}

fn is_display_control(event: &Event) -> bool {
    matches!(event, Instruction(0x08..=0x0F))
}

#[test]
fn step_comes_to_rest_though_a_frame_with_a_cursor_is_drawn_before_each() {
    let (sim, mut screen) = page();
    let is_at_rest = (0..100).any(|_| {
        screen.write_at(0, 0, "Again");
        screen.show_cursor(5, 1, Cursor::Blink);
        let wait = screen.step().unwrap();
        sim.advance(Duration::from_micros(wait.unwrap_or(0).into()));
        wait.is_none()
    });
    assert!(is_at_rest && shown(&sim)[0] == "Again");
    assert!(matches!(sim.cursors()[..], [at] if (at.column, at.row) == (5, 1)));
}

#[test]
fn power_down_takes_under_10_ms_at_any_point_of_a_start_up_in_slices() {
    for slices in 1.. {
        let sim = Sim::new("st7032-16x2").unwrap();
        let mut screen = Sitronix::new(NativeI2c::new(sim.i2c()), sim.delay()).into_screen();
        screen.write_at(0, 0, "Awake");
        if (0..slices).any(|_| screen.flush_for(3000).unwrap() == Progress::Done) {
            break;
        }
        let start = sim.now();
        screen.power_down().unwrap();
        assert!(sim.now() - start < Duration::from_millis(10), "after {slices} slices");
        sim.power_cut();
        screen.flush().unwrap();
        assert_eq!(shown(&sim)[0], "Awake");
    }
}
