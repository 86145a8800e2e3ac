//! Runs this driver and its peers on the same job, and prints the tables of docs/performance.md.
//! It fails if this driver is wrong, slow, large or able to panic.
//!
//! With the argument `builds`, it times the compiler instead.

mod builds;
mod size;
mod time;

use std::process::{Command, ExitCode};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<ExitCode> {
    if std::env::args().nth(1).is_some_and(|word| word == "builds") {
        return builds::report().map(|()| ExitCode::SUCCESS);
    }
    let mut failures = time::report()?;
    failures.extend(size::report()?);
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
