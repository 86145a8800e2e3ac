//! `preview`: text as a module shows it.

use std::path::PathBuf;

use clap::Args;
use lcd_fonts::internal::composed;
use lcd_runtime::__private::{Map, State};
use lcd_sim::{Builder, Sim};
use lcd_spec::internal::Setup;

use crate::part::PartOptions;
use crate::{Result, encode, output};

/// Show text as a module does, in the terminal or as a PNG
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd preview amc1602-i2c '21.5°C\\nカタカナ'
  cargo lcd preview ac161a 'Привет' --out hello.png")]
pub struct Preview {
    /// A built-in module, or a .toml file
    module: String,
    /// The text; \n starts a new row, and \\ is a backslash
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Write a PNG in the part's proportions
    #[arg(long, short, visible_alias = "png", value_name = "FILE.png")]
    out: Option<PathBuf>,
    #[command(flatten)]
    options: PartOptions,
}

impl Preview {
    pub fn run(self) -> Result {
        let setup = self.options.setup(&self.module)?;
        let parts: Vec<_> = self.text.split("\\\\").map(|part| part.replace("\\n", "\n")).collect();
        let text = String::from_iter(composed(&parts.join("\\")));
        encode::note_lacking(setup.encoding, &text);

        let sim = show(&setup, &text)?;
        match &self.out {
            Some(path) => output::file(path, &sim.png())?,
            None => output::picture(&sim.art(output::terminal_width())),
        }
        output::result(sim.text() + "\n")
    }
}

/// Places the text with the driver's own function, on a map made at run time.
fn show(setup: &Setup, text: &str) -> Result<Sim> {
    let (module, ddram) = (&setup.module, &setup.module.ddram);
    let map = Map {
        columns: module.columns(),
        rows: module.rows(),
        line_length: ddram.line_length,
        line_stride: ddram.line_stride,
        wraps: ddram.wraps,
        run_columns: ddram.run_columns,
        starts: &ddram.starts,
        following: &[],
    };
    let codes = setup.encoding.text(text).into_iter().flat_map(|piece| piece.codes);
    let mut state = State::START;
    let cells: Vec<_> = codes.filter_map(|code| Some((state.place(&map, code)?, code))).collect();
    if (1..cells.len())
        .any(|index| cells[..index].iter().rev().any(|cell| cell.0 == cells[index].0))
    {
        output::note("the text writes over part of itself");
    }
    let sim = Builder::from(module.clone()).rom(setup.encoding.rom.name())?.build();
    sim.stage(setup.encoding.tall, &cells);
    Ok(sim)
}
