//! The three ways to send a frame. They take the same orders, and differ in how they wait.

use lcd_macros::blocking_too;

use super::Screen;
use crate::bus::{self, Outcome};
use crate::order::Order;
use crate::timing::{SLACK_US, TO_TICK_US};
use crate::{Module, hal, lcd};

/// A budget is never less than this, or a wait of 50 ms would take all day.
const LEAST_BUDGET_US: u32 = 20;

/// How far [`flush_for`](crate::Screen::flush_for) got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The display shows the frame.
    Done,
    /// The budget is spent. The next call goes on from here.
    Pending,
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Sends what differs between the frame and the display. An unchanged frame sends nothing.
    ///
    /// If its future is dropped, the next flush goes on from there. If it fails, the module may
    /// have lost its power, so the next one starts it again and sends the whole frame.
    pub async fn flush(&mut self) -> Outcome<B> {
        self.open(false);
        self.lcd.link.wait().await;
        while let Some(order) = self.next() {
            self.lcd.link.perform(order).await?;
        }
        self.lcd.link.flush().await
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
    /// # use lcd_runtime::{bus::Pcf8574, lcd_module};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
    /// # let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    /// # let control_the_motor = || {};
    /// screen.write_at(0, 0, "Running");
    /// while screen.flush_for(500)? == lcd_runtime::Progress::Pending {
    ///     control_the_motor();
    /// }
    /// sim.assert_row(0, "Running");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("non-blocking", "nonblocking"))]
    pub async fn flush_for(&mut self, budget_us: u32) -> Outcome<B, Progress> {
        self.open(true);
        let budget_us = budget_us.max(self.lcd.link.cost_us(None)).max(LEAST_BUDGET_US);
        let mut left_us = budget_us;
        let progress = loop {
            self.lcd.link.wait_within(&mut left_us).await;
            let slowest_us = self.lcd.link.cost_us(None);
            if self.lcd.link.owes_a_wait() || left_us < slowest_us {
                break Progress::Pending;
            }
            match self.next() {
                None => break Progress::Done,
                Some(Order::Reserve { words, wait_ms }) => {
                    let words_us = u32::from(words) * (slowest_us + TO_TICK_US + SLACK_US);
                    if left_us < budget_us.min(words_us + u32::from(wait_ms) * 1000) {
                        break Progress::Pending;
                    }
                }
                Some(order) => {
                    left_us = left_us.saturating_sub(self.lcd.link.cost_us(Some(order)));
                    self.lcd.link.begin(order).await?;
                }
            }
        };
        self.lcd.link.flush().await?;
        self.is_sliced = progress == Progress::Pending;
        Ok(progress)
    }

    /// Sends the next byte of a [`flush`](Self::flush), and waits for nothing but the enable pulse.
    ///
    /// It returns the microseconds, never zero, that have to pass before `step` is called again, or
    /// `None` if the display shows the frame. Any other call may come sooner, and waits by itself.
    ///
    /// ```
    /// # use lcd_runtime::{bus::Pcf8574, lcd_module};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
    /// # let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    /// # let wait_for_timer = |us: u32| sim.advance(core::time::Duration::from_micros(us.into()));
    /// screen.write_at(0, 0, "Running");
    /// while let Some(us) = screen.step()? {
    ///     wait_for_timer(us);
    /// }
    /// sim.assert_row(0, "Running");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn step(&mut self) -> Outcome<B, Option<u32>> {
        self.open(true);
        self.lcd.link.take_back();
        if !self.lcd.link.owes_a_wait() {
            let Some(order) = self.next() else {
                self.is_sliced = false;
                return Ok(None);
            };
            self.lcd.link.begin(order).await?;
            self.lcd.link.flush().await?;
        }
        Ok(Some(self.lcd.link.hand_over()))
    }

    /// Tells the screen that at least `us` microseconds have passed since its last call. That counts
    /// towards the wait that the module is owed, so a slow loop starts it sooner. It does no I/O.
    ///
    /// ```
    /// # use lcd_runtime::{Progress, bus::NativeI2c, lcd_module};
    /// # #[lcd_module("amc1602-i2c")]
    /// # struct Panel;
    /// # let sim = lcd_sim::Sim::new("amc1602-i2c")?;
    /// # let mut screen = Panel::new(NativeI2c::new(sim.i2c()), sim.delay()).into_screen();
    /// # let sleep_ms = |ms| sim.advance(core::time::Duration::from_millis(ms));
    /// screen.write_at(0, 0, "Ready");
    /// while screen.flush_for(200)? == Progress::Pending {
    ///     sleep_ms(20);
    ///     screen.elapse(20_000);
    /// }
    /// # assert!(sim.rows()[0].starts_with("Ready") && sim.now().as_millis() < 500);
    /// # assert_eq!(sim.violations(), []);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn elapse(&mut self, us: u32) {
        self.lcd.link.elapse(us);
    }

    /// Starts the module again without clearing it, and sends the whole frame with its glyphs.
    ///
    /// This mends a module that was scrambled or lost its power. A healthy one shows no change,
    /// so it can be called on a timer. It includes the waits that follow power-on.
    ///
    /// ```
    /// # use lcd_runtime::{bus::Pcf8574, lcd_module};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # let sim = lcd_sim::Sim::builder("generic-16x2")?.backpack(lcd_sim::Backpack::pcf8574()).build();
    /// # let mut screen = Panel::new(Pcf8574::new(sim.i2c()), sim.delay()).into_screen();
    /// screen.write_at(0, 0, "Ready");
    /// screen.flush()?;
    /// sim.power_cut();
    /// screen.repaint()?;
    /// sim.assert_row(0, "Ready");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn repaint(&mut self) -> Outcome<B> {
        self.lcd.open();
        self.lcd.controller.memory.adopt();
        self.painter.repaint(&mut self.lcd.controller);
        self.flush().await
    }

    /// Has the flushes that follow do a [`repaint`](Self::repaint). It does no I/O.
    pub fn request_repaint(&mut self) {
        self.lcd.controller.memory.adopt();
        self.painter.request_repaint();
    }

    fn open(&mut self, is_sliced: bool) {
        self.is_sliced = is_sliced;
        self.lcd.open();
        self.lcd.controller.memory.claim();
        self.painter.open(&mut self.lcd.controller);
    }

    fn next(&mut self) -> Option<Order> {
        let lcd::AsyncLcd { wanted, controller, link } = &mut self.lcd;
        link.chore()
            .or_else(|| self.painter.next(&self.frame, controller, wanted, link.has_delivered()))
    }
}
