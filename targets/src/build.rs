//! The ways that the programs are built.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fmt};

use crate::{FOLDER, Result, run};

/// Where `.ci/cross` builds.
const IMAGES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../target/cross");

#[derive(Clone, Copy, PartialEq)]
pub enum Machine {
    Host,
    Avr,
    CortexM0,
}

/// A machine, and the compiler's settings.
#[derive(Clone, Copy)]
pub struct Build {
    pub machine: Machine,
    opt_level: &'static str,
    lto: bool,
}

impl Build {
    pub const HOST: Self = Self { machine: Machine::Host, opt_level: "0", lto: false };
    /// What avr-hal's template has.
    pub const USUAL_AVR: Self = Self { machine: Machine::Avr, opt_level: "s", lto: true };

    pub fn for_targets() -> impl Iterator<Item = Self> {
        let settings = [("s", true), ("z", true), ("3", true), ("s", false)];
        [Machine::Avr, Machine::CortexM0].into_iter().flat_map(move |machine| {
            settings.map(|(opt_level, lto)| Self { machine, opt_level, lto })
        })
    }

    /// Builds what a flag of cargo's chooses. `CROSS` may name a stand-in for `.ci/cross`, to try
    /// another compiler.
    pub fn compile(self, choice: &str) -> Result {
        let cross = env::var("CROSS").unwrap_or(format!("{FOLDER}/../.ci/cross"));
        let mut command = Command::new(if self.target().is_some() { &cross } else { "cargo" });
        command
            .args(self.target())
            .args(["build", "--quiet", "--locked", "--release", choice])
            .env("CARGO_TARGET_DIR", IMAGES)
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", self.opt_level)
            .env("CARGO_PROFILE_RELEASE_LTO", self.lto.to_string())
            .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", if self.lto { "1" } else { "16" })
            .current_dir(format!("{FOLDER}/programs"));
        if self.machine == Machine::CortexM0 {
            // Its `core` comes prebuilt from rustup, whatever the program's level.
            for package in ["core", "compiler_builtins"] {
                command.arg(format!("--config=profile.release.package.{package}.opt-level='s'"));
            }
        }
        if self.machine == Machine::Avr && !self.lto {
            // The path of each file with an `async fn` would be in RAM, and leave too little stack.
            command.arg("--config=target.avr-none.rustflags=['-Zlocation-detail=none']");
        }
        run(&mut command).map(drop)
    }

    /// Where the image is that was compiled last.
    pub fn image(self, name: &str) -> PathBuf {
        let (target, ending) =
            (self.target().unwrap_or("."), if self.machine == Machine::Avr { ".elf" } else { "" });
        format!("{IMAGES}/{target}/release/{name}{ending}").into()
    }

    fn target(self) -> Option<&'static str> {
        match self.machine {
            Machine::Host => None,
            Machine::Avr => Some("avr-none"),
            Machine::CortexM0 => Some("thumbv6m-none-eabi"),
        }
    }
}

impl fmt::Display for Build {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let machine = match self.machine {
            Machine::Host => "host",
            Machine::Avr => "avr",
            Machine::CortexM0 => "m0",
        };
        write!(f, "{machine}-{}", if self.lto { self.opt_level } else { "no-lto" })
    }
}
