//! A text broken into rows, as the driver's `wrap_text` breaks it.
//!
//! The macros cannot call the driver, which depends on them. A test compares the two.

use lcd_fonts::internal::letters;

const SOFT_HYPHEN: char = '\u{AD}';

/// What the next letter follows.
#[derive(Clone, Copy, PartialEq)]
enum After {
    /// A space, or the start of a line.
    Space,
    Letter,
    /// A hyphen that follows a letter.
    Hyphen,
    /// A soft hyphen that follows a letter.
    SoftHyphen,
    /// A space that did not fit, and so has ended its row.
    FullRow,
}

/// The rows so far.
#[derive(Default)]
struct Rows {
    ended: Vec<String>,
    last: String,
    /// The cells of the last row.
    column: usize,
    last_break: Option<Break>,
}

/// A place where the last row may be broken.
struct Break {
    offset: usize,
    column: usize,
    needs_hyphen: bool,
}

/// The rows of a text in so many columns. `cells` gives the width of a letter.
pub fn wrap(text: &str, columns: usize, mut cells: impl FnMut(&str) -> usize) -> Vec<String> {
    let (mut rows, mut after) = (Rows::default(), After::Space);
    for letter in letters(&text.replace("\r\n", "\n")) {
        let first = letter.chars().next().unwrap_or_default();
        let is_in_word = matches!(after, After::Letter | After::Hyphen | After::SoftHyphen);
        let is_full = rows.column == columns;
        after = match first {
            SOFT_HYPHEN if after == After::Letter => After::SoftHyphen,
            SOFT_HYPHEN => after,
            ' ' if after == After::FullRow => after,
            '\n' | '\r' if after == After::FullRow => After::Space,
            '\n' | '\r' => {
                rows.end();
                After::Space
            }
            ' ' if is_full => {
                rows.end();
                After::FullRow
            }
            ' ' => {
                rows.push(letter, 1, columns);
                // The spaces of an indent are no place to break.
                if is_in_word || rows.last_break.is_some() {
                    rows.allow_break(false);
                }
                After::Space
            }
            _ => {
                match after {
                    // A minus sign stays with its number.
                    After::Hyphen if !first.is_ascii_digit() => rows.allow_break(false),
                    After::SoftHyphen if !is_full => rows.allow_break(true),
                    _ => {}
                }
                rows.push(letter, cells(letter), columns);
                if first == '-' && is_in_word { After::Hyphen } else { After::Letter }
            }
        };
    }
    if !rows.last.trim_start_matches(' ').is_empty() || rows.ended.is_empty() {
        rows.end();
    }
    rows.ended
}

impl Rows {
    /// Adds a letter, and first moves its word to a new row if it does not fit.
    fn push(&mut self, letter: &str, cells: usize, columns: usize) {
        while self.column + cells > columns && self.column > 0 {
            let Some(Break { offset, column, needs_hyphen }) = self.last_break.take() else {
                self.end();
                break;
            };
            let (word, word_cells) = (self.last.split_off(offset), self.column - column);
            self.last.extend(needs_hyphen.then_some('-'));
            self.end();
            (self.last, self.column) = (word, word_cells);
        }
        self.last += letter;
        self.column += cells;
    }

    fn allow_break(&mut self, needs_hyphen: bool) {
        self.last_break =
            Some(Break { offset: self.last.len(), column: self.column, needs_hyphen });
    }

    fn end(&mut self) {
        self.ended.push(self.last.trim_end_matches(' ').into());
        self.last.clear();
        (self.column, self.last_break) = (0, None);
    }
}
