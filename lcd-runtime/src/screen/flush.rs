//! The three ways to send a frame. They perform the same actions, and differ in how they wait.

use lcd_macros::blocking_too;

use super::Screen;
use super::painter::Action;
use crate::bus::{self, BusResult};
use crate::controller::Contents;
use crate::timing::{SLACK_US, TO_TICK_US};
use crate::{Module, hal, lcd};

/// The smallest budget of `flush_for`. With less, the wait for power-on would take too many calls.
const MIN_BUDGET_US: u32 = 20;

/// The most words in a round, not counting those that load glyphs.
const ROUND_WORDS: u32 = 255;

/// How far [`flush_for`](crate::Screen::flush_for) got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The display shows the frame.
    Done,
    /// The budget is spent. The next call goes on from here.
    Pending,
}

/// # Sending the frame
///
/// Draw with the methods of [`Frame`](crate::Frame), and then call `flush`.
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Sends what differs between the frame and the display. An unchanged frame sends nothing.
    ///
    /// If a flush fails, the module may have lost its power, so the next flush starts it again and
    /// sends the whole frame. If its future is dropped, the next flush resynchronises and goes on
    /// from there. Flushes that are always dropped within 17 ms may never end: for shorter ticks,
    /// use [`flush_for`](Self::flush_for).
    #[inline(never)] // In a `main` that holds the screen, an AVR reaches its variables slowly.
    pub async fn flush(&mut self) -> BusResult<B> {
        self.begin_flush(false);
        loop {
            self.lcd.link.wait().await;
            match self.next() {
                Some(action) => self.perform(action, true).await?,
                None => return self.end_flush().await,
            }
        }
    }

    /// A non-blocking [`flush`](Self::flush): it does as much as fits `budget_us` microseconds of waits and time
    /// on the wire. The next call goes on, and the frame may be drawn again in between.
    ///
    /// It needs no clock, so time between calls counts towards a wait only through
    /// [`elapse`](Self::elapse). Time on I2C is
    /// reckoned at the module's `i2c_khz`, which therefore has to be the true figure, and time on
    /// SPI at 1 MHz. A budget that is too small for one byte is raised to that: 20 us on pins, and
    /// 560 us on a 100 kHz PCF8574. The busy flag is not polled, as that takes no known time.
    ///
    /// ```
    #[doc = example!(screen)]
    /// # let control_the_motor = || {};
    /// lcd_runtime::show!(screen.at(0, 0), "Running");
    /// while screen.flush_for(500)? == lcd_runtime::Progress::Pending {
    ///     control_the_motor();
    /// }
    /// sim.assert_row(0, "Running");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("non-blocking", "nonblocking"))]
    pub async fn flush_for(&mut self, budget_us: u32) -> BusResult<B, Progress> {
        self.begin_flush(true);
        let budget_us = budget_us.max(self.lcd.link.bus.cost_us::<M>(None)).max(MIN_BUDGET_US);
        let mut left_us = budget_us;
        let progress = loop {
            self.lcd.link.wait_within(&mut left_us).await;
            let slowest_us = self.lcd.link.bus.cost_us::<M>(None);
            let word_us = slowest_us + TO_TICK_US + SLACK_US;
            let critical = lcd::AsyncLcd::<M, B, D>::SCRIPT.critical;
            let needed_us = match self.start_up.is_before(&critical) {
                true => budget_us.min(u32::from(critical.words) * word_us + critical.wait_us),
                false => 0,
            };
            if self.lcd.link.pending_wait_us() > 0 || left_us < slowest_us.max(needed_us) {
                break Progress::Pending;
            }
            let Some(action) = self.next() else { break Progress::Done };
            left_us = left_us.saturating_sub(match action {
                Action::Send(word) => self.lcd.link.bus.cost_us::<M>(Some(word)),
                Action::StartUp => slowest_us,
                Action::Yield if left_us < budget_us.min(ROUND_WORDS * word_us) => {
                    break Progress::Pending;
                }
                Action::Yield | Action::Flush => 0,
            });
            self.perform(action, false).await?;
        };
        self.end_flush().await?;
        self.call.is_sliced = progress == Progress::Pending;
        Ok(progress)
    }

    /// Sends the next byte of a [`flush`](Self::flush), and waits for nothing but the enable pulse.
    ///
    /// It returns the microseconds, never zero, that have to pass before `step` is called again, or
    /// `None` if the display shows the frame. Any other call may come sooner, and waits by itself.
    ///
    /// ```
    #[doc = example!(screen)]
    /// # let wait_for_timer = |us: u32| sim.advance(core::time::Duration::from_micros(us.into()));
    /// lcd_runtime::show!(screen.at(0, 0), "Running");
    /// while let Some(us) = screen.step()? {
    ///     wait_for_timer(us);
    /// }
    /// sim.assert_row(0, "Running");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn step(&mut self) -> BusResult<B, Option<u32>> {
        self.begin_flush(true);
        if self.call.caller_waits {
            self.lcd.link.set_pending_wait(0);
        }
        if self.lcd.link.pending_wait_us() == 0 {
            match self.next() {
                Some(action) => self.perform(action, false).await?,
                None => self.call.is_sliced = false,
            }
        }
        self.end_flush().await?;
        self.call.caller_waits = true;
        // The slack keeps the wait above zero, which some timers cannot time.
        Ok(self.call.is_sliced.then(|| self.lcd.link.pending_wait_us() + SLACK_US))
    }

    /// Tells the screen that at least `us` microseconds have passed since its last call. That time
    /// counts towards the module's pending wait, so a slow loop starts the module sooner. It does
    /// no I/O.
    ///
    /// ```
    #[doc = example!(screen)]
    /// # use lcd_runtime::Progress;
    /// # let sleep_ms = |ms| sim.advance(core::time::Duration::from_millis(ms));
    /// lcd_runtime::show!(screen.at(0, 0), "Ready");
    /// while screen.flush_for(1000)? == Progress::Pending {
    ///     sleep_ms(20);
    ///     screen.elapse(20_000);
    /// }
    /// # assert!(sim.rows()[0].starts_with("Ready") && sim.now().as_millis() < 500);
    /// # assert_eq!(sim.violations(), []);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn elapse(&mut self, us: u32) {
        self.lcd.link.set_pending_wait(self.lcd.link.pending_wait_us().saturating_sub(us));
    }

    /// Starts the module again without clearing it, and sends the whole frame with its glyphs.
    ///
    /// This repairs a module that was scrambled or lost its power. A working module shows no
    /// change, so you can call it on a timer. It includes the waits that follow power-on.
    ///
    /// ```
    #[doc = example!(screen)]
    /// lcd_runtime::show!(screen.at(0, 0), "Ready");
    /// screen.flush()?;
    /// sim.power_cut();
    /// screen.repaint()?;
    /// sim.assert_row(0, "Ready");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn repaint(&mut self) -> BusResult<B> {
        self.lcd.controller.decide(Contents::Text);
        self.restart();
        self.flush().await
    }

    /// Makes the flushes that follow do a [`repaint`](Self::repaint). It does no I/O.
    pub fn request_repaint(&mut self) {
        self.lcd.controller.decide(Contents::Text);
        self.painter.request_repaint();
    }
}
