//! The engine of `cargo lcd replay`: a logic analyser's capture, played into the simulator.
//!
//! The file is read twice and never held in memory. The first pass settles the wiring and how the
//! capture begins, and the `player` then runs it. The rules in `causes` watch both, and name the
//! mistake.
//!
//! Use it through that command, whose `--format json` is for programs. The items here are shared
//! with it alone, and are not a stable interface.

#![doc(hidden)]

mod backpack;
mod capture;
mod causes;
mod channels;
mod faults;
mod film;
mod first_pass;
mod i2c;
mod native;
mod opening;
mod player;
mod printer;
mod pulses;
mod report;
mod wiring;
mod words;

use std::path::PathBuf;

use lcd_spec::Module;
use lcd_spec::internal::Interface;

pub use self::backpack::Board;
use self::capture::{Capture, Source};
use self::causes::Inquiry;
use self::channels::Channels;
use self::film::Film;
use self::first_pass::FirstPass;
pub use self::opening::Nibble;
pub use self::printer::Format;
use self::printer::Printer;
use self::report::Report;
use self::wiring::{Stated, Wiring};

/// Any error, which is only ever shown.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// What is known of a capture, and what is wanted of it. These are the flags of `cargo lcd replay`.
pub struct Options {
    /// The capture.
    pub file: PathBuf,
    /// `LINE=NAME` for each channel whose name does not tell its line.
    pub channels: Vec<String>,
    /// The display's I2C address.
    pub address: Option<u8>,
    /// The display's backpack.
    pub backpack: Option<Board>,
    /// What the first pulse is, in a capture with no start-up.
    pub first_nibble: Option<Nibble>,
    /// Whether to list each instruction.
    pub list: bool,
    /// What to print.
    pub format: Format,
    /// Whether to draw every frame.
    pub wants_gif: bool,
}

/// What the display showed.
pub struct Pictures {
    /// The last frame.
    pub png: Vec<u8>,
    /// Every frame, if that was wanted and there are any.
    pub gif: Option<Vec<u8>>,
}

/// Plays a capture. The report goes to `print` as it grows, and what is for the person to `note`.
pub fn replay(
    module: &Module,
    options: Options,
    print: fn(&str) -> Result,
    note: fn(&str),
) -> Result<Pictures> {
    let capture = Capture::open(Source { path: options.file, note })?;
    let has_pins = !matches!(module.interface, Interface::I2c(_));
    let channels = Channels::choose(&capture.channels, &options.channels, has_pins)?;
    let stated = Stated {
        address: options.address,
        board: options.backpack,
        first_nibble: options.first_nibble,
    };
    let first_pass = FirstPass::new(&capture, &channels, module, &stated)?;
    note(&match &first_pass.wiring {
        Wiring::Pins { .. } | Wiring::Refused(_) => format!("read as {}", channels.flag),
        Wiring::Native(address) => {
            format!("read as {} --address {address:#04X}", channels.flag)
        }
        Wiring::Backpack(address, Board { name, .. }) => {
            format!("read as {} --address {address:#04X} --backpack {name}", channels.flag)
        }
    });

    let film = options.wants_gif.then(Film::default);
    let mut printer = Printer::new(print, options.format, options.list.then_some(module.rom), film);
    let mut inquiry = Inquiry::new(module, &first_pass);
    let ending = player::play(&capture, &channels.probes, module, &first_pass, &mut |shown| {
        inquiry.watch(shown);
        printer.show(shown);
    })?;
    let (film, diagnosis) = (printer.film.take(), &inquiry.close(&ending));
    printer.finish(&Report {
        module,
        first_pass: &first_pass,
        faults: &ending.faults,
        diagnosis,
    })?;
    let gif = film.map(|film| film.gif(note)).transpose()?.flatten();
    Ok(Pictures { png: ending.sim.png(), gif })
}
