//! What every flush does: take in how the last call ended, find the next order, and carry it out.

use lcd_macros::blocking_too;

use super::Screen;
use super::painter::Order;
use super::start::Start;
use crate::bus::{self, BusResult};
use crate::controller::Contents;
use crate::link::LinkState;
use crate::{Module, hal, lcd};

/// What one call leaves to the next.
#[derive(Default)]
pub(super) struct Calls {
    /// Whether some words may not have arrived. A call that ends like this has failed or was dropped.
    pub is_underway: bool,
    /// Whether a slice or a step has left work, so that no control may wait for a start-up.
    pub is_sliced: bool,
    /// Whether the caller of `step` was told to let the wait pass that is owed.
    pub has_handed_over: bool,
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Starts a flush. A repaint that was asked for takes the place of an ordinary round.
    pub(super) fn open(&mut self, is_sliced: bool) {
        self.take_in_fault();
        self.calls.is_sliced = is_sliced;
        self.lcd.controller.decide(Contents::ToClear);
        self.lcd.link.begin_call();
        if self.painter.is_repaint_due() {
            self.restart();
        }
    }

    /// Ends a flush. Part-way through the script, the link stays as an `Lcd` would have to take it.
    pub(super) async fn close(&mut self) -> BusResult<B> {
        self.lcd.link.flush().await?;
        self.calls.is_underway = false;
        if self.start.is_over::<M>() {
            self.lcd.link.end_call();
        }
        Ok(())
    }

    /// If the last call failed or was dropped inside a word, goes back to what is known to be done.
    pub(super) fn take_in_fault(&mut self) {
        if core::mem::take(&mut self.calls.is_underway) {
            self.start = Start::new(self.lcd.link.state());
            self.calls.has_handed_over = false;
            self.painter.invalidate();
            if self.lcd.link.state() >= LinkState::Off {
                self.painter.repaint();
            }
        }
    }

    pub(super) fn restart(&mut self) {
        self.lcd.link.degrade(LinkState::Off);
        self.start = Start::new(self.lcd.link.state());
        self.painter.repaint();
    }

    pub(super) fn next(&mut self) -> Option<Order> {
        while self.start.is_over::<M>() {
            let lcd::AsyncLcd { settings, controller, .. } = &mut self.lcd;
            let order =
                self.painter.next(&self.frame, controller, settings, !self.calls.is_underway);
            if order.is_some() || !self.painter.is_repaint_due() {
                return order;
            }
            self.restart();
        }
        Some(Order::Start)
    }

    /// Carries out an order, and leaves its wait owed. If it `polls`, the busy flag may end that.
    pub(super) async fn perform(&mut self, order: Order, polls: bool) -> BusResult<B> {
        let link = &mut self.lcd.link;
        (self.calls.is_underway, self.calls.has_handed_over) = (true, false);
        match order {
            Order::Send(word) => {
                link.send(word).await?;
                if polls {
                    link.poll(word).await?;
                }
            }
            Order::Start => self.lcd.go_on(&mut self.start).await?,
            Order::Flush => link.flush().await?,
            Order::Yield => {}
        }
        self.calls.is_underway = self.lcd.link.bus.has_queue();
        Ok(())
    }
}
