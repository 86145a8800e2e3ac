//! What the driver did not foresee: bytes that go out as they are, and a board's buttons.

use lcd_macros::blocking_too;

use super::Outcome;
use crate::Module;
use crate::bus;
use crate::bus::Buttons;
use crate::hal;
use crate::word::{Order, Word};

#[blocking_too]
impl<M: Module, B: bus::AsyncBus, D: hal::AsyncDelayNs> super::AsyncLcd<M, B, D> {
    /// Sends any instruction, and waits as long as an ordinary one takes, or a Clear if it is
    /// below 4.
    ///
    /// The driver then assumes nothing about the address counter, and sets it before the next
    /// character. It does not know what else the instruction did, and recovery may undo that.
    pub async fn write_instruction(&mut self, instruction: u8) -> Outcome<B> {
        self.write_raw(Word::instruction(instruction)).await
    }

    /// Sends a byte with RS high, wherever the address counter points. The driver's cursor stays.
    pub async fn write_data(&mut self, byte: u8) -> Outcome<B> {
        self.write_raw(Word::data(byte)).await
    }

    /// Reads the board's buttons. It does not start the module, or wait for it.
    pub async fn buttons(&mut self) -> Outcome<B, Buttons>
    where
        B: bus::AsyncKeypad,
    {
        let buttons = self.link.bus().buttons().await;
        buttons.map_err(|fault| {
            self.controller.fail();
            crate::Error::Bus(fault)
        })
    }

    /// Nothing goes between two raw words, not even the address of a visible cursor.
    async fn write_raw(&mut self, word: Word) -> Outcome<B> {
        self.controller().unsettle();
        self.link.open();
        if self.controller.has_sequence_due() {
            self.catch_up().await;
        }
        self.link.perform(self.controller.raw(word)).await;
        self.link.perform(Order::DRAIN).await;
        self.finish()
    }
}
