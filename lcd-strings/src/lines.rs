//! Plain text files, with a message on each line.

use crate::forms::{Budget, Forms, Result};
use crate::message::{Key, Message};

pub(crate) fn read(text: &str) -> Result<Vec<Message>> {
    let budget = &Budget::default();
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty());
    let messages = lines.map(|(number, line): (usize, _)| {
        let key = Key::new(&number.to_string());
        let parts =
            line.trim_end().split("\\\\").map(|part| with_unicode_escapes(&unescaped(part)));
        let text = Vec::from_iter(parts).join("\\");
        let forms = Forms::collect(&key.name, budget, |forms| forms.write(&text))?;
        Ok(Message { place: format!(":{number}"), ..Message::new(key, number, forms) })
    });
    messages.collect()
}

/// A line in which `\n` starts a new row, and `\\` is a backslash.
pub fn unescaped(line: &str) -> String {
    Vec::from_iter(line.split("\\\\").map(|part| part.replace("\\n", "\n"))).join("\\")
}

/// A text in which `\u00E9` and `\u{E9}` stand for `é`.
pub(crate) fn with_unicode_escapes(text: &str) -> String {
    let mut pieces = text.split("\\u");
    let mut units = Vec::from_iter(pieces.next().unwrap_or_default().encode_utf16());
    for piece in pieces {
        let braced = piece.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        let escape = braced.or(piece.split_at_checked(4));
        match escape.and_then(|(hex, rest)| Some((u32::from_str_radix(hex, 16).ok()?, rest))) {
            Some((point, rest)) => {
                match char::from_u32(point) {
                    Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
                    // JavaScript spells a character past U+FFFF as two of these.
                    None => units.push(point as u16),
                }
                units.extend(rest.encode_utf16());
            }
            None => units.extend("\\u".encode_utf16().chain(piece.encode_utf16())),
        }
    }
    String::from_utf16_lossy(&units)
}
