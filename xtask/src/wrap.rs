//! A text broken into rows by the driver's own `wrap`, for a module that is known only at run time.

use lcd_fonts::internal::composed;
use lcd_runtime::{Frame, lcd_module};

#[lcd_module("src/widest.toml")]
struct Widest;

const SOFT_HYPHEN: char = '\u{AD}';

/// The text with a `\n` at each break. `cells` gives the width of a character.
pub fn wrapped(text: &str, columns: u8, cells: impl Fn(char) -> usize) -> String {
    // Each letter is replaced by one of that frame's which is as wide, and breaks a row alike.
    let like = |character| match (character, cells(character)) {
        (' ' | '-' | '\r' | '0'..='9' | SOFT_HYPHEN, _) => character,
        (_, 0) => '\u{200B}',
        (_, 1) => 'x',
        _ => 'ガ',
    };
    let (mut frame, mut rows) = (Frame::<Widest>::new(), Vec::new());
    for line in text.split('\n').map(composed) {
        let alike = String::from_iter(line.iter().copied().map(like));
        let (mut rest, mut letters) = (&alike[..], line.into_iter());
        loop {
            let after = frame.wrap(0, 0, columns, 1, rest);
            let taken = rest[..rest.len() - after.len()].chars().count();
            let mut row = String::from_iter(letters.by_ref().take(taken)).trim_end().to_owned();
            // A soft hyphen shows where it ends a row.
            let is_hyphenated =
                after.starts_with(SOFT_HYPHEN) && frame.to_string().trim_end().ends_with('-');
            row.extend((is_hyphenated && !row.ends_with('-')).then_some('-'));
            rows.push(row);
            rest = after;
            if rest.is_empty() {
                break;
            }
        }
    }
    rows.join("\n")
}
