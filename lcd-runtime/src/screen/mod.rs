//! `Screen`, which sends a frame to the display: only what changed, and a word at a time.

// The reference lists the methods of `Screen` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod flush;

mod options;

mod controls;

mod machine;
mod painter;
mod start;

use core::fmt;
use core::ops::{Deref, DerefMut};

use lcd_macros::blocking_too;

pub use flush::Progress;

use crate::Module;
use crate::bus::Wiring;
use crate::frame::{DEFAULT_GLYPHS, Frame};
use crate::lcd;
use machine::CallState;
use painter::Painter;
use start::StartUp;

/// A display that is drawn a frame at a time, made by [`into_screen`](crate::Lcd::into_screen).
///
/// It derefs to its [`Frame`], which has the drawing methods. [`flush`](Self::flush) then sends
/// what differs from the display, and manages CGRAM. `L` is the blocking or the async driver:
/// for the type of a field or an argument, write [`BlockingScreen`] or `AsyncScreen`.
///
/// ```
/// # use lcd_runtime::{Align, bus::NativeI2c, lcd_module, show};
/// # #[lcd_module("amc1602-i2c")]
/// # struct Panel;
/// # let sim = lcd_sim::Sim::new("amc1602-i2c")?;
/// # let lcd = Panel::new(NativeI2c::new(sim.i2c()), sim.delay());
/// let mut screen = lcd.into_screen();
/// screen.clear();
/// show!(screen.at(0, 0), "Café");
/// show!(screen.field(8, 0, 8, Align::Right), "{},{:02}€", 2, 50);
/// screen.flush()?;
/// # assert_eq!(sim.rows()[0], "Café       2,50€");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Screen<M: Module, L, const GLYPHS: usize = DEFAULT_GLYPHS> {
    lcd: L,
    start_up: StartUp,
    call: CallState,
    frame: Frame<M, GLYPHS>,
    painter: Painter<M>,
}

/// The [`Screen`] of module `M` on the blocking bus `B`, with delay source `D`.
///
/// ```
/// # use lcd_sim::{Delay, I2c};
/// # #[lcd_runtime::lcd_module("generic-16x2")]
/// # struct Panel;
/// use lcd_runtime::{BlockingScreen, bus::Pcf8574};
///
/// struct Front {
///     screen: BlockingScreen<Panel, Pcf8574<I2c>, Delay>,
/// }
/// ```
pub type BlockingScreen<M, B, D, const GLYPHS: usize = DEFAULT_GLYPHS> =
    Screen<M, lcd::Lcd<M, B, D>, GLYPHS>;

/// *Needs the `async` feature.* The [`Screen`] of module `M` on the async bus `B`, with delay source `D`.
///
/// ```
/// # use lcd_sim::{Delay, I2c};
/// # #[lcd_runtime::lcd_module("generic-16x2")]
/// # struct Panel;
/// use lcd_runtime::{AsyncScreen, bus::Pcf8574, show};
///
/// async fn display_task(mut screen: AsyncScreen<Panel, Pcf8574<I2c>, Delay>) {
///     show!(screen.at(0, 0), "Ready");
///     let _ = screen.flush().await;
/// }
/// ```
#[cfg(feature = "async")]
pub type AsyncScreen<M, B, D, const GLYPHS: usize = DEFAULT_GLYPHS> =
    Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS>;

#[blocking_too]
impl<M: Module, B: Wiring, D, const GLYPHS: usize> Screen<M, lcd::AsyncLcd<M, B, D>, GLYPHS> {
    /// Lends the delay, for a program on a chip that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        self.lcd.delay_mut()
    }
}

/// # Drawing whole frames
#[blocking_too]
impl<M: Module, B: Wiring, D> lcd::AsyncLcd<M, B, D> {
    /// Turns the driver into a [`Screen`], which starts with a blank frame. It does no I/O.
    #[inline(always)]
    pub fn into_screen(mut self) -> Screen<M, Self> {
        let is_on = self.settings.is_on;
        self.settings = self.settings.restarted();
        self.settings.is_on = is_on;
        self.controller.track_cursor();
        let painter = Painter::new(B::cells_per_jump::<M>());
        let start_up = StartUp::new(self.link.state());
        Screen { lcd: self, start_up, call: CallState::default(), frame: Frame::new(), painter }
    }
}

impl<M: Module, L, const GLYPHS: usize> Deref for Screen<M, L, GLYPHS> {
    type Target = Frame<M, GLYPHS>;

    fn deref(&self) -> &Self::Target {
        &self.frame
    }
}

impl<M: Module, L, const GLYPHS: usize> DerefMut for Screen<M, L, GLYPHS> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.painter.mark_dirty();
        &mut self.frame
    }
}

impl<M: Module, L, const GLYPHS: usize> fmt::Debug for Screen<M, L, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Screen").field("frame", &self.frame).finish_non_exhaustive()
    }
}
