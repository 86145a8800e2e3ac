//! The little of a HAL that the display needs. The pins and delay of `arduino-hal` do as well.

use core::convert::Infallible;

use avr_device::atmega328p::{PORTB, PORTD, Peripherals};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use lcd_runtime::bus::DataPort;

pub struct Board(Peripherals);

impl Board {
    pub fn take() -> Option<Self> {
        Peripherals::take().map(Self)
    }

    /// Makes a pin of port B an output.
    pub fn port_b<const BIT: u8>(&self) -> Pin<'_, BIT> {
        // SAFETY: every value of a port's register is valid, here and below.
        self.0.PORTB.ddrb().modify(|r, w| unsafe { w.bits(r.bits() | 1 << BIT) });
        Pin(&self.0.PORTB)
    }

    /// Makes PD4 to PD7 outputs.
    pub fn upper_port_d(&self) -> UpperHalf<'_> {
        self.0.PORTD.ddrd().modify(|r, w| unsafe { w.bits(r.bits() | 0xF0) });
        UpperHalf(&self.0.PORTD)
    }
}

pub struct Pin<'a, const BIT: u8>(&'a PORTB);

impl<const BIT: u8> ErrorType for Pin<'_, BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<'_, BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.portb().modify(|r, w| unsafe { w.bits(r.bits() & !(1 << BIT)) });
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.portb().modify(|r, w| unsafe { w.bits(r.bits() | 1 << BIT) });
        Ok(())
    }
}

/// Four data lines that are set in one write.
pub struct UpperHalf<'a>(&'a PORTD);

impl DataPort<4> for UpperHalf<'_> {
    type Error = Infallible;

    fn write(&mut self, bits: u8) -> Result<(), Infallible> {
        self.0.portd().modify(|r, w| unsafe { w.bits(r.bits() & 0x0F | bits << 4) });
        Ok(())
    }
}

/// A busy loop for a 16 MHz clock.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A little over ns / 62.5, with no division.
        avr_device::asm::delay_cycles((ns >> 6) + (ns >> 11) + 2);
    }
}
