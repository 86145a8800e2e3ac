//! The driver in a struct, in a task and in generic code.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::{
    self, Bus, Expander, FindError, ForParallel, OnI2c, Pcf8574, SpiError, maps,
};
use lcd_runtime::{AsyncScreen, BlockingScreen, Error, Lcd, lcd_module, show};
use lcd_sim::{Backpack, BusError, Delay, I2c, Sim, block_on};

use crate::rig::{behind, shown};

#[lcd_module("generic-16x2")]
struct Panel;

fn sim() -> Sim {
    behind("generic-16x2", Backpack::pcf8574()).build()
}

#[test]
fn a_screen_can_be_a_field_or_a_tasks_argument() {
    struct Front {
        screen: BlockingScreen<Panel, Pcf8574<I2c>, Delay>,
    }
    async fn task(mut screen: AsyncScreen<Panel, Pcf8574<I2c>, Delay>) {
        show!(screen.at(0, 0), "Task");
        screen.flush().await.unwrap();
    }

    let sim = sim();
    let mut front =
        Front { screen: Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen() };
    show!(front.screen.at(0, 0), "Field");
    front.screen.flush().unwrap();
    assert_eq!(shown(&sim)[0], "Field");
    block_on(task(Panel::new_async(Pcf8574::new(sim.i2c()), sim.delay()).into_screen()));
    assert_eq!(shown(&sim)[0], "Task");
}

#[test]
fn the_drivers_delay_can_be_borrowed() {
    let sim = sim();
    let mut lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
    lcd.delay_mut().delay_ms(500);
    let mut screen = lcd.into_screen();
    screen.delay_mut().delay_ms(250);
    assert_eq!(sim.now(), Duration::from_millis(750));
}

#[test]
fn generic_code_can_make_a_driver_and_unwrap_its_errors() {
    fn make<B: Bus + ForParallel>(bus: B, delay: Delay) -> Lcd<Panel, B, Delay> {
        let mut lcd = Panel::new(bus, delay);
        lcd.init().unwrap();
        lcd
    }
    let sim = sim();
    show!(make(Pcf8574::new(sim.i2c()), sim.delay()), "Made").unwrap();
    assert_eq!(shown(&sim)[0], "Made");
}

#[test]
fn a_failed_search_is_an_error_of_the_driver() {
    fn start(sim: &Sim) -> Result<(), Error<BusError>> {
        let mut bus = Pcf8574::new(sim.i2c());
        bus.find()?;
        Panel::new(bus, sim.delay()).init()
    }
    let sim = sim();
    assert_eq!(start(&sim), Ok(()));
    sim.set_connected(false);
    assert_eq!(start(&sim), Err(Error::NotFound));
    assert_eq!(Error::from(FindError::<()>::Several(0x20, 0x27)), Error::SeveralFound);
    assert_eq!(Error::from(FindError::Bus(7)), Error::Bus(7));
}

#[test]
fn the_parts_of_each_alias_can_be_named_and_each_error_is_an_error() {
    let sim = sim();
    let _: Expander<OnI2c<I2c, bus::Pcf8574Chip>, maps::Common> = Pcf8574::new(sim.i2c());
    let _: Expander<OnI2c<I2c, bus::Mcp23008Chip>, _> = bus::Mcp23008::new(sim.i2c());
    let _: Expander<bus::OnSpi<(), bus::Latch>, _> = bus::Hc595::new(());
    let _: Expander<bus::Shield<I2c>, bus::ShieldPins> = bus::RgbShield::new(sim.i2c());
    let error: &dyn std::error::Error = &SpiError::<(), u8>::Rs(3);
    assert_eq!(error.to_string(), "the RS pin failed: 3");
}
