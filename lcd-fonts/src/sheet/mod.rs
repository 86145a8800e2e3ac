//! Glyph sheets: images, BDF fonts, arrays in source code, and text drawn with `#` and `.`.

mod bdf;
mod canvas;
mod choice;
mod cuts;
mod detect;
pub(crate) mod drawing;
mod edges;
#[cfg(feature = "images")]
pub(crate) mod image_file;
mod ink;
pub(crate) mod label;
mod layouts;
mod options;
mod picture;
pub(crate) mod raster;
mod rhythm;
mod screenshot;
pub(crate) mod select;
mod source;
mod stated;
pub(crate) mod text;
mod tone;

use std::path::Path;

pub use options::Options;

use crate::Error;
use crate::advice::{Doubt, Flags, Spelling};
use crate::error::{error, refuse};
use crate::input::{decode_text, is_legacy, read_file};
use raster::Layout;

const MAX_FILE_MIB: u64 = 16;
const MAX_SIDE_PIXELS: usize = 4096;
const MAX_GLYPHS: usize = 4096;

/// One cell of a sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glyph {
    /// Eight or ten rows, from the top. Bit 4 is the left dot.
    pub rows: Vec<u8>,
    /// An identifier that is valid in Rust and C, if the glyph was given a name.
    pub name: Option<String>,
    /// The character that it shows, if that is known.
    pub character: Option<char>,
}

impl Glyph {
    /// A glyph of seven, eight or ten rows. Seven are given a blank eighth.
    fn new(mut rows: Vec<u8>) -> Self {
        rows.resize(rows.len().max(8), 0);
        Self { rows, ..Self::default() }
    }

    fn has_ink(&self) -> bool {
        self.rows.iter().any(|&row| row != 0)
    }
}

/// What was read from a sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheet {
    /// The glyphs in order, blank ones included. All have the same height.
    pub glyphs: Vec<Glyph>,
    /// What was assumed, and any ink that was left out, for the person to check. A note that starts
    /// with `WARNING` says that the sheet is ambiguous, and gives the options that settle it.
    pub notes: Vec<String>,
    /// The warnings among the `notes`, as values.
    #[doc(hidden)]
    pub doubts: Vec<Doubt>,
    /// How the picture is drawn, if it holds nothing but its glyphs in two colours.
    #[doc(hidden)]
    pub layout: Option<Layout>,
}

impl Sheet {
    fn new(glyphs: Vec<Glyph>, note: String) -> Self {
        Self { glyphs, notes: vec![note], ..Self::default() }
    }

    /// Whoever picks glyphs has looked at them, so that settles a doubt of which there are.
    fn doubt_unless_picked(&mut self, what: String, rather: Option<&[usize]>, options: &Options) {
        let as_read = Flags::picking(&Vec::from_iter(0..self.glyphs.len()));
        match options.pick {
            Some(_) => self.notes.push(what),
            None => {
                self.doubts.push(Doubt { what, otherwise: rather.map(Flags::picking), as_read })
            }
        }
    }
}

/// Reads a sheet from a file, whose kind is told by its contents.
pub fn read(path: impl AsRef<Path>, options: &Options) -> Result<Sheet, Error> {
    let path = path.as_ref();
    let sheet = read_file(path, MAX_FILE_MIB).and_then(|bytes| parse(&bytes, options));
    sheet.map_err(|cause| choice::with_commands(cause, path))
}

/// Reads a sheet from the contents of a file.
pub fn parse(bytes: &[u8], options: &Options) -> Result<Sheet, Error> {
    let mut sheet = match bytes {
        [0x89, b'P', b'N', b'G', ..]
        | [b'G', b'I', b'F', b'8', ..]
        | [b'B', b'M', ..]
        | [0xFF, 0xD8, 0xFF, ..] => from_image(bytes, options)?,
        _ => {
            let text = decode_text(bytes).map_err(|_| {
                error!("is not a PNG, BMP, GIF, JPEG, BDF font, text drawing or source code; save it as one of them")
            })?;
            let text = text::from_digits(&text).unwrap_or(text);
            match text.split_whitespace().next() {
                None => refuse!("is empty; draw a glyph in it"),
                Some("STARTFONT" | "COMMENT") => bdf::parse(&text, options)?,
                Some(_) if !text::is_drawing(&text) => source::parse(&text, options)?,
                Some(_) => {
                    let mut sheet = text::parse(&text, options)?;
                    let is_foreign =
                        |glyph: &Glyph| glyph.character.is_some_and(|it| !it.is_ascii());
                    if is_legacy(bytes) && sheet.glyphs.iter().any(is_foreign) {
                        let what =
                            "assumed Windows-1252; if a label is wrong, save the file as UTF-8";
                        sheet.doubt_unless_picked(what.into(), None, options);
                    }
                    sheet
                }
            }
        }
    };
    let warnings =
        sheet.doubts.iter().map(|it| format!("WARNING: {}", it.spelt(Spelling::Command)));
    sheet.notes.extend(warnings);
    select::apply(sheet, options)
}

#[cfg(feature = "images")]
use image_file::read as from_image;

#[cfg(not(feature = "images"))]
fn from_image(_: &[u8], _: &Options) -> Result<Sheet, Error> {
    refuse!("is an image; add features = [\"images\"] to the dependency in Cargo.toml")
}

fn check_sides(width: usize, height: usize) -> Result<(), Error> {
    if width.max(height) > MAX_SIDE_PIXELS {
        refuse!(
            "is {width} x {height} pixels, over the limit of {MAX_SIDE_PIXELS} a side; \
             crop it or scale it down"
        );
    }
    Ok(())
}

fn check_count(glyphs: usize) -> Result<(), Error> {
    if glyphs > MAX_GLYPHS {
        refuse!(
            flags: "would give {glyphs} glyphs, over the limit of {MAX_GLYPHS}; split it, \
             or take part of it with --grid (an image) or --chars (a font)"
        );
    }
    Ok(())
}
