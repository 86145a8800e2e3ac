//! A glyph's label, as text sheets and the editor's pictures have it: `bell`, `♥`, `bell=🔔`, `a=`
//! for a name of one letter, `U+0020` for a character that would not show, or `__` for nothing.

use super::{Glyph, select};
use crate::Error;
use crate::encoding::composed;
use crate::error::refuse;

/// Gives a glyph the name and the character in a label.
pub(super) fn apply(label: &str, glyph: &mut Glyph) -> Result<(), Error> {
    if label == "__" {
        return Ok(());
    }
    if let Some(character) = character(label) {
        glyph.character = Some(character);
        return Ok(());
    }
    let (name, rest) = label.split_once('=').unwrap_or((label, ""));
    (glyph.name, glyph.character) = (Some(select::identifier(name)?), character(rest));
    if glyph.character.is_none() && !rest.is_empty() {
        refuse!("{label:?} is not a label; write one character after the =");
    }
    Ok(())
}

fn character(text: &str) -> Option<char> {
    match (&composed(text)[..], text.strip_prefix("U+")) {
        (&[character], _) => Some(character),
        (_, hex) => char::from_u32(u32::from_str_radix(hex?, 16).ok()?),
    }
}

/// The label that reads back as a glyph's name and character.
pub fn label(glyph: &Glyph) -> String {
    let spelt = |character: char| {
        visible(character).map_or(format!("U+{:04X}", u32::from(character)), String::from)
    };
    match (&glyph.name, glyph.character.map(spelt)) {
        (Some(name), None) if name.len() > 1 => name.clone(),
        (Some(name), character) => format!("{name}={}", character.unwrap_or_default()),
        (None, character) => character.unwrap_or("__".to_owned()),
    }
}

/// The character, if it can stand by itself in a line of text.
pub fn visible(character: char) -> Option<char> {
    let prints = character.is_ascii_graphic() || character.escape_debug().len() == 1;
    let is_composed = composed(&character.to_string()) == [character];
    (prints && is_composed && !character.is_whitespace()).then_some(character)
}
