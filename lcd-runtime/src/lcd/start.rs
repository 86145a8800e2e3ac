//! The datasheet's flow chart: from power-on, or from a fault, to a controller that takes text.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult, Supply, Wiring};
use crate::link::LinkState;
use crate::script::Script;
use crate::{Module, hal};

impl<M, B: Wiring, D> super::Lcd<M, B, D> {
    /// A blocking call always runs to its end.
    const IS_CANCELLABLE: bool = false;
}

#[cfg(feature = "async")]
impl<M, B: Wiring, D> super::AsyncLcd<M, B, D> {
    /// An async call stops at any `.await` where its future is dropped.
    const IS_CANCELLABLE: bool = true;
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Runs the start-up or the recovery, if the link's state needs one.
    pub(super) async fn restore(&mut self) -> BusResult<B> {
        match self.link.state() {
            LinkState::Ready => Ok(()),
            // A blocking driver with no contrast or brightness is seldom out of sync. A start-up
            // will do then, so it links no recovery.
            LinkState::OutOfSync if Self::IS_CANCELLABLE || M::PART.level.is_some() => {
                self.recover().await
            }
            _ => self.start().await,
        }
    }

    /// Runs the start-up. A future that is dropped in one of its long waits resumes that wait in
    /// the next call.
    async fn start(&mut self) -> BusResult<B> {
        let Script { power_on_us, start, finish, .. } = Self::SCRIPT;
        if self.link.has_failed() {
            self.link.set_up_bus(Supply::Rising).await?;
            self.link.probe().await?;
        }
        if self.link.state() >= LinkState::Off {
            self.link.power_up(power_on_us);
        }
        self.link.wait().await;
        self.link.set_up_bus(Supply::Risen).await?;
        self.link.set_pending_wait(start.wait_us);
        for index in start.steps.start..finish.end {
            if Self::IS_CANCELLABLE && index == finish.start {
                self.link.set_out_of_sync();
            }
            self.send_step(index).await?;
        }
        self.controller.note_started();
        Ok(())
    }

    /// Runs the recovery, which is shorter than the start-up, for a module that has kept its power.
    pub(super) async fn recover(&mut self) -> BusResult<B> {
        let Script { recover, finish, .. } = Self::SCRIPT;
        self.link.wait().await;
        self.link.set_up_bus(Supply::Steady).await?;
        self.link.set_pending_wait(recover.wait_us);
        for index in recover.steps.chain(finish) {
            self.send_step(index).await?;
        }
        self.controller.note_started();
        // A fault may have spoilt the contrast or the brightness, or the call that set it.
        if M::PART.level.is_some() {
            self.send_level().await?;
        }
        Ok(())
    }

    pub(super) async fn send_level(&mut self) -> BusResult<B> {
        self.link.wait().await;
        self.link.set_pending_wait(Self::SCRIPT.level.wait_us);
        self.controller.invalidate_counter();
        for index in Self::SCRIPT.level.steps {
            self.send_step(index).await?;
        }
        Ok(())
    }

    pub(crate) async fn send_step(&mut self, index: u8) -> BusResult<B> {
        let (word, wait_us) = self.controller.step(Self::SCRIPT, index, &self.settings);
        self.link.send_timed(word, wait_us).await
    }
}
