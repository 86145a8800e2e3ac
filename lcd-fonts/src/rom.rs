//! The character ROMs.
//!
//! Each is a file in `data/` with one line per code: the code, its rows of dots, then the code
//! points that it stands for, all in hex. The first code point is the cell's reading, and the
//! others are accepted for it. `+` joins a sequence, and `tall:` marks the form that a letter
//! takes in 5x10 mode. A code with no line is blank. A file with a line `extends NAME` is a
//! variant of that ROM, and lists only the codes that differ.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::OnceLock;

use crate::Error;
use crate::error::refuse;

const FILES: [(&str, &str); 6] = [
    ("a00", include_str!("../data/a00.rom")),
    ("a02", include_str!("../data/a02.rom")),
    ("cyrillic", include_str!("../data/cyrillic.rom")),
    ("st7032", include_str!("../data/st7032.rom")),
    ("western", include_str!("../data/western.rom")),
    ("us2066-c", include_str!("../data/us2066-c.rom")),
];

/// A controller's character generator ROM: the dots of each code, and what they mean.
pub struct Rom {
    name: &'static str,
    base: Option<&'static str>,
    dots: [[u8; 10]; 256],
    readings: BTreeMap<u8, String>,
    pub(crate) codes: BTreeMap<char, u8>,
    /// Cells that show two code points, such as x with a bar.
    pub(crate) pairs: BTreeMap<[char; 2], u8>,
    /// From a letter's code to that of its form with a descender.
    pub(crate) tall: BTreeMap<u8, u8>,
}

impl Rom {
    /// The ROM called `a00`, `a02`, `cyrillic`, `st7032`, `us2066-c` or `western`, in any letter case.
    pub fn named(name: &str) -> Result<&'static Rom, Error> {
        match FILES.iter().position(|file| file.0.eq_ignore_ascii_case(name.trim())) {
            Some(index) => Ok(Self::load(index)),
            None => {
                let names = FILES.map(|file| file.0).join(", ");
                refuse!("there is no ROM called {name:?}; use one of {names}")
            }
        }
    }

    /// Every ROM.
    pub fn all() -> impl Iterator<Item = &'static Rom> {
        (0..FILES.len()).map(Self::load)
    }

    /// The name that descriptions and options use.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The ten rows of a code, from the top; bit 4 is the left dot. 5x8 mode shows the first eight.
    pub fn dots(&self, code: u8) -> [u8; 10] {
        self.dots[usize::from(code)]
    }

    /// The text that a code shows, or `None` for a CGRAM code and for dots that match no Unicode
    /// character.
    pub fn reading(&self, code: u8) -> Option<&str> {
        self.readings.get(&code).map(String::as_str)
    }

    /// The code whose dots are exactly `rows`, which are eight or ten.
    pub fn find(&self, rows: &[u8]) -> Option<u8> {
        (0x20..=0xFF).chain(0x10..0x20).find(|&code| self.dots(code).starts_with(rows))
    }

    /// Whether this is `other`, or differs from it in a few codes.
    #[doc(hidden)]
    pub fn is_variant_of(&self, other: &Rom) -> bool {
        self == other || self.base == Some(other.name)
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        FILES.iter().map(|file| file.0)
    }

    fn load(index: usize) -> &'static Rom {
        static ROMS: [OnceLock<Rom>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
        let (name, text) = FILES[index];
        ROMS[index].get_or_init(|| Self::parse(name, text).expect("a built-in ROM is well formed"))
    }

    fn parse(name: &'static str, text: &'static str) -> Option<Rom> {
        let base = text.lines().find_map(|line| line.strip_prefix("extends "));
        let base_text = FILES.iter().find(|file| Some(file.0) == base).map_or("", |file| file.1);
        // By their codes, so that a variant's lines replace those of its base.
        let lines = base_text.lines().chain(text.lines());
        let lines = lines.filter(|line| !line.starts_with('#') && !line.starts_with("extends "));
        let lines = BTreeMap::from_iter(lines.map(|line| (line.get(..2), line)));

        let byte = |hex: &str| u8::from_str_radix(hex, 16).ok();
        let character = |hex: &str| char::from_u32(u32::from_str_radix(hex, 16).ok()?);
        let mut rom = Rom {
            name,
            base,
            dots: [[0; 10]; 256],
            readings: BTreeMap::new(),
            codes: BTreeMap::new(),
            pairs: BTreeMap::new(),
            tall: BTreeMap::new(),
        };
        for line in lines.into_values() {
            let mut fields = line.split_ascii_whitespace().take_while(|&field| field != "#");
            let (code, dots) = (byte(fields.next()?)?, fields.next()?);
            for row in 0..dots.len() / 2 {
                rom.dots[usize::from(code)][row] = byte(&dots[2 * row..][..2])?;
            }
            for field in fields {
                let reading = if let Some(letter) = field.strip_prefix("tall:") {
                    rom.tall.insert(byte(letter)?, code);
                    character(letter)?.into()
                } else if let Some((first, second)) = field.split_once('+') {
                    let pair = [character(first)?, character(second)?];
                    rom.pairs.insert(pair, code);
                    String::from_iter(pair)
                } else {
                    rom.codes.insert(character(field)?, code);
                    character(field)?.into()
                };
                rom.readings.entry(code).or_insert(reading);
            }
        }
        Some(rom)
    }
}

impl PartialEq for Rom {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Rom {}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rom").field(&self.name).finish()
    }
}
