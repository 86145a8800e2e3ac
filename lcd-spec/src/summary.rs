//! A setup in words, for `cargo lcd check` and the generated documentation.

use crate::module::Interface;
use crate::program::Program;
use crate::sequence::Width;
use crate::setup::{DEFAULT_I2C_KHZ, Setup};
use crate::units::show_ns;

impl Setup {
    /// The facts that a person would check against the datasheet, each under a heading.
    pub fn summary(&self) -> Vec<(&'static str, String)> {
        let (module, waits) = (&self.module, self.waits());
        let time = |ns: u32| show_ns(ns.into());
        let hex = |bytes: &[u8], between| {
            let bytes: Vec<_> = bytes.iter().map(|byte| format!("{:02X}", byte & 0x7F)).collect();
            bytes.join(between)
        };
        let ddram = &module.ddram;
        let rows = ddram.starts.chunks((module.columns() / ddram.run_columns).into());
        let rows: Vec<_> = rows.map(|starts| hex(starts, "+")).collect();
        let mode = ddram.mode();
        let font = if self.encoding.tall { "5x10" } else { "5x8" };
        let count = if ddram.controllers == 2 { "two of " } else { "" };
        let interface = match &module.interface {
            Interface::I2c(addresses) => format!("native I2C at {}", hex(addresses, ", ")),
            Interface::Spi => "native SPI".to_owned(),
            Interface::Parallel | Interface::ParallelOrSpi => format!(
                "parallel{}; set-up {}, E high {}, hold {}, cycle {}",
                if module.interface == Interface::Parallel { "" } else { " or native SPI" },
                time(waits.setup),
                time(waits.pulse),
                time(waits.hold),
                time(waits.cycle)
            ),
        };
        let execution = format!(
            "instruction {}, data {}, clear {} at {} kHz",
            time(waits.instruction),
            time(waits.data),
            time(waits.clear),
            self.oscillator_hz / 1000
        );
        let mut facts = vec![
            (
                "Display",
                format!("{}x{} characters of {font} dots", module.columns(), module.rows()),
            ),
            (
                "Controller",
                format!("{count}{}, ROM {}", module.controller, self.encoding.rom.name()),
            ),
            ("Supply", module.supply_advice()),
            ("DDRAM", format!("{mode}-line mode; rows start at {}", rows.join(", "))),
            ("Interface", interface),
            ("Execution", execution),
            ("Power-on wait", time(module.startup.power_on)),
        ];
        if self.i2c_khz != DEFAULT_I2C_KHZ {
            let clock = format!("the waits are for at most {} kHz, as i2c_khz says", self.i2c_khz);
            facts.push(("I2C clock", clock));
        }
        facts.extend(module.note.clone().map(|note| ("Note", note)));
        facts
    }

    /// What is sent to start and to recover the controller, on each bus that the module has.
    pub fn sequences(&self) -> String {
        let on_bus = |&width| {
            let bus = match width {
                Width::Four => "four data lines, or a backpack",
                Width::Eight => "eight data lines",
                Width::Serial => "its own serial bus",
            };
            format!("\nOn {bus}\n{}", Program::new(self, width))
        };
        self.module.interface.widths().iter().map(on_bus).collect()
    }
}
