//! The state machine of every flush: handle a fault of the last call, find the next action, and
//! perform it.

use lcd_macros::blocking_too;

use super::Screen;
use super::painter::Action;
use super::start::StartUp;
use crate::bus::{self, BusResult};
use crate::controller::Contents;
use crate::link::LinkState;
use crate::{Module, hal, lcd};

/// What one call leaves to the next.
#[derive(Default)]
pub(super) struct CallState {
    /// Whether some words may not have arrived. A call that ends like this has failed or was dropped.
    pub is_in_flight: bool,
    /// Whether `flush_for` or `step` has left work undone. A control must then not wait for a
    /// start-up.
    pub is_sliced: bool,
    /// Whether `step` has told its caller to let the pending wait pass.
    pub caller_waits: bool,
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Starts a flush. A repaint that was asked for takes the place of an ordinary round.
    pub(super) fn begin_flush(&mut self, is_sliced: bool) {
        self.handle_fault();
        self.call.is_sliced = is_sliced;
        self.lcd.controller.decide(Contents::ToClear);
        self.lcd.link.begin_call();
        if self.painter.is_repaint_due() {
            self.restart();
        }
    }

    /// Ends a flush. Part-way through a start-up the link stays not ready, so that `into_lcd` gives
    /// a driver that starts the module again.
    pub(super) async fn end_flush(&mut self) -> BusResult<B> {
        self.lcd.link.flush().await?;
        self.call.is_in_flight = false;
        if self.start_up.is_done::<M>() {
            self.lcd.link.end_call();
        }
        Ok(())
    }

    /// If the last call failed or was dropped inside a word, rolls the state back to what is known
    /// to have arrived.
    pub(super) fn handle_fault(&mut self) {
        if core::mem::take(&mut self.call.is_in_flight) {
            self.start_up = StartUp::new(self.lcd.link.state());
            self.call.caller_waits = false;
            self.painter.invalidate();
            if self.lcd.link.state() >= LinkState::Off {
                self.painter.repaint();
            }
        }
    }

    pub(super) fn restart(&mut self) {
        self.lcd.link.degrade(LinkState::Off);
        self.start_up = StartUp::new(self.lcd.link.state());
        self.painter.repaint();
    }

    pub(super) fn next(&mut self) -> Option<Action> {
        while self.start_up.is_done::<M>() {
            let lcd::AsyncLcd { settings, controller, .. } = &mut self.lcd;
            let action =
                self.painter.next(&self.frame, controller, settings, !self.call.is_in_flight);
            if action.is_some() || !self.painter.is_repaint_due() {
                return action;
            }
            self.restart();
        }
        Some(Action::StartUp)
    }

    /// Performs an action, and leaves its wait pending. If it `polls`, the busy flag may end that
    /// wait.
    pub(super) async fn perform(&mut self, action: Action, polls: bool) -> BusResult<B> {
        let link = &mut self.lcd.link;
        (self.call.is_in_flight, self.call.caller_waits) = (true, false);
        match action {
            Action::Send(word) => {
                link.send(word).await?;
                if polls {
                    link.poll(word).await?;
                }
            }
            Action::StartUp => self.lcd.advance_start_up(&mut self.start_up).await?,
            Action::Flush => link.flush().await?,
            Action::Yield => {}
        }
        self.call.is_in_flight = self.lcd.link.bus.has_queue();
        Ok(())
    }
}
