//! Lists the built-in descriptions, so that adding a part means adding a file and nothing else.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for folder in ["modules", "controllers"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut names = Vec::new();
        for entry in fs::read_dir(root.join(folder))? {
            let file = entry?.file_name();
            names.extend(file.to_string_lossy().strip_suffix(".toml").map(str::to_owned));
        }
        names.sort();
        let mut list = String::new();
        for name in names {
            let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/{folder}/{name}.toml")"#);
            writeln!(list, "({name:?}, include_str!({path})),")?;
        }
        fs::write(out.join(format!("{folder}.rs")), format!("&[{list}]"))?;
    }
    Ok(())
}
