//! Any driver behind one type.

use lcd_runtime::bus::{AsyncBus, Bus, SpiError};
use lcd_runtime::{AsyncLcd, Error, Font, Lcd, Module};
use lcd_sim::{BusError, Delay, drop_after};

use super::{Outcome, Painter};
use crate::common::{Call, make_call};

/// What generic code cannot get from a `Module` by itself.
pub trait Part: Module + 'static {
    const FONT: Font<Self::Glyph>;

    fn glyph(rows: [u8; 8]) -> Self::Glyph;
}

/// A bus's error that comes from the simulator.
pub trait Cause: std::fmt::Debug + Sized {
    fn cause(self) -> BusError;

    fn plain(error: Error<Self>) -> Error<BusError> {
        match error {
            Error::Bus(error) => Error::Bus(error.cause()),
            Error::Timeout => Error::Timeout,
            Error::Position => Error::Position,
            Error::Slot => Error::Slot,
            other => panic!("{other}"),
        }
    }
}

impl Cause for BusError {
    fn cause(self) -> BusError {
        self
    }
}

impl Cause for SpiError<BusError, BusError> {
    fn cause(self) -> BusError {
        let (Self::Spi(error) | Self::Rs(error)) = self;
        error
    }
}

pub trait Driver {
    /// Makes a call. An async one is dropped after `yields` await points, and then gives `None`.
    fn call(&mut self, call: &Call, yields: u64) -> Option<Outcome>;

    fn cursor(&self) -> (u8, u8);

    fn into_painter(self: Box<Self>) -> Box<dyn Painter>;
}

macro_rules! driver {
    ($Lcd:ident, $Bus:ident $(, $await:tt)?) => {
        impl<M: Part, B: $Bus<Error: Cause> + 'static> Driver for $Lcd<M, B, Delay> {
            fn call(&mut self, call: &Call, yields: u64) -> Option<Outcome> {
                drop_after(yields, async { make_call!(self, call, M::glyph $(, $await)?) })
                    .map(|outcome| outcome.map_err(Cause::plain))
            }

            fn cursor(&self) -> (u8, u8) {
                $Lcd::cursor(self)
            }

            fn into_painter(self: Box<Self>) -> Box<dyn Painter> {
                Box::new(self.into_screen().with_font(M::FONT))
            }
        }
    };
}

driver!(Lcd, Bus);
driver!(AsyncLcd, AsyncBus, await);
