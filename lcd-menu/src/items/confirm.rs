//! An action that asks first.

use lcd_runtime::{Module, Text};

use crate::id::{Checksum, Kind};
use crate::page::{Pass, Task};
use crate::{Key, Page, Row};

const NO: usize = 0;
const YES: usize = 1;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// An action that asks a question on the whole display, with No chosen. Returns whether the
    /// answer was Yes.
    #[must_use]
    pub fn confirm(&mut self, label: impl Text<M>, question: impl Text<M>) -> bool {
        match (self.item(Kind::Confirm, label, &mut |_| {}), self.draft()) {
            (Task::Act, _) => {
                // A press answers the question that was shown.
                let is_stale =
                    self.has_new_meaning(Checksum::of(question)) && self.key() == Key::Press;
                return !is_stale && self.edit_index(NO, 2) == Some(YES);
            }
            (Task::Draw, Some(answer)) => {
                self.draw_dialog(question, answer as usize == YES);
                self.pass = Pass::Over;
            }
            _ => {}
        }
        false
    }

    /// The question is wrapped above the answers. If it does not fit there, it scrolls.
    #[inline(never)]
    fn draw_dialog(&mut self, question: impl Text<M>, is_yes: bool) {
        let words = self.words;
        self.frame.clear();
        self.at = Row { column: 0, row: 0, width: M::COLUMNS - 1, is_chosen: true };
        if M::ROWS == 1 {
            return self.draw_item(question, &mut |pen| words.show_answer(pen, is_yes));
        }
        let rest = self.frame.wrap_text(0, 0, M::COLUMNS, M::ROWS - 1, question);
        if self.frame.text_width(rest) > 0 {
            self.frame.clear();
            self.draw_label(question, M::COLUMNS, false);
        }
        self.at.row = M::ROWS - 1;
        // A narrow display has room for the chosen answer alone.
        let (has_both, half) = (M::COLUMNS >= 16, M::COLUMNS / 2);
        for answer in [false, true] {
            let column = if has_both && answer { half + 1 } else { 1 };
            let width = if has_both { half } else { M::COLUMNS }.saturating_sub(2);
            if has_both || answer == is_yes {
                self.draw_in_brackets(column, width, answer == is_yes, &mut |pen| {
                    words.show_answer(pen, answer)
                });
            }
        }
    }
}
