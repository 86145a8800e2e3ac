//! What only the async driver has. The other files run both.

use std::time::Duration;

use lcd_runtime::bus::{NativeI2c, Pcf8574};
use lcd_runtime::lcd_module;
use lcd_sim::{Backpack, Builder, Sim, block_on};

use crate::random::calls;
use crate::rig::{alphabet, excuse_recovery, kits, shown};

#[lcd_module("amc1602-i2c")]
struct Panel;

#[test]
fn both_drivers_put_the_same_bytes_and_delays_on_the_wire() {
    for (seed, twins) in (0..).zip(kits().as_chunks::<2>().0) {
        let calls = calls(&mut fastrand::Rng::with_seed(seed), &twins[0], 30);
        let [blocking, not_blocking] = twins.each_ref().map(|kit| {
            let mut rig = kit.rig_with(|builder| builder);
            rig.run(calls.clone());
            rig.sim.traffic()
        });
        assert!(!blocking.is_empty() && blocking == not_blocking, "{}", twins[0]);
    }
}

#[test]
fn formatted_text_may_be_longer_than_the_glass() {
    let sim = Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new_async(NativeI2c::new(sim.i2c()), sim.delay());
    block_on(write!(lcd, "{}{:>5}°C", alphabet(64), -4)).unwrap();
    assert_eq!(shown(&sim), ["   -4°Cnopqrstuv", "wxyz123456789ABC"]);
}

#[test]
fn its_futures_can_move_between_threads() {
    let sim = Sim::new("amc1602-i2c").unwrap();
    let mut lcd = Panel::new_async(NativeI2c::new(sim.i2c()), sim.delay());
    let future = async move { lcd.write_str("Send").await };
    std::thread::spawn(|| block_on(future)).join().unwrap().unwrap();
    assert_eq!(shown(&sim), ["Send", ""]);
}

#[test]
fn calls_that_are_all_dropped_after_25_ms_still_get_a_module_started() {
    macro_rules! check {
        ($part:tt, $setup:expr, |$sim:ident| $bus:expr) => {{
            #[lcd_module($part)]
            struct Panel;
            let $sim = $setup(Sim::builder($part).unwrap()).build();
            let mut lcd = Panel::new_async($bus, $sim.delay());
            // The waits of power-on take up to 0.6 s of these.
            let mut write = || $sim.timeout(Duration::from_millis(25), lcd.write_str("up"));
            assert_eq!((0..30).find_map(|_| write()), Some(Ok(())), $part);
            excuse_recovery(&$sim, $part);
            assert_eq!(shown(&$sim)[0], "up", $part);
        }};
    }
    let backpack = |it: Builder| it.backpack(Backpack::pcf8574()).i2c_khz(100);
    check!("generic-20x4", backpack, |sim| Pcf8574::new(sim.i2c()));
    check!("ws0010-16x2", backpack, |sim| Pcf8574::new(sim.i2c()));
    check!("st7032-16x2", |it| it, |sim| NativeI2c::new(sim.i2c()));
}
