//! Expanders that are not built in, on mocks of their chips.

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcd_runtime::bus::{Chip, DataPort, Expander, maps};
use lcd_runtime::lcd_module;
use lcd_sim::{Backpack, BusError, Line, Sim, block_on};

use crate::rig::{behind, shown, transfers};

#[lcd_module("generic-16x2")]
struct Panel;

/// Sets the module's pins as the common backpack wires them.
fn drive(sim: &Sim, levels: u8) {
    use Line::*;
    let lines = [Rs, Rw, E, Backlight, D4, D5, D6, D7].into_iter().zip(0..);
    sim.drive(lines.map(|(line, bit)| (line, levels >> bit & 1 == 1)));
}

struct Pca9554;

impl Chip for Pca9554 {
    const PREFIX: &[u8] = &[0x01];
    const STREAMS: bool = true;
    const ENABLE: &[&[u8]] = &[&[0x03, 0x00]];
}

/// A PCA9554 at 0x20 and 400 kHz, from NXP's datasheet: a command byte picks one of four registers,
/// which takes every byte after it. Register 1 is the outputs, and a 0 in register 3 enables one.
struct Board {
    sim: Sim,
    registers: [u8; 4],
}

impl ErrorType for Board {
    type Error = BusError;
}

impl I2c for Board {
    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), BusError> {
        let (0x20, [Operation::Write([command, bytes @ ..])]) = (address, all) else {
            return Err(BusError::NoAcknowledge);
        };
        let byte_time = std::time::Duration::from_nanos(22_500);
        self.sim.advance(2 * byte_time);
        for &byte in bytes {
            self.sim.advance(byte_time);
            self.registers[usize::from(*command)] = byte;
            if self.registers[3] == 0 {
                drive(&self.sim, self.registers[1]);
            }
        }
        Ok(())
    }
}

#[test]
fn a_pca9554_takes_three_constants() {
    let sim = Sim::new("generic-16x2").unwrap();
    let board = Board { sim: sim.clone(), registers: [0xFF, 0xFF, 0x00, 0xFF] };
    let mut lcd = Panel::new(Expander::on_i2c(board, 0x20, Pca9554), sim.delay());
    lcd.write_str("More than one transfer").unwrap();
    assert!(sim.backlight());
    lcd.set_backlight(false).unwrap();
    assert_eq!(shown(&sim), ["More than one tr", "ansfer"]);
    assert!(!sim.backlight());
}

#[test]
fn a_chip_that_cannot_stream_gets_each_level_alone_and_is_async_too() {
    struct Slow;
    impl Chip for Slow {
        const PREFIX: &[u8] = &[0x09];
        const STREAMS: bool = false;
        const ENABLE: &[&[u8]] = &[&[0x00, 0x00]];
    }
    // An MCP23008 moves on to the next register after each byte, until it is told otherwise.
    let sim = behind("generic-16x2", Backpack::mcp23008()).build();
    let bus = Expander::on_i2c(sim.i2c(), 0x20, Slow).with_pin_map(maps::AdafruitI2c);
    block_on(Panel::new_async(bus, sim.delay()).write_str("one by one")).unwrap();
    assert_eq!(shown(&sim), ["one by one", ""]);
    assert!(transfers(&sim).iter().all(|bytes| bytes.len() == 2));
}

#[test]
fn a_chip_on_spi_and_a_latch_on_a_port_work_alike() {
    struct ShiftRegister;
    impl Chip for ShiftRegister {
        const PREFIX: &[u8] = &[];
        const STREAMS: bool = false;
    }
    let sim = behind("generic-16x2", Backpack::hc595()).build();
    let bus = Expander::on_spi(sim.spi(), ShiftRegister).with_pin_map(maps::AdafruitSpi);
    Panel::new(bus, sim.delay()).write_str("SPI").unwrap();
    assert_eq!(shown(&sim), ["SPI", ""]);

    struct Latch(Sim);
    impl DataPort<8> for Latch {
        type Error = BusError;

        fn write(&mut self, levels: u8) -> Result<(), BusError> {
            drive(&self.0, levels);
            Ok(())
        }
    }
    let sim = Sim::new("generic-16x2").unwrap();
    Panel::new(Expander::on_port(Latch(sim.clone())), sim.delay()).write_str("latch").unwrap();
    assert_eq!(shown(&sim), ["latch", ""]);
}
