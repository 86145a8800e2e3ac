//! What a program fills into a JSON or gettext message: `{name}`, `{{name}}`, `%d`, `%1$s` and
//! `%(name)s`, and ICU's `{count, plural, one {..} other {..}}`.

use crate::forms::{Forms, Result};
use crate::message::Placeholder;

/// No placeholder has more bytes.
const LONGEST: usize = 64;

/// `count` is what `#` stands for, inside a plural.
pub fn read(forms: &mut Forms, mut rest: &str, count: Option<&str>) -> Result {
    while let Some(first) = rest.chars().next() {
        let mut taken = first.len_utf8();
        if rest.starts_with("%%") {
            forms.write("%")?;
            taken = 2;
        } else if let Some((name, kind, after)) = choice(rest) {
            let (variants, after) =
                variants(after).ok_or(format!("`{{{name}, {kind}` lacks a form or a brace"))?;
            let count = if kind == "select" { count } else { Some(name) };
            forms.choose(variants, |forms, text| read(forms, text, count))?;
            taken = rest.len() - after.len();
        } else if let Some(length) = length(rest) {
            let width = width(&rest[..length]);
            let (least_cells, has_width) = (width.unwrap_or(0), width.is_some());
            forms.leave_open(Placeholder {
                least_cells,
                has_width,
                ..Placeholder::new(&rest[..length])
            })?;
            taken = length;
        } else if let ('#', Some(name)) = (first, count) {
            forms.leave_open(Placeholder::new(&format!("{{{name}}}")))?;
        } else {
            forms.write(&rest[..taken])?;
        }
        rest = &rest[taken..];
    }
    Ok(())
}

/// The variable and the kind of a choice that a text starts with, and what follows them.
fn choice(text: &str) -> Option<(&str, &str, &str)> {
    let inside = text.strip_prefix('{')?;
    let head = inside.char_indices().nth(LONGEST).map_or(inside, |(end, _)| &inside[..end]);
    let [name, kind, _] = head.splitn(3, ',').collect::<Vec<_>>()[..] else {
        return None;
    };
    let is_choice =
        ["plural", "select", "selectordinal"].contains(&kind.trim()) && !name.contains('}');
    is_choice.then(|| (name.trim(), kind.trim(), &text[name.len() + kind.len() + 3..]))
}

/// Each name with its text, and what follows the choice.
fn variants(mut rest: &str) -> Option<(Vec<(&str, &str)>, &str)> {
    let mut variants = Vec::new();
    loop {
        let (before, from) = rest.split_at(rest.find(['{', '}'])?);
        if let Some(after) = from.strip_prefix('}') {
            return (!variants.is_empty()).then_some((variants, after));
        }
        let mut depth = 0;
        let end = from.bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        })?;
        // An `offset:1` may stand before the first name.
        variants.push((before.split_whitespace().last()?, &from[1..end]));
        rest = &from[end + 1..];
    }
}

/// The cells that a placeholder is padded to, as in `%5d` or `{name:>5}`.
fn width(placeholder: &str) -> Option<u8> {
    let format = match placeholder.strip_prefix('{') {
        Some(inside) => inside.split_once(':')?.1.rsplit(['<', '^', '>']).next()?,
        None => placeholder.rsplit(['%', '$', ')']).next()?,
    };
    let digits = format.trim_start_matches(['+', '-', '#', '0']);
    digits.split(|next: char| !next.is_ascii_digit()).next()?.parse().ok()
}

/// The bytes of the placeholder that a text starts with.
fn length(text: &str) -> Option<usize> {
    let bytes = &text.as_bytes()[..text.len().min(LONGEST)];
    let through = |end: u8| bytes.iter().position(|&byte| byte == end).map(|at| at + 1);
    let conversion = |from: usize| {
        let at =
            from + bytes[from..].iter().position(|byte| !b"0123456789$.+-#*lhz".contains(byte))?;
        b"diuoxXfFeEgGcsS".contains(&bytes[at]).then_some(at + 1)
    };
    match bytes {
        [b'{', b'{', ..] => {
            through(b'}').filter(|&end| bytes.get(end) == Some(&b'}')).map(|end| end + 1)
        }
        [b'{', ..] | [b'%', b'{', ..] => through(b'}'),
        [b'%', b'(', ..] => conversion(through(b')')?),
        [b'%', ..] => conversion(1),
        _ => None,
    }
}
