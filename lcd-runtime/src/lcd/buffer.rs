//! The sink of `show!` on an `AsyncLcd`. Formatting cannot await, so it fills a buffer as large as
//! the display. A longer text is formatted once more for each buffer that it fills.

use core::fmt;

use super::AsyncLcd;
use crate::bus::{AsyncBus, BusResult};
use crate::controller::Settings;
use crate::hal::AsyncDelayNs;
use crate::sink::Sink;
use crate::zero::Zero;
use crate::{Direction, Error, Module};

/// Buffers the codes of a text that come after the first `sent`, and counts them all.
pub struct BufferSink<M: Module> {
    codes: M::Cells<u8>,
    sent: usize,
    count: usize,
    /// The cursor, as it will be after `count` codes.
    cursor: Settings,
    has_failed: bool,
}

impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Writes formatted text as [`write_str`](Self::write_str) does: `write!(lcd, "{rpm}").await`.
    ///
    /// The text goes through a buffer as large as the display. Longer text is formatted once more
    /// for each time that it fills the buffer.
    ///
    /// This future is not `Send`, because `fmt::Arguments` is not. The future of
    /// [`show!`](crate::show) is.
    pub async fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> BusResult<B> {
        self.show_with(|buffer| buffer.has_failed = fmt::write(buffer, arguments).is_err()).await
    }

    #[doc(hidden)]
    pub async fn show_with(&mut self, write: impl Fn(&mut BufferSink<M>)) -> BusResult<B> {
        self.begin().await?;
        let (codes, cursor) = (Zero::ZERO, self.pending);
        let mut buffer = BufferSink { codes, sent: 0, count: 0, cursor, has_failed: false };
        loop {
            (buffer.count, buffer.cursor) = (0, cursor);
            write(&mut buffer);
            if buffer.has_failed {
                return Err(Error::Format);
            }
            for index in 0..buffer.count.saturating_sub(buffer.sent) {
                let Some(&code) = buffer.codes.as_ref().get(index) else { break };
                self.put(code).await?;
                buffer.sent += 1;
            }
            if buffer.sent >= buffer.count {
                return self.end().await;
            }
        }
    }
}

impl<M: Module> Sink for BufferSink<M> {
    type Module = M;
    const HAS_SLOTS: bool = false;

    fn put(&mut self, code: u8) {
        if let Some(free) = self.codes.as_mut().get_mut(self.count.wrapping_sub(self.sent)) {
            *free = code;
        }
        self.count += 1;
        self.cursor.place(&M::PART.map, self.cursor.flow(), code);
    }

    fn room(&self) -> u8 {
        self.cursor.room(&M::PART.map)
    }

    fn keep_together(&mut self, cells: u8) -> bool {
        self.cursor.keeps_together(&M::PART.map, cells)
    }

    fn is_leftwards(&self) -> bool {
        self.cursor.direction() == Direction::Left
    }
}

impl<M: Module> fmt::Write for BufferSink<M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        M::CHARSET.codes(text).for_each(|code| self.put(code));
        Ok(())
    }
}
