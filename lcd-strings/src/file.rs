//! A translation file's format, its text and its messages.

use std::path::Path;

use lcd_fonts::internal::{decode_text, is_legacy, read_file};

use crate::fluent::{self, Undefined};
use crate::forms::Result;
use crate::message::Message;
use crate::{gettext, json, lines};

const MOST_MIB: u64 = 4;

/// The format of a translation file.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    /// `.po` or `.pot`.
    Gettext,
    /// `.ftl`.
    Fluent,
    /// `.json`.
    Json,
    /// `.txt`, which has a message on each line, and no keys.
    Lines,
}

impl Syntax {
    /// The format that a file's extension names.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "po" | "pot" => Some(Self::Gettext),
            "ftl" => Some(Self::Fluent),
            "json" => Some(Self::Json),
            "txt" => Some(Self::Lines),
            _ => None,
        }
    }
}

/// Reads a file in the format that its extension names, or else as a message on each line.
/// An error names the file, the cause and the fix.
pub fn read(path: &Path) -> Result<Vec<Message>> {
    let mut messages = parse(path, &read_text(path)?, Undefined::Refused)?;
    if Syntax::of(path) == Some(Syntax::Fluent) {
        // A term is shown only as a part of a message.
        messages.retain(|message| !message.key.name.starts_with('-'));
    }
    match messages.is_empty() {
        true => Err(format!("{} has no message; check that it is the right file", path.display())),
        false => Ok(messages),
    }
}

/// All that a file defines, which may be nothing.
pub(crate) fn parse(path: &Path, text: &str, undefined: Undefined) -> Result<Vec<Message>> {
    let messages = match Syntax::of(path) {
        Some(Syntax::Gettext) => gettext::read(text),
        Some(Syntax::Fluent) => fluent::read(text, undefined),
        Some(Syntax::Json) => json::read(text),
        Some(Syntax::Lines) | None => lines::read(text),
    };
    messages.map_err(|why| format!("{}: {why}; correct it", path.display()))
}

/// The text of a file in UTF-8 or UTF-16.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    let named = |cause: lcd_fonts::Error| format!("{}: {cause}", path.display());
    let bytes = read_file(path, MOST_MIB).map_err(named)?;
    if !is_legacy(&bytes) {
        return decode_text(&bytes).map_err(named);
    }
    let line = 1 + bytes.split(|&byte| byte == b'\n').take_while(|line| !is_legacy(line)).count();
    let fix = match Syntax::of(path) {
        Some(Syntax::Gettext) => "convert the file with `msgconv -t UTF-8`",
        _ => "save it as UTF-8",
    };
    Err(format!("{}: is in a legacy code page, from line {line} on; {fix}", path.display()))
}
