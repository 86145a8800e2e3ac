//! Glue for the peers that do not take `embedded-hal` 1.0 as it is.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, StatefulOutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal_02 as old;

/// A pin, bus or delay with the traits of `embedded-hal` 0.2.
pub struct Old<T>(pub T);

impl<P: OutputPin> old::digital::v2::OutputPin for Old<P> {
    type Error = P::Error;

    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<I: I2c> old::blocking::i2c::Write for Old<I> {
    type Error = I::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), I::Error> {
        self.0.write(address, bytes)
    }
}

impl<D: DelayNs> old::blocking::delay::DelayUs<u16> for Old<D> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<D: DelayNs> old::blocking::delay::DelayMs<u8> for Old<D> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

/// What the `lcd` crate asks its user to write.
pub struct Hardware<P, D> {
    pub pins: [P; 6],
    pub delay: D,
}

impl<P: OutputPin, D: DelayNs> lcd::Hardware for Hardware<P, D> {
    fn rs(&mut self, bit: bool) {
        let _ = self.pins[0].set_state(bit.into());
    }

    fn enable(&mut self, bit: bool) {
        let _ = self.pins[1].set_state(bit.into());
    }

    fn data(&mut self, data: u8) {
        for (line, pin) in self.pins[2..].iter_mut().enumerate() {
            let _ = pin.set_state((data >> line & 1 == 1).into());
        }
    }

    /// Its documentation asks for this on a fast processor.
    fn wait_address(&mut self) {
        self.delay.delay_ns(60);
    }
}

impl<P, D: DelayNs> lcd::Delay for Hardware<P, D> {
    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }
}

/// The type of a backlight pin that is not there.
pub enum NoPin {}

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        match *self {}
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        match *self {}
    }
}

impl StatefulOutputPin for NoPin {
    fn is_set_high(&mut self) -> Result<bool, Infallible> {
        match *self {}
    }

    fn is_set_low(&mut self) -> Result<bool, Infallible> {
        match *self {}
    }
}
