//! Raw instructions and data, and a board's buttons.

use lcd_macros::blocking_too;

use crate::bus::{self, BusResult, Buttons};
use crate::link::LinkState;
use crate::word::{CLEAR, ENTRY_MODE, Word};
use crate::{Error, Module, hal};

/// # Raw bytes and buttons
#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Sends any instruction, and waits as long as an ordinary one takes, or a Clear or a
    /// Return Home if it is one of those.
    ///
    /// The driver then assumes nothing about the address counter, and sets it before the next
    /// character. It does not know what else the instruction did, and recovery may undo that.
    pub async fn write_instruction(&mut self, instruction: u8) -> BusResult<B> {
        self.write_raw(Word::instruction(instruction)).await
    }

    /// Sends a byte with RS high, wherever the address counter points. The driver's cursor stays.
    pub async fn write_data(&mut self, byte: u8) -> BusResult<B> {
        self.write_raw(Word::data(byte)).await
    }

    /// Reads the board's buttons. It does not start the module, or wait for it.
    pub async fn buttons(&mut self) -> BusResult<B, Buttons>
    where
        B: bus::AsyncKeypad,
    {
        let buttons = self.link.bus.buttons().await;
        self.link.note_result(buttons.map_err(Error::Bus))
    }

    /// Sends a word as it is. Nothing goes between two raw words, not even the address of a visible
    /// cursor.
    async fn write_raw(&mut self, word: Word) -> BusResult<B> {
        if self.link.state() != LinkState::Ready {
            self.begin().await?;
            self.end().await?;
        }
        self.begin().await?;
        self.controller.note_raw_word();
        match word.byte {
            ENTRY_MODE.. => self.send(word).await?,
            _ if word.is_data() => self.send(word).await?,
            ..=CLEAR => self.send_timed(word, M::PART.timing.clear_us).await?,
            _home => self.send_timed(word, M::PART.timing.home_us).await?,
        }
        self.link.finish().await
    }
}
