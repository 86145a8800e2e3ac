//! The display's switches, the direction of writing, and shifts.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::controller::Settings;
use crate::word::{BLINK, UNDERLINE, bit};
use crate::{Direction, Module, Overflow, hal};

/// # Display and cursor modes
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Shows or hides everything. The text is kept.
    pub async fn set_display(&mut self, on: bool) -> BusResult<B> {
        self.switch(|settings| settings.is_on = on).await
    }

    /// Shows or hides the line under the cursor's cell.
    pub async fn set_underline(&mut self, on: bool) -> BusResult<B> {
        self.switch(|settings| settings.cursor = settings.cursor & BLINK | bit(on, UNDERLINE)).await
    }

    /// Starts or stops the blinking of the cursor's cell.
    pub async fn set_blink(&mut self, on: bool) -> BusResult<B> {
        self.switch(|settings| settings.cursor = settings.cursor & UNDERLINE | bit(on, BLINK)).await
    }

    /// Sets the direction in which the cursor moves as text is written. The cursor stays on its
    /// cell until then.
    ///
    /// [`Left`](Direction::Left) mirrors the flow of text: a row then starts at its right end.
    pub async fn set_direction(&mut self, direction: Direction) -> BusResult<B> {
        self.begin().await?;
        if self.pending.direction() != direction {
            let (column, row) = self.cursor();
            self.controller.flow_mut(&mut self.pending).is_leftwards = direction == Direction::Left;
            self.controller.move_to(&mut self.pending, column, row);
        }
        self.controller.invalidate_entry_mode();
        self.end().await
    }

    /// Sets what becomes of text at the end of a row. It does no I/O, and lasts through `init`.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.set_overflow(lcd_runtime::Overflow::Clip);
    /// lcd.write_str("This line is too long")?;
    /// assert_eq!(sim.rows(), ["This line is too", "                "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.controller.flow_mut(&mut self.settings).overflow = overflow;
    }

    /// With autoshift on, each character shifts the display, and the cursor stays where it is.
    pub async fn set_autoshift(&mut self, on: bool) -> BusResult<B> {
        self.begin().await?;
        self.controller.flow_mut(&mut self.pending).autoshift = on;
        self.controller.invalidate_entry_mode();
        self.end().await
    }

    /// Scrolls all text by one cell. What leaves the display comes round again after the cells of the
    /// controller's line, which are 40 on most; on an HD44780's four rows, two rows share a line.
    ///
    /// The cursor moves with the text, as far as the edge. Positions stay positions on the display.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// use lcd_runtime::{Direction, Overflow};
    ///
    /// lcd.set_overflow(Overflow::Offscreen);
    /// lcd.write_str("A line that is too long")?;
    /// for _ in 0..7 {
    ///     lcd.shift_display(Direction::Left)?;
    /// }
    /// sim.assert_row(0, "that is too long");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("scroll", "scrollDisplayLeft"))]
    pub async fn shift_display(&mut self, direction: Direction) -> BusResult<B> {
        self.begin().await?;
        let flow = self.controller.flow_mut(&mut self.pending);
        flow.shift = M::PART.map.rotated(flow.shift, direction == Direction::Left);
        self.pending.follow_shift(&M::PART.map, direction);
        self.end().await
    }

    /// Changes a bit of Display Control. The instruction is sent even if nothing changes, which
    /// repairs what noise did to it.
    async fn switch(&mut self, change: impl FnOnce(&mut Settings)) -> BusResult<B> {
        self.begin().await?;
        change(&mut self.pending);
        self.controller.invalidate_display();
        self.end().await
    }
}
