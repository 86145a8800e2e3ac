//! The ways to wait for a series of words: to the end, within a budget, or not at all.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::Module;
use crate::bus;
use crate::controller::Controller;
use crate::hal;
use crate::word::Order;

/// How far [`flush_for`](crate::Screen::flush_for) got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The glass shows the frame.
    Done,
    /// The budget is spent. The next call goes on from here.
    Pending,
}

/// Something that knows what to send next.
pub(crate) trait Source<M, B> {
    /// `None` once there is nothing more.
    fn next(&mut self, controller: &mut Controller<M, B>) -> Option<Order>;

    /// Everything so far has reached the module.
    fn confirm(&mut self);
}

/// A budget is never less than this, or a wait of 50 ms would take all day.
const LEAST_BUDGET_US: u32 = 20;

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Sends all that `source` has.
    pub(crate) async fn serve(&mut self, source: &mut impl Source<M, B>) -> Outcome<B> {
        self.link.open();
        while self.link.is_sound() {
            self.link.wait().await;
            let Some(order) = source.next(&mut self.controller) else { break };
            self.carry_out(source, order, true).await;
        }
        self.deliver(source).await
    }

    /// Sends what fits a budget. The busy flag is not polled, as that takes no known time.
    pub(crate) async fn serve_for(
        &mut self,
        source: &mut impl Source<M, B>,
        budget_us: u32,
    ) -> Outcome<B, Progress> {
        self.link.open();
        let mut left_us = budget_us.max(self.link.cost_us(None)).max(LEAST_BUDGET_US);
        let mut progress = Progress::Pending;
        while self.link.is_sound() {
            self.link.wait_within(&mut left_us).await;
            if self.link.owes_a_wait() || left_us < self.link.cost_us(None) {
                break;
            }
            let Some(order) = source.next(&mut self.controller) else {
                progress = Progress::Done;
                break;
            };
            left_us = left_us.saturating_sub(self.link.cost_us(Some(order.word)));
            self.carry_out(source, order, false).await;
        }
        self.deliver(source).await.map(|()| progress)
    }

    /// Sends one word, and returns the wait after it.
    pub(crate) async fn serve_one(
        &mut self,
        source: &mut impl Source<M, B>,
    ) -> Outcome<B, Option<u32>> {
        self.link.take_back();
        self.link.open();
        if !self.link.owes_a_wait() {
            let Some(order) = source.next(&mut self.controller) else { return Ok(None) };
            self.carry_out(source, order, false).await;
            self.deliver(source).await?;
        }
        Ok(Some(self.link.hand_over()))
    }

    /// A future that is dropped in the wait after this loses nothing.
    async fn carry_out(&mut self, source: &mut impl Source<M, B>, order: Order, may_poll: bool) {
        self.controller.unsettle();
        if self.link.bus().breaks_before::<M>(order.word) {
            self.link.flush().await;
            if !self.link.is_sound() {
                return;
            }
            source.confirm();
        }
        self.link.begin(order, may_poll).await;
        if self.link.has_delivered() {
            self.controller.settle();
            source.confirm();
        }
    }

    async fn deliver(&mut self, source: &mut impl Source<M, B>) -> Outcome<B> {
        self.link.flush().await;
        self.finish()?;
        source.confirm();
        Ok(())
    }
}
