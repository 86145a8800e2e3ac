//! Decodes PNG, BMP and GIF files.

use std::io::Cursor;

use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, ImageError, ImageReader};

use super::check_sides;
use super::raster::{Pixel, Raster};
use crate::Error;
use crate::error::error;

/// The picture, and a note if the file holds more than that.
pub(super) fn decode(bytes: &[u8]) -> Result<(Raster, Option<String>), Error> {
    let damaged = |cause| error!("is damaged or cut short ({cause}); save or fetch it again");
    let reader =
        || ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(ImageError::from);
    let (width, height) = reader().and_then(ImageReader::into_dimensions).map_err(damaged)?;
    let (width, height) = (width as usize, height as usize);
    check_sides(width, height)?;
    let image = reader().and_then(ImageReader::decode).map_err(damaged)?.into_rgba8();

    // Ink may be translucent, so a pixel is clear by comparison with the most opaque one.
    let most_opaque = image.pixels().map(|pixel| pixel[3]).max().unwrap_or(0);
    let pixels = image.pixels().map(|pixel| match pixel.0 {
        [red, green, blue, alpha] if alpha > most_opaque / 2 => Pixel::Colour([red, green, blue]),
        _ => Pixel::Clear,
    });
    let animated = GifDecoder::new(Cursor::new(bytes))
        .is_ok_and(|gif| gif.into_frames().nth(1).is_some_and(|frame| frame.is_ok()));
    let note = animated.then(|| "only the first frame of the animation was read".to_owned());
    Ok((Raster { width, height, pixels: pixels.collect() }, note))
}
