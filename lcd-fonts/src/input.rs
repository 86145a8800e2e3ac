//! Files and names as people save and type them.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use crate::Error;
use crate::error::{error, refuse};

/// Reads a regular file of at most `limit_mib`. The error leaves the path to the caller.
pub fn read_file(path: &Path, limit_mib: u64) -> Result<Vec<u8>, Error> {
    let failed = |cause| error!("cannot be read: {cause}; check its name");
    let limit = limit_mib << 20;
    if fs::metadata(path).map_err(failed)?.is_dir() {
        refuse!("is a folder; name a file in it");
    }
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(failed)?;
    file.take(limit + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > limit {
        refuse!("is larger than the limit of {limit_mib} MiB; check that it is the right file");
    }
    Ok(bytes)
}

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends every line with `\n`.
pub fn decode_text(bytes: &[u8]) -> Result<String, Error> {
    // Every format read here starts with ASCII, so a zero byte gives unmarked UTF-16 away.
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => bytes.split_inclusive(|&byte| byte == b'\n').map(utf8_or_windows_1252).collect(),
    };
    // DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.contains('\0') {
        refuse!("is not a text file; save it as UTF-8");
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Whether text is in a code page of single bytes. No byte tells one of those from another.
pub fn is_legacy(bytes: &[u8]) -> bool {
    !bytes.contains(&0) && std::str::from_utf8(bytes).is_err()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    match (char::decode_utf16(units).collect(), bytes.len() % 2) {
        (Ok(text), 0) => Ok(text),
        _ => refuse!("is damaged UTF-16 text, or not text at all; save it as UTF-8"),
    }
}

/// One editor may have added a line to another's file, so each line is judged by itself. No smaller
/// part is, since some pairs of Windows-1252 bytes, such as `É»`, are valid UTF-8 too.
fn utf8_or_windows_1252(line: &[u8]) -> String {
    std::str::from_utf8(line)
        .map_or_else(|_| line.iter().map(windows_1252).collect(), str::to_owned)
}

/// Windows-1252 is Latin-1 but for bytes 80 to 9F.
fn windows_1252(&byte: &u8) -> char {
    const FROM_80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let special = byte.checked_sub(0x80).and_then(|index| FROM_80.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}

/// The known name that `typed` is most likely a slip for.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        let shared_start = name.starts_with(&typed) || typed.starts_with(&name);
        strsim::normalized_damerau_levenshtein(&typed, &name) + 0.3 * f64::from(shared_start)
    };
    let scored = known.into_iter().map(|name| (likeness(name), name));
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
    (best.0 >= 0.5).then_some(best.1)
}
