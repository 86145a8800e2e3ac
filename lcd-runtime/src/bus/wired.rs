//! Lines that a parallel bus may or may not have. A line that is not wired costs nothing.

use embedded_hal::digital::OutputPin;

use super::port::{DataPort, ReadPort};

/// A line that is not connected to the microcontroller.
#[derive(Debug)]
pub struct Unwired;

/// A line that is connected to this pin.
#[derive(Debug)]
pub struct Wired<P>(pub P);

/// [`Wired`] or [`Unwired`].
pub trait Line<E> {
    const WIRED: bool;

    fn set(&mut self, high: bool) -> Result<(), E>;
}

impl<E> Line<E> for Unwired {
    const WIRED: bool = false;

    fn set(&mut self, _: bool) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> Line<P::Error> for Wired<P> {
    const WIRED: bool = true;

    fn set(&mut self, high: bool) -> Result<(), P::Error> {
        self.0.set_state(high.into())
    }
}

/// The R/W line. Only a wired one needs data lines that can be read.
pub trait RwLine<const BITS: u8, Data: DataPort<BITS>>: Line<Data::Error> {
    fn float(_: &mut Data) -> Result<(), Data::Error> {
        Ok(())
    }

    fn sample(_: &mut Data) -> Result<u8, Data::Error> {
        Ok(0)
    }
}

impl<const BITS: u8, Data: DataPort<BITS>> RwLine<BITS, Data> for Unwired {}

impl<const BITS: u8, Data: ReadPort<BITS>, P: OutputPin<Error = Data::Error>> RwLine<BITS, Data>
    for Wired<P>
{
    fn float(data: &mut Data) -> Result<(), Data::Error> {
        data.float()
    }

    fn sample(data: &mut Data) -> Result<u8, Data::Error> {
        data.read()
    }
}
