//! Where wrapped text may be broken.

use super::token::{NUMBER, SOFT_HYPHEN};

/// What a pen keeps while it wraps a text.
pub(super) struct Paragraph {
    /// The row after the last that may be written.
    pub bottom: u8,
    pub last_break: Break,
    after: After,
}

/// The last place where a line may be broken.
#[derive(Default)]
pub(super) struct Break {
    /// The column, or zero if there is no such place.
    pub column: u8,
    /// Whether the break is at a soft hyphen, which shows if the line is broken there.
    pub needs_hyphen: bool,
}

/// What the next letter follows.
#[derive(Clone, Copy, PartialEq)]
enum After {
    Letter,
    /// A hyphen that follows a letter.
    Hyphen,
    /// A soft hyphen that follows a letter.
    SoftHyphen,
    /// A space, or the start of the text.
    Space,
    /// A space that did not fit. That space has ended its line, so a line break here adds no other.
    FullLine,
    /// A `\r`. With a `\n` after it, the two are one line break.
    Return,
    Newline,
}

impl Paragraph {
    pub fn new(bottom: u8) -> Self {
        Self { bottom, last_break: Break::default(), after: After::Space }
    }

    /// Notes a token that comes at a column, and any place to break there. Returns `false` for a
    /// token to skip: a soft hyphen, or what only repeats a line break.
    pub fn read(&mut self, byte: u8, column: u8, is_line_full: bool) -> bool {
        let after = self.after;
        let is_in_word = matches!(after, After::Letter | After::Hyphen | After::SoftHyphen);
        self.after = match byte {
            SOFT_HYPHEN if after == After::Letter => After::SoftHyphen,
            SOFT_HYPHEN => after,
            b' ' if is_line_full || after == After::FullLine => After::FullLine,
            b' ' => After::Space,
            b'\r' => After::Return,
            b'\n' => After::Newline,
            b'-' if is_in_word => After::Hyphen,
            _ => After::Letter,
        };
        let (column, needs_hyphen) = match (after, byte) {
            (_, SOFT_HYPHEN) | (After::Return, b'\n') => return false,
            (After::FullLine, _) if self.is_line_ended() => return false,
            _ if self.is_line_ended() => (0, false),
            // The spaces of an indent are no place to break.
            (_, b' ') if is_in_word || self.last_break.column > 0 => (column + 1, false),
            // A minus sign stays with its number.
            (After::Hyphen, _) if byte != NUMBER && !byte.is_ascii_digit() => (column, false),
            (After::SoftHyphen, _) if !is_line_full => (column, true),
            _ => return true,
        };
        self.last_break = Break { column, needs_hyphen };
        true
    }

    /// Whether the token that was read last ends its line.
    pub fn is_line_ended(&self) -> bool {
        matches!(self.after, After::FullLine | After::Return | After::Newline)
    }
}
