//! The options that the command line and the macros share.

use std::ops::RangeInclusive;

use super::tone::Ink;
use super::{MAX_GLYPHS, MAX_SIDE_PIXELS, select};
use crate::Error;
use crate::encoding::composed;
use crate::error::{error, refuse};
use crate::input::nearest;

/// Each option, and what a right value looks like.
const FORMS: [(&str, &str); 12] = [
    ("size", "5x7, 5x8 or 5x10"),
    ("origin", "X,Y in pixels, such as 8,8"),
    ("dot", "W or WxH in pixels, at least 1, such as 4 or 57.25x62"),
    ("cell", "WxH in pixels, such as 6x9"),
    ("grid", "COLUMNSxROWS, such as 8x1"),
    ("ink", "dark, light or opaque"),
    ("threshold", "a brightness from 1 to 255"),
    ("crop", "yes or no"),
    ("order", "rows or columns"),
    ("pick", "cell numbers from 0, such as 0,2,5-7"),
    ("chars", "one character per glyph, such as é€♥"),
    ("names", "one name per glyph, such as bell,heart"),
];

/// How to read a sheet. Whatever is not set is worked out.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(super) height: Option<usize>,
    pub(super) origin: Option<[f64; 2]>,
    pub(super) dot: Option<[f64; 2]>,
    pub(super) cell: Option<[f64; 2]>,
    pub(super) grid: Option<[usize; 2]>,
    pub(super) ink: Option<Ink>,
    pub(super) threshold: Option<u8>,
    pub(super) crops: bool,
    pub(super) by_columns: bool,
    pub(super) pick: Option<Vec<RangeInclusive<usize>>>,
    pub(super) chars: Option<Vec<char>>,
    pub(super) names: Option<Vec<String>>,
    pub(super) wanted: Option<Vec<char>>,
}

impl Options {
    /// Sets an option as `cargo lcd font` takes it: `set("grid", "8x1")` is `--grid 8x1`.
    pub fn set(&mut self, option: &str, value: &str) -> Result<&mut Self, Error> {
        let Some((_, form)) = FORMS.iter().find(|form| form.0 == option) else {
            let known = FORMS.map(|form| form.0);
            match nearest(option, known) {
                Some(near) => refuse!("there is no option `{option}`; did you mean `{near}`?"),
                None => refuse!("there is no option `{option}`; use {}", known.join(", ")),
            }
        };
        if option == "names" {
            let names = value.split(',').map(select::identifier);
            self.names = Some(names.collect::<Result<_, _>>()?);
        } else {
            let wrong = || error!("{value:?} is not a value for `{option}`; write {form}");
            self.parse(option, value).ok_or_else(wrong)?;
        }
        Ok(self)
    }

    /// Passes over the characters of a BDF font that are not among these.
    #[doc(hidden)]
    pub fn want(&mut self, characters: &[char]) {
        self.wanted = Some(characters.to_vec());
    }

    fn parse(&mut self, option: &str, value: &str) -> Option<()> {
        let word = value.trim().to_lowercase().replace('×', "x");
        match (option, word.as_str()) {
            ("size", "5x7" | "5x8" | "5x10") => self.height = word[2..].parse().ok(),
            ("origin", _) => self.origin = Some(pair(&word, ',', |x| pixels(x, 0.0))?),
            ("dot", _) if !word.contains('x') => self.dot = Some([pixels(&word, 1.0)?; 2]),
            ("dot", _) => self.dot = Some(pair(&word, 'x', |x| pixels(x, 1.0))?),
            ("cell", _) => self.cell = Some(pair(&word, 'x', |x| pixels(x, 1.0))?),
            ("grid", _) => self.grid = Some(pair(&word, 'x', |n| index(n).filter(|&n| n > 0))?),
            ("ink", "dark") => self.ink = Some(Ink::Dark),
            ("ink", "light") => self.ink = Some(Ink::Light),
            ("ink", "opaque") => self.ink = Some(Ink::Opaque),
            ("threshold", _) => self.threshold = Some(word.parse().ok().filter(|&n| n > 0)?),
            ("crop", "yes" | "no") => self.crops = word == "yes",
            ("order", "rows" | "columns") => self.by_columns = word == "columns",
            ("pick", _) => self.pick = Some(word.split(',').map(range).collect::<Option<_>>()?),
            ("chars", _) if !value.is_empty() => self.chars = Some(composed(value)),
            _ => return None,
        }
        Some(())
    }

    /// The first option set that only a picture has a use for.
    pub(super) fn for_pixels(&self) -> Option<&'static str> {
        let set = [
            ("origin", self.origin.is_some()),
            ("dot", self.dot.is_some()),
            ("cell", self.cell.is_some()),
            ("grid", self.grid.is_some()),
            ("ink", self.ink.is_some()),
            ("threshold", self.threshold.is_some()),
            ("crop", self.crops),
        ];
        set.into_iter().find_map(|(option, set)| set.then_some(option))
    }
}

fn pair<T>(text: &str, separator: char, parse: impl Fn(&str) -> Option<T>) -> Option<[T; 2]> {
    let (first, second) = text.split_once(separator)?;
    Some([parse(first)?, parse(second)?])
}

fn pixels(text: &str, least: f64) -> Option<f64> {
    text.trim().parse().ok().filter(|pixels| (least..=MAX_SIDE_PIXELS as f64).contains(pixels))
}

fn index(text: &str) -> Option<usize> {
    text.trim().parse().ok().filter(|&index| index <= MAX_GLYPHS)
}

fn range(text: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    Some(index(first)?..=index(last)?).filter(|range| !range.is_empty())
}
