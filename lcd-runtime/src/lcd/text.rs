//! Writing text without `show!`, and the step that all text takes.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult};
use crate::number::{DECIMAL_DIGITS, Number, TOO_WIDE};
use crate::{Direction, Module, hal};

/// # Other ways to write text
///
/// [`show!`](crate::show) covers most needs. Take `write_str` for text that arrives at run time,
/// `write_bytes` or `write_number` for the smallest program, and `write!` for a type that has only
/// `Display`.
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Writes Unicode text at the cursor.
    ///
    /// Text flows in reading order, and by [default](Self::set_overflow) from the last cell back to the first.
    /// `\n` goes to the start of the next row and `\r` to the start of this one. `\0` to `\x07` are CGRAM codes.
    /// A character that the ROM lacks shows as its plain letter or sign, or else as `?`.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.write_str("21.5°C\nCafé")?; // this ROM has the degree symbol, and no é
    /// assert_eq!(sim.rows(), ["21.5°C          ", "Cafe            "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("print", "degree"))]
    pub async fn write_str(&mut self, text: &str) -> BusResult<B> {
        self.begin().await?;
        self.put_str(text).await?;
        self.end().await
    }

    /// Writes ROM and CGRAM codes as they are, such as those from [`text!`](crate::text).
    ///
    /// They flow as in [`write_str`](Self::write_str), so `0x0A` and `0x0D` are line breaks.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.write_bytes(lcd_runtime::text!(Panel, "21°C"))?;
    /// lcd.write_bytes(&[0xFF])?; // the ROM's full block
    /// sim.assert_row(0, "21°C█");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn write_bytes(&mut self, codes: &[u8]) -> BusResult<B> {
        self.begin().await?;
        for &code in codes {
            self.put(code).await?;
        }
        self.end().await
    }

    /// Writes `value` at the right end of `width` cells, with a point before its last `decimals`
    /// digits. It needs no float and no `core::fmt`.
    ///
    /// A number that does not fit shows as `#` in every cell, and never as another number. If the
    /// row [clips](Self::set_overflow), the field ends where the row does. If it wraps, a number
    /// that would be split between two rows shows as `#` too.
    ///
    /// ```
    #[doc = example!(lcd)]
    /// lcd.write_number(6, 215, 1)?;
    /// lcd.write_number(6, -5, 2)?;
    /// lcd.write_number(3, -105, 0)?;
    /// assert_eq!(sim.rows()[0], "  21.5 -0.05### ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub async fn write_number(&mut self, width: u8, value: i32, decimals: u8) -> BusResult<B> {
        self.begin().await?;
        let number: &mut Number = &mut Number::<[u8; DECIMAL_DIGITS]>::zero(0);
        number.set_decimal(value, decimals);
        let mut codes = number.right_aligned(width.min(self.pending.room(&M::PART.map)));
        // Written leftwards, a number has to start with its last digit.
        let (is_leftwards, mut is_whole) = (self.pending.direction() == Direction::Left, None);
        while let Some(code) = if is_leftwards { codes.next_back() } else { codes.next() } {
            let fits = || self.pending.keeps_together(&M::PART.map, number.length());
            let is_shown = code == b' ' || *is_whole.get_or_insert_with(fits);
            self.put(if is_shown { code } else { TOO_WIDE }).await?;
        }
        self.end().await
    }

    pub(super) async fn put_str(&mut self, text: &str) -> BusResult<B> {
        for character in text.chars() {
            let (mut next, mut after) = M::CHARSET.encode(character);
            while let Some(code) = next {
                self.put(code).await?;
                next = after.take();
            }
        }
        Ok(())
    }

    pub(super) async fn put(&mut self, code: u8) -> BusResult<B> {
        let Some(cell) = self.controller.place(&mut self.pending, code) else { return Ok(()) };
        let (seek, store) = (self.controller.seek(cell), self.controller.store(code));
        if let Some(word) = seek {
            self.send(word).await?;
        }
        self.send(store).await
    }
}
