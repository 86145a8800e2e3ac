//! What the macros cost at compile time. These are real times, so they have no budget.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::{Result, run};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/target/firmware");
const PARTS: [&str; 10] = [
    "amc1602-i2c",
    "amc2004c",
    "amc1601b",
    "ac161a",
    "acm1604d",
    "generic-16x2",
    "generic-20x4",
    "generic-40x4",
    "aip31068-16x2",
    "st7032-16x2",
];

pub fn report() -> Result<()> {
    let folder = Path::new(FOLDER);
    fs::create_dir_all(folder.join("src"))?;
    let cargo = |command: &str| -> Result<Duration> {
        let mut cargo = Command::new("cargo");
        cargo.args(command.split(' ')).env_remove("CARGO_TARGET_DIR").current_dir(folder);
        let start = Instant::now();
        run(&mut cargo).map(|_| start.elapsed())
    };
    let write_source = |modules: usize| {
        let module = |(n, part)| format!("#[lcd_runtime::lcd_module({part:?})] pub struct P{n};");
        let modules = String::from_iter(PARTS[..modules].iter().enumerate().map(module));
        fs::write(folder.join("src/lib.rs"), format!("#![no_std] use lcd_runtime as _; {modules}"))
    };

    println!("| Build | Time |\n|---|---:|");
    write_source(1)?;
    for (name, features) in [("with", "'images'"), ("without", "")] {
        let runtime = format!("{{ path = '../../../lcd-runtime', features = [{features}] }}");
        let package = "{ name = 'firmware', edition = '2024' }";
        let manifest =
            format!("package = {package}\ndependencies.lcd-runtime = {runtime}\n[workspace]");
        fs::write(folder.join("Cargo.toml"), manifest)?;
        cargo("fetch").and_then(|_| cargo("clean"))?;
        println!("| Clean, {name} `images` | {:.0?} |", cargo("build --release")?);
    }

    let fastest_check = |modules| -> Result<Duration> {
        let check = |_| write_source(modules).map_err(Into::into).and_then(|()| cargo("check"));
        Ok((0..30).map(check).collect::<Result<Vec<_>>>()?.into_iter().min().unwrap_or_default())
    };
    let empty = fastest_check(0)?;
    for (name, modules) in [("one module", 1), ("ten modules", 10)] {
        println!(
            "| Added to a check by {name} | {:.0?} |",
            fastest_check(modules)?.saturating_sub(empty)
        );
    }

    write_translations(folder)?;
    let check = |_| cargo("clean --package firmware").and_then(|_| cargo("check"));
    let fastest = (0..5).map(check).collect::<Result<Vec<_>>>()?.into_iter().min();
    println!("| A first check of 2,880 translations | {:.1?} |", fastest.unwrap_or_default());
    Ok(())
}

/// A crate with six languages, which each have the 60 messages of an Uno's file eight times.
fn write_translations(folder: &Path) -> Result<()> {
    let mut variants = String::new();
    for (index, name) in ["en", "cs", "pl"].repeat(2).into_iter().enumerate() {
        let messages =
            fs::read_to_string(format!("{}/uno/lang/{name}.json", env!("CARGO_MANIFEST_DIR")))?;
        fs::write(
            folder.join(format!("{index}.json")),
            format!("[{}]", [&messages[..]; 8].join(",")),
        )?;
        variants += &format!("#[file(\"{index}.json\")] L{index},");
    }
    let source = format!(
        "#![no_std] #[lcd_runtime::lcd_module(\"generic-20x4\")] pub struct Panel;
        #[lcd_runtime::lcd_strings(Panel)] pub enum Language {{ {variants} }}"
    );
    Ok(fs::write(folder.join("src/lib.rs"), source)?)
}
