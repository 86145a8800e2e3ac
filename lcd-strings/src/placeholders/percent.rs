//! Placeholders that start with a percent sign: printf's, Python's and Qt's.

use super::{cells, cells_of_number, rust_name, take, take_digits, take_while};
use crate::message::Placeholder;

/// What a percent sign means.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Percent {
    Text,
    /// printf's common placeholders. The others are too like prose, as "% d" in "50% done" is.
    Guessed,
    /// All that printf has.
    Printf,
    /// Those, and `%r`.
    Python,
    /// `%1`, `%L1` and `%n`.
    Qt,
}

impl Percent {
    /// The placeholder that a text starts with.
    pub(super) fn read(self, text: &str) -> Option<Placeholder> {
        let rest = &mut text.strip_prefix('%')?;
        let placeholder = match self {
            Self::Text => return None,
            Self::Qt => qt(rest)?,
            _ => Conversion::read(rest, self)?.placeholder(),
        };
        Some(Placeholder { written: text[..text.len() - rest.len()].into(), ..placeholder })
    }
}

fn qt(rest: &mut &str) -> Option<Placeholder> {
    take(rest, "L");
    let value = if take(rest, "n") { "n".into() } else { position(take_digits(rest))? };
    Some(Placeholder { format: Some(format!("{{{value}}}")), ..Placeholder::default() })
}

/// A value's number, which printf and Qt count from one, and Rust from zero.
fn position(digits: &str) -> Option<String> {
    Some(digits.parse::<u8>().ok()?.checked_sub(1)?.to_string())
}

/// `%1$-+5.2lf`, in its parts.
struct Conversion<'a> {
    /// The value's name or position in Rust. It is empty for the next value.
    value: String,
    flags: &'a str,
    width: Option<u8>,
    precision: Option<u8>,
    /// Whether the width or the precision is a value of its own, as in `%*d`.
    has_star: bool,
    letter: char,
}

impl<'a> Conversion<'a> {
    /// Takes all that follows the `%` off.
    fn read(rest: &mut &'a str, percent: Percent) -> Option<Self> {
        let is_guess = percent == Percent::Guessed;
        let named = rest.strip_prefix('(').and_then(|inside| inside.split_once(')'));
        let numbered =
            rest.split_once('$').and_then(|(digits, after)| Some((position(digits)?, after)));
        let value;
        (value, *rest) = match named {
            Some((name, after)) => (rust_name(name)?, after),
            None => numbered.unwrap_or((String::new(), rest)),
        };
        let flags =
            take_while(rest, |next| "-+#0'".contains(next) || !is_guess && " I".contains(next));
        let mut has_star = false;
        let mut count = |rest: &mut &str| {
            let is_star = take(rest, "*");
            has_star |= is_star;
            let digits = take_while(rest, |next| next.is_ascii_digit() || is_star && next == '$');
            cells(digits).filter(|_| !is_star)
        };
        let width = count(rest);
        let precision = take(rest, ".").then(|| count(rest).unwrap_or(0));
        // Turkish puts a suffix after an apostrophe, as in "50%'den".
        if is_guess && flags.contains('\'') && width.or(precision).is_none() {
            return None;
        }
        take_while(rest, |next| "hlzj".contains(next) || !is_guess && "LqZt".contains(next));
        let is_macro = take(rest, "<PRI");
        let letter = rest.chars().next()?;
        *rest = if is_macro { rest.split_once('>')?.1 } else { &rest[letter.len_utf8()..] };
        let is_known = "diuoxXfFeEgGcsS".contains(letter)
            || !is_guess && "aAbCmp@".contains(letter)
            || percent == Percent::Python && letter == 'r';
        is_known.then_some(Self { value, flags, width, precision, has_star, letter })
    }

    fn placeholder(&self) -> Placeholder {
        let has_sign = self.flags.contains(['+', ' ']);
        let number = cells_of_number(has_sign, self.precision.unwrap_or(6));
        let digits = self.precision.unwrap_or(1);
        let (kind, unpadded) = match self.letter {
            'd' | 'i' => ("an integer", digits.saturating_add(has_sign.into())),
            'u' | 'o' | 'x' | 'X' | 'b' => ("an integer", digits),
            'f' | 'F' => ("a decimal number", number),
            'e' | 'E' => ("a decimal number", number.saturating_add("e+00".len() as u8)),
            'g' | 'G' => ("a decimal number", cells_of_number(has_sign, 0)),
            'c' | 'C' => ("a character", 1),
            _ => ("a text", 0),
        };
        Placeholder {
            format: self.in_rust(unpadded),
            kind: Some(kind),
            least_cells: self.width.unwrap_or(0).max(unpadded),
            has_width: self.width.is_some() || self.letter == 'c',
            ..Placeholder::default()
        }
    }

    /// The same placeholder in Rust's syntax, for a value that takes at least `unpadded` cells.
    fn in_rust(&self, unpadded: u8) -> Option<String> {
        let has = |flag| self.flags.contains(flag);
        let (is_number, ending) = match (self.letter, self.precision) {
            _ if self.has_star || has(' ') || has('#') && self.letter != 'x' => return None,
            ('d' | 'i' | 'u', None) => (true, String::new()),
            ('o' | 'x' | 'X' | 'b', None) => (true, self.letter.into()),
            ('f' | 'F', decimals) => (true, format!(".{}", decimals.unwrap_or(6))),
            ('s' | 'S' | 'r', Some(most)) => (false, format!(".{most}")),
            ('s' | 'S' | 'r' | 'c' | '@', None) => (false, String::new()),
            _ => return None,
        };
        // A width that never pads is left out, since on a display it would also be a limit.
        let width = self.width.filter(|&width| width > unpadded.max(1));
        let align = match width {
            Some(_) if has('-') => "<",
            Some(_) if !is_number => ">",
            _ => "",
        };
        let is_kept =
            |&flag: &char| is_number && has(flag) && (flag != '0' || width.is_some() && !has('-'));
        let flags = String::from_iter("+#0".chars().filter(is_kept));
        let width = width.map_or(String::new(), |width| width.to_string());
        Some(format!("{{{}:{align}{flags}{width}{ending}}}", self.value))
    }
}
