//! The display's switches, the direction of writing, and shifts.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::Module;
use crate::bus;
use crate::hal;
use crate::state::{
    AUTOSHIFT, BLINK, DISPLAY, Direction, NO_WRAP, OFFSCREEN, Overflow, RIGHTWARDS, UNDERLINE,
};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Shows or hides everything. The text is kept.
    pub async fn set_display(&mut self, on: bool) -> Outcome<B> {
        self.switch(DISPLAY, on).await
    }

    /// Shows or hides the line under the cursor's cell.
    pub async fn set_underline(&mut self, on: bool) -> Outcome<B> {
        self.switch(UNDERLINE, on).await
    }

    /// Starts or stops the blinking of the cursor's cell.
    pub async fn set_blink(&mut self, on: bool) -> Outcome<B> {
        self.switch(BLINK, on).await
    }

    /// Sets the way that the cursor moves as text is written. It stays on its cell for now.
    ///
    /// [`Left`](Direction::Left) mirrors the flow of text: a row then starts at its right end.
    pub async fn set_direction(&mut self, direction: Direction) -> Outcome<B> {
        let (column, row) = self.cursor();
        self.begin().await;
        let state = self.controller.modes();
        if state.has(RIGHTWARDS) != (direction == Direction::Right) {
            state.modes ^= RIGHTWARDS;
            state.move_to(column, row);
        }
        self.link.perform(self.controller.entry_mode()).await;
        self.end().await
    }

    /// Sets what becomes of text at the end of a row. It does no I/O, and lasts through `init`.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        let state = self.controller().modes();
        state.set(NO_WRAP, overflow != Overflow::Wrap);
        state.set(OFFSCREEN, overflow == Overflow::Offscreen);
        self.controller.settle();
    }

    /// With autoshift on, each character shifts the display, and the cursor stays where it is.
    pub async fn set_autoshift(&mut self, on: bool) -> Outcome<B> {
        self.begin().await;
        self.controller.modes().set(AUTOSHIFT, on);
        self.link.perform(self.controller.entry_mode()).await;
        self.end().await
    }

    /// Moves all text by one cell. What leaves the glass comes round again after the cells of the
    /// controller's line, which are 40 on most; on an HD44780's four rows, two rows share a line.
    ///
    /// The cursor moves with the text, as far as the edge. Positions stay positions on the glass.
    pub async fn shift_display(&mut self, direction: Direction) -> Outcome<B> {
        let (map, left) = (&M::PART.map, direction == Direction::Left);
        self.begin().await;
        self.link.perform(self.controller.shift(left)).await;
        let state = self.controller.modes();
        let column = if left { state.column.wrapping_sub(1) } else { state.column.wrapping_add(1) };
        if column < state.room(map) && (column < map.columns || state.has(RIGHTWARDS)) {
            state.column = column;
        }
        self.end().await
    }

    async fn switch(&mut self, mode: u8, on: bool) -> Outcome<B> {
        self.begin().await;
        self.controller.modes().set(mode, on);
        self.link.perform(self.controller.display_control()).await;
        self.end().await
    }
}
