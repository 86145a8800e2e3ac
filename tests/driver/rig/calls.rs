//! The driver's calls as data.

use lcd_runtime::bus::{AsyncBus, Bus, SpiError};
use lcd_runtime::{AsyncLcd, Direction, Error, Font, Lcd, Module};
use lcd_sim::{BusError, Delay, drop_after};

use super::{Outcome, Painter};

#[derive(Clone, Debug)]
pub enum Call {
    Init,
    Resync,
    Clear,
    Home,
    Write(String),
    WriteBytes(Vec<u8>),
    SetCursor(u8, u8),
    MoveCursor(Direction),
    Display(bool),
    Underline(bool),
    Blink(bool),
    SetDirection(Direction),
    Autoshift(bool),
    Shift(Direction),
    DefineGlyph(u8, [u8; 8]),
    WriteGlyph(u8),
    PowerDown,
}

impl Call {
    pub fn write(text: &str) -> Self {
        Self::Write(text.to_owned())
    }
}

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
                drop_after(yields, async {
                    match *call {
                        Call::Init => self.init()$(.$await)?,
                        Call::Resync => self.resync()$(.$await)?,
                        Call::PowerDown => self.power_down()$(.$await)?,
                        Call::Clear => self.clear()$(.$await)?,
                        Call::Home => self.home()$(.$await)?,
                        Call::Write(ref text) => self.write_str(text)$(.$await)?,
                        Call::WriteBytes(ref codes) => self.write_bytes(codes)$(.$await)?,
                        Call::SetCursor(column, row) => self.set_cursor(column, row)$(.$await)?,
                        Call::MoveCursor(way) => self.move_cursor(way)$(.$await)?,
                        Call::Display(on) => self.set_display(on)$(.$await)?,
                        Call::Underline(on) => self.set_underline(on)$(.$await)?,
                        Call::Blink(on) => self.set_blink(on)$(.$await)?,
                        Call::SetDirection(way) => self.set_direction(way)$(.$await)?,
                        Call::Autoshift(on) => self.set_autoshift(on)$(.$await)?,
                        Call::Shift(way) => self.shift_display(way)$(.$await)?,
                        Call::DefineGlyph(slot, rows) => {
                            self.define_glyph(slot, &M::glyph(rows))$(.$await)?
                        }
                        Call::WriteGlyph(slot) => self.write_glyph(slot)$(.$await)?,
                    }
                })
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
