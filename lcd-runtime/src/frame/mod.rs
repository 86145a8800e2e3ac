//! The frame buffer, and the calls that draw in it. No I/O.

// The reference lists the methods of `Frame` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod basics;

mod field;

mod log;

mod scroll;

mod wrap;

mod bars;

mod digits;

mod checksum;

mod shortcuts;

mod display;
mod paragraph;
mod pen;
mod token;
mod traits;

pub use field::Align;
pub use log::Log;
pub use pen::Pen;

use crate::canvas::cell::Cell;
use crate::canvas::cgram::Cgram;
use crate::canvas::patterns::{FrameFont, Patterns};
use crate::canvas::priority::Priority;
use crate::canvas::{Canvas, CustomChar, LogEnd};
use crate::product::times;
use crate::zero::Zero;
use crate::{Cursor, Font, Module};

/// How many drawn patterns a frame holds by default.
pub(crate) const DEFAULT_GLYPHS: usize = 20;

/// What a [`Screen`](crate::Screen) is to show.
///
/// Drawing does no I/O and cannot fail: whatever falls off the display is clipped. A function that
/// takes `&mut Frame<Panel>` draws on a screen of any bus, blocking or async.
///
/// ```
#[doc = example!(screen)]
/// use lcd_runtime::{Align, Frame, show};
///
/// fn draw(frame: &mut Frame<Panel>, watts: u16) {
///     frame.clear();
///     show!(frame.at(0, 0), "Heater");
///     show!(frame.field(8, 0, 8, Align::Right), "{watts} W");
/// }
///
/// draw(&mut screen, 750);
/// screen.flush()?;
/// sim.assert_row(0, "Heater     750 W");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// | To draw text | Call |
/// |---|---|
/// | At a position, which is the usual way | [`show!`](crate::show) on [`at`](Self::at) |
/// | Centred or right-aligned | `show!` on a [`field`](Self::field) |
/// | As lines that move up | `show!` on the [`log`](Self::log) |
/// | Scrolling sideways | [`scroll_text`](Self::scroll_text) |
/// | Broken into lines and pages | [`wrap_text`](Self::wrap_text) |
pub struct Frame<M: Module, const GLYPHS: usize = DEFAULT_GLYPHS> {
    frame_font: FrameFont<M>,
    pub(crate) canvas: Canvas<M, [CustomChar<M::Glyph>; GLYPHS]>,
    /// The style of the cursor, or `None` if it is hidden.
    style: Option<Cursor>,
    /// The cursor's column and row. Inside the `Option` they would be undefined in a new frame,
    /// which the compiler would then build on the stack and copy.
    cursor: (u8, u8),
}

impl<M: Module, const GLYPHS: usize> Clone for Frame<M, GLYPHS> {
    fn clone(&self) -> Self {
        Self { canvas: Canvas { ..self.canvas }, ..*self }
    }
}

/// # A frame as a value
impl<M: Module, const GLYPHS: usize> Frame<M, GLYPHS> {
    /// A blank frame with no font, for [`Screen::set_frame`](crate::Screen::set_frame). It may be
    /// the value of a `static`.
    pub const fn new() -> Self {
        const { assert!(GLYPHS > 0 && GLYPHS <= 255, "a frame holds 1 to 255 glyphs") };
        Self {
            frame_font: FrameFont::none(),
            canvas: Canvas {
                resolve: None,
                cells: Zero::ZERO,
                count: 0,
                log: LogEnd::START,
                drawn: Zero::ZERO,
            },
            style: None,
            cursor: (0, 0),
        }
    }

    /// Shows the font's characters through CGRAM from now on. The frame is cleared.
    ///
    /// A `&str` is mapped as it is drawn, so a frame needs its own font for that. The font of the
    /// screen that it goes to comes too late.
    ///
    /// ```
    /// # use lcd_runtime::{Frame, font, lcd_module};
    /// # use std::sync::Mutex;
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// static SHARED: Mutex<Frame<Panel>> = Mutex::new(Frame::new().with_font(font!(Panel, "ę")));
    /// ```
    #[must_use]
    pub const fn with_font(self, font: Font<M::Glyph>) -> Self {
        let mut frame = Self::new();
        frame.frame_font = FrameFont::new(font);
        frame.canvas.resolve = Some(Cgram::resolve);
        frame
    }

    /// How many cells hold a character that neither the ROM nor the font has, and so show its plain
    /// letter or `?`. A letter was left out of the font, or the font was made for another ROM.
    pub fn missing(&self) -> u8 {
        self.cells().iter().filter(|cell| cell.is_missing()).count() as u8
    }

    /// Clears the frame, and gives it a font.
    pub(crate) fn set_font(&mut self, font: Font<M::Glyph>) {
        self.clear();
        self.frame_font = FrameFont::new(font);
        self.canvas.resolve = Some(Cgram::resolve);
    }

    /// A blank frame with the same font.
    pub(crate) fn with_capacity<const N: usize>(&self) -> Frame<M, N> {
        let mut frame = Frame::new();
        (frame.frame_font, frame.canvas.resolve) = (self.frame_font, self.canvas.resolve);
        frame
    }

    /// Copies another frame into this one, which keeps its own font if the other has none.
    pub(crate) fn copy(&mut self, other: &Self) {
        if !other.font().is_empty() {
            self.frame_font = other.frame_font;
        }
        (self.style, self.cursor) = (other.style, other.cursor);
        self.canvas =
            Canvas { resolve: self.canvas.resolve.or(other.canvas.resolve), ..other.canvas };
    }

    fn font(&self) -> &Font<M::Glyph> {
        &self.frame_font.font
    }

    pub(crate) fn cells(&self) -> &[Cell] {
        self.canvas.cells.as_ref()
    }

    pub(crate) fn patterns(&self) -> Patterns<'_, M> {
        Patterns { cells: self.cells(), frame_font: &self.frame_font, drawn: &self.canvas.drawn }
    }

    /// The column, row and style of a visible cursor.
    pub(crate) fn cursor(&self) -> Option<(u8, u8, Cursor)> {
        self.style.map(|style| (self.cursor.0, self.cursor.1, style))
    }

    fn get(&self, column: u8, row: u8) -> Option<Cell> {
        self.cells().get(usize::from(Self::index(column, row)?)).copied()
    }

    #[inline(never)]
    fn set(&mut self, column: u8, row: u8, new: Cell) {
        if let Some(index) = Self::index(column, row) {
            self.canvas().set(index, new);
        }
    }

    /// Blanks `width` cells. Returns how many of those columns the display has.
    #[inline(never)]
    fn blank(&mut self, column: u8, row: u8, width: u8) -> u8 {
        self.span(column, row, width).fill(Cell::BLANK);
        width.min(M::COLUMNS.saturating_sub(column))
    }

    /// The `width` cells from a position on, as far as they are on the display.
    fn span(&mut self, column: u8, row: u8, width: u8) -> &mut [Cell] {
        let Some(start) = Self::index(column, row) else { return &mut [] };
        let end = start + width.min(M::COLUMNS - column);
        self.canvas.cells.as_mut().get_mut(start.into()..end.into()).unwrap_or_default()
    }

    /// Puts the pattern of an icon or a widget in a cell.
    fn draw(&mut self, column: u8, row: u8, drawn: &CustomChar<M::Glyph>, priority: Priority) {
        if let Some(index) = Self::index(column, row) {
            self.canvas().draw(index, drawn, priority);
        }
    }

    fn canvas(&mut self) -> &mut Canvas<M> {
        &mut self.canvas
    }

    /// The index of the cell at a position, in reading order.
    fn index(column: u8, row: u8) -> Option<u8> {
        (column < M::COLUMNS && row < M::ROWS).then(|| times(row, M::COLUMNS) as u8 + column)
    }
}
