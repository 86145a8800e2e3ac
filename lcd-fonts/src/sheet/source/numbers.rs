//! The numbers of an array, however they are spelt.

use super::tokens::{Node, Token};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    Binary,
    Hex,
    Decimal,
}

#[derive(Clone, Copy)]
pub(super) struct Number {
    pub value: u64,
    pub base: Base,
    pub line: usize,
}

/// What stands between the commas.
pub(super) fn items<'a, 'b>(nodes: &'b [Node<'a>]) -> impl Iterator<Item = &'b [Node<'a>]> {
    nodes.split(|node| node.token == Token::Sign(',')).filter(|item| !item.is_empty())
}

/// `B00100`, `0b0_0100`, `0x04`, `4`, `4u8` or `(byte)4`.
pub(super) fn number(item: &[Node]) -> Option<Number> {
    let ([last] | [Node { token: Token::Group('(', ..), .. }, last]) = item else { return None };
    let Token::Word(word) = last.token else { return None };
    let lower = word.to_lowercase().replace('_', "");
    let plain = lower.trim_end_matches("u8").trim_end_matches(['u', 'l']);
    let (digits, radix, base) = match (plain.strip_prefix("0x"), plain.strip_prefix("0b")) {
        (Some(digits), _) => (digits, 16, Base::Hex),
        (_, Some(digits)) => (digits, 2, Base::Binary),
        _ if word.starts_with('B') => (&plain[1..], 2, Base::Binary),
        // With a zero first it is octal in C and decimal in Rust, and was likely meant as binary.
        _ if plain.starts_with('0') && plain.trim_start_matches('0').len() > 1 => return None,
        _ => (plain, 10, Base::Decimal),
    };
    Some(Number { value: u64::from_str_radix(digits, radix).ok()?, base, line: last.line })
}

/// Rows that are written a dot at a time: `{0, 0, 1, 0, 0}, ...`, or the same with no brackets.
pub(super) fn dotted(nodes: &[Node]) -> Option<Vec<Number>> {
    let mut dots = Vec::new();
    for item in items(nodes) {
        match item {
            [Node { token: Token::Group(_, row, _), .. }] if items(row).count() == 5 => {
                dots.extend(items(row).map(number))
            }
            _ => dots.push(Some(number(item)?)),
        }
    }
    let dots = dots.into_iter().collect::<Option<Vec<_>>>()?;
    let are_dots = dots.iter().all(|dot| dot.value < 2 && dot.base == Base::Decimal);
    let row = |dots: &[Number]| Number {
        value: dots.iter().fold(0, |row, dot| row << 1 | dot.value),
        base: Base::Binary,
        line: dots[0].line,
    };
    let is_nested = items(nodes).count() * 5 == dots.len() && dots.len() >= 35;
    // Forty zeros in a row are rather five blank glyphs.
    let is_flat = [35, 40, 50].contains(&dots.len()) && dots.iter().any(|dot| dot.value == 1);
    (are_dots && (is_nested || is_flat)).then(|| dots.chunks(5).map(row).collect())
}

/// The bytes of a string that is all escapes, such as `\x04\n\037`.
pub(super) fn escaped(text: &str, line: usize) -> Option<Vec<Number>> {
    let byte = |escape: &str| {
        let value = match escape.strip_prefix('x') {
            Some(hex) => u64::from_str_radix(hex, 16).ok(),
            // These letters stand for the codes from 7 up.
            None if escape.len() == 1 && "abtnvfr".contains(escape) => {
                Some(7 + "abtnvfr".find(escape)? as u64)
            }
            None => u64::from_str_radix(escape, 8).ok(),
        };
        Some(Number { value: value?, base: Base::Hex, line })
    };
    text.strip_prefix('\\')?.split('\\').map(byte).collect()
}
