//! The messages that are over their limits. A letter's cells depend on the ROM, and so may that.

use std::collections::HashMap;

use lcd_fonts::internal::Encoding;
use lcd_fonts::sheet::Glyph;
use lcd_strings::Translation;

/// Measures letters, each once.
pub(super) struct Ruler<'a> {
    own: &'a [Glyph],
    /// The cells of a letter in each encoding.
    known: HashMap<String, Vec<usize>>,
}

impl<'a> Ruler<'a> {
    pub fn new(own: &'a [Glyph]) -> Self {
        Self { own, known: HashMap::new() }
    }

    /// For each encoding, the warning about a text, if it is too large there.
    pub fn warnings(&mut self, translation: &Translation) -> Vec<Option<String>> {
        let (first, depends_on_rom) = self.warning(translation, 0);
        let warning = |encoding: Encoding| match depends_on_rom {
            true => self.warning(translation, encoding.index()).0,
            false => first.clone(),
        };
        Encoding::all().map(warning).collect()
    }

    /// The warning for one encoding, and whether a letter of the text has another width in another.
    fn warning(&mut self, translation: &Translation, encoding: usize) -> (Option<String>, bool) {
        let mut depends_on_rom = false;
        let mut cells = |letter: &str| {
            if letter.len() == 1 {
                return 1;
            }
            let measure = || Encoding::all().map(|it| it.cells(letter, self.own)).collect();
            let widths = self.known.entry(letter.into()).or_insert_with(measure);
            depends_on_rom |= widths.iter().any(|&width| width != widths[0]);
            widths[encoding]
        };
        let warning = translation.message.forms.iter().find_map(|form| {
            let excess =
                translation.limits.iter().find_map(|it| it.excess(&form.text(), &mut cells))?;
            Some(format!("{}{}: {excess}; shorten it", translation.place(), form.variant))
        });
        (warning, depends_on_rom)
    }
}
