//! Lists the catalogue and the ROMs for the tests, so that a new file is tested with no new code.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use lcd_fonts::Rom;
use lcd_fonts::internal::builtin_font;
use lcd_spec::Module;
use lcd_spec::internal::Interface;

/// Each driver takes time to compile, so other parts get only their usual wiring, unless `LCD_PARTS`
/// names them or is `all`.
const ON_EVERY_WIRING: [&str; 5] =
    ["amc1602-i2c", "amc2004c", "generic-8x2", "generic-16x2", "generic-40x4"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var("OUT_DIR")?);

    println!("cargo::rerun-if-env-changed=LCD_PARTS");
    let asked = env::var("LCD_PARTS").unwrap_or_default();
    let asked = Vec::from_iter(asked.split(',').map(str::trim).filter(|name| !name.is_empty()));
    let is_known = |name: &str| name == "all" || lcd_spec::catalogue().any(|part| part == name);
    if let Some(name) = asked.iter().find(|name| !is_known(name)) {
        let fix = "give `all`, or names from `cargo xtask modules` with commas between them";
        return Err(format!("LCD_PARTS has no part {name}; {fix}").into());
    }

    let mut parts = String::new();
    for name in lcd_spec::catalogue() {
        let module = Module::load(name, "")?;
        let kind = match (module.interface, module.ddram.controllers) {
            (Interface::I2c(_), _) => "native",
            (Interface::ParallelOrSpi, _) => "parallel_or_spi",
            (_, 1) => "parallel",
            (_, _) => "two_controllers",
        };
        writeln!(parts, "|| usual_kits!({kind} {name:?}),")?;
        if ON_EVERY_WIRING.contains(&name) || asked.contains(&name) || asked.contains(&"all") {
            writeln!(parts, "|| other_kits!({kind} {name:?}),")?;
        }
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
