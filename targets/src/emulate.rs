//! Running an image, to get its tape.

use std::path::Path;
use std::process::Command;

use crate::build::Machine;
use crate::{FOLDER, Result, run};

pub fn tape(machine: Machine, image: &Path) -> Result<Vec<u8>> {
    match machine {
        Machine::Host => run(&mut Command::new(image)),
        Machine::Avr => simavr(image),
        Machine::CortexM0 => qemu(image),
    }
}

fn simavr(image: &Path) -> Result<Vec<u8>> {
    let trace = run(Command::new(format!("{FOLDER}/../.ci/trace-avr")).arg(image))?;
    let trace = String::from_utf8(trace)?;
    let bytes = trace.lines().filter_map(|line| line.split_once(" GPIOR0 "));
    bytes.map(|(_cycle, byte)| Ok(byte.parse()?)).collect()
}

fn qemu(image: &Path) -> Result<Vec<u8>> {
    let line = "60 qemu-system-arm -M microbit -display none -serial none -monitor none -nic none \
        -chardev file,id=tape,path=/dev/stdout \
        -semihosting-config enable=on,target=native,chardev=tape -kernel";
    run(Command::new("timeout").args(line.split_whitespace()).arg(image))
}
