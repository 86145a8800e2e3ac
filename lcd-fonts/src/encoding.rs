//! Unicode text to ROM codes.

use std::iter::successors;

use unicode_normalization::UnicodeNormalization;

use crate::{Rom, plain};

/// A ROM in one font mode.
#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    /// The ROM.
    pub rom: &'static Rom,
    /// Whether the controller is in 5x10 mode, where some letters have a descender.
    pub tall: bool,
}

/// How well a ROM shows a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// As itself, or as a listed equivalent.
    Exact,
    /// As its plain letter or sign.
    Plain,
    /// As a question mark.
    Missing,
}

/// One character of a text, and the codes that show it.
#[derive(Clone, Debug)]
pub struct Piece {
    /// The character; the first of the two where one cell shows a pair.
    pub character: char,
    /// One code per cell.
    pub codes: Vec<u8>,
    /// How true those codes are to the character.
    pub fit: Fit,
}

impl Encoding {
    /// Every ROM in both font modes.
    pub fn all() -> impl Iterator<Item = Encoding> {
        Rom::all().flat_map(|rom| [false, true].map(|tall| Encoding { rom, tall }))
    }

    /// The encoding's place in [`Encoding::all`], by which generated code picks its own text.
    pub fn index(self) -> usize {
        let rom = Rom::names().position(|name| name == self.rom.name());
        2 * rom.expect("every ROM has a name") + usize::from(self.tall)
    }

    /// Encodes a text whose accents may be composed or decomposed. Invisible characters are left out.
    pub fn text(self, text: &str) -> Vec<Piece> {
        let mut characters =
            composed(&text.replace(plain::is_invisible, "")).into_iter().peekable();
        let mut pieces = Vec::new();
        while let Some(character) = characters.next() {
            let pair = characters.peek().and_then(|&next| self.rom.pairs.get(&[character, next]));
            pieces.push(match pair {
                Some(&code) => {
                    characters.next();
                    Piece { character, codes: vec![code], fit: Fit::Exact }
                }
                None => self.character(character),
            });
        }
        pieces
    }

    /// Encodes one character, as `write_str` does.
    pub fn character(self, character: char) -> Piece {
        // Three steps take the longest way: ї, і, i. The bound also ends the circle Г, Γ, Г.
        let plain = || {
            let forms = successors(plain::simpler(character), |&form| plain::simpler(form));
            forms.take(3).find_map(|form| self.exact(form)).or_else(|| {
                let [first, second] = plain::spelled(character)?;
                Some([self.exact(first)?, self.exact(second)?].concat())
            })
        };
        let (codes, fit) = match self.exact(character) {
            _ if plain::is_invisible(character) => (Vec::new(), Fit::Plain),
            Some(codes) => (codes, Fit::Exact),
            None if plain::takes_no_cell(character) => (Vec::new(), Fit::Plain),
            None => plain().map_or((vec![b'?'], Fit::Missing), |codes| (codes, Fit::Plain)),
        };
        Piece { character, codes, fit }
    }

    /// The code of a character that the ROM shows in one cell, as itself or as its plain form.
    pub fn single_code(self, character: char) -> Option<u8> {
        let piece = self.character(character);
        let &[code] = &piece.codes[..] else { return None };
        (piece.fit != Fit::Missing).then_some(code)
    }

    /// Whether a reader would miss something of a character: `é` as `e`, but not `–` as `-`, or a
    /// Cyrillic `о` as a Latin one.
    pub fn loses(self, piece: &Piece) -> bool {
        let has_accent = plain::decomposed(piece.character).len() > 1 && !piece.codes.is_empty();
        match piece.fit {
            Fit::Exact => false,
            Fit::Plain if plain::spelled(piece.character).is_some() => true,
            Fit::Plain => has_accent || plain::loses_a_stroke(piece.character),
            Fit::Missing => true,
        }
    }

    fn exact(self, character: char) -> Option<Vec<u8>> {
        let code = |character| {
            let code = self.rom.codes.get(&character)?;
            Some(*self.rom.tall.get(code).filter(|_| self.tall).unwrap_or(code))
        };
        match character {
            // CGRAM codes and line breaks pass through.
            '\0'..='\x07' | '\n' | '\r' => Some(vec![character as u8]),
            // A voiced kana is the plain one, then its mark in a cell of its own.
            'ァ'..='ヺ' => plain::decomposed(character).into_iter().map(code).collect(),
            'ぁ'..='ゖ' => self.exact(char::from_u32(u32::from(character) + 0x60)?),
            'º' | '˚' => Some(vec![code(character).or_else(|| code('°'))?]),
            '℃' => Some(vec![code('°')?, code('C')?]),
            '℉' => Some(vec![code('°')?, code('F')?]),
            _ => Some(vec![code(character)?]),
        }
    }
}

/// The characters of a text with accents composed, less the selectors that follow an emoji.
pub fn composed(text: &str) -> Vec<char> {
    text.nfc().filter(|character| !('\u{fe00}'..='\u{fe0f}').contains(character)).collect()
}

/// A character as messages name it: `'温' (U+6E29)`.
pub fn quoted(character: char) -> String {
    let code_point = u32::from(character);
    match character {
        '\\' => format!("'\\' (U+{code_point:04X})"),
        _ => format!("{character:?} (U+{code_point:04X})"),
    }
}
