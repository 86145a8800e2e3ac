//! The names and characters that source code gives its glyphs.

use std::collections::{BTreeMap, BTreeSet};

use super::tokens::{Node, Token};
use crate::sheet::{Glyph, select};

/// Names that say only that there are glyphs.
const PLAIN_NAMES: [&str; 4] = ["glyphs", "rows", "data", "user_characters"];

/// A glyph, the name of the array that it is in, and the lines that that starts and ends on.
pub(super) struct Found<'a> {
    pub glyph: Glyph,
    pub name: Option<&'a str>,
    pub line: usize,
    pub end: usize,
}

/// Takes the keys `name` and `character` that stand beside a glyph's rows, as in JSON.
pub(super) fn take_keys(found: &mut Found, nodes: &[Node]) {
    for entry in nodes.windows(3) {
        let (Token::Text(key), Token::Sign(':'), Token::Text(value)) =
            (&entry[0].token, &entry[1].token, &entry[2].token)
        else {
            continue;
        };
        match *key {
            "name" => found.glyph.name = select::identifier(value).ok(),
            "character" => found.glyph.character = unescaped(value),
            _ => {}
        }
    }
}

fn unescaped(text: &str) -> Option<char> {
    let escapes = [
        ("\\\"", '"'),
        ("\\\\", '\\'),
        ("\\n", '\n'),
        ("\\r", '\r'),
        ("\\t", '\t'),
        ("\\b", '\x08'),
        ("\\f", '\x0C'),
    ];
    let named = escapes.iter().find(|escape| escape.0 == text).map(|escape| escape.1);
    let numbered = || code_point(text.strip_prefix("\\u")?);
    text.parse().ok().or(named).or_else(numbered)
}

fn code_point(hex: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(hex.trim(), 16).ok()?)
}

/// Gives each glyph its name, numbered where several share one, and the character that a comment
/// such as `// é U+00E9` says that it is.
pub(super) fn label(
    found: Vec<Found>,
    aliases: &[(&str, &str, usize)],
    comments: &BTreeMap<usize, &str>,
) -> Vec<Glyph> {
    let mut totals = BTreeMap::new();
    found.iter().for_each(|found| *totals.entry(found.name).or_insert(0) += 1);
    let aliases = BTreeMap::from_iter(
        aliases.iter().map(|&(alias, array, index)| ((Some(array), index), alias)),
    );
    let (mut counts, mut taken) = (BTreeMap::new(), BTreeSet::new());
    let mut label = |Found { mut glyph, name, end, .. }: Found<'_>| {
        let count = counts.entry(name.map(str::to_owned)).or_insert(0);
        let index = std::mem::replace(count, *count + 1);
        let own = match (aliases.get(&(name, index)), name.and_then(plain)) {
            (Some(alias), _) => Some(alias.to_lowercase()),
            (_, Some(plain)) if totals[&name] > 1 => Some(format!("{plain}_{index}")),
            (_, plain) => plain.map(str::to_owned),
        };
        glyph.name =
            glyph.name.or(own.and_then(|name| select::identifier(&name).ok())).map(|mut name| {
                while !taken.insert(name.to_uppercase()) {
                    name.push('_');
                }
                name
            });
        let commented =
            comments.get(&end).and_then(|comment| code_point(comment.rsplit_once(" U+")?.1));
        glyph.character = glyph.character.or(commented);
        glyph
    };
    found.into_iter().map(&mut label).collect()
}

/// A name without the prefix that `cargo lcd font` gives it in C.
fn plain(name: &str) -> Option<&str> {
    let is_plain = PLAIN_NAMES.contains(&name.to_lowercase().trim_start_matches("all_"));
    (!is_plain).then(|| name.strip_prefix("glyph_").unwrap_or(name).trim_start_matches('_'))
}
