//! The driver. This file has the frame that every call runs in; the calls are beside it.
//!
//! A call changes a copy of what is wanted, and keeps that once the module shows it. So one that
//! fails or is dropped needs no handling of its own.

mod format;
mod glyphs;
mod light;
mod modes;
mod power;
mod raw;
mod read;
mod text;

use core::fmt;

use lcd_macros::blocking_too;

use crate::bus::{self, Outcome, Wiring};
use crate::controller::{Controller, Pointer};
use crate::link::{self, Delivery};
use crate::script::Script;
use crate::wanted::Wanted;
use crate::{Module, hal};
pub(crate) use light::checked_contrast;

/// The driver of module `M` on bus `B`, with delay source `D`.
///
/// `Panel::new` makes the blocking `Lcd`, and `Panel::new_async` makes `AsyncLcd`, which has the
/// same methods. Positions are a column and a row on the display, from 0.
///
/// If a call fails, or its future is dropped, part of it may have reached the display. The cursor
/// and the modes are then as they were before it, so it can simply be repeated. Whichever call
/// comes next first brings the controller back in step. After an error that is a whole start-up
/// without the Clear, since the module may have lost its power.
///
/// ```
/// # use lcd_runtime::{bus::Pcf8574, lcd_module};
/// # #[lcd_module("generic-16x2")]
/// # struct Panel;
/// # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
/// # let mut lcd = Panel::new(Pcf8574::new(sim.i2c()), sim.delay());
/// lcd.init()?;
/// lcd.write_str("Fan")?;
/// lcd.set_cursor(8, 1)?; // column 8 of the second row
/// write!(lcd, "{} rpm", 1200)?;
/// assert_eq!(sim.rows(), ["Fan             ", "        1200 rpm"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[blocking_too]
#[repr(C)] // Released with it, so it stays.
pub struct AsyncLcd<M, B: Wiring, D> {
    pub(crate) wanted: Wanted,
    pub(crate) controller: Controller<M>,
    pub(crate) link: link::AsyncLink<M, B, D>,
}

#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLcd<M, B, D> {
    const SCRIPT: &Script = &match B::DATA_LINES {
        4 => M::PART.four_bits,
        8 => M::PART.eight_bits,
        _ => M::PART.serial,
    };

    #[doc(hidden)]
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            wanted: Wanted::START,
            controller: Controller::new(Self::SCRIPT),
            link: link::AsyncLink::new(bus, delay),
        }
    }

    /// The column and row where the next character goes.
    pub fn cursor(&self) -> (u8, u8) {
        self.wanted.position(&M::PART.map)
    }

    /// Gives the bus and the delay back. The display stays as it is.
    pub fn release(self) -> (B, D) {
        self.link.release()
    }

    /// Every call starts with this: it tells the controller how the last one ended. It does no I/O.
    pub(crate) fn open(&mut self) {
        match self.link.open() {
            Delivery::Complete => {}
            Delivery::Underway => self.controller.upset(),
            Delivery::Failed => self.controller.fail(),
        }
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Makes the module ready for text.
    async fn begin(&mut self) -> Outcome<B> {
        self.open();
        self.controller.memory.claim();
        if self.controller.takes_text() && self.link.is_idle() {
            Ok(())
        } else {
            self.catch_up().await
        }
    }

    /// Makes the module as it was last wanted.
    async fn catch_up(&mut self) -> Outcome<B> {
        let wanted = self.wanted;
        self.end(&wanted).await
    }

    /// Makes the module as `wanted` says, and keeps that.
    #[inline(never)]
    async fn end(&mut self, wanted: &Wanted) -> Outcome<B> {
        self.link.wait().await;
        while let Some(order) = self.link.chore().or_else(|| self.controller.next(wanted)) {
            self.link.perform(order).await?;
        }
        self.link.flush().await?;
        self.wanted = *wanted;
        Ok(())
    }

    async fn seek(&mut self, pointer: Pointer) -> Outcome<B> {
        match self.controller.seek(pointer) {
            Some(word) => self.link.send(word).await,
            None => Ok(()),
        }
    }

    async fn seek_cursor(&mut self, wanted: &Wanted) -> Outcome<B> {
        self.seek(self.controller.cursor(*wanted)).await
    }
}

#[blocking_too]
impl<M: Module, B: Wiring, D> fmt::Debug for AsyncLcd<M, B, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd").field("cursor", &self.cursor()).finish_non_exhaustive()
    }
}
