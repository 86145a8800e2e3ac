//! `preview`: text as a module shows it, and whether a file of strings fits.

use std::path::PathBuf;

use clap::Args;
use lcd_fonts::internal::quoted;
use lcd_fonts::sheet::{self, Options};
use lcd_spec::internal::Setup;
use lcd_strings::unescaped;

use crate::fit::Layout;
use crate::page::Page;
use crate::part::PartOptions;
use crate::{Result, encode, output};

/// Show text as a Screen with the built-in font does, or check a file of strings
#[derive(Args)]
#[command(after_help = "Examples:
  cargo lcd preview amc1602-i2c '21.5°C\\nカタカナ'
  cargo lcd preview generic-20x4 'Привет' --out hello.png
  cargo lcd preview generic-16x2 --strings pl.txt
  cargo lcd preview generic-20x4 --strings de.po --wrap --reserve 2")]
pub struct Preview {
    /// A built-in module, or a .toml file
    module: String,
    /// The text; \n starts a new row, and \\ is a backslash
    #[arg(allow_hyphen_values = true, required_unless_present = "strings")]
    text: Option<String>,
    /// Write a PNG, GIF, BMP or JPEG in the part's proportions
    #[arg(long, short, visible_alias = "png", value_name = "FILE.png")]
    out: Option<PathBuf>,
    /// Check each message of a .json, .ftl or .po file, or each line of another, as a page, and fail if one is too large or is not shown exactly
    #[arg(long, value_name = "FILE", conflicts_with_all = ["text", "out"])]
    strings: Option<PathBuf>,
    /// Take letters from this sheet first, as the sheet option of #[lcd_strings] does
    #[arg(long, value_name = "FILE", conflicts_with = "no_font")]
    sheet: Option<PathBuf>,
    /// Use the ROM alone, as write_str does
    #[arg(long)]
    no_font: bool,
    /// Break the text into rows, as wrap_text does
    #[arg(long)]
    wrap: bool,
    /// Keep this many slots from the letters, as reserve_slots does for icons and bars
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = clap::value_parser!(u8).range(..=8), conflicts_with = "no_font")]
    reserve: u8,
    #[command(flatten)]
    options: PartOptions,
}

impl Preview {
    pub fn run(self) -> Result {
        let setup = self.options.setup(&self.module)?;
        let sheet = self.sheet.as_ref().map(|path| sheet::read(path, &Options::default()));
        let glyphs = sheet.transpose()?.map_or(Vec::new(), |sheet| sheet.glyphs);
        let own = (!self.no_font).then_some(&glyphs[..]);
        let layout = Layout { setup: &setup, own, reserved: self.reserve, wraps: self.wrap };
        if let Some(path) = &self.strings {
            return layout.check(path);
        }
        output::check_targets(
            setup
                .module
                .files
                .iter()
                .map(|file| (file, "the description"))
                .chain(self.sheet.iter().map(|file| (file, "the sheet"))),
            &self.out,
        )?;
        let text = self.text.as_deref().unwrap_or_default();
        let page = layout.page(&unescaped(text));
        let (sim, overlaps) = page.show(&setup)?;
        if self.no_font {
            encode::note_lacking(setup.encoding, &unescaped(text));
        } else {
            let slots = if setup.encoding.tall { 4_u8 } else { 8 }.saturating_sub(self.reserve);
            output::note(format_args!(
                "the page needs {} slots, and there are {slots}",
                page.slots_needed
            ));
            inexact(&setup, &page).iter().for_each(output::note);
        }
        if overlaps {
            output::note("the text writes over part of itself");
        }
        match &self.out {
            Some(path) => output::file(path, &output::picture_for(path, sim.png())?)?,
            None => output::picture(&sim.art(output::terminal_width())),
        }
        output::result(sim.text() + "\n")
    }
}

/// What is not shown as itself.
pub fn inexact(setup: &Setup, page: &Page) -> Vec<String> {
    let rom = setup.encoding.rom;
    let shown =
        |&(letter, code): &(char, u8)| format!("{letter} as {}", rom.reading(code).unwrap_or("?"));
    let fallbacks = Vec::from_iter(page.fallbacks.iter().map(shown)).join(", ");
    let fallbacks = (!fallbacks.is_empty())
        .then(|| format!("it needs {} slots, so it shows {fallbacks}", page.slots_needed));
    let missing = page
        .missing
        .iter()
        .map(|&lacked| format!("ROM {} lacks {}, and no font has it", rom.name(), quoted(lacked)));
    fallbacks.into_iter().chain(missing).collect()
}
