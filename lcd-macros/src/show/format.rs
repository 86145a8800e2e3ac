//! Takes a format string apart. Its grammar is that of `core::fmt`.

/// A stretch of a format.
pub(crate) enum Piece {
    Text(String),
    Value(Placeholder),
}

/// Which argument is meant.
#[derive(PartialEq)]
pub(crate) enum Source {
    /// The one after the last that was meant so.
    Next,
    Position(usize),
    Name(String),
}

/// A width or a precision.
pub(crate) enum Count {
    Fixed(u8),
    Argument(Source),
}

/// `{source:*^+#0width.precisionX}`.
pub(crate) struct Placeholder {
    pub source: Source,
    pub fill: Option<char>,
    pub align: Option<char>,
    pub has_plus: bool,
    pub names_base: bool,
    pub has_zeros: bool,
    pub width: Option<Count>,
    pub precision: Option<Count>,
    pub base: Option<u8>,
}

type Result<T> = std::result::Result<T, String>;

pub(crate) fn parse(mut format: &str) -> Result<Vec<Piece>> {
    let (mut pieces, mut text) = (Vec::new(), String::new());
    while let Some(character) = take(&mut format, |_| true) {
        match character {
            '{' | '}' if take(&mut format, |next| next == character).is_some() => {
                text.push(character)
            }
            '}' => return Err("this format has a `}` with no `{`; write `}}` to show one".into()),
            '{' => {
                pieces.extend((!text.is_empty()).then(|| Piece::Text(std::mem::take(&mut text))));
                pieces.push(Piece::Value(placeholder(&mut format)?));
            }
            _ => text.push(character),
        }
    }
    pieces.extend((!text.is_empty()).then_some(Piece::Text(text)));
    Ok(pieces)
}

/// Reads from after a `{` to after its `}`.
fn placeholder(rest: &mut &str) -> Result<Placeholder> {
    let Some((whole, _)) = rest.split_once('}') else {
        return Err("this format has a `{` with no `}`; write `{{` to show one".into());
    };
    let source = source(rest)?.unwrap_or(Source::Next);
    let has_colon = take(rest, |next| next == ':').is_some();
    if !has_colon && !rest.trim_start().starts_with('}') {
        return Err(format!(
            "`{{{whole}}}` is not a name; write `{{}}` and pass the value after the format, \
             or write `{{{{` to show a brace"
        ));
    }
    let is_align = |character| matches!(character, '<' | '^' | '>');
    let fill = rest.chars().nth(1).filter(|&next| has_colon && is_align(next));
    let placeholder = Placeholder {
        source,
        fill: fill.and_then(|_| take(rest, |_| true)),
        align: take(rest, is_align),
        has_plus: take(rest, |next| matches!(next, '+' | '-')) == Some('+'),
        names_base: take(rest, |next| next == '#').is_some(),
        has_zeros: !rest.starts_with("0$") && take(rest, |next| next == '0').is_some(),
        width: count(rest)?,
        precision: take(rest, |next| next == '.').map(|_| precision(rest, whole)).transpose()?,
        base: take(rest, |next| matches!(next, 'b' | 'o' | 'x' | 'X')).map(|letter| letter as u8),
    };
    *rest = rest.trim_start();
    let fix = match take(rest, |_| true) {
        Some('}') if placeholder.base.is_none() || placeholder.precision.is_none() => {
            return Ok(placeholder);
        }
        Some('}') => "only a decimal number has a precision, so remove one of the two",
        Some('?') => "it has no `Debug` format, so remove the `?`",
        Some('d' | 'f' | 'i' | 's' | 'u') => "a value's type needs no letter, so remove that",
        Some('e' | 'E') => "it has no exponents, so give a precision, as in `{:.2}`",
        _ => {
            "the order is fill and alignment, `+`, `#`, `0`, width, precision and base, \
              as in `{:>+6.1}` or `{:#04X}`"
        }
    };
    Err(format!("`show!` cannot show `{{{whole}}}`; {fix}"))
}

fn precision(rest: &mut &str, whole: &str) -> Result<Count> {
    match take(rest, |next| next == '*') {
        Some(_) => Ok(Count::Argument(Source::Next)),
        None => count(rest)?.ok_or(format!(
            "`{{{whole}}}` has no number after its point; write one, as in `{{:.1}}`"
        )),
    }
}

fn count(rest: &mut &str) -> Result<Option<Count>> {
    let mut after = *rest;
    let count = match (source(&mut after)?, take(&mut after, |next| next == '$')) {
        (Some(source), Some(_)) => Count::Argument(source),
        (Some(Source::Position(number)), None) => Count::Fixed(
            (number.try_into())
                .map_err(|_| format!("{number} cells are too many; use at most 255"))?,
        ),
        // A name with no `$` is the base.
        _ => return Ok(None),
    };
    *rest = after;
    Ok(Some(count))
}

/// Reads a number or a name, if one is next.
fn source(rest: &mut &str) -> Result<Option<Source>> {
    let is_number = rest.starts_with(|first: char| first.is_ascii_digit());
    let is_part = |next: char| match is_number {
        true => next.is_ascii_digit(),
        false => next.is_alphanumeric() || next == '_',
    };
    let word = String::from_iter(std::iter::from_fn(|| take(rest, is_part)));
    Ok(match is_number {
        true => Some(Source::Position(
            word.parse().map_err(|_| format!("{word} is too large; use at most 255"))?,
        )),
        false => (!word.is_empty()).then_some(Source::Name(word)),
    })
}

/// Takes the next character off, if it is wanted.
fn take(rest: &mut &str, is_wanted: impl Fn(char) -> bool) -> Option<char> {
    let first = rest.chars().next().filter(|&first| is_wanted(first))?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}
