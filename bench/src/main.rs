//! Runs this driver and its peers on the same job, and prints the tables of docs/performance.md.
//! It fails if this driver is wrong, slow, large or able to panic.

mod size;
mod time;

use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<ExitCode> {
    let mut failures = time::report()?;
    failures.extend(size::report()?);
    for failure in &failures {
        eprintln!("FAILED: {failure}");
    }
    Ok(if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
