//! `edit`: a glyph editor in the browser, for the very file that the firmware compiles.

mod api;
mod document;
mod png_sheet;
mod server;

use std::path::PathBuf;

use clap::Args;

use crate::{Result, output};
use document::Document;

/// Draw custom characters in the browser, and save them to the file that the firmware compiles
#[derive(Args)]
#[command(after_help = "The editor runs until Ctrl-C, and answers this computer alone.

Examples:
  cargo lcd edit icons.png
  cargo lcd edit icons.txt --module ws0010-20x4 --no-open")]
pub struct Edit {
    /// Any file that `font` reads. A new one may be .png, .txt, .rs, .h or .json
    file: PathBuf,
    /// Only print the address, and open no browser
    #[arg(long)]
    no_open: bool,
    /// The module to show the glyphs on: a built-in one, or a .toml file
    #[arg(long, default_value = "generic-16x2")]
    module: String,
}

impl Edit {
    pub fn run(self) -> Result {
        lcd_spec::Module::load(&self.module, "")?;
        let mut editor = api::Editor { document: Document::open(&self.file)?, module: self.module };
        let server = server::Server::bind()?;
        output::result(format!("{}\n", server.url()))?;
        if !self.no_open && open::that_detached(server.url()).is_err() {
            output::note("no browser could be opened; go to that address in one");
        }
        server.run(|call, body| editor.answer(call, body));
        Ok(())
    }
}
