//! Builds the programs in `programs/` for the host, an ATmega328P and a Cortex-M0, runs them, and
//! fails unless every image does exactly what the host's does and ends on the right display.
//!
//! Arguments such as `avr` or `avr-s` choose among the builds. Given an `.elf` file, it searches
//! that AVR image for the compiler's fault instead.

mod build;
mod emulate;
mod fault;
mod listing;
mod program;
mod tape;

use std::path::Path;
use std::process::{Command, ExitCode};

use build::{Build, Machine};
use listing::Listing;
use program::Program;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

fn main() -> ExitCode {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let failures = match &arguments[..] {
        [image] if image.ends_with(".elf") => search(image.as_ref()),
        wanted => compare(wanted),
    };
    let failures = failures.unwrap_or_else(|error| vec![error.to_string()]);
    for failure in &failures {
        eprintln!("FAILED: {failure}");
    }
    if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn search(image: &Path) -> Result<Vec<String>> {
    let faults = Listing::of(image)?.lost_products();
    if faults.is_empty() {
        println!("No product is lost in {}.", image.display());
    }
    Ok(faults)
}

fn compare(wanted: &[String]) -> Result<Vec<String>> {
    let is_wanted = |build: &Build| {
        wanted.is_empty() || wanted.iter().any(|name| build.to_string().starts_with(name))
    };
    let builds = Vec::from_iter(Build::for_targets().filter(is_wanted));
    if builds.is_empty() {
        let names = Vec::from_iter(Build::for_targets().map(|build| build.to_string()));
        return Err(format!("give an .elf file, or some of {}", names.join(", ")).into());
    }

    let (programs, mut failures, mut tapes) = (Program::all()?, Vec::new(), Vec::new());
    Build::HOST.compile("--bins")?;
    for program in &programs {
        let tape = emulate::tape(Machine::Host, &Build::HOST.image(&program.name))?;
        if let Err(fault) = program.check_glass(&tape) {
            failures.push(format!("{} on the host: {fault}", program.name));
        }
        tapes.push(tape);
    }
    for build in builds {
        build.compile("--bins")?;
        let before = failures.len();
        for (program, expected) in programs.iter().zip(&tapes) {
            let faults = check(build, program, expected).unwrap_or_else(|e| vec![e.to_string()]);
            failures.extend(faults.iter().map(|it| format!("{}, {build}: {it}", program.name)));
        }
        println!("{build}: {} programs, {} faults", programs.len(), failures.len() - before);
    }
    fault::report()?;
    Ok(failures)
}

/// What is wrong with one image, given the host's tape.
fn check(build: Build, program: &Program, expected: &[u8]) -> Result<Vec<String>> {
    let image = build.image(&program.name);
    let tape = emulate::tape(build.machine, &image)?;
    let mut faults = Vec::from_iter(tape::difference(&tape, expected));
    faults.extend(program.check_glass(&tape).err().map(|fault| fault.to_string()));
    if build.machine == Machine::Avr {
        let listing = Listing::of(&image)?;
        faults.extend(listing.lost_products());
        faults.extend(listing.exposed_products());
    }
    Ok(faults)
}

/// Runs a program, and returns what it prints.
fn run(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output();
    let output =
        output.map_err(|cause| format!("{command:?}: {cause}; .ci/packages installs the tools"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed:\n{errors}").into());
    }
    Ok(output.stdout)
}
