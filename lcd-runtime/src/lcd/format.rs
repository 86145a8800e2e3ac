//! `write!`. `core::fmt` cannot await, so this is the one call that is written twice.

use core::fmt;

use super::Lcd;
use crate::bus::{Bus, Outcome};
use crate::hal::DelayNs;
use crate::{Error, Module};

/// Hands each piece of formatted text to a closure.
struct Pieces<F>(F);

impl<F: FnMut(&str)> fmt::Write for Pieces<F> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0(piece);
        Ok(())
    }
}

impl<M: Module, B: Bus, D: DelayNs> Lcd<M, B, D> {
    /// Writes formatted text as [`write_str`](Self::write_str) does. `write!` calls this,
    /// so it needs no import and keeps the bus's error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) -> Outcome<B> {
        self.begin()?;
        let mut sent = Ok(());
        let mut pieces = Pieces(|piece: &str| {
            if sent.is_ok() {
                sent = self.put_str(piece);
            }
        });
        let formatted = fmt::write(&mut pieces, arguments).map_err(|_| Error::Format);
        sent.and(formatted)?;
        self.end()
    }
}

/// For generic code. `fmt::Error` cannot carry the bus's error.
impl<M: Module, B: Bus, D: DelayNs> fmt::Write for Lcd<M, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Lcd::write_str(self, text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments) -> fmt::Result {
        Lcd::write_fmt(self, arguments).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<M: Module, B: Bus, D: DelayNs> ufmt_write::uWrite for Lcd<M, B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Outcome<B> {
        Lcd::write_str(self, text)
    }
}

#[cfg(feature = "async")]
impl<M: Module, B: crate::bus::AsyncBus, D: crate::hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Writes formatted text as [`write_str`](Self::write_str) does: `write!(lcd, "{rpm}").await`.
    ///
    /// The text goes through a buffer as large as the display. Longer text is formatted once more
    /// for each time that it fills the buffer.
    ///
    /// This future is not `Send`, because `fmt::Arguments` is not. Where that matters, format into
    /// a [`Screen`](crate::Screen) or a string first, and await `flush` or `write_str`.
    pub async fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Outcome<B> {
        use crate::zero::Zero;

        self.begin().await?;
        let mut buffer = M::Cells::<u8>::ZERO;
        let mut sent = 0_usize;
        loop {
            let mut count = 0_usize;
            let mut pieces = Pieces(|piece: &str| {
                for code in M::CHARSET.codes(piece) {
                    if let Some(free) = buffer.as_mut().get_mut(count.wrapping_sub(sent)) {
                        *free = code;
                    }
                    count += 1;
                }
            });
            fmt::write(&mut pieces, arguments).map_err(|_| Error::Format)?;
            for &code in buffer.as_ref().iter().take(count.saturating_sub(sent)) {
                self.put(code).await?;
                sent += 1;
            }
            if sent >= count {
                return self.end().await;
            }
        }
    }
}
