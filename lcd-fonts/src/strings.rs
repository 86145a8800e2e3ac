//! The characters of a translation file, whatever its format.

use std::path::Path;

use crate::Error;
use crate::encoding::composed;
use crate::error::{error, refuse};
use crate::input::{decode_text, is_legacy, read_file};

const MAX_FILE_MIB: u64 = 4;

/// The text of a file of strings. A legacy code page is refused, as no byte says which one it is.
pub fn read_text(path: &Path) -> Result<String, Error> {
    let read = || {
        let bytes = read_file(path, MAX_FILE_MIB)?;
        if is_legacy(&bytes) {
            refuse!("is in a legacy code page, so its letters cannot be told; save it as UTF-8");
        }
        decode_text(&bytes)
    };
    read().map_err(|cause| error!("{}: {cause}", path.display()))
}

/// Every character in a file but those of its comments, and every one that an escape such as
/// `\u00E9` or `\u{E9}` stands for.
///
/// Keys count, since a program shows one where a translation is missing. So this needs no parser,
/// and firmware builds none.
pub fn read_strings(path: &Path) -> Result<Vec<char>, Error> {
    let text = without_comments(path, &read_text(path)?);
    let mut units = Vec::new();
    for (index, piece) in text.split("\\u").enumerate() {
        let braced = piece.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        let escape = braced.or(piece.split_at_checked(4)).filter(|_| index > 0);
        let escape =
            escape.and_then(|(hex, rest)| Some((u32::from_str_radix(hex, 16).ok()?, rest)));
        let (point, rest) = escape.unwrap_or((' '.into(), piece));
        match char::from_u32(point) {
            Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            // JSON spells a character past U+FFFF as two of these.
            None => units.push(point as u16),
        }
        units.extend(rest.encode_utf16());
    }
    let mut characters = composed(&String::from_utf16_lossy(&units));
    characters.retain(|character| !character.is_control());
    Ok(characters)
}

fn without_comments(path: &Path, text: &str) -> String {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let is_comment = |line: &str| match extension.to_str() {
        // An indented line goes on with a message.
        Some("ftl") => line.starts_with('#'),
        Some("po" | "pot") => line.trim_start().starts_with('#'),
        _ => false,
    };
    text.split_inclusive('\n').filter(|line| !is_comment(line)).collect()
}
