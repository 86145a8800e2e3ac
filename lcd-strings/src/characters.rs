//! The characters of a translation file, for a font.

use std::path::Path;

use lcd_fonts::internal::composed;

use crate::file::{Syntax, parse, read_text};
use crate::fluent::Undefined;
use crate::forms::Result;
use crate::lines::with_unicode_escapes;

/// Every character that a program may show of a file. Keys count, since a program shows one where a
/// translation is missing. All of a file counts if it is not gettext, Fluent or JSON.
pub fn characters(path: &Path) -> Result<Vec<char>> {
    let text = match Syntax::of(path) {
        Some(Syntax::Lines) | None => with_unicode_escapes(&read_text(path)?),
        Some(_) => {
            let mut texts = Vec::new();
            for message in parse(path, Undefined::Skipped)? {
                texts.extend(message.forms.iter().map(|form| form.text()));
                texts.extend([message.key.name, message.original]);
            }
            texts.join("\n")
        }
    };
    let mut characters = composed(&text);
    characters.retain(|character| !character.is_control());
    Ok(characters)
}
