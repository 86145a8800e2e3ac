//! `encode`: text to ROM codes.

use clap::Args;
use lcd_fonts::internal::{Encoding, Fit, builtin_font, quoted};

use crate::part::PartOptions;
use crate::{Result, output};

/// Turn text into ROM codes, and say which characters the ROM lacks
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd encode '21.5°C'
  cargo lcd encode --rom cyrillic 'Привет'
  cargo lcd encode --module st7032-16x2 --strict 'Café'")]
pub struct Encode {
    /// The text
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// The module whose ROM to use
    #[arg(long, default_value = "generic-16x1")]
    module: String,
    /// Fail if the ROM lacks a character, as text! does
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    options: PartOptions,
}

impl Encode {
    pub fn run(self) -> Result {
        let encoding = self.options.setup(&self.module)?.encoding;
        if !note_lacking(encoding, &self.text) && self.strict {
            return Err("the ROM lacks some of the text; reword it, or leave out --strict".into());
        }
        let codes = encoding.text(&self.text).into_iter().flat_map(|piece| piece.codes);
        output::result(Vec::from_iter(codes.map(|code| format!("{code:02X}"))).join(" ") + "\n")
    }
}

/// Tells the person of each character that is not shown as itself. Returns whether all are.
pub fn note_lacking(encoding: Encoding, text: &str) -> bool {
    let mut told = Vec::new();
    for piece in encoding.text(text) {
        if piece.fit == Fit::Exact || told.contains(&piece.character) {
            continue;
        }
        told.push(piece.character);
        let shown = match piece.codes.first().and_then(|&code| encoding.rom.reading(code)) {
            Some(reading) => format!("shows as '{reading}'"),
            None => "is left out".to_owned(),
        };
        let in_font = builtin_font(encoding.rom).glyph(piece.character).is_some();
        let remedy = if in_font { "; font! has it" } else { "" };
        let (rom, name) = (encoding.rom.name(), quoted(piece.character));
        output::note(format_args!("ROM {rom} lacks {name}, which {shown}{remedy}"));
    }
    told.is_empty()
}
