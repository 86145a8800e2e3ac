//! `write!` and `uwrite!` on the blocking driver.

use core::fmt;

use super::Lcd;
use crate::bus::{Bus, BusResult};
use crate::hal::DelayNs;
use crate::{Error, Module};

/// Hands each piece of formatted text to a closure.
struct ClosureWriter<F>(F);

impl<F: FnMut(&str)> fmt::Write for ClosureWriter<F> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece);
        Ok(())
    }
}

impl<M: Module, B: Bus, D: DelayNs> Lcd<M, B, D> {
    /// Writes formatted text as [`write_str`](Self::write_str) does. `write!` calls this,
    /// so it needs no import and keeps the bus's error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) -> BusResult<B> {
        self.begin()?;
        let mut sent = Ok(());
        let mut writer = ClosureWriter(|piece: &str| {
            if sent.is_ok() {
                sent = self.put_str(piece);
            }
        });
        let formatted = fmt::write(&mut writer, arguments).map_err(|_| Error::Format);
        sent.and(formatted)?;
        self.end()
    }
}

/// For generic code. The bus's error is lost, as `fmt::Error` cannot carry it.
impl<M: Module, B: Bus, D: DelayNs> fmt::Write for Lcd<M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Lcd::write_str(self, text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments) -> fmt::Result {
        Lcd::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

/// *Needs the `ufmt` feature.*
#[cfg(feature = "ufmt")]
impl<M: Module, B: Bus, D: DelayNs> ufmt_write::uWrite for Lcd<M, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> BusResult<B> {
        Lcd::write_str(self, text)
    }
}
