//! The driver, and the steps that all of its calls share. The calls are in the files beside this
//! one.
//!
//! A call [begins](Lcd::begin), changes a pending copy of the settings, sends its words, and
//! [ends](Lcd::end). Only then is the copy committed and the link ready, so a call that fails or is
//! dropped needs no handling of its own.

// The reference lists the methods of `Lcd` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod basics;

mod glyphs;

mod light;

mod modes;

mod power;

mod text;

#[cfg(feature = "async")]
mod buffer;
mod format;

mod read;

mod raw;

mod show;
mod start;

use core::fmt;

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult, Wiring};
use crate::controller::{Address, Contents, Controller, Settings};
use crate::link;
use crate::script::Script;
use crate::word::Word;
use crate::{Module, hal};
pub(crate) use light::checked_contrast;

/// The driver of module `M` on bus `B`, with delay source `D`.
///
/// `Panel::new` makes the blocking `Lcd`, and `Panel::new_async` makes `AsyncLcd`, which has the
/// same methods. Positions are a column and a row on the display, from 0.
///
/// To redraw whole pages with no flicker, or to show letters that the ROM lacks, turn the driver
/// [`into_screen`](Self::into_screen).
///
/// If a call fails, or its future is dropped, part of it may have reached the display. The cursor
/// and the modes are then as they were before it, so it can simply be repeated. Whichever call
/// comes next first brings the controller back in step. After an error that is a whole start-up
/// without the Clear, since the module may have lost its power.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::show;
///
/// lcd.init()?;
/// show!(lcd, "Fan")?;
/// lcd.set_cursor(8, 1)?; // column 8 of the second row
/// show!(lcd, "{} rpm", 1200)?;
/// assert_eq!(sim.rows(), ["Fan             ", "        1200 rpm"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[blocking_too]
#[repr(C)] // A released type has this `repr`, and removing it would be a breaking change.
pub struct AsyncLcd<M, B: Wiring, D> {
    /// A copy of `settings` that the current call changes. `end` commits it.
    pending: Settings,
    pub(crate) controller: Controller<M>,
    pub(crate) settings: Settings,
    pub(crate) link: link::AsyncLink<M, B, D>,
}

/// # The cursor's position, the delay and the bus
#[blocking_too]
impl<M: Module, B: Wiring, D> AsyncLcd<M, B, D> {
    #[allow(clippy::expect_used, reason = "it is a constant")]
    pub(crate) const SCRIPT: Script = match B::DATA_LINES {
        4 => M::PART.four_bits,
        8 => M::PART.eight_bits,
        _ => M::PART.serial,
    }
    .expect("`new` takes only the buses that the module has");

    #[doc(hidden)]
    pub fn new(bus: B, delay: D) -> Self {
        Self {
            settings: Settings::START,
            pending: Settings::START,
            controller: Controller::new(),
            link: link::AsyncLink::new(bus, delay),
        }
    }

    /// The column and row where the next character goes.
    pub fn cursor(&self) -> (u8, u8) {
        self.settings.position(&M::PART.map)
    }

    /// Lends the delay, for a program on a chip that has only one.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// use embedded_hal::delay::DelayNs;
    ///
    /// lcd.delay_mut().delay_ms(500);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn delay_mut(&mut self) -> &mut D {
        self.link.delay_mut()
    }

    /// Gives the bus and the delay back. The display stays as it is.
    pub fn release(self) -> (B, D) {
        self.link.release()
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Begins a call, and makes the module ready for text. A new driver's first call clears the
    /// display.
    async fn begin(&mut self) -> BusResult<B> {
        self.controller.decide(Contents::ToClear);
        self.begin_undecided().await
    }

    async fn begin_undecided(&mut self) -> BusResult<B> {
        self.pending = self.settings;
        self.link.bus.invalidate();
        self.restore().await?;
        self.link.set_out_of_sync();
        Ok(())
    }

    /// Ends a call: sends the modes that have changed, waits for the last word, and commits the
    /// pending settings.
    async fn end(&mut self) -> BusResult<B> {
        while let Some(word) = self.controller.next(&self.pending) {
            self.send(word).await?;
        }
        self.link.finish().await?;
        self.settings = self.pending;
        Ok(())
    }

    /// Sends an ordinary word.
    async fn send(&mut self, word: Word) -> BusResult<B> {
        self.link.send(word).await?;
        self.link.poll(word).await
    }

    /// Sends a word that takes `wait_us`, or less if the busy flag says so.
    async fn send_timed(&mut self, word: Word, wait_us: u32) -> BusResult<B> {
        self.link.send_timed(word, wait_us).await?;
        self.link.poll(word).await
    }

    async fn seek(&mut self, address: Address) -> BusResult<B> {
        match self.controller.seek(address) {
            Some(word) => self.send(word).await,
            None => Ok(()),
        }
    }

    async fn seek_cursor(&mut self) -> BusResult<B> {
        self.seek(self.controller.cursor(self.pending)).await
    }
}

#[blocking_too]
impl<M: Module, B: Wiring, D> fmt::Debug for AsyncLcd<M, B, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd").field("cursor", &self.cursor()).finish_non_exhaustive()
    }
}
