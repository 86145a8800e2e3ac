//! The backpack's light is never switched on.

use lcd_sim::Line;
use lcd_sim::internal::Levels;

use super::{Case, Ending, Finding, Kind, Watch};
use crate::wiring::Wiring;
use crate::words::time;

#[derive(Default)]
pub struct BacklightOff {
    was_lit: bool,
}

impl Watch for BacklightOff {
    /// Where it is not known which level lights it, the line is always high.
    fn pins(&mut self, levels: Levels, Case { text_at, .. }: Case) {
        self.was_lit |= levels.get(Line::Backlight) && text_at.is_some();
    }

    fn finding(&mut self, Case { first_pass, text_at, .. }: Case, _: &Ending) -> Option<Finding> {
        let has_backpack = matches!(first_pass.wiring, Wiring::Backpack(..));
        let at = text_at.filter(|_| has_backpack && !self.was_lit)?;
        let message = format!(
            "The backlight is never switched on, so the text from {} on cannot be seen on a blue \
             module. Set the backpack's backlight bit, unless the board is one of the few that light \
             when it is clear.",
            time(at)
        );
        Some(Kind::BacklightOff.at(at, message))
    }
}
