//! The handle that tests hold: its pins and buses, its clock and its verdict.

use std::time::Duration;

use lcd_spec::Module;

use crate::board::Shared;
use crate::device::{Device, Front};
use crate::hal::{Delay, I2c, Pin, Spi};
use crate::line::Line;
use crate::{Builder, Button, Error, Violation};

/// A simulated module. Clones are handles on the same one.
#[derive(Clone, Debug)]
pub struct Sim {
    pub(crate) board: Shared,
    pub(crate) index: usize,
}

impl Sim {
    /// A module that has just been powered, with the defaults of [`Builder`].
    ///
    /// `name` is as for `#[lcd_module]`. A `.toml` file is relative to the working directory,
    /// which under `cargo test` is the package's.
    pub fn new(name: &str) -> Result<Self, Error> {
        Ok(Self::builder(name)?.build())
    }

    /// Starts to set up a module.
    pub fn builder(name: &str) -> Result<Builder, Error> {
        Module::load(name, "").map(Builder::from)
    }

    /// One of the module's pins. It can also be read, as an open-drain pin can.
    pub fn pin(&self, line: Line) -> Pin {
        Pin { sim: self.clone(), line }
    }

    /// DB4 to DB7.
    pub fn data4(&self) -> [Pin; 4] {
        [Line::D4, Line::D5, Line::D6, Line::D7].map(|line| self.pin(line))
    }

    /// DB0 to DB7.
    pub fn data8(&self) -> [Pin; 8] {
        use Line::*;
        [D0, D1, D2, D3, D4, D5, D6, D7].map(|line| self.pin(line))
    }

    /// The I2C bus.
    pub fn i2c(&self) -> I2c {
        I2c { board: self.board.clone() }
    }

    /// The SPI device, for a 74HC595 backpack or after [`Builder::spi`].
    pub fn spi(&self) -> Spi {
        Spi { sim: self.clone() }
    }

    /// A delay that moves the clock by exactly what it is asked, or as [`Builder::delay`] says.
    pub fn delay(&self) -> Delay {
        Delay { board: self.board.clone() }
    }

    /// Sets several pins at one instant, as a write to a port does. It takes no time.
    pub fn drive(&self, changes: impl IntoIterator<Item = (Line, bool)>) {
        let changes = Vec::from_iter(changes);
        self.with_device(|device, now| {
            let levels =
                changes.iter().fold(device.levels, |levels, &(line, high)| levels.with(line, high));
            device.drive(now, levels);
        });
    }

    /// Hands the module byte number `index` of an I2C write, now. Returns whether it answers at the
    /// address. For replaying traffic that has its own times.
    #[doc(hidden)]
    pub fn hear_i2c(&self, address: u8, index: usize, byte: u8) -> bool {
        self.with_device(|device, now| {
            let answers = device.answers(now, address, false);
            if answers {
                device.receive_at(now, address, index, byte);
            }
            answers
        })
    }

    /// Holds a button of the RGB shield down, or lets it go.
    pub fn press(&self, button: Button, is_down: bool) {
        self.with_device(|device, _| {
            if let Front::Backpack(expander) = &mut device.front {
                let bit = 1 << button as u8;
                expander.pressed =
                    if is_down { expander.pressed | bit } else { expander.pressed & !bit };
            }
        });
    }

    /// The time on the virtual clock.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.board.lock().now)
    }

    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        self.board.lock().now += time.as_nanos() as u64;
    }

    /// Every rule that was broken, in order.
    pub fn violations(&self) -> Vec<Violation> {
        self.with_device(|device, _| device.record.violations.clone())
    }

    /// Switches the display on and stores codes at addresses and glyphs in slots, with no bus. Bit 7 of an address picks
    /// the second controller. For the command line's preview.
    #[doc(hidden)]
    pub fn stage(&self, tall: bool, cells: &[(u8, u8)], glyphs: &[(u8, Vec<u8>)]) {
        self.with_device(|device, _| {
            for (controller, _) in &mut device.controllers {
                controller.assume_started(&device.facts);
                controller.tall = tall;
                controller.cgram.fill(0);
                for (slot, rows) in glyphs {
                    let start = usize::from(*slot) * rows.len().next_power_of_two();
                    controller.cgram[start..][..rows.len()].copy_from_slice(rows);
                }
            }
            for &(address, code) in cells {
                device.controllers[usize::from(address >> 7)].0.ddram
                    [usize::from(address & 0x7F)] = code;
            }
        });
    }

    pub(crate) fn with_device<T>(&self, act: impl FnOnce(&mut Device, u64) -> T) -> T {
        let mut board = self.board.lock();
        let now = board.now;
        act(&mut board.devices[self.index], now)
    }
}
