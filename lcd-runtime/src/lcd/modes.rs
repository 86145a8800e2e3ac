//! The display's switches, the direction of writing, and shifts.

use lcd_macros::blocking_too;

#[blocking_too]
use super::AsyncLcd;
use super::Outcome;
use crate::Module;
#[blocking_too]
use crate::bus::AsyncBus;
use crate::bus::Backlight;
#[blocking_too]
use crate::hal::AsyncDelayNs;
use crate::state::{AUTOSHIFT, BLINK, DISPLAY, Direction, RIGHTWARDS, UNDERLINE};
use crate::usage::{MOTION, VISIBLE_CURSOR};
use crate::word::{DISPLAY_CONTROL, ENTRY_MODE, SHIFT_DISPLAY_LEFT, SHIFT_DISPLAY_RIGHT, Word};

#[blocking_too]
impl<M: Module, B: AsyncBus, D: AsyncDelayNs> AsyncLcd<M, B, D> {
    /// Shows or hides everything. The text is kept.
    pub async fn set_display(&mut self, on: bool) -> Outcome<B> {
        self.switch(DISPLAY, on).await
    }

    /// Shows or hides the line under the cursor's cell.
    pub async fn set_underline(&mut self, on: bool) -> Outcome<B> {
        VISIBLE_CURSOR.record();
        self.switch(UNDERLINE, on).await
    }

    /// Starts or stops the blinking of the cursor's cell.
    pub async fn set_blink(&mut self, on: bool) -> Outcome<B> {
        VISIBLE_CURSOR.record();
        self.switch(BLINK, on).await
    }

    /// Switches the backlight. It keeps this state through every other call, `init` included.
    pub async fn set_backlight(&mut self, on: bool) -> Outcome<B>
    where
        B: Backlight,
    {
        self.link.bus.want_backlight(on);
        self.begin().await;
        self.link.show_backlight().await;
        self.end().await
    }

    /// Sets the way that the cursor moves as text is written. It stays on its cell for now.
    ///
    /// [`Left`](Direction::Left) mirrors the flow of text: a row then starts at its right end.
    pub async fn set_direction(&mut self, direction: Direction) -> Outcome<B> {
        MOTION.record();
        let (column, row) = self.cursor();
        self.begin().await;
        if self.state.is_leftwards() != (direction == Direction::Left) {
            self.state.modes ^= RIGHTWARDS;
            self.state.move_to(&M::PART.map, column, row);
        }
        self.send_entry_mode().await;
        self.end().await
    }

    /// With autoshift on, each character shifts the display, and the cursor stays where it is.
    pub async fn set_autoshift(&mut self, on: bool) -> Outcome<B> {
        MOTION.record();
        self.begin().await;
        self.state.set(AUTOSHIFT, on);
        self.send_entry_mode().await;
        self.end().await
    }

    /// Moves all text by one cell. What leaves the glass comes round again after the 40 cells of
    /// the controller's line (80 in one-line mode); on four rows, two rows share a line.
    ///
    /// The cursor moves with the text, as far as the edge. Positions stay positions on the glass.
    pub async fn shift_display(&mut self, direction: Direction) -> Outcome<B> {
        MOTION.record();
        let (map, left) = (&M::PART.map, direction == Direction::Left);
        self.begin().await;
        self.state.shift_by_one(map, left);
        let passed = self.state.passed;
        self.state.passed = match left != self.state.is_leftwards() {
            true => passed.saturating_sub(1),
            false => passed + u8::from(passed + 1 < map.columns),
        };
        self.instruct(if left { SHIFT_DISPLAY_LEFT } else { SHIFT_DISPLAY_RIGHT }).await;
        self.end().await
    }

    async fn switch(&mut self, mode: u8, on: bool) -> Outcome<B> {
        self.begin().await;
        self.state.set(mode, on);
        self.send_display_control().await;
        self.end().await
    }

    /// Start-up sends this too, so it waits as long as a step of that sequence.
    pub(crate) async fn send_display_control(&mut self) {
        let control = |modes| Word::instruction(DISPLAY_CONTROL | self.state.modes & modes);
        let (mut word, without_cursor) = (control(DISPLAY | UNDERLINE | BLINK), control(DISPLAY));
        if Self::TWO_CONTROLLERS {
            let second = Self::is_second(self.state.address(&M::PART.map));
            self.cursor_on_second = second;
            self.link.send(without_cursor.only_for(!second), M::PART.ns.step).await;
            word = word.only_for(second);
        }
        self.link.send(word, M::PART.ns.step).await
    }

    /// Start-up sends this too.
    pub(super) async fn send_entry_mode(&mut self) {
        self.link
            .send(Word::instruction(ENTRY_MODE | self.state.entry_bits()), M::PART.ns.step)
            .await
    }
}
