//! The delay.

use super::future::yield_now;
use crate::board::Shared;
use crate::log::Event;

/// A delay on the virtual clock, from [`Sim::delay`](crate::Sim::delay).
#[derive(Clone, Debug)]
pub struct Delay {
    pub(crate) board: Shared,
}

impl Delay {
    /// One call for `count` units of `unit_ns`.
    fn wait(&mut self, count: u32, unit_ns: u64) {
        let mut board = self.board.lock();
        board.now += board.delay.lasts(count.into(), unit_ns, board.now + board.tick_phase_ns);
        board.log.push(Event::Delay(u64::from(count) * unit_ns));
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns, 1);
    }

    fn delay_us(&mut self, us: u32) {
        self.wait(us, 1_000);
    }

    fn delay_ms(&mut self, ms: u32) {
        self.wait(ms, 1_000_000);
    }
}

/// A delay that is dropped lets no time pass, which is the hardest case for a driver.
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        self.wait(ns, 1);
    }

    async fn delay_us(&mut self, us: u32) {
        yield_now().await;
        self.wait(us, 1_000);
    }

    async fn delay_ms(&mut self, ms: u32) {
        yield_now().await;
        self.wait(ms, 1_000_000);
    }
}
