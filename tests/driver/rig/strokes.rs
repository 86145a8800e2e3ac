//! A screen's calls as data.

use std::time::Duration;

use lcd_runtime::bus::{AsyncBus, Bus};
use lcd_runtime::{AsyncLcd, Cursor, Error, Frame, Lcd, Progress, Screen};
use lcd_sim::{BusError, Delay, Sim, block_on, drop_after};

use super::calls::{Cause, Part};

#[derive(Clone, Debug)]
pub enum Stroke {
    Clear,
    Text(u8, u8, String),
    Glyph(u8, u8, [u8; 8]),
    Cursor(u8, u8),
}

#[derive(Clone, Copy, Debug)]
pub enum Pace {
    Flush,
    Repaint,
    RequestRepaint,
    For(u32),
    Elapse(u32),
}

pub trait Painter {
    fn draw(&mut self, stroke: &Stroke);

    /// Gives whether the glass shows the frame. An async call is dropped after `yields` awaits.
    fn send(&mut self, pace: Pace, yields: u64) -> Option<Result<bool, Error<BusError>>>;

    fn step(&mut self) -> Option<u32>;

    /// Whether a flush finishes before it is dropped after `time`.
    fn flush_until(&mut self, sim: &Sim, time: Duration) -> bool;

    fn fallbacks(&self) -> u8;
}

impl dyn Painter + '_ {
    pub fn text(&mut self, column: u8, row: u8, text: &str) {
        self.draw(&Stroke::Text(column, row, text.to_owned()));
    }

    #[track_caller]
    pub fn flush(&mut self) {
        self.pace(Pace::Flush);
    }

    #[track_caller]
    pub fn repaint(&mut self) {
        self.pace(Pace::Repaint);
    }

    #[track_caller]
    pub fn pace(&mut self, pace: Pace) -> bool {
        self.send(pace, u64::MAX).unwrap().unwrap()
    }
}

fn draw<M: Part>(frame: &mut Frame<M>, stroke: &Stroke) {
    match *stroke {
        Stroke::Clear => frame.clear(),
        Stroke::Text(column, row, ref text) => frame.write_at(column, row, text),
        Stroke::Glyph(column, row, rows) => frame.draw_glyph(column, row, &M::glyph(rows)),
        Stroke::Cursor(column, row) => frame.show_cursor(column, row, Cursor::Underline),
    }
}

macro_rules! painter {
    ($Lcd:ident, $Bus:ident $(, $await:tt)?) => {
        impl<M: Part, B: $Bus<Error: Cause>> Painter for Screen<M, $Lcd<M, B, Delay>> {
            fn draw(&mut self, stroke: &Stroke) {
                draw(self, stroke);
            }

            fn send(&mut self, pace: Pace, yields: u64) -> Option<Result<bool, Error<BusError>>> {
                drop_after(yields, async {
                    match pace {
                        Pace::Flush => self.flush()$(.$await)?.map(|()| true),
                        Pace::Repaint => self.repaint()$(.$await)?.map(|()| true),
                        Pace::For(us) => self.flush_for(us)$(.$await)?.map(|at| at == Progress::Done),
                        Pace::Elapse(us) => {
                            self.elapse(us);
                            Ok(false)
                        }
                        Pace::RequestRepaint => {
                            self.request_repaint();
                            Ok(false)
                        }
                    }
                })
                .map(|outcome| outcome.map_err(Cause::plain))
            }

            fn step(&mut self) -> Option<u32> {
                block_on(async { Self::step(self)$(.$await)? }).unwrap()
            }

            fn flush_until(&mut self, sim: &Sim, time: Duration) -> bool {
                sim.timeout(time, async { self.flush()$(.$await)?.unwrap() }).is_some()
            }

            fn fallbacks(&self) -> u8 {
                Screen::fallbacks(self)
            }
        }
    };
}

painter!(Lcd, Bus);
painter!(AsyncLcd, AsyncBus, await);
