//! Whether the numbers between two brackets are glyphs, and which.

use super::declaration::Declaration;
use super::tokens::{Node, Token};

#[derive(Clone, Copy, PartialEq)]
enum Base {
    Binary,
    Hex,
    Decimal,
}

/// The rows of each glyph in a group, or why it is skipped. `None` if it is not even like a glyph.
pub(super) fn glyphs(
    nodes: &[Node],
    declaration: Declaration,
    height: Option<usize>,
) -> Option<Result<Vec<Vec<u8>>, String>> {
    let items = Vec::from_iter(
        nodes.split(|node| node.token == Token::Sign(',')).filter(|item| !item.is_empty()),
    );
    let numbers = match nodes {
        // Rust's `[0; 8]`.
        [row, Node { token: Token::Sign(';'), .. }, count] => {
            let count =
                number(std::slice::from_ref(count)).filter(|count| (7..=10).contains(&count.0))?;
            vec![number(std::slice::from_ref(row)); count.0 as usize]
        }
        _ => Vec::from_iter(items.iter().map(|item| number(item))),
    };
    let count = numbers.iter().flatten().count();
    let is_sized = matches!(declaration.length, Some(7 | 8 | 10));
    if count < if is_sized { 2 } else { 3 } || 2 * count < numbers.len() {
        return None;
    }
    Some(match numbers.into_iter().collect::<Option<Vec<_>>>() {
        Some(numbers) => split(&numbers, declaration, height),
        None => Err("not all of its items are plain numbers".into()),
    })
}

fn split(
    numbers: &[(u64, Base)],
    declaration: Declaration,
    height: Option<usize>,
) -> Result<Vec<Vec<u8>>, String> {
    let all = |base| numbers.iter().all(|number| number.1 == base || number.0 == 0);
    let is_decimal = numbers.iter().all(|number| number.1 == Base::Decimal);
    if let Some((value, _)) = numbers.iter().find(|number| number.0 > 31) {
        return Err(format!("{value} does not fit a row of five dots"));
    }
    if is_decimal && declaration.name.is_some_and(|name| name.to_lowercase().contains("pin")) {
        return Err("it looks like a list of pins".into());
    }
    if is_decimal && declaration.is_wide {
        return Err("it is decimal, and not of bytes".into());
    }
    let mut rows = Vec::from_iter(numbers.iter().map(|number| number.0 as u8));
    let declared = declaration.length.filter(|length| [7, 8, 10].contains(length));
    let each = declared.or(height).unwrap_or(8);
    match rows.len() {
        // C fills the rest with zeros.
        length if length < each && declared.is_some() => rows.resize(each, 0),
        ..7 if all(Base::Binary) && !is_decimal => rows.resize(each, 0),
        7 | 8 | 10 => {}
        // A 5x10 glyph with its cursor row.
        11 if rows[10] == 0 && !is_decimal => rows.truncate(10),
        length if length % each == 0 => return Ok(rows.chunks(each).map(Vec::from).collect()),
        length => return Err(format!("its {length} numbers are not glyphs of {each} rows")),
    }
    Ok(vec![rows])
}

/// `B00100`, `0b0_0100`, `0x04`, `4`, `4u8` or `(byte)4`.
fn number(item: &[Node]) -> Option<(u64, Base)> {
    let word = match item {
        [Node { token: Token::Word(word), .. }]
        | [Node { token: Token::Group('(', ..), .. }, Node { token: Token::Word(word), .. }] => {
            word
        }
        _ => return None,
    };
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
    Some((u64::from_str_radix(digits, radix).ok()?, base))
}
