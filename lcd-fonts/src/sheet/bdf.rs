//! Fonts in the Glyph Bitmap Distribution Format.

use super::label::visible;
use super::{Glyph, Options, Sheet, check_count};
use crate::Error;
use crate::encoding::quoted;
use crate::error::{error, refuse};

/// A bounding box, in dots from the origin on the baseline; y runs upwards.
#[derive(Clone, Copy, Default)]
struct Bounds {
    left: i32,
    bottom: i32,
    width: i32,
    height: i32,
}

/// One character as the file gives it.
#[derive(Default)]
struct Entry<'a> {
    line: usize,
    character: Option<char>,
    bounds: Option<Bounds>,
    bitmap: Vec<&'a str>,
}

#[derive(Default)]
struct Font<'a> {
    bounds: Option<Bounds>,
    entries: Vec<Entry<'a>>,
}

pub(super) fn parse(text: &str, options: &Options) -> Result<Sheet, Error> {
    if let Some(option) = options.for_pixels().or(options.by_columns.then_some("order")) {
        refuse!(flags: "is a BDF font, which has no grid; leave out --{option}");
    }
    let font = Font::parse(text)?;
    let frame = font.frame();
    let height = options.height.unwrap_or(if frame.height > 8 { 10 } else { 8 });
    // `pick` counts the whole font's glyphs, so nothing is passed over when it is set.
    let wanted = options.chars.as_ref().or(options.wanted.as_ref());
    let wanted = wanted.filter(|_| options.pick.is_none());
    let is_wanted = |entry: &&Entry| {
        wanted.is_none_or(|wanted| entry.character.is_some_and(|own| wanted.contains(&own)))
    };
    let entries: Vec<&Entry> = font.entries.iter().filter(is_wanted).collect();
    check_count(entries.len())?;
    let glyphs = entries.iter().map(|entry| entry.glyph(frame, height));
    let mut glyphs = glyphs.collect::<Result<Vec<_>, _>>()?;
    // Some fonts fill their gaps with blanks, which must not pass for what was asked for.
    let is_placeholder = |glyph: &Glyph| {
        let should_show = glyph.character.and_then(visible).is_some_and(|own| own != '\u{2800}');
        should_show && glyph.rows.iter().all(|&row| row == 0)
    };
    let asked = |glyph: &&Glyph| {
        options.chars.as_ref().zip(glyph.character).is_some_and(|(all, own)| all.contains(&own))
    };
    if let Some(character) = glyphs
        .iter()
        .filter(asked)
        .find(|glyph| is_placeholder(glyph))
        .and_then(|glyph| glyph.character)
    {
        refuse!(flags: "has only a blank placeholder for {}; take it out of --chars", quoted(character));
    }
    glyphs.retain(|glyph| wanted.is_none() || !is_placeholder(glyph));
    let note = format!(
        "a BDF font of {} characters, read as 5x{height} with {} rows above the baseline",
        font.entries.len(),
        frame.top()
    );
    Ok(Sheet::new(glyphs, note))
}

impl<'a> Font<'a> {
    fn parse(text: &'a str) -> Result<Self, Error> {
        let mut font = Font::default();
        let mut lines = (1..).zip(text.lines().map(str::trim)).filter(|line| !line.1.is_empty());
        let (mut registry, mut variant, mut declared) = ("ISO10646", "1", None);
        while let Some((number, line)) = lines.next() {
            let (keyword, value) = keyword(line);
            match keyword {
                "FONTBOUNDINGBOX" => font.bounds = Some(Bounds::parse(number, value)?),
                "CHARSET_REGISTRY" => registry = value.trim_matches('"'),
                "CHARSET_ENCODING" => variant = value.trim_matches('"'),
                "CHARS" => declared = value.parse::<usize>().ok(),
                "STARTCHAR" => {
                    // Beyond these, a code is not the code point of the same number.
                    let last = match (registry.to_uppercase().as_str(), variant) {
                        ("ISO10646" | "UNICODE", _) => char::MAX,
                        ("ISO8859", "1") => 'ÿ',
                        _ => '~',
                    };
                    let mut entry = Entry::parse(number, &mut lines)?;
                    entry.character = entry.character.filter(|&character| character <= last);
                    entry.bounds = entry.bounds.or(font.bounds);
                    entry.check()?;
                    font.entries.push(entry);
                }
                "ENDFONT" => match (font.entries.len(), declared) {
                    (0, _) => refuse!("is a BDF font with no characters; add some"),
                    (count, Some(declared)) if count < declared => refuse!(
                        "has {count} characters but its CHARS line says {declared}; \
                         restore the missing ones, or correct that line"
                    ),
                    _ => return Ok(font),
                },
                _ => {}
            }
        }
        refuse!("is cut short: the font has no ENDFONT line; save or fetch it again")
    }

    /// The box that the characters are placed in. The declared one is used only if it is true.
    fn frame(&self) -> Bounds {
        let boxes = self.entries.iter().filter_map(|entry| entry.bounds);
        let used = boxes.filter(|bounds| bounds.width * bounds.height > 0).reduce(Bounds::union);
        let mut frame = match (self.bounds, used) {
            (Some(declared), Some(used)) if declared.holds(used) => declared,
            (declared, used) => used.or(declared).unwrap_or_default(),
        };
        // A small font stands on the ROM's baseline, seven rows down.
        if frame.bottom >= -1 {
            frame.height = frame.height.max(7 - frame.bottom);
        }
        frame.left = frame.left.min(0);
        frame
    }
}

impl<'a> Entry<'a> {
    fn parse(line: usize, lines: impl Iterator<Item = (usize, &'a str)>) -> Result<Self, Error> {
        let mut entry = Entry { line, ..Entry::default() };
        let mut in_bitmap = false;
        for (number, text) in lines {
            match keyword(text) {
                ("ENDCHAR", _) => return Ok(entry),
                ("COMMENT", _) => {}
                _ if in_bitmap => entry.bitmap.push(text),
                ("ENCODING", value) => {
                    let wrong = |_| error!("line {number}: ENCODING takes a decimal number");
                    let code: i32 = keyword(value).0.parse().map_err(wrong)?;
                    entry.character = u32::try_from(code).ok().and_then(char::from_u32);
                }
                ("BBX", value) => entry.bounds = Some(Bounds::parse(number, value)?),
                ("BITMAP", _) => in_bitmap = true,
                ("STARTCHAR", _) => break,
                _ => {}
            }
        }
        refuse!("is cut short: the character at line {line} has no ENDCHAR; save or fetch it again")
    }

    fn check(&self) -> Result<(), Error> {
        let line = self.line;
        let Some(Bounds { width, height, .. }) = self.bounds else {
            refuse!("line {line}: the character has no size; add a BBX line");
        };
        let is_row = |row: &&str| {
            4 * row.len() >= width as usize && row.bytes().all(|digit| digit.is_ascii_hexdigit())
        };
        if width > 0 && (self.bitmap.len() != height as usize || !self.bitmap.iter().all(is_row)) {
            refuse!(
                "line {line}: the character's BITMAP is not {height} rows of hex for {width} dots; \
                 correct it or its BBX line"
            );
        }
        Ok(())
    }

    fn glyph(&self, frame: Bounds, height: usize) -> Result<Glyph, Error> {
        let bounds = self.bounds.unwrap_or_default();
        let mut rows = vec![0; height];
        for (y, hex) in (frame.top() - bounds.top()..).zip(&self.bitmap) {
            let digits = hex.chars().filter_map(|digit| digit.to_digit(16));
            let dots = digits.flat_map(|digit| (0..4).rev().map(move |bit| digit >> bit & 1 == 1));
            let dots = (bounds.left - frame.left..).zip(dots.take(bounds.width as usize));
            for (x, _) in dots.filter(|dot| dot.1) {
                match usize::try_from(y).ok().and_then(|y| rows.get_mut(y)) {
                    Some(row) if (0..5).contains(&x) => *row |= 0x10 >> x,
                    _ => refuse!(
                        flags: "line {}: {} has ink outside 5x{height}; use a smaller font, \
                         or take the characters that fit with --chars",
                        self.line,
                        self.character.map_or("the character".into(), quoted)
                    ),
                }
            }
        }
        Ok(Glyph { character: self.character, ..Glyph::new(rows) })
    }
}

impl Bounds {
    fn parse(line: usize, text: &str) -> Result<Self, Error> {
        let numbers = text.split_whitespace().map(|number| number.parse::<i16>().map(i32::from));
        match numbers.collect::<Result<Vec<_>, _>>().as_deref() {
            Ok(&[width @ 0..=1024, height @ 0..=1024, left, bottom]) => {
                Ok(Self { left, bottom, width, height })
            }
            _ => refuse!("line {line}: a box is width, height, x and y, such as 5 8 0 -1"),
        }
    }

    fn top(self) -> i32 {
        self.bottom + self.height
    }

    fn holds(self, other: Self) -> bool {
        self.top() >= other.top() && self.bottom <= other.bottom && self.left <= other.left
    }

    fn union(self, other: Self) -> Self {
        let (left, bottom) = (self.left.min(other.left), self.bottom.min(other.bottom));
        let right = (self.left + self.width).max(other.left + other.width);
        Self { left, bottom, width: right - left, height: self.top().max(other.top()) - bottom }
    }
}

fn keyword(line: &str) -> (&str, &str) {
    let (keyword, value) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    (keyword, value.trim())
}
