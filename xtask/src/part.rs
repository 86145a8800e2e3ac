//! The flags that stand for the options of `#[lcd_module]`.

use clap::Args;
use lcd_spec::Module;
use lcd_spec::internal::Setup;

use crate::Result;

#[derive(Args)]
#[command(next_help_heading = "Options of #[lcd_module]")]
pub struct PartOptions {
    /// The fastest the I2C bus will run [default: 400]
    #[arg(long, value_name = "KHZ")]
    i2c_khz: Option<String>,
    /// The slowest the oscillator will run [default: the controller's slowest]
    #[arg(long, value_name = "KHZ")]
    osc_khz: Option<String>,
    /// a00, a02, cyrillic, st7032, us2066-c or western [default: from the description]
    #[arg(long)]
    rom: Option<String>,
    /// 5x8, or 5x10 on a module in one-line mode [default: 5x8]
    #[arg(long)]
    font: Option<String>,
}

impl PartOptions {
    /// Loads a module by name or file, and applies the flags.
    pub fn setup(&self, module: &str) -> Result<Setup> {
        let mut setup = Setup::new(Module::load(module, "")?);
        let Self { i2c_khz, osc_khz, rom, font } = self;
        for (option, value) in
            [("i2c_khz", i2c_khz), ("osc_khz", osc_khz), ("rom", rom), ("font", font)]
        {
            if let Some(value) = value {
                setup.set(option, value)?;
            }
        }
        Ok(setup)
    }
}
