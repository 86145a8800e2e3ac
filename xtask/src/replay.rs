//! `replay`: a logic analyser's capture, played into the simulator.

use std::path::PathBuf;

use clap::Args;
use lcd_fonts::Rom;
use lcd_replay::{Board, Format, Nibble, Options, replay};
use lcd_spec::Module;
use lcd_spec::internal::{Interface, Oscillator};

use crate::{Result, output};

/// Show the text that a logic analyser's capture gives, and name the mistake in it
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd replay capture.sr --module generic-16x2
  cargo lcd replay wokwi.vcd --module generic-20x4 --channels scl=D0,sda=D1 --list
  cargo lcd replay digital.csv --module amc1602-i2c --out display.gif")]
pub struct Replay {
    /// A sigrok .sr or CSV, a VCD, or Saleae's digital CSV, of at most 8 GiB unpacked
    file: PathBuf,
    /// A built-in module, or a .toml file
    #[arg(long, short)]
    module: String,
    /// The channel of each line: rs, e, d4 to d7 and perhaps rw, e2, d0 to d3; or scl and sda
    #[arg(long, value_name = "LINE=NAME,..", value_delimiter = ',')]
    channels: Vec<String>,
    /// The I2C address, in hexadecimal
    #[arg(long, value_parser = address)]
    address: Option<u8>,
    /// pcf8574, mcp23008, rgb-shield, or the lines on P0 to P7, such as d4,d5,d6,d7,e,rw,rs,bl
    #[arg(long, value_parser = Board::parse)]
    backpack: Option<Board>,
    /// Which half of a byte the first pulse is, in a capture with no start-up
    #[arg(long, value_parser = ["high", "low"])]
    first_nibble: Option<String>,
    /// a00, a02, cyrillic, st7032, us2066-c or western [default: from the description]
    #[arg(long)]
    rom: Option<String>,
    /// Draw and judge at this oscillator [default: draw at the fastest, judge at the typical]
    #[arg(long, value_name = "KHZ", value_parser = clap::value_parser!(u32).range(10..=100_000))]
    osc_khz: Option<u32>,
    /// List each instruction in words, with its time
    #[arg(long, conflicts_with = "format")]
    list: bool,
    /// What to print; JSON has every frame
    #[arg(long, short, value_parser = ["text", "json"], default_value = "text")]
    format: String,
    /// Draw the last frame as a PNG, BMP or JPEG, or every frame as a GIF
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
}

fn address(text: &str) -> std::result::Result<u8, &'static str> {
    let address = u8::from_str_radix(text.to_lowercase().trim_start_matches("0x"), 16).ok();
    address.filter(|address| *address < 0x80).ok_or("give seven bits in hexadecimal, such as 0x27")
}

impl Replay {
    pub fn run(self) -> Result {
        let module = self.module()?;
        let inputs = module.files.iter().map(|file| (file, "the description"));
        output::check_targets(inputs.chain([(&self.file, "the capture")]), &self.out)?;
        let extension = self.out.as_ref().and_then(|path| path.extension());
        let options = Options {
            file: self.file,
            channels: self.channels,
            address: self.address,
            backpack: self.backpack,
            first_nibble: self
                .first_nibble
                .map(|it| if it == "high" { Nibble::High } else { Nibble::Low }),
            list: self.list,
            format: if self.format == "json" { Format::Json } else { Format::Text },
            wants_gif: extension.is_some_and(|it| it.eq_ignore_ascii_case("gif")),
        };
        let pictures =
            replay(&module, options, |text| output::result(text), |text| output::note(text))?;
        match (&self.out, pictures.gif) {
            (None, _) => Ok(()),
            (Some(path), Some(gif)) => output::file(path, &gif),
            (Some(path), None) => output::file(path, &output::picture_for(path, pictures.png)?),
        }
    }

    fn module(&self) -> Result<Module> {
        let mut module = Module::load(&self.module, "")?;
        if module.interface == Interface::Spi {
            return Err("the module is on SPI; replay reads parallel pins and I2C".into());
        }
        if let Some(rom) = &self.rom {
            module.rom = Rom::named(rom)?;
        }
        if let Some(hz) = self.osc_khz.map(|khz| khz * 1000) {
            module.oscillator =
                Oscillator { min: module.oscillator.min.min(hz), typical: hz, max: hz };
        }
        Ok(module)
    }
}
