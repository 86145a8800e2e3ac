//! Text straight after defining a glyph goes to CGRAM, as no DDRAM address was set.

use lcd_sim::internal::{Meaning, Word};

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::{is_text, time};

/// How many bytes after one CGRAM address are looked at.
const KEPT: usize = 160;

#[derive(Default)]
pub struct CgramSelected {
    /// What went to CGRAM since the last instruction.
    rows: Vec<Word>,
    found: Option<Finding>,
}

impl CgramSelected {
    fn judge(&mut self) -> Option<Finding> {
        let rows = std::mem::take(&mut self.rows);
        // A row has five dots, but firmware may leave the three bits above them set.
        let first = rows.iter().position(|it| it.byte.is_ascii_alphanumeric())?;
        let text = rows[first..].iter().map(|it| it.byte).filter(|&it| is_text(it));
        let text = String::from_iter(text.map(char::from));
        let is_whole_glyphs = first < 7 && rows.len().is_multiple_of(8);
        if text.len() < 2 || 4 * text.len() < 3 * (rows.len() - first) || is_whole_glyphs {
            return None;
        }
        let at = rows[first].at;
        let message = format!(
            "The text \"{text:.20}\" at {} goes into the custom characters (CGRAM), and not to the \
             display. After defining one, set the cursor or clear the display before writing text.",
            time(at)
        );
        Some(Kind::CgramSelected.at(at, message))
    }
}

impl Watch for CgramSelected {
    fn word(&mut self, word: Word, _: Case) {
        match word.meaning {
            Meaning::GlyphRow(_) => self.rows.extend((self.rows.len() < KEPT).then_some(word)),
            _ => self.found = self.found.take().or(self.judge()),
        }
    }

    fn finding(&mut self, _: Case, _: &Ending) -> Option<Finding> {
        self.found.take().or(self.judge())
    }
}
