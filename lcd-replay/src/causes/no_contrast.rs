//! A module that sets its contrast by instruction gets a plain HD44780 start-up.

use lcd_sim::internal::{Meaning, Word};
use lcd_spec::internal::Level;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::time;

#[derive(Default)]
pub struct NoContrast {
    has_extended: bool,
}

impl Watch for NoContrast {
    fn word(&mut self, word: Word, _: Case) {
        self.has_extended |= word.meaning == Meaning::Extended;
    }

    fn finding(
        &mut self,
        Case { module, first_pass, text_at }: Case,
        _: &Ending,
    ) -> Option<Finding> {
        let needs_it =
            matches!(module.level, Some(Level::Contrast(_))) && first_pass.opening.has_start_up;
        let at = text_at.filter(|_| needs_it && !self.has_extended)?;
        let message = format!(
            "The {0} sets its contrast by instruction, and the start-up has none of its extended \
             instructions, so the text from {1} on is too faint to see. Use a driver for the {0}, \
             not one for a plain HD44780.",
            module.controller,
            time(at)
        );
        Some(Kind::NoContrast.at(at, message))
    }
}
