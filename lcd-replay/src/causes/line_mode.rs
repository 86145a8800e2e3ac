//! Function Set says one line on a module that needs two.

use lcd_sim::internal::{Meaning, Word};

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::time;

#[derive(Default)]
pub struct LineMode {
    /// When text first went to a line that is not driven, if it has not been driven since.
    hidden_at: Option<u64>,
}

impl Watch for LineMode {
    fn word(&mut self, word: Word, Case { module, .. }: Case) {
        let ddram = &module.ddram;
        if word.lines > 1 || ddram.lines == 1 {
            self.hidden_at = None;
        } else if matches!(word.meaning, Meaning::Character(at) if at & 0x7F >= ddram.line_stride) {
            self.hidden_at.get_or_insert(word.at);
        }
    }

    fn finding(&mut self, Case { first_pass, .. }: Case, _: &Ending) -> Option<Finding> {
        let at = self.hidden_at?;
        let message = format!(
            "Function Set selects one line, so the text that goes to the second at {} never shows. \
             Set its bit 3, as in {}.",
            time(at),
            if first_pass.opening.eight_bits { "38" } else { "28" }
        );
        Some(Kind::LineMode.at(at, message))
    }
}
