//! `Screen`, which sends a frame to the display: only what changed, and a word at a time.

mod controls;
mod flush;
mod machine;
mod painter;
mod start;

use core::fmt;
use core::ops::{Deref, DerefMut};

use lcd_macros::blocking_too;

pub use flush::Progress;

use crate::bus::Wiring;
use crate::frame::{DEFAULT_GLYPHS, Frame};
use crate::lcd;
use crate::{Font, Module};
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

#[blocking_too]
impl<M: Module, B: Wiring, D> lcd::AsyncLcd<M, B, D> {
    /// Turns the driver into a [`Screen`], which starts with a blank frame. It does no I/O.
    #[inline(always)] // With `with_font`, this builds the screen in place: half the stack.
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

impl<M: Module, L, const GLYPHS: usize> Screen<M, L, GLYPHS> {
    /// Shows the font's characters through CGRAM from now on. The frame is cleared.
    #[must_use]
    #[inline(always)]
    pub fn with_font(mut self, font: Font<M::Glyph>) -> Self {
        self.set_font(font);
        self
    }

    /// Lets the frame hold `N` different glyphs from [`draw_glyph`](Frame::draw_glyph) at once,
    /// for six bytes each (eleven in 5x10 mode). `N` is from 1 to 255. The frame is cleared.
    ///
    /// With one for each cell, the frame never forgets a glyph.
    pub fn with_glyph_capacity<const N: usize>(self) -> Screen<M, L, N> {
        let Self { lcd, start_up, call, frame, painter } = self;
        Screen { lcd, start_up, call, frame: frame.with_capacity(), painter }
    }

    /// Replaces the frame with one that was drawn elsewhere. It does no I/O.
    ///
    /// If that frame has a font, the screen takes it too. Otherwise it keeps its own.
    ///
    /// ```
    #[doc = example!(screen)]
    /// let mut frame = lcd_runtime::Frame::new(); // in another task, say
    /// frame.write_at(0, 0, "Door open");
    /// screen.set_frame(&frame);
    /// screen.flush()?;
    /// sim.assert_row(0, "Door open");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_frame(&mut self, frame: &Frame<M, GLYPHS>) {
        self.copy(frame);
    }

    /// Reserves `count` of the CGRAM slots for icons, bars and big digits, so that an icon which
    /// comes and goes changes no text. Letters take only the other slots, and past that show as the
    /// nearest ROM character. It does no I/O.
    ///
    /// ```
    #[doc = example!(screen)]
    /// screen.reserve_slots(1); // for a bell that blinks
    /// lcd_runtime::show!(screen.at(0, 0), "ąćęłńśźż");
    /// screen.flush()?;
    /// sim.assert_row(0, "ąćęłńśźz");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reserve_slots(&mut self, count: u8) {
        self.painter.reserve_slots(count);
    }

    /// How many cells the last flush showed as a similar ROM character, or as `?`, because no CGRAM
    /// slot was free.
    pub fn fallbacks(&self) -> u8 {
        self.painter.fallbacks
    }

    /// Gives the driver back. The display stays as it is, and a visible cursor is where text goes on.
    pub fn into_lcd(self) -> L {
        self.lcd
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
