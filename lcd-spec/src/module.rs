//! A checked description. Times are in nanoseconds and lengths in micrometres.

use std::path::PathBuf;

use lcd_fonts::Rom;

use crate::sequence::{Level, Sequences, Width};
use crate::wiring::Wiring;

/// A module whose description has passed every check.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Module {
    pub(crate) name: String,
    pub(crate) columns: u8,
    pub(crate) rows: u8,
    #[doc(hidden)]
    pub aliases: Vec<String>,
    #[doc(hidden)]
    pub controller: String,
    #[doc(hidden)]
    pub rom: &'static Rom,
    #[doc(hidden)]
    pub dimensions: Dimensions,
    #[doc(hidden)]
    pub ddram: Ddram,
    #[doc(hidden)]
    pub interface: Interface,
    #[doc(hidden)]
    pub timing: BusTiming,
    #[doc(hidden)]
    pub oscillator: Oscillator,
    #[doc(hidden)]
    pub startup: Startup,
    #[doc(hidden)]
    pub level: Option<Level>,
    #[doc(hidden)]
    pub chip: Chip,
    pub(crate) note: Option<String>,
    pub(crate) wiring: Wiring,
    pub(crate) sequences: Sequences,
    /// The ROMs that the controller can choose from, with their numbers.
    pub(crate) roms: Vec<(&'static Rom, u8)>,
    /// Execution times as the module's sheet and the controller's quote them, with the frequency.
    pub(crate) quoted: Vec<(Execution, u32)>,
    /// The user's files that the description was read from.
    #[doc(hidden)]
    pub files: Vec<PathBuf>,
}

impl Module {
    /// The name in the description, such as `Ampire AC-161A`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Characters in a row.
    pub fn columns(&self) -> u8 {
        self.columns
    }

    /// Rows of characters.
    pub fn rows(&self) -> u8 {
        self.rows
    }

    /// What the controller calls a ROM, if it can choose that one.
    pub(crate) fn rom_number(&self, rom: &Rom) -> Option<u8> {
        self.roms.iter().find(|known| known.0 == rom).map(|known| known.1)
    }

    /// The ROM that a name means on this controller: that one, or its own variant of that one.
    /// It refuses any that is not among those that the controller chooses from.
    pub(crate) fn own_rom(&self, rom: &'static Rom) -> Result<&'static Rom, String> {
        if self.roms.is_empty() {
            return Ok(rom);
        }
        let variants = self.roms.iter().map(|known| known.0).filter(|own| own.is_variant_of(rom));
        if let Some(own) = variants.max_by_key(|&own| own == rom) {
            return Ok(own);
        }
        let names = Vec::from_iter(self.roms.iter().map(|known| known.0.name())).join(" or ");
        Err(format!("the {} has no ROM {}; use {names}", self.controller, rom.name()))
    }

    /// The slowest of the quoted execution times, scaled to an oscillator of at least 10 kHz.
    #[doc(hidden)]
    pub fn execution(&self, oscillator_hz: u32) -> Execution {
        let slowest = |time: fn(&Execution) -> u32| {
            let cycles =
                self.quoted.iter().map(|(times, hz)| u64::from(time(times)) * u64::from(*hz));
            let ns = cycles.max().unwrap_or(0).div_ceil(oscillator_hz.into());
            u32::try_from(ns).unwrap_or(u32::MAX)
        };
        Execution {
            clear: slowest(|times| times.clear),
            home: slowest(|times| times.home),
            instruction: slowest(|times| times.instruction),
            data: slowest(|times| times.data),
        }
    }
}

/// What pictures are drawn from. Each pair is width, then height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dimensions {
    /// One dot.
    pub dot_size: [u32; 2],
    /// From dot to dot.
    pub dot_pitch: [u32; 2],
    /// From character to character.
    pub character_pitch: [u32; 2],
    /// The colours.
    pub glass: Glass,
}

/// The look of the glass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glass {
    /// Dark on yellow-green.
    Green,
    /// White on blue.
    Blue,
    /// Yellow dots that shine, on black.
    Oled,
    /// Blue-green dots that glow, on black.
    Vfd,
}

/// Where the cells are in display RAM.
#[derive(Clone, Debug, PartialEq)]
pub struct Ddram {
    /// The lines that each controller runs with, from 1 to 4.
    pub lines: u8,
    /// The cells in a line, which a shift rotates.
    pub line_length: u8,
    /// From the start of one line to that of the next: a power of two.
    pub line_stride: u8,
    /// Whether the address counter goes on from the end of a line to the start of the next.
    pub wraps: bool,
    /// One, or two that share the rows equally.
    pub controllers: u8,
    /// The length of a run of cells with consecutive addresses: a row, or a part of a split one.
    pub run_columns: u8,
    /// Where each run starts, in reading order. Bit 7 marks the second controller.
    pub starts: Vec<u8>,
}

impl Ddram {
    /// The number of lines in words, as in "two-line mode".
    pub fn mode(&self) -> &'static str {
        ["one", "two", "three", "four"][usize::from(self.lines - 1)]
    }
}

/// How the module is connected.
#[derive(Clone, Debug, PartialEq)]
pub enum Interface {
    /// RS, R/W, E and four or eight data lines.
    Parallel,
    /// I2C built into the controller, at one of these addresses. The first is the default.
    I2c(Vec<u8>),
    /// SPI built into the controller, with an RS pin.
    Spi,
    /// Either, as a pin of the module is strapped.
    ParallelOrSpi,
}

impl Interface {
    /// The buses that can be wired to it.
    pub fn widths(&self) -> &'static [Width] {
        match self {
            Self::Parallel => &[Width::Four, Width::Eight],
            Self::I2c(_) | Self::Spi => &[Width::Serial],
            Self::ParallelOrSpi => &[Width::Four, Width::Eight, Width::Serial],
        }
    }
}

/// Which of its models `lcd-sim` runs. The driver never looks at this.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Chip {
    /// Hitachi's instructions. While a Function Set has any of these bits, others are passed over.
    Hd44780 {
        extended_bits: u8,
    },
    St7032,
    St7036,
    Ws0010,
    Us2066,
    Noritake,
    Pt6314,
}

/// The slowest figure for each rule of the parallel bus. All are zero for an I2C part.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BusTiming {
    /// From one rise of E to the next.
    pub enable_cycle: u32,
    /// E high.
    pub enable_pulse: u32,
    /// RS and R/W steady before E rises.
    pub address_setup: u32,
    /// RS and R/W steady after E falls.
    pub address_hold: u32,
    /// Data steady before E falls.
    pub data_setup: u32,
    /// Data steady after E falls.
    pub data_hold: u32,
    /// From E rising to data that can be read.
    pub read_delay: u32,
}

/// How long the controller is busy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Execution {
    /// Clear Display.
    pub clear: u32,
    /// Return Home.
    pub home: u32,
    /// Any other instruction.
    pub instruction: u32,
    /// A read or write of RAM.
    pub data: u32,
}

/// The range of the controller's oscillator, in hertz.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oscillator {
    /// The slowest.
    pub min: u32,
    /// The usual.
    pub typical: u32,
    /// The fastest.
    pub max: u32,
}

/// Waits that the start-up sequence needs whatever the oscillator. One that is not given is zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Startup {
    /// From power-on to the first write.
    pub power_on: u32,
    /// After the first wake-up nibble on a parallel bus.
    pub wake: u32,
    /// After each other step.
    pub step: u32,
    /// After the first Clear.
    pub clear: u32,
    /// From the start of a voltage follower to a steady voltage.
    pub settle: u32,
}
