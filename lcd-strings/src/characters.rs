//! The characters of a translation file, for a font.

use std::path::Path;

use lcd_fonts::internal::composed;

use crate::file::{Syntax, parse, read_text};
use crate::fluent::Undefined;
use crate::forms::Result;
use crate::lines::with_unicode_escapes;
use crate::message::{Form, Message};

/// What a font needs for a file.
pub struct Characters {
    /// Every character that a program may show. Keys count, since a program shows one where a
    /// translation is missing.
    pub all: Vec<char>,
    /// Why the file's messages could not be read, so that all of it but its comments counts.
    pub doubt: Option<String>,
}

/// The characters of a file. All of it counts if it is not gettext, Fluent or JSON.
pub fn characters(path: &Path) -> Result<Characters> {
    let whole = read_text(path)?;
    let messages = match Syntax::of(path) {
        Some(Syntax::Lines) | None => None,
        Some(_) => Some(parse(path, &whole, Undefined::Skipped)),
    };
    let (text, doubt) = match messages {
        None => (with_unicode_escapes(&whole), None),
        Some(Ok(messages)) => (messages.iter().flat_map(texts).collect(), None),
        // The program's own reader may take such a file, and a letter too many does no harm.
        Some(Err(why)) => {
            let lines = whole.split_inclusive('\n').filter(|line| !line.starts_with('#'));
            (with_unicode_escapes(&String::from_iter(lines)), Some(why))
        }
    };
    let mut all = composed(&text);
    all.retain(|character| !character.is_control());
    Ok(Characters { all, doubt })
}

/// Each text of a message, as a line.
fn texts(message: &Message) -> impl Iterator<Item = String> {
    let keys = [message.key.name.clone(), message.original.clone()];
    message.forms.iter().map(Form::text).chain(keys).map(|text| text + "\n")
}
