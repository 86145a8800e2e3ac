//! Reading a sheet in one line.

use lcd_fonts::sheet::{self, Options, Sheet};

/// `options` is as in `"size=5x8 grid=2x1"`.
pub fn read(file: impl AsRef<[u8]>, options: &str) -> Result<Sheet, String> {
    let mut all = Options::default();
    for (option, value) in options.split_whitespace().filter_map(|word| word.split_once('=')) {
        all.set(option, value).map_err(|error| error.to_string())?;
    }
    sheet::parse(file.as_ref(), &all).map_err(|error| error.to_string())
}

#[track_caller]
pub fn rows(file: impl AsRef<[u8]>, options: &str) -> Vec<Vec<u8>> {
    read(file, options).unwrap().glyphs.into_iter().map(|glyph| glyph.rows).collect()
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, options: &str, reason: &str) {
    let error = read(file, options).unwrap_err();
    assert!(error.contains(reason), "{error:?} does not say {reason:?}");
}
