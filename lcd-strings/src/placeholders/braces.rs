//! Placeholders in braces: `{name}`, `{name:>5}`, `{{name}}`, `%{name}` and `{name, number}`.

use super::{cells, cells_of_number, rust_name, take, take_digits, take_while};
use crate::message::Placeholder;

/// The placeholder that a text starts with.
pub(super) fn read(text: &str) -> Option<Placeholder> {
    let end = text.find('}')? + 1 + usize::from(text.starts_with("{{"));
    let written = text.get(..end).filter(|written| written.ends_with('}'))?;
    let inside = written.trim_start_matches(['%', '{']).trim_end_matches('}');
    let inside = inside.strip_suffix(", number").unwrap_or(inside);
    let (name, specification) = inside.split_once(':').unwrap_or((inside, ""));

    let rest = &mut specification.rsplit(['<', '^', '>']).next()?;
    let flags = take_while(rest, |next| "+-#0".contains(next));
    let width = cells(take_digits(rest));
    let precision = take(rest, ".").then(|| cells(take_digits(rest))).flatten();
    // A precision alone may be that of a text, which it only cuts.
    let is_number = flags.contains(['+', '0']) || *rest == "f";
    let number = cells_of_number(flags.contains('+'), precision.unwrap_or(0));
    // Python names the value's type, and Rust does not.
    let specification = specification.trim_end_matches(['d', 'f', 's']);
    Some(Placeholder {
        format: rust_name(name).map(|name| format!("{{{name}:{specification}}}")),
        least_cells: width.unwrap_or(0).max(if is_number { number } else { 0 }),
        has_width: width.is_some(),
        ..Placeholder::new(written)
    })
}
