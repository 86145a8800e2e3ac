//! The built-in font: our own drawings, and accented letters composed from a ROM's letters.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use crate::encoding::Encoding;
use crate::sheet::text;
use crate::{Rom, plain};

type Rows = [u8; 8];

/// The built-in font as it sits beside the letters of one ROM.
#[derive(Clone, Copy, Debug)]
pub struct BuiltinFont {
    rom: &'static Rom,
    /// How far this ROM's letters sit below the drawings: one row on A02.
    drop: usize,
}

/// The built-in font for `rom`.
pub fn builtin_font(rom: &'static Rom) -> BuiltinFont {
    BuiltinFont { rom, drop: usize::from(rom.dots(b'H')[0] == 0) }
}

impl BuiltinFont {
    /// The eight rows of a character, if the font can show it.
    pub fn glyph(self, character: char) -> Option<Rows> {
        if let Some(rows) = self.in_rom(character).or_else(|| self.drawing(character)) {
            return Some(rows);
        }
        match plain::decomposed(character)[..] {
            [base, mark] => self.accented(base, mark),
            // What is left of the alphabets prints like a letter of another: Greek Α, Cyrillic о.
            [letter] if ('Α'..='џ').contains(&letter) => {
                let twin = plain::simpler(letter)?;
                self.in_rom(twin).or_else(|| self.drawing(twin))
            }
            _ => None,
        }
    }

    /// The characters that the font has and the ROM lacks, in code point order.
    pub fn glyphs(self) -> BTreeMap<char, Rows> {
        let drawn = drawings().keys().filter_map(|name| name.parse().ok());
        // The rarer Latin letters can be asked for, but at this size many look like a common one.
        let is_rare = |letter| matches!(letter, 'ƀ'..'Ș' | 'Ȝ'..'Ά' | 'Ḁ'..='\u{212b}');
        let letters =
            plain::candidates().filter(|&letter| letter.is_alphabetic() && !is_rare(letter));
        let lacking = drawn.chain(letters).filter(|&character| self.in_rom(character).is_none());
        lacking.filter_map(|character| Some((character, self.glyph(character)?))).collect()
    }

    fn in_rom(self, character: char) -> Option<Rows> {
        let encoding = Encoding { rom: self.rom, tall: false };
        let piece = encoding.character(character);
        match (encoding.has_own_shape(&piece), &piece.codes[..]) {
            (true, &[code]) => self.rom.dots(code).first_chunk().copied(),
            _ => None,
        }
    }

    /// A drawing on this ROM's baseline. One that reaches the last row cannot go lower.
    fn drawing(self, name: impl ToString) -> Option<Rows> {
        let mut rows = *drawings().get(&name.to_string())?;
        if rows[7] == 0 {
            rows.rotate_right(self.drop);
        }
        Some(rows)
    }

    /// A letter with an accent in the two top rows.
    fn accented(self, base: char, mark: char) -> Option<Rows> {
        let mark = drawings().get(&format!("mark_{:04X}", u32::from(mark)))?;
        let base = match base {
            'Α'..='џ' => plain::simpler(base).filter(char::is_ascii).unwrap_or(base),
            _ => base,
        };
        // A capital has a short form. So have the small letters that would be mistaken for it.
        let short = self.drawing(format_args!("short_{:04X}", u32::from(base)));
        let mut rows = short.or_else(|| self.glyph(base))?;
        if rows[..2] != [0, 0] {
            return None;
        }
        rows[..2].copy_from_slice(&mark[..2]);
        Some(rows)
    }
}

/// The drawings by their labels: a character, or the name of a part.
fn drawings() -> &'static BTreeMap<String, Rows> {
    static DRAWINGS: OnceLock<BTreeMap<String, Rows>> = OnceLock::new();
    DRAWINGS.get_or_init(|| {
        let glyphs = text::blocks(include_str!("../data/font.txt"), &Default::default());
        let glyphs = glyphs.expect("the built-in font is well formed");
        let labelled = glyphs.into_iter().filter_map(|glyph| {
            let label = glyph.name.or(glyph.character.map(String::from))?;
            Some((label, *glyph.rows.first_chunk()?))
        });
        labelled.collect()
    })
}
