//! Decodes PNG, BMP, GIF and JPEG files.

use std::io::Cursor;

use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, ImageError, ImageReader};

use super::raster::{Pixel, Raster};
use super::{Options, Sheet, check_sides, label, picture};
use crate::Error;
use crate::error::{error, refuse};

/// The keyword of a PNG's text chunk with three lines: its size in pixels, the options that read
/// it, and a label for each glyph.
pub const SHEET_CHUNK: &str = "lcd-sheet";

pub(super) fn read(bytes: &[u8], options: &Options) -> Result<Sheet, Error> {
    let raster = decode(bytes)?;
    let png = png::Decoder::new(Cursor::new(bytes)).read_info().ok();
    let info = png.as_ref().map(png::Reader::info);
    let chunk =
        info.and_then(|info| info.utf8_text.iter().find(|chunk| chunk.keyword == SHEET_CHUNK));
    let stored = chunk.and_then(|chunk| chunk.get_text().ok()).unwrap_or_default();

    let mut sheet = match stored.lines().collect::<Vec<_>>()[..] {
        [size, flags, labels] if size == format!("{}x{}", raster.width, raster.height) => {
            read_as_stored(&raster, flags, labels, options)?
        }
        _ => {
            let mut sheet = picture::read(&raster, options)?;
            let note =
                "the picture was resized since its glyphs were named, so the names are left out";
            sheet.notes.extend(chunk.map(|_| note.to_owned()));
            sheet
        }
    };
    let gif = GifDecoder::new(Cursor::new(bytes));
    if gif.is_ok_and(|gif| gif.into_frames().nth(1).is_some_and(|frame| frame.is_ok()))
        || info.and_then(|info| info.animation_control).is_some_and(|all| all.num_frames > 1)
    {
        sheet.doubt_unless_picked(
            "only the first frame of the animation was read".into(),
            None,
            options,
        );
        sheet.layout = None;
    }
    Ok(sheet)
}

/// What the options state comes before what the file does.
fn read_as_stored(
    raster: &Raster,
    flags: &str,
    labels: &str,
    options: &Options,
) -> Result<Sheet, Error> {
    let mut stored = options.clone();
    if options.for_pixels().is_none() && options.height.is_none() {
        for (option, value) in flags.split(' ').filter_map(|flag| flag.split_once('=')) {
            stored.set(option, value)?;
        }
    }
    let mut sheet = picture::read(raster, &stored)?;
    if labels.split(' ').count() == sheet.glyphs.len() && !options.by_columns {
        for (text, glyph) in labels.split(' ').zip(&mut sheet.glyphs) {
            label::apply(text, glyph)?;
        }
    }
    Ok(sheet)
}

fn decode(bytes: &[u8]) -> Result<Raster, Error> {
    let damaged = |cause| error!("is damaged or cut short ({cause}); save or fetch it again");
    let reader =
        || ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(ImageError::from);
    let (width, height) = reader().and_then(ImageReader::into_dimensions).map_err(damaged)?;
    let (width, height) = (width as usize, height as usize);
    check_sides(width, height)?;
    // The decoder would fill the rest of a JPEG with grey.
    let last = |marker| bytes.windows(2).rposition(|two| two == [0xFF, marker]);
    if width * height == 0 || bytes.starts_with(&[0xFF, 0xD8]) && last(0xD9) <= last(0xDA) {
        refuse!("is damaged or cut short; save or fetch it again");
    }
    let image = reader().and_then(ImageReader::decode).map_err(damaged)?.into_rgba8();

    // Ink may be translucent, so a pixel is clear by comparison with the most opaque one.
    let most_opaque = image.pixels().map(|pixel| pixel[3]).max().unwrap_or(0);
    let pixels = image.pixels().map(|pixel| match pixel.0 {
        [red, green, blue, alpha] if alpha > most_opaque / 2 => Pixel::Colour([red, green, blue]),
        _ => Pixel::Clear,
    });
    Ok(Raster { width, height, pixels: pixels.collect() })
}
