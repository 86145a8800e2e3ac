//! What a program fills into a JSON or gettext message.

mod braces;
mod icu;
mod percent;

use crate::forms::{Forms, Result};
use crate::message::Placeholder;
pub(crate) use percent::Percent;

/// No placeholder has more bytes.
const LONGEST: usize = 64;

/// The syntax of a message's placeholders.
#[derive(Clone, Copy)]
pub(crate) struct Dialect {
    pub percent: Percent,
    pub braces: Braces,
}

/// What a brace means.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Braces {
    Text,
    /// `{name}`, `{{name}}` and `%{name}` are placeholders. Only a message with a choice is ICU's.
    Guessed,
    /// The same, and an apostrophe quotes as it does in ICU.
    Icu,
    /// `{name}` is a placeholder, and `{{` shows one brace, as in Rust and Python.
    Doubled,
}

pub(crate) fn read(forms: &mut Forms, text: &str, mut dialect: Dialect) -> Result {
    let mut choices = text.match_indices('{').filter_map(|(at, _)| icu::choice(&text[at..]));
    if dialect.braces == Braces::Guessed && choices.next().is_some() {
        dialect.braces = Braces::Icu;
    }
    read_part(forms, text, dialect, None)
}

/// `count` is the name of the value that `#` stands for, inside a plural.
fn read_part(forms: &mut Forms, mut rest: &str, dialect: Dialect, count: Option<&str>) -> Result {
    let is_icu = dialect.braces == Braces::Icu;
    while let Some(first) = rest.chars().next() {
        let (letter, after) = rest.split_at(first.len_utf8());
        let is_doubled = match first {
            '%' => !matches!(dialect.percent, Percent::Text | Percent::Qt),
            '{' | '}' => dialect.braces == Braces::Doubled,
            _ => false,
        };
        rest = if let Some(after) = after.strip_prefix(first).filter(|_| is_doubled) {
            forms.write(letter)?;
            after
        } else if let Some((text, after)) =
            is_icu.then(|| icu::quoted(rest, count.is_some())).flatten()
        {
            forms.write(&text)?;
            after
        } else if let Some(choice) = icu::choice(rest).filter(|_| is_icu) {
            let count = if choice.is_plural() { Some(choice.value) } else { count };
            let (variants, after) = choice.variants()?;
            forms.choose(variants, |forms, text| read_part(forms, text, dialect, count))?;
            after
        } else if let Some(placeholder) = placeholder(rest, dialect) {
            let after = &rest[placeholder.written.len()..];
            forms.leave_open(placeholder)?;
            after
        } else if let ('#', Some(name)) = (first, count) {
            forms.leave_open(Placeholder::new(&format!("{{{name}}}")))?;
            after
        } else {
            forms.write(letter)?;
            after
        };
    }
    Ok(())
}

/// The placeholder that a text starts with.
fn placeholder(text: &str, dialect: Dialect) -> Option<Placeholder> {
    match text.as_bytes() {
        [b'{', ..] | [b'%', b'{', ..] if dialect.braces != Braces::Text => braces::read(head(text)),
        [b'%', ..] => dialect.percent.read(head(text)),
        _ => None,
    }
}

/// As much of a text as a placeholder can take.
fn head(text: &str) -> &str {
    (0..=LONGEST.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// The number that some digits spell, or 255 for a larger one.
fn cells(digits: &str) -> Option<u8> {
    (!digits.is_empty()).then(|| digits.parse().unwrap_or(u8::MAX))
}

/// The cells of a number that is under ten.
fn cells_of_number(has_sign: bool, decimals: u8) -> u8 {
    decimals.saturating_add(1 + u8::from(has_sign) + u8::from(decimals > 0))
}

/// Takes the characters that are wanted off the start of a text.
fn take_while<'a>(rest: &mut &'a str, is_wanted: impl Fn(char) -> bool) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.find(|next| !is_wanted(next)).unwrap_or(rest.len()));
    taken
}

fn take_digits<'a>(rest: &mut &'a str) -> &'a str {
    take_while(rest, |next| next.is_ascii_digit())
}

/// Takes `start` off a text that starts with it, and says whether it did.
fn take(rest: &mut &str, start: &str) -> bool {
    rest.strip_prefix(start).map(|after| *rest = after).is_some()
}

/// The name that `tr!` gives a value, which has `_` for each `-` and `.`.
pub(crate) fn rust_name(name: &str) -> Option<String> {
    let name = name.trim().replace(['-', '.'], "_");
    name.chars().all(|next| next.is_alphanumeric() || next == '_').then_some(name)
}
