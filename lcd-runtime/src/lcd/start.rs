//! The datasheet's flow chart: from power-on, or from a fault, to a controller that takes text.

use core::ops::Range;

use lcd_macros::blocking_too;

use crate::bus::{self, Outcome, Supply};
use crate::link::Health;
use crate::{Module, hal};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Does what a module of this health needs.
    pub(super) async fn start(&mut self, health: Health) -> Outcome<B> {
        // Most pins cannot fail, and their result then has no size.
        if size_of::<Result<(), B::Error>>() + usize::from(B::POLLS) > 0 && health == Health::Lost {
            self.link.rest(Supply::Rising).await?;
            self.link.probe().await?;
        }
        if health >= Health::Off {
            self.link.power_up(Self::SCRIPT.power_on_us);
        }
        self.link.wait().await;

        let (supply, sequence) = match health {
            Health::Upset => (Supply::Steady, Self::SCRIPT.recover),
            _ => (Supply::Risen, Self::SCRIPT.start),
        };
        self.link.rest(supply).await?;
        self.link.owe(sequence.wait_us);
        self.run(sequence.steps).await?;
        self.link.note_started();
        self.run(Self::SCRIPT.finish).await?;
        self.controller.note_finish();

        // The start-up has the level in it. A fault may have spoilt that, or the call that set it.
        if M::PART.level.is_some() && health == Health::Upset {
            self.send_level().await?;
        }
        Ok(())
    }

    pub(super) async fn send_level(&mut self) -> Outcome<B> {
        self.link.wait().await;
        self.link.owe(Self::SCRIPT.level.wait_us);
        self.controller.doubt_counter();
        self.run(Self::SCRIPT.level.steps).await
    }

    /// Sends some steps of the script.
    async fn run(&mut self, steps: Range<u8>) -> Outcome<B> {
        for index in steps {
            if let Some((word, us)) = self.controller.step(Self::SCRIPT, index, &self.wanted) {
                self.link.send_timed(word, us).await?;
            }
        }
        Ok(())
    }
}
