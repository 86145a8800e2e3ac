//! Lists the catalogue and the ROMs for the tests, so that a new file is tested with no new code.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use lcd_fonts::Rom;
use lcd_fonts::internal::builtin_font;
use lcd_spec::Module;
use lcd_spec::internal::Interface;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var("OUT_DIR")?);

    let mut parts = String::new();
    // While working on the driver, `LCD_PARTS=amc2004c,st7032-16x2` spares building the others.
    println!("cargo::rerun-if-env-changed=LCD_PARTS");
    let only = env::var("LCD_PARTS").ok();
    let is_wanted =
        |name: &&str| only.as_ref().is_none_or(|only| only.split(',').any(|part| part == *name));
    for name in lcd_spec::catalogue().filter(is_wanted) {
        let module = Module::load(name, "")?;
        let kind = match (module.interface, module.ddram.controllers) {
            (Interface::I2c(_), _) => "native",
            (Interface::ParallelOrSpi, _) => "parallel_or_spi",
            (_, 1) => "parallel",
            (_, _) => "two_controllers",
        };
        writeln!(parts, "|| kits!({kind} {name:?}),")?;
    }
    fs::write(out.join("parts.rs"), format!("[{parts}]"))?;

    let mut roms = String::new();
    for rom in Rom::all() {
        let readings = String::from_iter((0..=u8::MAX).filter_map(|code| rom.reading(code)));
        let letters = String::from_iter(builtin_font(rom).glyphs().into_keys());
        writeln!(roms, "rom!({:?}, {readings:?}, {letters:?});", rom.name())?;
    }
    fs::write(out.join("roms.rs"), format!("{{ {roms} }}"))?;
    Ok(())
}
