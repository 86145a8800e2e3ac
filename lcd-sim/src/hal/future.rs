//! Just enough executor for async drivers. The simulator's futures never wait for real time.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use crate::Sim;

/// Runs a future that awaits nothing but the simulator.
pub fn block_on<F: Future>(future: F) -> F::Output {
    drop_after(u64::MAX, future).expect("no future yields 2^64 times")
}

/// Lets a future pass `yields` await points, and drops it at the next, as a timeout would.
/// Returns its output if it finishes first.
///
/// The simulator yields before each delay, SPI transaction and I2C byte.
pub fn drop_after<F: Future>(yields: u64, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    let context = &mut Context::from_waker(Waker::noop());
    (0..=yields).find_map(|_| match future.as_mut().poll(context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

impl Sim {
    /// Drops a future at its first await point after `time` on the virtual clock.
    /// Returns its output if it finishes first.
    pub fn timeout<F: Future>(&self, time: Duration, future: F) -> Option<F::Output> {
        let (deadline, mut future) = (self.now() + time, pin!(future));
        let context = &mut Context::from_waker(Waker::noop());
        loop {
            match future.as_mut().poll(context) {
                Poll::Ready(output) => return Some(output),
                Poll::Pending if self.now() >= deadline => return None,
                Poll::Pending => {}
            }
        }
    }
}

pub(super) async fn yield_now() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
