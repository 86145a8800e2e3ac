//! `font`: glyph sheets to CGRAM patterns.

mod format;
mod picture;

use std::path::PathBuf;

use clap::Args;
use lcd_fonts::Rom;
use lcd_fonts::sheet::{self, Glyph, Options};

use crate::{Result, output};
pub use format::Format;

/// Past this many, the glyphs that the ROM has are counted and not listed.
const MOST_LISTED: usize = 8;

/// Turn a sheet of drawings into custom characters (CGRAM patterns)
#[derive(Args)]
#[command(after_help = "Whatever is not stated is worked out from the sheet, and reported.

Examples:
  cargo lcd font glyphs.png
  cargo lcd font icons.png --pick 0-2 --names bell,heart,lock --format c
  cargo lcd font sketch.ino --format text
  cargo lcd font 5x8.bdf --chars 'éèç' --out src/letters.rs
  cargo lcd font screenshot.png --origin 81,290 --dot 57.25x62 --grid 1x1")]
pub struct Font {
    /// A PNG, BMP, GIF or JPEG image, a BDF font, source code, or text drawn with "#" and "."
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
    /// Write to a file, whole or not at all
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Also draw the glyphs to a PNG, GIF, BMP or JPEG
    #[arg(long, value_name = "FILE.png")]
    preview: Option<PathBuf>,
    /// The ROM to look in for glyphs that need no slot
    #[arg(long, default_value = "a00")]
    rom: String,
    #[command(flatten)]
    sheet: SheetFlags,
}

/// Their values are parsed by `lcd-fonts`, as those of the macros are.
#[derive(Args)]
#[command(next_help_heading = "Reading the sheet")]
struct SheetFlags {
    /// 5x7, 5x8 or 5x10
    #[arg(long)]
    size: Option<String>,
    /// Pixels to the first dot
    #[arg(long, value_name = "X,Y")]
    origin: Option<String>,
    /// Pixels from dot to dot; fractions are allowed
    #[arg(long, value_name = "W[xH]")]
    dot: Option<String>,
    /// Pixels from glyph to glyph
    #[arg(long, value_name = "WxH")]
    cell: Option<String>,
    /// Columns and rows of glyphs
    #[arg(long, value_name = "CxR")]
    grid: Option<String>,
    /// dark, light or opaque
    #[arg(long)]
    ink: Option<String>,
    /// The least brightness that counts as light, from 1 to 255
    #[arg(long, value_name = "N")]
    threshold: Option<String>,
    /// yes, to leave out ink between the cells
    #[arg(long)]
    crop: Option<String>,
    /// rows or columns
    #[arg(long)]
    order: Option<String>,
    /// Keep only these cells, counted from 0
    #[arg(long, value_name = "0,2,5-7")]
    pick: Option<String>,
    /// Keep only these characters of a font, or say which character each cell is
    #[arg(long, value_name = "TEXT")]
    chars: Option<String>,
    /// A name for each glyph
    #[arg(long, value_name = "A,B")]
    names: Option<String>,
}

impl SheetFlags {
    fn options(&self) -> Result<Options> {
        let mut options = Options::default();
        macro_rules! pass_on {
            ($($flag:ident)*) => {
                $(if let Some(value) = &self.$flag {
                    options.set(stringify!($flag), value)?;
                })*
            };
        }
        pass_on!(size origin dot cell grid ink threshold crop order pick chars names);
        Ok(options)
    }
}

impl Font {
    pub fn run(self) -> Result {
        let rom = Rom::named(&self.rom)?;
        let sheet = sheet::read(&self.file, &self.sheet.options()?)?;
        let targets = self.out.iter().chain(&self.preview);
        output::check_targets([(&self.file, "the sheet itself")], targets)?;
        if let Some(path) =
            self.out.as_ref().filter(|path| image::ImageFormat::from_path(path).is_ok())
        {
            return Err(format!(
                "{} is a picture's name, and --out writes code; use --preview",
                path.display()
            )
            .into());
        }
        let printed = self.format.print(&sheet.glyphs)?;

        output::picture(&picture::for_terminal(&sheet.glyphs, output::terminal_width()));
        sheet.notes.iter().for_each(output::note);
        note_rom_twins(&sheet.glyphs, rom);
        if let Some(path) = &self.preview {
            output::file(path, &output::picture_for(path, picture::png(&sheet.glyphs)?)?)?;
        }
        match &self.out {
            Some(path) => output::file(path, &printed),
            None => output::result(printed),
        }
    }
}

/// Where a ROM has a glyph's very dots, in words.
pub fn rom_twin(glyph: &Glyph, rom: &Rom) -> Option<String> {
    let code = rom.find(&glyph.rows).filter(|_| glyph.rows.iter().any(|&row| row != 0))?;
    let reading = rom.reading(code).map(|reading| format!(" ('{reading}')")).unwrap_or_default();
    Some(format!("ROM {} has it at {code:#04X}{reading}", rom.name()))
}

fn note_rom_twins(glyphs: &[Glyph], rom: &Rom) {
    let twins = Vec::from_iter(
        (0..).zip(glyphs).filter_map(|(index, glyph)| Some((index, rom_twin(glyph, rom)?))),
    );
    for (index, twin) in twins.iter().take(MOST_LISTED) {
        output::note(format_args!("glyph {index} needs no slot: {twin}"));
    }
    let name = rom.name();
    if twins.len() > MOST_LISTED {
        output::note(format_args!(
            "ROM {name} has {} more of the glyphs",
            twins.len() - MOST_LISTED
        ));
    }
}
