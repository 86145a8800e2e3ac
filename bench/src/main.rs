//! Runs this driver and its peers on the same job, and prints the tables of docs/performance.md.
//! It fails if this driver is wrong, slow, large or able to panic.
//!
//! With the argument `builds`, it times the compiler instead. With `time`, `size`, `uno` or
//! `products`, it runs that part alone.

mod builds;
mod size;
mod stack;
mod time;
mod uno;

use std::process::{Command, ExitCode};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const CROSS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../.ci/cross");

fn main() -> Result<ExitCode> {
    let parts: &[fn() -> Result<Vec<String>>] = match std::env::args().nth(1).as_deref() {
        None => &[
            time::report,
            size::report,
            uno::report,
            uno::widgets,
            uno::products,
            uno::translations,
            uno::check_rules,
        ],
        Some("time") => &[time::report],
        Some("size") => &[size::report],
        Some("uno") => &[uno::report, uno::widgets],
        Some("products") => &[uno::products, uno::translations],
        Some("builds") => return builds::report().map(|()| ExitCode::SUCCESS),
        Some(_) => return Err("give time, size, uno, products, builds or nothing".into()),
    };
    let failures = parts.iter().map(|part| part()).collect::<Result<Vec<_>>>()?.concat();
    for failure in &failures {
        eprintln!("FAILED: {failure}");
    }
    Ok(if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Runs a program, and returns what it prints.
fn run(command: &mut Command) -> Result<String> {
    let output = command.output();
    let output =
        output.map_err(|cause| format!("{command:?}: {cause}; .ci/packages installs the tools"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed:\n{errors}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
