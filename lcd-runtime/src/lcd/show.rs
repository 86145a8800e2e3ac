//! The sink of `show!` on the blocking driver.

use super::Lcd;
use crate::bus::{Bus, BusResult};
use crate::hal::DelayNs;
use crate::sink::Sink;
use crate::{Direction, Module};

/// Sends letters as they come, until the first error.
pub struct LcdSink<'a, M, B: Bus, D> {
    lcd: &'a mut Lcd<M, B, D>,
    sent: BusResult<B>,
}

impl<M: Module, B: Bus, D: DelayNs> Lcd<M, B, D> {
    #[doc(hidden)]
    pub fn show_with(&mut self, write: impl FnOnce(&mut LcdSink<M, B, D>)) -> BusResult<B> {
        self.begin()?;
        let mut sink = LcdSink { lcd: self, sent: Ok(()) };
        write(&mut sink);
        sink.sent?;
        self.end()
    }
}

impl<M: Module, B: Bus, D: DelayNs> Sink for LcdSink<'_, M, B, D> {
    type Module = M;
    const HAS_SLOTS: bool = false;

    fn put(&mut self, code: u8) {
        if self.sent.is_ok() {
            self.sent = self.lcd.put(code);
        }
    }

    fn room(&self) -> u8 {
        self.lcd.pending.room(&M::PART.map)
    }

    fn keep_together(&mut self, cells: u8) -> bool {
        self.lcd.pending.keeps_together(&M::PART.map, cells)
    }

    fn is_leftwards(&self) -> bool {
        self.lcd.pending.direction() == Direction::Left
    }
}
