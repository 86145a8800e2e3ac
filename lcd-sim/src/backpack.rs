//! Boards that put a parallel module on I2C or SPI.

use crate::line::{Levels, Line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    Pcf8574,
    Mcp23008,
    Hc595,
}

/// An expander chip, its address, and the module's line on each of its eight outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    pub(crate) chip: Chip,
    pub(crate) address: u8,
    outputs: [Option<Line>; 8],
    lit_when_low: bool,
}

impl Backpack {
    /// The common PCF8574 board, at 0x27.
    pub fn pcf8574() -> Self {
        use Line::*;
        Self::new(Chip::Pcf8574, 0x27, [Rs, Rw, E, Backlight, D4, D5, D6, D7].map(Some))
    }

    /// Adafruit's board on I2C: an MCP23008 at 0x20.
    pub fn mcp23008() -> Self {
        use Line::*;
        let [a, b, c, d, e, f, g] = [Rs, E, D4, D5, D6, D7, Backlight].map(Some);
        Self::new(Chip::Mcp23008, 0x20, [None, a, b, c, d, e, f, g])
    }

    /// Adafruit's board on SPI: a 74HC595 that latches when chip select rises.
    pub fn hc595() -> Self {
        use Line::*;
        let [a, b, c, d, e, f, g] = [Rs, E, D7, D6, D5, D4, Backlight].map(Some);
        Self::new(Chip::Hc595, 0, [None, a, b, c, d, e, f, g])
    }

    /// Answers at another 7-bit address.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self { address, ..self }
    }

    /// Wires outputs 0 to 7 to these lines. If none goes to R/W, that is tied low.
    #[must_use]
    pub fn with_outputs(self, outputs: [impl Into<Option<Line>>; 8]) -> Self {
        Self { outputs: outputs.map(Into::into), ..self }
    }

    /// Lights the backlight when its output is low.
    #[must_use]
    pub fn with_backlight_low(self) -> Self {
        Self { lit_when_low: true, ..self }
    }

    fn new(chip: Chip, address: u8, outputs: [Option<Line>; 8]) -> Self {
        Self { chip, address, outputs, lit_when_low: false }
    }

    fn wired(&self) -> impl Iterator<Item = (u8, Line)> {
        (0..8).zip(self.outputs).filter_map(|(output, line)| Some((output, line?)))
    }
}

// MCP23008 registers.
const IODIR: usize = 0x00;
const IOCON: usize = 0x05;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const SEQOP: u8 = 0x20;

/// A backpack's chip at work.
#[derive(Clone)]
pub(crate) struct Expander {
    pub board: Backpack,
    /// The other chips have only an output latch, which is kept in `OLAT`.
    registers: [u8; OLAT + 1],
    pointer: usize,
}

impl Expander {
    /// At power-on, a PCF8574's outputs are high and an MCP23008's pins are inputs.
    pub fn new(board: Backpack) -> Self {
        let mut registers = [0; OLAT + 1];
        match board.chip {
            Chip::Pcf8574 => registers[OLAT] = 0xFF,
            Chip::Mcp23008 => registers[IODIR] = 0xFF,
            Chip::Hc595 => {}
        }
        Self { board, registers, pointer: 0 }
    }

    /// Sets every output low, as a driver might have left them.
    pub fn rest(&mut self) {
        self.registers[OLAT] = 0;
    }

    /// Takes byte number `index` of a transfer.
    pub fn write(&mut self, index: usize, byte: u8) {
        match (self.board.chip, index) {
            (Chip::Mcp23008, 0) => self.pointer = usize::from(byte) % self.registers.len(),
            (Chip::Mcp23008, _) => {
                self.registers[if self.pointer == GPIO { OLAT } else { self.pointer }] = byte;
                self.advance();
            }
            _ => self.registers[OLAT] = byte,
        }
    }

    /// A byte for the master, given the levels on the module's pins.
    pub fn read(&mut self, levels: Levels) -> u8 {
        let pulled_low =
            self.board.wired().filter(|&(_, line)| line != Line::Backlight && !levels.get(line));
        let pins = pulled_low.fold(self.registers[OLAT], |pins, (output, _)| pins & !(1 << output));
        if self.board.chip != Chip::Mcp23008 {
            return pins;
        }
        let byte = if self.pointer == GPIO { pins } else { self.registers[self.pointer] };
        self.advance();
        byte
    }

    /// What the outputs put on the module's pins. A pin that is an input counts as low.
    pub fn levels(&self) -> Levels {
        let outputs = self.registers[OLAT] & !self.registers[IODIR];
        self.board.wired().fold(Levels::IDLE, |levels, (output, line)| {
            let inverted = line == Line::Backlight && self.board.lit_when_low;
            levels.with(line, (outputs >> output & 1 == 1) != inverted)
        })
    }

    fn advance(&mut self) {
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = (self.pointer + 1) % self.registers.len();
        }
    }
}
