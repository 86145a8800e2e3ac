//! The calls of a `Screen` that do no I/O: its font, its slots and its frame.

use super::Screen;
use crate::{Font, Frame, Module};

/// # Fonts, slots and frames
impl<M: Module, L, const GLYPHS: usize> Screen<M, L, GLYPHS> {
    /// Shows the font's characters through CGRAM from now on. The frame is cleared.
    #[must_use]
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
    /// lcd_runtime::show!(frame.at(0, 0), "Door open");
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
