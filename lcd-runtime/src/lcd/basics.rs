//! The calls that every program makes: starting the module, clearing it and moving the cursor.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::controller::Contents;
use crate::link::LinkState;
use crate::word::{CLEAR, HOME, Word};
use crate::{Direction, Error, Module, hal};

/// # Starting, and writing text
///
/// Call `init`, and then write text and numbers at the cursor with [`show!`](crate::show), as in
/// `show!(lcd, "{rpm} rpm")`. `set_cursor` moves the cursor.
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Starts the module, from power-on or from any state that a reset of the microcontroller left.
    ///
    /// It ends with the display blank and switched on, and the cursor hidden at (0, 0). It may be
    /// called again at any time. If it was never called, or failed, the next call does it first.
    #[doc(alias = "begin")]
    pub async fn init(&mut self) -> BusResult<B> {
        self.settings = self.settings.restarted();
        self.controller.contents = Contents::ToClear;
        self.link.degrade(LinkState::Off);
        self.begin().await?;
        self.end().await
    }

    /// Moves the cursor to a column and a row. With [`Offscreen`](crate::Overflow::Offscreen),
    /// the column may be any of the controller's line.
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> BusResult<B> {
        if column >= self.settings.flow().row_length(&M::PART.map) || row >= M::ROWS {
            return Err(Error::Position);
        }
        self.begin().await?;
        let cell = self.controller.move_to(&mut self.pending, column, row);
        // The address is always sent, which cheaply repairs an address counter that noise has
        // moved.
        self.controller.invalidate_counter();
        self.seek(cell).await?;
        self.end().await
    }

    /// Blanks the display, undoes any shift, and moves the cursor to the start of row 0.
    pub async fn clear(&mut self) -> BusResult<B> {
        self.begin().await?;
        self.pending.go_home();
        self.send_timed(Word::instruction(CLEAR), M::PART.timing.clear_us).await?;
        if M::PART.home_after_clear {
            self.send_timed(Word::instruction(HOME), M::PART.timing.home_us).await?;
        }
        self.controller.note_clear();
        self.end().await
    }

    /// Undoes any shift, and moves the cursor to the start of row 0.
    pub async fn home(&mut self) -> BusResult<B> {
        self.begin().await?;
        self.pending.go_home();
        self.send_timed(Word::instruction(HOME), M::PART.timing.home_us).await?;
        self.controller.note_home();
        self.end().await
    }

    /// Moves the cursor by one cell. From the end of a row it goes on in reading order.
    pub async fn move_cursor(&mut self, direction: Direction) -> BusResult<B> {
        let (last_column, last_row) =
            (self.settings.flow().row_length(&M::PART.map) - 1, M::ROWS - 1);
        let is_past_end = self.settings.is_past_end(&M::PART.map);
        let (column, row) = match (direction, self.cursor()) {
            // In a full row that clips, the cursor is seen on the last cell but is one cell
            // further.
            (_, last_cell) if is_past_end && direction != self.settings.direction() => last_cell,
            (Direction::Left, (0, 0)) => (last_column, last_row),
            (Direction::Left, (0, row)) => (last_column, row - 1),
            (Direction::Left, (column, row)) => (column - 1, row),
            (Direction::Right, (column, row)) if column < last_column => (column + 1, row),
            (Direction::Right, (_, row)) => (0, if row < last_row { row + 1 } else { 0 }),
        };
        self.set_cursor(column, row).await
    }
}
