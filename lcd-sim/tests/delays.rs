//! Each modelled delay has the fault that its HAL's source shows.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_sim::DelayModel::{self, *};
use lcd_sim::{Delay, Sim};

/// The nanoseconds that some calls take, from a phase of the tick.
fn lasts(model: DelayModel, phase_us: u64, calls: impl FnOnce(&mut Delay)) -> u128 {
    let builder = Sim::builder("generic-8x1").unwrap().delay(model);
    let sim = builder.tick_phase(Duration::from_micros(phase_us)).build();
    calls(&mut sim.delay());
    sim.now().as_nanos()
}

#[test]
fn nanoseconds_go_wrong_on_hardware_timers() {
    assert_eq!(lasts(NrfTimer, 0, |delay| delay.delay_ns(60)) / 60_000_000_000, 71);
    assert_eq!(lasts(NrfTimer, 0, |delay| delay.delay_ns(1_999)), 1_000);
    assert_eq!(lasts(Stm32Timer, 0, |delay| delay.delay_ns(450)), 450_000);
    assert_eq!(lasts(Stm32Timer, 0, |delay| delay.delay_us(450)), 450_000);
}

#[test]
fn a_wait_of_one_tick_is_nothing_on_an_stm32_timer() {
    let us = |model, us| lasts(model, 0, |delay| delay.delay_us(us)) / 1000;
    assert_eq!([1, 2].map(|asked| us(Stm32Timer, asked)), [0, 2]);
    assert_eq!([1, 999, 1000, 1001].map(|asked| us(Stm32MillisTimer, asked)), [0, 0, 0, 2000]);
}

#[test]
fn a_short_wait_is_nothing_on_an_avr() {
    assert_eq!(lasts(Avr16MHz, 0, |delay| delay.delay_ns(1_000)), 0);
    assert_eq!(lasts(Avr8MHz, 0, |delay| delay.delay_us(2)), 0);
    assert_eq!(lasts(Avr8MHz, 0, |delay| delay.delay_us(3)), 1_000);
}

#[test]
fn the_running_tick_counts_as_a_whole_one() {
    assert_eq!(lasts(EspIdf, 9_990, |delay| delay.delay_us(999)), 999_000);
    assert_eq!(lasts(EspIdf, 9_990, |delay| delay.delay_us(2_200)), 10_000);
    let rtos = Ticks(Duration::from_millis(1));
    assert_eq!(lasts(rtos, 999, |delay| delay.delay_us(60)), 1_000);
    assert_eq!(lasts(rtos, 999, |delay| (0..2).for_each(|_| delay.delay_us(60))), 1_001_000);
}

#[test]
fn a_scheduler_adds_its_cost_to_each_call() {
    assert_eq!(lasts(Late(Duration::from_micros(50)), 0, |delay| delay.delay_us(1)), 51_000);
}
