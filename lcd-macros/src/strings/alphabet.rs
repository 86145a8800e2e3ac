//! The letters of all the translations. Each is encoded once for each ROM, since a macro is not
//! optimised, and a product may have thousands of texts.

use std::collections::HashMap;

use lcd_fonts::internal::{Compiled, Encoding, composed, letters};
use lcd_fonts::sheet::Glyph;
use lcd_strings::Translation;

use super::values::Piece;

#[derive(Default)]
pub(super) struct Alphabet<'a> {
    /// Each letter, with the first text that has it.
    letters: Vec<(&'a str, Translation<'a>)>,
    indices: HashMap<&'a str, usize>,
}

impl<'a> Alphabet<'a> {
    /// Adds the letters of a text. Returns the indices of those in each of its pieces.
    pub fn add(&mut self, translation: Translation<'a>, pieces: &[Piece<'a>]) -> Vec<Vec<usize>> {
        let mut index = |letter| {
            *self.indices.entry(letter).or_insert_with(|| {
                self.letters.push((letter, translation));
                self.letters.len() - 1
            })
        };
        let spelled = pieces.iter().map(|piece| match piece {
            Piece::Text(text) => letters(text).map(&mut index).collect(),
            Piece::Value(..) => Vec::new(),
        });
        spelled.collect()
    }

    pub fn characters(&self) -> Vec<char> {
        self.letters.iter().flat_map(|(letter, _)| composed(letter)).collect()
    }

    /// `own` glyphs come before the built-in font's.
    pub fn encode(&self, encoding: Encoding, own: &[Glyph]) -> Encoded {
        let (mut patterns, mut errors) = (Vec::new(), Vec::new());
        let letters = self.letters.iter().map(|(letter, first)| {
            encoding.compile_shared(letter, own, &mut patterns).unwrap_or_else(|error| {
                errors.push((first.language, format!("{}: {error}", first.place())));
                Compiled::default()
            })
        });
        Encoded { encoding, letters: letters.collect(), patterns: patterns.concat(), errors }
    }
}

/// An alphabet for one encoding.
pub(super) struct Encoded {
    encoding: Encoding,
    letters: Vec<Compiled>,
    /// The table that the letters refer to.
    pub patterns: Vec<u8>,
    /// What the encoding cannot show, each with the index of the language that needs it.
    pub errors: Vec<(usize, String)>,
}

impl Encoded {
    /// Compiles a text that [`Alphabet::add`] has `spelled`.
    pub fn text(
        &mut self,
        translation: &Translation,
        pieces: &[Piece],
        spelled: &[Vec<usize>],
    ) -> Compiled {
        let mut compiled = Compiled::default();
        for (piece, indices) in pieces.iter().zip(spelled) {
            for &index in indices {
                compiled.push_text(&self.letters[index]);
            }
            if let Piece::Value(placeholder, slot) = piece {
                match placeholder.bytes(self.encoding) {
                    Ok(format) => compiled.push_placeholder(*slot, format),
                    Err(why) => self
                        .errors
                        .push((translation.language, format!("{}: {why}", translation.place()))),
                }
            }
        }
        compiled
    }
}
