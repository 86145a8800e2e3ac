//! A text as the letters that a display shows one by one.

use unicode_normalization::char::is_combining_mark;

use crate::encoding::Encoding;
use crate::plain::is_invisible;
use crate::sheet::Glyph;

/// Splits a text into letters, each with its accents and marks. Encoding them one at a time gives
/// the codes of the whole text. A soft hyphen and a line break are letters of their own.
pub fn letters(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut characters = rest.char_indices();
        let (_, first) = characters.next()?;
        let stands_alone = first.is_control() || first == '\u{ad}';
        let next = characters.find(|&(_, next)| stands_alone || !belongs_to(first, next));
        let letter;
        (letter, rest) = rest.split_at(next.map_or(rest.len(), |(at, _)| at));
        Some(letter)
    })
}

fn belongs_to(first: char, next: char) -> bool {
    match next {
        '\0'..='\x7F' | '\u{ad}' => false,
        // A ROM has "⁻¹" in one cell.
        '¹' => first == '⁻',
        // The voicing marks of kana, and the vowels and last consonants of decomposed Hangul.
        '゛' | '゜' | 'ﾞ' | 'ﾟ' | '\u{1160}'..='\u{11ff}' => true,
        _ => is_combining_mark(next) || is_invisible(next),
    }
}

impl Encoding {
    /// The cells that one of [`letters`] takes in a frame. `own` glyphs come before the built-in font's.
    pub fn cells(self, letter: &str, own: &[Glyph]) -> usize {
        if letter.is_ascii() {
            return letter.len();
        }
        let pieces = self.text(letter).into_iter();
        let cells = pieces.map(|piece| match self.record(piece.character, own) {
            Ok(Some(_)) => 1,
            _ => piece.codes.len(),
        });
        cells.sum()
    }
}

#[test]
fn the_letters_of_a_text_compile_as_the_text_does() {
    let pairs = crate::Rom::all().flat_map(|rom| rom.pairs.keys().flatten());
    let text =
        String::from_iter(pairs) + "e\u{301}\u{200b} カ\u{3099}ｶﾞハ゜ Vor\u{ad}lauf\r\n♥\u{fe0f}℃";
    for encoding in Encoding::all() {
        let compile = |text| encoding.compile(text, false).unwrap().bytes;
        assert_eq!(Vec::from_iter(letters(&text).flat_map(compile)), compile(&text));
    }
}
