//! The messages of gettext, Fluent and JSON translation files.
//!
//! This crate runs on the host, inside the macros and the command line, which so read a file in
//! the same way. It has no stable interface. Firmware depends on `lcd-runtime` instead.

mod fluent;
mod forms;
mod gettext;
mod json;
mod lines;
mod message;
mod placeholders;

use std::path::Path;

use lcd_fonts::internal::read_text;

use fluent::Undefined;
pub use lines::unescaped;
pub use message::{Form, Gap, Key, Message, Piece, Placeholder};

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
pub fn read(path: &Path) -> Result<Vec<Message>, String> {
    let text = read_text(path).map_err(|error| error.to_string())?;
    let messages = match Syntax::of(path) {
        Some(Syntax::Gettext) => gettext::read(&text),
        Some(Syntax::Fluent) => fluent::read(&text, Undefined::Refused).map(|mut messages| {
            // A term is shown only as a part of a message.
            messages.retain(|message| !message.key.name.starts_with('-'));
            messages
        }),
        Some(Syntax::Json) => json::read(&text),
        Some(Syntax::Lines) | None => lines::read(&text),
    };
    match messages {
        Ok(messages) if messages.is_empty() => {
            Err(format!("{} has no message; check that it is the right file", path.display()))
        }
        messages => messages.map_err(|why| format!("{}: {why}; correct it", path.display())),
    }
}
