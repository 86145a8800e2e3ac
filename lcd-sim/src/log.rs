//! What happened, for tests that look behind the display.

use crate::Sim;
use crate::line::Line;

/// Something that the microcontroller did, or that the controller carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A pin was set.
    Pin(Line, bool),
    /// These bytes were written to this I2C address in one transfer.
    I2c(u8, Vec<u8>),
    /// These bytes were written under one chip select.
    Spi(Vec<u8>),
    /// The delay was called, for this many nanoseconds.
    Delay(u64),
    /// The controller carried out an instruction.
    Instruction(u8),
    /// The controller stored a byte.
    Data(u8),
}

impl Sim {
    /// What the microcontroller did on all pins and buses, with its delays.
    pub fn traffic(&self) -> Vec<Event> {
        self.board.lock().log.clone()
    }

    /// The instructions and data that this module carried out.
    /// On two controllers, a write to both is listed twice.
    pub fn executed(&self) -> Vec<Event> {
        self.with_device(|device, _| device.log.clone())
    }

    /// Forgets the traffic, what was executed, and the violations so far.
    pub fn clear_logs(&self) {
        self.board.lock().log.clear();
        self.with_device(|device, _| {
            device.log.clear();
            device.record.violations.clear();
        });
    }
}
