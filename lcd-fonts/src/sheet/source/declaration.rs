//! What stands before an array: its name, its length and its type.

use super::tokens::{Node, Token};
use crate::sheet::select::repeated;

const NARROW: [&str; 5] = ["byte", "Byte", "sbyte", "char", "uint8_t"];
const WIDE: [&str; 9] =
    ["int", "long", "short", "float", "double", "uint16_t", "uint32_t", "int16_t", "int32_t"];

/// The words that start a block which a colon opens, in Python and in C++.
const BLOCKS: [&str; 16] = [
    "class",
    "def",
    "async",
    "if",
    "elif",
    "else",
    "for",
    "while",
    "with",
    "try",
    "except",
    "finally",
    "public",
    "private",
    "protected",
    "case",
];

#[derive(Clone, Copy, Default)]
pub(super) struct Declaration<'a> {
    pub name: Option<&'a str>,
    /// The last length in its brackets, as in `[3][8]`.
    pub length: Option<usize>,
    /// Whether it is an array in C of a type wider than a byte.
    pub is_wide: bool,
    /// Whether it is an argument of a call that prints.
    pub is_printed: bool,
}

/// Whether a colon after these opens a block, and so names nothing.
pub(super) fn opens_block(nodes: &[Node]) -> bool {
    matches!(nodes.first(), Some(Node { token: Token::Word(word), .. }) if BLOCKS.contains(word))
}

impl<'a> Declaration<'a> {
    /// Whether the array is a list of pins: its name has the word "pin" or "pins". In a name such as
    /// `rowpins` or `spinner`, those letters count only if no item repeats, as no pin does.
    pub fn is_of_pins<T: Ord + Clone>(&self, items: impl IntoIterator<Item = T>) -> bool {
        let name = self.name.unwrap_or_default();
        let is_one_word = |a: &u8, b: &u8| {
            a.is_ascii_alphabetic() && b.is_ascii_lowercase()
                || a.is_ascii_uppercase() && b.is_ascii_uppercase()
        };
        let is_pin =
            |word: &[u8]| word.eq_ignore_ascii_case(b"pin") || word.eq_ignore_ascii_case(b"pins");
        name.as_bytes().chunk_by(is_one_word).any(is_pin)
            || name.to_lowercase().contains("pin") && repeated(items).is_none()
    }

    /// This declaration, inside the brackets that follow a word.
    pub fn inside(self, callee: &str) -> Self {
        let prints = |verb| callee.to_lowercase().contains(verb);
        Self { is_printed: ["print", "put", "string", "message"].into_iter().any(prints), ..self }
    }

    /// From what stands before an `=` or a `:`.
    pub fn of(nodes: &[Node<'a>]) -> Self {
        let word = |node: &Node<'a>| match node.token {
            Token::Word(word) | Token::Text(word) => Some(word),
            _ => None,
        };
        let mut lengths = nodes.iter().filter_map(|node| match &node.token {
            Token::Group('[', inside, _) => {
                Some(inside.last().and_then(word).and_then(|length| length.parse().ok()))
            }
            _ => None,
        });
        let is_colon = |at: usize| nodes.get(at).is_some_and(|node| node.token == Token::Sign(':'));
        let is_bracket = |node: &Node| matches!(node.token, Token::Group('[', ..));
        // The name comes before a colon or, in C, the brackets. C# and Java put those by the type.
        let is_after_name = |&at: &usize| match nodes[..at].iter().rev().find_map(word) {
            _ if is_colon(at) => !is_colon(at.wrapping_sub(1)) && !is_colon(at + 1),
            Some(last) => {
                is_bracket(&nodes[at]) && !NARROW.contains(&last) && !WIDE.contains(&last)
            }
            None => false,
        };
        let end = (0..nodes.len()).find(is_after_name);
        let head = &nodes[..end.unwrap_or(nodes.len())];
        let words = head.iter().filter_map(word);
        Self {
            is_printed: false,
            name: words.clone().rfind(|&word| word != "PROGMEM"),
            length: lengths.next_back().flatten().filter(|_| end.is_some_and(|end| !is_colon(end))),
            is_wide: !head.iter().any(is_bracket)
                && words.rev().skip(1).any(|word| WIDE.contains(&word)),
        }
    }
}
