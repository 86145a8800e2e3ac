//! What is fixed about a simulated module.

use lcd_fonts::Rom;
use lcd_spec::Module;
use lcd_spec::internal::Execution;

/// A module at one oscillator frequency.
pub(crate) struct Facts {
    pub module: Module,
    pub execution: Execution,
    pub period_ns: u32,
    /// The ROM of a chip that has no choice.
    pub rom: &'static Rom,
    /// Whether bytes come whole, by the controller's own I2C or SPI.
    pub is_serial: bool,
}
