//! Lists the catalogue and the ROMs for the tests, so that a new file is tested with no new code.
//! It also makes their random formats.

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

    let rng = &mut fastrand::Rng::with_seed(1);
    let formats = String::from_iter((0..160).map(|_| random_format(rng)));
    fs::write(out.join("formats.rs"), format!("{{ {formats} }}"))?;
    Ok(())
}

/// A format, its width, and what makes its values. A format has to be a literal, so it is made here.
fn random_format(rng: &mut fastrand::Rng) -> String {
    let mut one_of = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let integer = one_of(&["u8", "i8", "u16", "i16", "u32", "i32"]);
    let (value, ending) = match one_of(&["integer", "integer", "float", "text"]) {
        "integer" => (format!("integer as {integer}"), one_of(&["", "", "", "x", "X", "o", "b"])),
        other => (other.to_owned(), one_of(&["", ".0", ".1", ".2", ".7"])),
    };
    let align = one_of(&["", "", "", "<", "^", ">", "*<", "0^", ":>", "<<"]);
    let flags = [one_of(&["", "+"]), one_of(&["", "#"]), one_of(&["", "", "0"])].concat();
    let width = one_of(&["", "", "1", "2", "3", "5", "8", "11", "20"]);
    format!(
        "check!(\"{{:{align}{flags}{width}{ending}}}|\", {:?}, {value});\n",
        width.parse::<usize>().ok()
    )
}
