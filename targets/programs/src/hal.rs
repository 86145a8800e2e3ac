//! Pins, I2C and a delay. They are small enough to be inlined, as a real HAL's are.

use core::convert::Infallible;

use embedded_hal::i2c::Operation;
use embedded_hal::{delay, digital, i2c};
use lcd_runtime::bus::Parallel4;

use crate::{put, tape};

/// RS, E and DB4 to DB7.
pub type Pins = Parallel4<Pin<0>, Pin<1>, (Pin<2>, Pin<3>, Pin<4>, Pin<5>)>;

/// A module on four data lines.
pub fn pins() -> Pins {
    Parallel4::new(Pin, Pin, (Pin, Pin, Pin, Pin))
}

pub struct Pin<const NUMBER: u8>;

impl<const NUMBER: u8> digital::ErrorType for Pin<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> digital::OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        const { assert!(2 * NUMBER < tape::LAST_PIN) };
        put(2 * NUMBER);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        put(2 * NUMBER + 1);
        Ok(())
    }
}

/// A delay, blocking and async.
pub struct Delay;

impl delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    fn delay_us(&mut self, us: u32) {
        put(tape::DELAY);
        us.to_le_bytes().into_iter().for_each(put);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        delay::DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        delay::DelayNs::delay_us(self, us);
    }
}

/// An I2C bus that can only write, blocking and async.
pub struct I2c;

impl i2c::ErrorType for I2c {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, steps: &mut [Operation]) -> Result<(), Self::Error> {
        let [Operation::Write(bytes)] = steps else { return Err(i2c::ErrorKind::Other) };
        [tape::I2C, address, bytes.len() as u8].into_iter().for_each(put);
        bytes.iter().copied().for_each(put);
        Ok(())
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        steps: &mut [Operation<'_>],
    ) -> Result<(), Self::Error> {
        i2c::I2c::transaction(self, address, steps)
    }
}
