//! The data lines of a parallel bus.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// `BITS` data lines: DB4 to DB7, or DB0 to DB7.
///
/// Tuples and arrays of pins implement this trait, lowest line first. Implement it yourself to set
/// a whole port in one write:
///
/// ```
/// # struct Register(u8);
/// # impl Register { fn modify(&mut self, change: impl Fn(u8) -> u8) { self.0 = change(self.0) } }
/// struct UpperHalf(Register);
///
/// impl lcd_runtime::bus::DataPort<4> for UpperHalf {
///     type Error = core::convert::Infallible;
///
///     fn write(&mut self, bits: u8) -> Result<(), Self::Error> {
///         self.0.modify(|port| port & 0x0F | bits << 4);
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not {BITS} data lines",
    note = "give a tuple or an array of {BITS} output pins with one error type, or implement `DataPort<{BITS}>`"
)]
pub trait DataPort<const BITS: u8> {
    /// The same error as that of the RS and E pins.
    type Error;

    /// Drives the lines with the low `BITS` bits; the others are zero.
    fn write(&mut self, bits: u8) -> Result<(), Self::Error>;
}

/// Data lines that the module can drive too.
///
/// Tuples and arrays of pins that are both input and output implement this trait. **They must be
/// open-drain**: they are released by being set high, and a push-pull pin would then fight the
/// module.
#[diagnostic::on_unimplemented(
    message = "these data lines cannot be read",
    note = "with R/W wired, use open-drain pins that are `InputPin + OutputPin`, or implement `ReadPort<{BITS}>`"
)]
pub trait ReadPort<const BITS: u8>: DataPort<BITS> {
    /// Stops driving the lines, until the next [`write`](DataPort::write).
    fn float(&mut self) -> Result<(), Self::Error>;

    /// The levels of the lines, in the low `BITS` bits.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

macro_rules! ports {
    ($bits:literal: $($pin:ident $line:tt),+) => {
        impl<P0: OutputPin, $($pin: OutputPin<Error = P0::Error>),+> DataPort<$bits> for (P0, $($pin),+) {
            type Error = P0::Error;

            fn write(&mut self, bits: u8) -> Result<(), Self::Error> {
                self.0.set_state((bits & 1 != 0).into())?;
                $(self.$line.set_state((bits >> $line & 1 != 0).into())?;)+
                Ok(())
            }
        }

        impl<P0, $($pin),+> ReadPort<$bits> for (P0, $($pin),+)
        where
            P0: OutputPin + InputPin,
            $($pin: OutputPin + InputPin + ErrorType<Error = P0::Error>),+
        {
            fn float(&mut self) -> Result<(), Self::Error> {
                self.write(u8::MAX)
            }

            fn read(&mut self) -> Result<u8, Self::Error> {
                Ok(u8::from(self.0.is_high()?) $(| u8::from(self.$line.is_high()?) << $line)+)
            }
        }

        impl<P: OutputPin> DataPort<$bits> for [P; $bits] {
            type Error = P::Error;

            fn write(&mut self, bits: u8) -> Result<(), Self::Error> {
                let mut bits = usize::from(bits); // A whole register needs no masking after a shift.
                for pin in self {
                    pin.set_state((bits & 1 != 0).into())?;
                    bits >>= 1;
                }
                Ok(())
            }
        }

        impl<P: OutputPin + InputPin> ReadPort<$bits> for [P; $bits] {
            fn float(&mut self) -> Result<(), Self::Error> {
                self.write(u8::MAX)
            }

            fn read(&mut self) -> Result<u8, Self::Error> {
                self.iter_mut().try_rfold(0, |bits, pin| Ok(bits << 1 | u8::from(pin.is_high()?)))
            }
        }
    };
}

ports!(4: P1 1, P2 2, P3 3);
ports!(8: P1 1, P2 2, P3 3, P4 4, P5 5, P6 6, P7 7);
