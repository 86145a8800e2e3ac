//! A 16x2 on the pins of a Blue Pill: RS on PB10, E on PB11, and D4 to D7 on PB12 to PB15.

#![no_std]
#![no_main]

use lcd_runtime::{Decimal, bus::Parallel4, lcd_module, show};
use panic_halt as _;
use stm32f1xx_hal::{pac, prelude::*};

#[lcd_module("generic-16x2")]
struct Panel;

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = pac::Peripherals::take().unwrap();
    let mut rcc = chip.RCC.constrain();
    let delay = cortex_m::Peripherals::take().unwrap().SYST.delay(&rcc.clocks);
    let mut port = chip.GPIOB.split(&mut rcc);
    let rs = port.pb10.into_push_pull_output(&mut port.crh);
    let e = port.pb11.into_push_pull_output(&mut port.crh);
    let d4 = port.pb12.into_push_pull_output(&mut port.crh);
    let d5 = port.pb13.into_push_pull_output(&mut port.crh);
    let d6 = port.pb14.into_push_pull_output(&mut port.crh);
    let d7 = port.pb15.into_push_pull_output(&mut port.crh);

    let mut lcd = Panel::new(Parallel4::new(rs, e, (d4, d5, d6, d7)), delay);
    lcd.init().unwrap();
    show!(lcd, "Hello, STM32!\n{}°C", Decimal::new(215, 1)).unwrap();
    loop {
        cortex_m::asm::nop();
    }
}
