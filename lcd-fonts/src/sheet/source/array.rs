//! Whether the numbers of an array or a byte string are glyphs, and which.

use super::declaration::Declaration;
use super::numbers::{Base, Number, dotted, escaped, items, number};
use super::tokens::{Node, Token};

/// What something that looks like glyphs comes to.
pub(super) enum Reading {
    /// The rows of each, which may stand in the top five bits.
    Glyphs(Vec<Vec<u8>>),
    /// Why they are none.
    Skipped(String),
    /// Why they are plainly something else.
    Other(&'static str),
    /// It holds glyphs of eight rows, but its lines show this many.
    Unclear(usize),
}

/// Reads what stands between two brackets. `None` if it is not even like a glyph.
pub(super) fn listed(
    nodes: &[Node],
    declaration: Declaration,
    height: Option<usize>,
) -> Option<Reading> {
    if let Some(rows) = dotted(nodes) {
        return Some(split(&rows, Declaration { length: None, ..declaration }, height));
    }
    let numbers = match nodes {
        // Rust's `[0; 8]`.
        [row, Node { token: Token::Sign(';'), .. }, count] => {
            let count = number(std::slice::from_ref(count))?.value;
            (7..=10)
                .contains(&count)
                .then(|| vec![number(std::slice::from_ref(row)); count as usize])?
        }
        _ => Vec::from_iter(items(nodes).map(number)),
    };
    let count = numbers.iter().flatten().count();
    let is_sized = matches!(declaration.length, Some(7 | 8 | 10));
    if count < if is_sized { 2 } else { 3 } || 2 * count < numbers.len() {
        return None;
    }
    Some(match numbers.into_iter().collect::<Option<Vec<_>>>() {
        Some(numbers) => split(&numbers, declaration, height),
        None => Reading::Skipped("not all of its items are plain numbers".into()),
    })
}

/// Reads strings that follow each other, which C and Python join.
pub(super) fn quoted(
    strings: &[(&str, usize)],
    declaration: Declaration,
    height: Option<usize>,
) -> Option<Reading> {
    if strings.iter().map(|(text, _)| text.matches('\\').count()).sum::<usize>() < 7
        || !strings.iter().any(|(text, _)| text.contains("\\x") || text.contains("\\0"))
    {
        return None;
    }
    let bytes = strings.iter().map(|&(text, line)| escaped(text, line));
    let Some(bytes) = bytes.collect::<Option<Vec<_>>>().map(|parts| parts.concat()) else {
        return Some(Reading::Skipped("not all of its bytes are escapes".into()));
    };
    // Programs print their custom characters by number.
    let counts_up =
        bytes.windows(2).all(|pair| pair[1].value.checked_sub(pair[0].value) == Some(1));
    Some(match counts_up || declaration.is_printed {
        true => Reading::Other("it looks like text to print"),
        false => split(&bytes, declaration, height),
    })
}

/// Whether rows could be drawn in the top five bits of their bytes.
pub(super) fn fits_top_bits(mut rows: impl Iterator<Item = u64>) -> bool {
    rows.all(|row| row & !0xF8 == 0)
}

fn split(numbers: &[Number], declaration: Declaration, height: Option<usize>) -> Reading {
    let is_binary = numbers.iter().all(|number| number.base == Base::Binary || number.value == 0);
    let is_decimal = numbers.iter().all(|number| number.base == Base::Decimal);
    let values = numbers.iter().map(|number| number.value);
    if is_decimal && declaration.is_of_pins(values.clone()) {
        return Reading::Other("it looks like a list of pins");
    }
    if is_decimal && declaration.is_wide {
        return Reading::Other("it is decimal, and not of bytes");
    }
    if let Some(value) = values.clone().find(|&value| value > 31) {
        let is_unfit = is_decimal || !fits_top_bits(values.clone());
        if numbers.len() == 5 && !is_decimal
            || is_unfit && numbers.len() % 5 == 0 && numbers.len() > 10
        {
            let why = "it seems to have a byte for each column, as fonts for graphic displays do";
            return Reading::Skipped(format!("{why}; give a byte for each row"));
        } else if is_unfit {
            return Reading::Skipped(format!("{value} does not fit a row of five dots"));
        }
    }
    let mut rows = Vec::from_iter(values.map(|value| value as u8));
    let declared = declaration.length.filter(|length| [7, 8, 10].contains(length));
    let each = match (declared.or(height), height_by_lines(numbers)) {
        (Some(stated), _) => stated,
        // A formatter may have broken the lines there, as a blank row under every glyph shows.
        (None, Some(shown)) if rows.len() % 8 == 0 => {
            match rows.chunks(8).all(|glyph| glyph[7] == 0) {
                true => 8,
                false => return Reading::Unclear(shown),
            }
        }
        (None, shown) => shown.unwrap_or(8),
    };
    match rows.len() {
        // C fills the rest with zeros.
        length if length < each && declared.is_some() => rows.resize(each, 0),
        ..7 if is_binary && !is_decimal => rows.resize(each, 0),
        7 | 8 | 10 => {}
        // A 5x10 glyph with its cursor row.
        11 if rows[10] == 0 && !is_decimal => rows.truncate(10),
        length if length % each == 0 => {
            return Reading::Glyphs(rows.chunks(each).map(Vec::from).collect());
        }
        length => {
            return Reading::Skipped(format!("its {length} numbers are not glyphs of {each} rows"));
        }
    }
    Reading::Glyphs(vec![rows])
}

/// Seven or ten, if a table has that many numbers to each line, or to each run of lines.
fn height_by_lines(numbers: &[Number]) -> Option<usize> {
    let has_runs_of = |height: usize, step: usize| {
        let mut runs = numbers.chunk_by(|a, b| b.line - a.line <= step);
        numbers.len() > height && runs.all(|run| run.len() == height)
    };
    [7, 10].into_iter().find(|&height| has_runs_of(height, 0) || has_runs_of(height, 1))
}
