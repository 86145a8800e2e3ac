//! A backpack's chip at work.

use crate::backpack::{Backpack, Chip};
use crate::line::{Levels, Line};

// The registers of an MCP23008, and of each port of an MCP23017.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
const REGISTERS: usize = OLAT + 1;
// In IOCON.
const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

/// The port with the module on it: an MCP23017's B, and the only one of the others.
const MODULE: usize = 1;
/// An MCP23017's port A, which has the shield's buttons, and its red and green.
const OTHER: usize = 0;

#[derive(Clone)]
pub(crate) struct Expander {
    pub board: Backpack,
    /// The chips with no registers have only an output latch, which is kept in `OLAT`.
    ports: [[u8; REGISTERS]; 2],
    pointer: usize,
    /// The buttons that are held down, one bit each.
    pub pressed: u8,
}

impl Expander {
    /// At power-on, a PCF8574's outputs are high and an MCP's pins are inputs.
    pub fn new(board: Backpack) -> Self {
        let mut registers = [0; REGISTERS];
        match board.chip {
            Chip::Pcf8574 => registers[OLAT] = 0xFF,
            Chip::Mcp23008 | Chip::Mcp23017 => registers[IODIR] = 0xFF,
            Chip::Hc595 => {}
        }
        Self { board, ports: [registers; 2], pointer: 0, pressed: 0 }
    }

    /// As a running driver has it: the pins are outputs, and a burst stays on its register.
    pub fn assume_set_up(&mut self) {
        (self.ports[MODULE][IODIR], self.ports[OTHER][IODIR]) = (0, 0);
        self.ports[MODULE][IOCON] = SEQOP;
    }

    /// Takes it that a register which exists only with BANK set is addressed because it is.
    pub fn infer_bank(&mut self, register: u8) {
        if self.board.chip == Chip::Mcp23017 && usize::from(register) >= 2 * REGISTERS {
            self.ports[MODULE][IOCON] |= BANK;
        }
    }

    /// As a driver might have left it: every output low, and for some variants in the other bank
    /// or with the buttons inverted.
    pub fn leave_warm(&mut self, variant: u8) {
        self.ports[MODULE][OLAT] = 0;
        if self.board.chip == Chip::Mcp23017 && variant % 2 == 1 {
            self.ports[MODULE][IOCON] = BANK | SEQOP;
        }
        self.ports[OTHER][IPOL] = if variant % 4 < 2 { 0x1F } else { 0x00 };
    }

    /// Takes byte number `index` of a transfer.
    pub fn write(&mut self, index: usize, byte: u8) {
        match (self.has_registers(), index) {
            (false, _) => self.ports[MODULE][OLAT] = byte,
            (true, 0) => self.pointer = byte.into(),
            (true, _) => {
                let (port, register) = self.next_register();
                self.ports[port][if register == GPIO { OLAT } else { register }] = byte;
            }
        }
    }

    /// A byte for the master, given the levels on the module's pins.
    pub fn read(&mut self, levels: Levels) -> u8 {
        let pulled_low =
            self.board.wired().filter(|&(_, line)| line != Line::Backlight && !levels.get(line));
        let latch = self.ports[MODULE][OLAT];
        let pins = pulled_low.fold(latch, |pins, (output, _)| pins & !(1 << output));
        match self.has_registers().then(|| self.next_register()) {
            None | Some((MODULE, GPIO)) => pins,
            // An input with no pull-up floats, and reads as pressed.
            Some((_, GPIO)) => {
                let port = self.ports[OTHER];
                let pins = (port[IODIR] & port[GPPU] | !port[IODIR] & port[OLAT]) & !self.pressed;
                pins ^ port[IPOL] & port[IODIR]
            }
            Some((port, register)) => self.ports[port][register],
        }
    }

    /// What the outputs put on the module's pins. A pin that is an input counts as low.
    pub fn levels(&self) -> Levels {
        let outputs = self.ports[MODULE][OLAT] & !self.ports[MODULE][IODIR];
        self.board.wired().fold(Levels::IDLE, |levels, (output, line)| {
            let inverted = line == Line::Backlight && self.board.lit_when_low;
            levels.with(line, (outputs >> output & 1 == 1) != inverted)
        })
    }

    /// The shield's light: red on A6, green on A7 and blue on B0, each lit by a low output.
    pub fn color(&self) -> Option<[u8; 3]> {
        let lit = |(port, bit): (usize, u8)| {
            let port = self.ports[port];
            if (port[OLAT] | port[IODIR]) >> bit & 1 == 0 { 0xFF } else { 0 }
        };
        (self.board.chip == Chip::Mcp23017).then(|| [(OTHER, 6), (OTHER, 7), (MODULE, 0)].map(lit))
    }

    fn has_registers(&self) -> bool {
        matches!(self.board.chip, Chip::Mcp23008 | Chip::Mcp23017)
    }

    /// The port and the register at the pointer, which then moves on.
    fn next_register(&mut self) -> (usize, usize) {
        let (at, control) = (self.pointer, self.ports[MODULE][IOCON]);
        let (port, register, stays_at) = match self.board.chip {
            Chip::Mcp23017 if control & BANK == 0 => (at & 1, at >> 1, at ^ 1),
            Chip::Mcp23017 => (at >> 4 & 1, at & 0x0F, at),
            _ => (MODULE, at, at),
        };
        self.pointer = if control & SEQOP == 0 { at + 1 } else { stays_at };
        let register = register % REGISTERS;
        (if register == IOCON { MODULE } else { port }, register)
    }
}
