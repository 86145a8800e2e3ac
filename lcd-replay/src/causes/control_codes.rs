//! `println`: 0D and 0A after text are custom characters 5 and 2 to the module.

use lcd_sim::internal::{Meaning, Word};

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::{is_text, time};

#[derive(Default)]
pub struct ControlCodes {
    /// The last two characters in a row.
    before: [u8; 2],
    /// When text was first followed by 0D 0A, and by 0A alone.
    both_at: Option<u64>,
    newline_at: Option<u64>,
    /// The custom characters that were defined, one bit each.
    defined: u8,
}

impl Watch for ControlCodes {
    fn word(&mut self, Word { at, byte, meaning, .. }: Word, _: Case) {
        let Meaning::Character(_) = meaning else {
            self.before = [0; 2];
            if let Meaning::GlyphRow(address) = meaning {
                self.defined |= 1 << (address >> 3 & 7);
            }
            return;
        };
        match (self.before, byte) {
            ([text, b'\r'], b'\n') if is_text(text) => self.both_at = self.both_at.or(Some(at)),
            ([_, text], b'\n') if is_text(text) => self.newline_at = self.newline_at.or(Some(at)),
            _ => {}
        }
        self.before = [self.before[1], byte];
    }

    fn finding(&mut self, Case { first_pass, .. }: Case, _: &Ending) -> Option<Finding> {
        let is_defined = |code: u8| self.defined >> (code & 7) & 1 == 1;
        let both = self.both_at.filter(|_| !is_defined(b'\r') || !is_defined(b'\n'));
        // In a capture that began late, a lone 0A may be a custom character that was defined earlier.
        let newline =
            self.newline_at.filter(|_| !is_defined(b'\n') && first_pass.opening.has_start_up);
        let (at, codes) = both.map(|at| (at, "0D 0A")).or(newline.map(|at| (at, "0A")))?;
        let message = format!(
            "A line ending ({codes}) follows the text at {}, as from println. The module has no \
             newline, and shows custom characters that were never defined. Use print, and set the \
             cursor to reach the next row.",
            time(at)
        );
        Some(Kind::ControlCodes.at(at, message))
    }
}
