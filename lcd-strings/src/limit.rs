//! The room that a file says a message has.

use lcd_fonts::internal::letters;

use crate::wrap::wrap;

/// A limit that a message's comments state.
#[derive(Clone, Copy, PartialEq)]
pub enum Limit {
    /// `c=18 r=2`. With more rows than one, the text is wrapped.
    Area {
        /// The cells of a row.
        columns: usize,
        /// One, unless the comment has `r=`.
        rows: usize,
    },
    /// gettext's flag `max-length:18`, for the cells of all rows together.
    Length(usize),
}

impl Limit {
    /// The limit among the words of some comments.
    pub(crate) fn in_comments<'a>(comments: impl Iterator<Item = &'a str>) -> Option<Self> {
        let words =
            Vec::from_iter(comments.flat_map(|comment| comment.split([' ', '\t', ',', '(', ')'])));
        let stated = |name| words.iter().find_map(|word| number(word.strip_prefix(name)?));
        Some(Self::Area { columns: stated("c=")?, rows: stated("r=").unwrap_or(1) })
    }

    pub(crate) fn in_flag(flag: &str) -> Option<Self> {
        number(flag.strip_prefix("max-length:")?).map(Self::Length)
    }

    /// Says by how much a text is too large, if it is. `cells` gives the width of a letter.
    pub fn excess(self, text: &str, mut cells: impl FnMut(&str) -> usize) -> Option<String> {
        let is_break = |letter: &str| matches!(letter, "\n" | "\r");
        let taken: usize = letters(text).filter(|letter| !is_break(letter)).map(&mut cells).sum();
        match self {
            Self::Area { columns, rows } if rows > 1 || text.contains(['\n', '\r']) => {
                let needed = wrap(text, columns, cells).len();
                (needed > rows).then(|| {
                    format!(
                        "it takes {taken} cells in {needed} rows of {columns}, and may have {rows}"
                    )
                })
            }
            Self::Area { columns: most, .. } | Self::Length(most) => {
                (taken > most).then(|| format!("it takes {taken} cells, and its limit is {most}"))
            }
        }
    }
}

fn number(word: &str) -> Option<usize> {
    word.trim_end_matches(['.', ';']).parse().ok()
}
