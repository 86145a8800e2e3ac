//! Why a display is blank, or lacks some text, where no mistake was made.

use lcd_sim::internal::{Meaning, Word};

use super::{Case, Ending};
use crate::player::is_blank;
use crate::words::{is_text, time};

#[derive(Default)]
pub struct Blank {
    last: Option<Word>,
    /// When it was cleared, if no text has followed.
    cleared_at: Option<u64>,
    /// The first text whose address was set before the capture.
    unplaced: String,
}

impl Blank {
    pub fn word(&mut self, word: Word) {
        match (word.meaning, word.byte) {
            (Meaning::Instruction, 0x01) => self.cleared_at = Some(word.at),
            (Meaning::Unplaced, byte) if self.unplaced.chars().count() < 80 => {
                self.unplaced.push(if is_text(byte) { byte.into() } else { '·' });
            }
            _ if word.is_visible_character() => self.cleared_at = None,
            _ => {}
        }
        self.last = Some(word);
    }

    /// Why text that was written is gone at the end, if it is.
    pub fn reason(&self, Case { text_at, .. }: Case, ending: &Ending) -> Option<String> {
        let reason = match (self.last, self.cleared_at) {
            _ if text_at.is_none() || !is_blank(&ending.sim) => return None,
            (_, Some(at)) => format!("it is cleared at {}, and no text follows", time(at)),
            (Some(Word { is_on: false, .. }), _) => "it is switched off".into(),
            _ => "its text is overwritten with spaces, or shifted out of view".into(),
        };
        Some(format!("The display is blank at the end, because {reason}."))
    }

    /// What to say of text that is not drawn, or of there being none.
    pub fn warning(&self, Case { text_at, .. }: Case) -> Option<String> {
        Some(match self.last {
            None => "Nothing was written to the module. Check that the firmware runs, and capture \
                     across a reset."
                .into(),
            _ if !self.unplaced.is_empty() => format!(
                "The capture begins with \"{}\". The replay cannot tell where that went, as its \
                 address was set earlier, and does not draw it.",
                self.unplaced
            ),
            _ if text_at.is_some() => return None,
            _ => "The display is blank, because no text is written to it in the capture.".into(),
        })
    }
}
