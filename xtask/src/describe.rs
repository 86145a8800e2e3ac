//! `modules`, `check` and `expand`: what a description says.

use std::path::Path;

use clap::Args;
use lcd_spec::Module;
use lcd_spec::internal::{Connections, Interface, Setup, builtin_text, expand};
use quote::{format_ident, quote};

use crate::part::PartOptions;
use crate::{Result, output};

/// List the built-in modules, or show one in full, with how to connect it
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd modules
  cargo lcd modules AC-161A
  cargo lcd modules amc2004c --toml > panel.toml")]
pub struct Modules {
    /// A name from the list, or a printed part number
    name: Option<String>,
    /// Print only its description file, to start your own from
    #[arg(long, requires = "name")]
    toml: bool,
}

impl Modules {
    pub fn run(self) -> Result {
        let Some(name) = self.name else {
            let lines = lcd_spec::catalogue().map(|name| Ok(line(name, &Module::load(name, "")?)));
            return output::result(lines.collect::<Result<String>>()?);
        };
        let setup = Setup::new(Module::load(&name, "")?);
        let text =
            builtin_text(&name).ok_or("this is not a built-in module; use `check` for a file")?;
        // The figures are comments, so that either form can be saved as a description.
        let figures: String = summary(&setup)
            .lines()
            .map(|line| format!("# {line}").trim_end().to_owned() + "\n")
            .collect();
        output::result(if self.toml { text.to_owned() } else { format!("{figures}\n{text}") })
    }
}

fn line(name: &str, module: &Module) -> String {
    let size = format!("{}x{}", module.columns(), module.rows());
    let interface = match module.interface {
        Interface::Parallel => "parallel",
        Interface::I2c(_) => "I2C",
        Interface::Spi => "SPI",
        Interface::ParallelOrSpi => "par., SPI",
    };
    format!("{name:20}{size:6}{interface:10}{:10}{}\n", module.rom.name(), module.name())
}

fn summary(setup: &Setup) -> String {
    let line = |(heading, fact): (&str, String)| format!("  {heading:15}{fact}\n");
    let mut text = format!("{}\n", setup.module.name());
    text.extend(setup.summary().into_iter().map(line));
    let Connections { pins, facts } = setup.module.connections();
    if !pins.is_empty() {
        text += "\n  Pin  Name      Connect it to\n";
        text.extend(pins.iter().map(|[mark, name, to]| format!("  {mark:>3}  {name:10}{to}\n")));
    }
    text += "\n";
    text.extend(facts.into_iter().map(line));
    text
}

/// Check a description, and print the figures and the sequences that the driver will use
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd check panel.toml
  cargo lcd check panel.toml --osc-khz 270")]
pub struct Check {
    /// A .toml file, or a built-in module
    file: String,
    #[command(flatten)]
    options: PartOptions,
}

impl Check {
    pub fn run(self) -> Result {
        let is_misnamed =
            Path::new(&self.file).is_file() && !self.file.to_lowercase().ends_with(".toml");
        if is_misnamed && builtin_text(&self.file).is_none() {
            return Err(format!("a description's name ends in .toml; rename {}", self.file).into());
        }
        let setup = self.options.setup(&self.file)?;
        output::result(summary(&setup) + &setup.sequences())
    }
}

/// Print the code that the lcd_module attribute generates
#[derive(Args)]
#[command(after_help = "Example:\n  cargo lcd expand amc1602-i2c --i2c-khz 100")]
pub struct Expand {
    /// A built-in module, or a .toml file
    module: String,
    #[command(flatten)]
    options: PartOptions,
}

impl Expand {
    pub fn run(self) -> Result {
        let setup = self.options.setup(&self.module)?;
        let code = expand(
            &setup,
            &quote!(::lcd_runtime),
            (quote!(), quote!(pub)),
            &format_ident!("Panel"),
        );
        output::result(prettyplease::unparse(&syn::parse2(code)?))
    }
}
