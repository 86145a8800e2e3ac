//! The delay.

use super::future::yield_now;
use crate::board::Shared;
use crate::log::Event;

/// A delay on the virtual clock, from [`Sim::delay`](crate::Sim::delay).
#[derive(Clone, Debug)]
pub struct Delay {
    pub(crate) board: Shared,
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let mut board = self.board.lock();
        board.now += u64::from(ns);
        board.log.push(Event::Delay(ns.into()));
    }
}

/// A delay that is dropped lets no time pass, which is the hardest case for a driver.
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
