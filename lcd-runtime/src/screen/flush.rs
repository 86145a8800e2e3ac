//! Sending a frame: the painter decides, and the driver waits.

use lcd_macros::blocking_too;

use super::Screen;
use super::frame::Frame;
use super::painter::Painter;
use crate::bus;
use crate::bus::Wiring;
use crate::controller::Controller;
use crate::hal;
use crate::lcd;
use crate::lcd::{Outcome, Source};
use crate::word::Order;
use crate::{Module, Progress};

/// A painter at work on a frame.
struct Job<'a, M: Module, const GLYPHS: usize>(&'a mut Painter<M>, &'a Frame<M, GLYPHS>);

impl<M: Module, B: Wiring, const GLYPHS: usize> Source<M, B> for Job<'_, M, GLYPHS> {
    fn next(&mut self, controller: &mut Controller<M, B>) -> Option<Order> {
        self.0.next(self.1, controller)
    }

    fn confirm(&mut self) {
        self.0.confirm();
    }
}

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs, const GLYPHS: usize>
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>
{
    /// Sends what differs between the frame and the glass. An unchanged frame sends nothing.
    ///
    /// If its future is dropped, the next flush goes on from there. If it fails, the module may
    /// have lost its power, so the next one starts it again and sends the whole frame.
    pub async fn flush(&mut self) -> Outcome<B> {
        self.painter.resume(self.lcd.controller());
        self.lcd.serve(&mut Job(&mut self.painter, &self.frame)).await
    }

    /// Does as much of a [`flush`](Self::flush) as fits `budget_us` microseconds of waits and time
    /// on the wire. The next call goes on, and the frame may be drawn again in between.
    ///
    /// It needs no clock, so time between calls does not count towards a wait. Time on I2C is
    /// reckoned at the module's `i2c_khz`, which therefore has to be the true figure, and time on
    /// SPI at 1 MHz. A budget that is too small for one word is raised to that: 20 us on pins, and
    /// 560 us on a 100 kHz PCF8574.
    pub async fn flush_for(&mut self, budget_us: u32) -> Outcome<B, Progress> {
        self.painter.resume(self.lcd.controller());
        self.lcd.serve_for(&mut Job(&mut self.painter, &self.frame), budget_us).await
    }

    /// Sends the next word of a [`flush`](Self::flush), and waits for nothing but the enable pulse.
    ///
    /// It returns the microseconds, never zero, that have to pass before `step` is called again, or
    /// `None` if the glass shows the frame. Any other call may come sooner, and waits by itself.
    pub async fn step(&mut self) -> Outcome<B, Option<u32>> {
        self.painter.resume(self.lcd.controller());
        self.lcd.serve_one(&mut Job(&mut self.painter, &self.frame)).await
    }

    /// Starts the module again without clearing it, and sends the whole frame with its glyphs.
    ///
    /// This mends a module that was scrambled or lost its power. A healthy one shows no change,
    /// so it can be called on a timer. It includes the waits that follow power-on.
    pub async fn repaint(&mut self) -> Outcome<B> {
        self.painter.repaint(self.lcd.controller());
        self.flush().await
    }

    /// Has the flushes that follow do a [`repaint`](Self::repaint). It does no I/O.
    pub fn request_repaint(&mut self) {
        self.painter.request_repaint(self.lcd.controller());
    }
}
