//! A module with the options of `#[lcd_module]` applied, and the waits that follow from them.

use std::ops::RangeInclusive;

use lcd_fonts::Rom;
use lcd_fonts::internal::{Encoding, nearest};

use crate::module::Module;
use crate::sequence::Bit;

const OPTIONS: [&str; 4] = ["i2c_khz", "osc_khz", "rom", "font"];
/// The clock that the waits allow for, unless `i2c_khz` says otherwise. It is no part's rating.
pub(crate) const DEFAULT_I2C_KHZ: u32 = 400;

/// What a driver is generated from.
#[derive(Clone, Debug)]
pub struct Setup {
    /// The part.
    pub module: Module,
    /// The ROM and the font mode.
    pub encoding: Encoding,
    /// The fastest that the I2C bus will run.
    pub i2c_khz: u32,
    /// The slowest that the oscillator will run.
    pub oscillator_hz: u32,
}

/// The times that a driver works with, in nanoseconds. `lcd-runtime` documents each.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Waits {
    pub setup: u32,
    pub pulse: u32,
    pub hold: u32,
    pub cycle: u32,
    pub instruction: u32,
    pub data: u32,
    pub clear: u32,
    pub home: u32,
    pub counter: u32,
    pub i2c_byte: u32,
}

impl Setup {
    /// The safe defaults: a 400 kHz bus and the controller's slowest oscillator.
    pub fn new(module: Module) -> Self {
        let encoding = Encoding { rom: module.rom, tall: false };
        Self { encoding, i2c_khz: DEFAULT_I2C_KHZ, oscillator_hz: module.oscillator.min, module }
    }

    /// Refuses a name that is not an option.
    pub fn check_option(option: &str) -> Result<(), String> {
        match nearest(option, OPTIONS) {
            Some(near) if near == option => Ok(()),
            Some(near) => Err(format!("there is no option `{option}`; did you mean `{near}`?")),
            None => Err(format!("there is no option `{option}`; use {}", OPTIONS.join(", "))),
        }
    }

    /// Applies one option.
    pub fn set(&mut self, option: &str, value: &str) -> Result<(), String> {
        let module = &self.module;
        let khz = |range: RangeInclusive<u32>| {
            let (least, most) = (range.start(), range.end());
            let khz = value.parse().ok().filter(|khz| range.contains(khz));
            khz.ok_or(format!("`{option}` takes a whole number of kHz from {least} to {most}"))
        };
        match (option, value.to_lowercase().as_str()) {
            ("i2c_khz", _) => self.i2c_khz = khz(1..=3400)?,
            ("osc_khz", _) => self.oscillator_hz = 1000 * khz(10..=module.oscillator.max / 1000)?,
            ("rom", _) => {
                let rom = Rom::named(value).map_err(|error| error.to_string())?;
                self.encoding.rom = module.own_rom(rom)?;
            }
            ("font", "5x8") => self.encoding.tall = false,
            ("font", "5x10") if module.ddram.lines > 1 => {
                let (name, mode) = (module.name(), module.ddram.mode());
                return Err(format!(
                    "5x10 needs one-line mode, and {name} runs in {mode}-line mode; use 5x8"
                ));
            }
            ("font", "5x10") if !module.sequences.bits().any(|bit| bit == Bit::TallFont) => {
                return Err(format!("the {} has no 5x10 font; use 5x8", module.controller));
            }
            ("font", "5x10") => self.encoding.tall = true,
            ("font", _) => return Err("`font` takes \"5x8\" or \"5x10\"".to_owned()),
            _ => Self::check_option(option)?,
        }
        Ok(())
    }

    /// Works out every wait.
    pub fn waits(&self) -> Waits {
        let timing = &self.module.timing;
        let execution = self.module.execution(self.oscillator_hz);
        let home = execution.home.max(execution.data).max(execution.instruction);
        Waits {
            setup: timing.address_setup,
            // Data goes out just before E rises.
            pulse: timing.enable_pulse.max(timing.read_delay).max(timing.data_setup),
            hold: timing.address_hold.max(timing.data_hold),
            cycle: timing.enable_cycle,
            instruction: execution.instruction,
            data: execution.data,
            clear: execution.clear.max(home),
            home,
            counter: 1_500_000_000_u32.div_ceil(self.oscillator_hz),
            // Eight bits and the acknowledge.
            i2c_byte: 9_000_000 / self.i2c_khz,
        }
    }
}
