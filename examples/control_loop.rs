//! A 1 kHz control loop that keeps a changing 20x4 up to date through a 100 kHz backpack, and never
//! misses a deadline: not at power-on, and not when the display is unplugged and comes back.
//!
//! `cargo run --example control_loop`

use std::time::Duration;

use lcd_runtime::bus::Pcf8574;
use lcd_runtime::{Align, Frame, lcd_module, show};
use lcd_sim::{Backpack, Sim};

// A budget is reckoned at this clock, so it has to be the true one.
#[lcd_module("generic-20x4", i2c_khz = 100)]
struct Panel;

const PERIOD: Duration = Duration::from_millis(1);
/// What the control work takes of each period. The display gets the rest.
const WORK: Duration = Duration::from_micros(150);
const BUDGET_US: u32 = 850;

fn draw(frame: &mut Frame<Panel>, tick: u16) {
    frame.clear();
    show!(frame.at(0, 0), "Pas à pas");
    show!(frame.field(10, 0, 10, Align::Right), "{},{} s", tick / 1000, tick / 100 % 10);
    show!(frame.at(0, 1), "Position {:>8} µm", u32::from(tick / 50) * 125);
    show!(frame.at(0, 2), "Avancée");
    frame.bar(0, 3, 20, tick / 200 * 7);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::builder("generic-20x4")?.backpack(Backpack::pcf8574()).i2c_khz(100).build();
    let lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    let mut screen = lcd.into_screen();

    let (mut longest, mut last_flush, mut errors) = (Duration::ZERO, sim.now(), 0);
    for tick in 0..3000 {
        let start = sim.now();
        sim.advance(WORK);
        // The module's waits run on while the loop does other things.
        screen.elapse((sim.now() - last_flush).as_micros() as u32);
        draw(&mut screen, tick);
        // An error needs no handling: the calls after it look for the display and start it again.
        errors += u32::from(screen.flush_for(BUDGET_US).is_err());
        last_flush = sim.now();

        let used = sim.now() - start;
        longest = longest.max(used);
        sim.advance(PERIOD.checked_sub(used).ok_or("a deadline was missed")?);

        match tick {
            1000 => sim.set_connected(false),
            1500 => {
                sim.power_cut();
                sim.set_connected(true);
            }
            999 | 1999 | 2999 => {
                println!("{}", sim.text());
                assert_eq!(sim.rows()[0], format!("Pas à pas      {},9 s", tick / 1000));
            }
            _ => {}
        }
    }
    println!("The longest period took {longest:?}, and {errors} calls found no display.");
    assert_eq!(sim.violations(), []);
    Ok(())
}

#[test]
fn no_deadline_is_missed() {
    main().unwrap();
}
