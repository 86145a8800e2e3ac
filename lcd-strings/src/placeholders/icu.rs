//! ICU's MessageFormat: `{count, plural, one {..} other {..}}`, and its apostrophes.

use super::head;
use crate::forms::Result;

/// A plural or a `select`.
pub(super) struct Choice<'a> {
    /// The name of the value that chooses.
    pub value: &'a str,
    kind: &'a str,
    /// All that follows the comma after the kind.
    rest: &'a str,
}

/// A variant's name and its text.
type Variant<'a> = (&'a str, &'a str);

/// The choice that a text starts with.
pub(super) fn choice(text: &str) -> Option<Choice<'_>> {
    let inside = text.strip_prefix('{')?;
    let [value, kind, _] = head(inside).splitn(3, ',').collect::<Vec<_>>()[..] else { return None };
    let rest = &inside[value.len() + kind.len() + ",,".len()..];
    let is_choice = ["plural", "select", "selectordinal"].contains(&kind.trim());
    (is_choice && !value.contains('}')).then(|| Choice {
        value: value.trim(),
        kind: kind.trim(),
        rest,
    })
}

impl<'a> Choice<'a> {
    pub fn is_plural(&self) -> bool {
        self.kind != "select"
    }

    /// The variants, and what follows the choice.
    pub fn variants(&self) -> Result<(Vec<Variant<'a>>, &'a str)> {
        let broken = || format!("`{{{}, {}` lacks a form or a brace", self.value, self.kind);
        let (mut variants, mut rest) = (Vec::new(), self.rest);
        loop {
            let (before, from) = rest.split_at(rest.find(['{', '}']).ok_or_else(broken)?);
            if let Some(after) = from.strip_prefix('}') {
                return (!variants.is_empty()).then_some((variants, after)).ok_or_else(broken);
            }
            rest = after_braces(from, self.is_plural()).ok_or_else(broken)?;
            // An `offset:1` may stand before the first name.
            let name = before.split_whitespace().last().ok_or_else(broken)?;
            variants.push((name, &from[1..from.len() - rest.len() - 1]));
        }
    }
}

/// What follows the brace that closes the one that a text starts with.
fn after_braces(mut rest: &str, is_in_plural: bool) -> Option<&str> {
    let mut depth = 0;
    loop {
        rest = &rest[rest.find(['{', '}', '\''])?..];
        depth += i32::from(rest.starts_with('{')) - i32::from(rest.starts_with('}'));
        rest = quoted(rest, is_in_plural).map_or(&rest[1..], |(_, after)| after);
        if depth == 0 {
            return Some(rest);
        }
    }
}

/// What the `''` or the quotation that a text starts with shows, and what follows it. Only an
/// apostrophe before a sign of the syntax starts a quotation.
pub(super) fn quoted(text: &str, is_in_plural: bool) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('\'')?;
    match rest.as_bytes() {
        [b'\'', ..] => return Some(("'".into(), &rest[1..])),
        // "l'{{name}}" is i18next's, which has no quotations.
        [b'{', b'{', next, ..] if *next != b'\'' => return None,
        [b'{' | b'}', ..] => {}
        [b'#', ..] if is_in_plural => {}
        _ => return None,
    }
    let mut shown = String::new();
    while let Some((before, after)) = rest.split_once('\'') {
        shown += before;
        let Some(after) = after.strip_prefix('\'') else { return Some((shown, after)) };
        shown.push('\'');
        rest = after;
    }
    Some((shown + rest, ""))
}
