//! There is text in DDRAM, and the display is never switched on to show it.

use lcd_sim::internal::Word;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::words::time;

#[derive(Default)]
pub struct DisplayOff {
    was_shown: bool,
}

impl Watch for DisplayOff {
    fn word(&mut self, word: Word, Case { text_at, .. }: Case) {
        self.was_shown |= word.is_on && text_at.is_some();
    }

    fn finding(&mut self, Case { first_pass, text_at, .. }: Case, _: &Ending) -> Option<Finding> {
        // A capture that began late may have caught a display that is off for the night.
        let at = text_at.filter(|_| !self.was_shown && first_pass.opening.has_start_up)?;
        let message = format!(
            "Text is written from {} on, but the display is never switched on to show it. Send \
             Display Control 0C at the end of the start-up.",
            time(at)
        );
        Some(Kind::DisplayOff.at(at, message))
    }
}
