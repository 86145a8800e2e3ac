//! `cargo lcd`, which is `cargo xtask` in the checkout.
//!
//! Results go to standard output. Pictures and notes for the person go to standard error.

mod describe;
mod edit;
mod encode;
mod fit;
mod font;
mod output;
mod page;
mod part;
mod preview;
mod replay;

use std::env;
use std::process::ExitCode;

use clap::Parser;

/// Any error, which is only ever shown.
type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const EXAMPLES: &str = "Examples:
  cargo lcd font glyphs.png
  cargo lcd edit icons.png
  cargo lcd encode '21.5°C'
  cargo lcd modules generic-20x4 --toml > panel.toml
  cargo lcd check panel.toml
  cargo lcd preview amc1602-i2c 'Hello\\nworld'
  cargo lcd replay capture.sr --module generic-16x2";

/// Tools for HD44780-family character LCDs.
#[derive(Parser)]
#[command(name = "cargo-lcd", bin_name = "cargo lcd", version, after_help = EXAMPLES)]
enum Command {
    Font(font::Font),
    Edit(edit::Edit),
    Encode(encode::Encode),
    Modules(describe::Modules),
    Check(describe::Check),
    Expand(describe::Expand),
    Preview(preview::Preview),
    Replay(replay::Replay),
}

fn main() -> ExitCode {
    // Cargo passes the subcommand's own name first.
    let arguments = env::args_os().enumerate().filter(|(index, word)| *index != 1 || word != "lcd");
    let outcome = match Command::parse_from(arguments.map(|(_, word)| word)) {
        Command::Font(command) => command.run(),
        Command::Edit(command) => command.run(),
        Command::Encode(command) => command.run(),
        Command::Modules(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Expand(command) => command.run(),
        Command::Preview(command) => command.run(),
        Command::Replay(command) => command.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::error(&error);
            ExitCode::FAILURE
        }
    }
}
