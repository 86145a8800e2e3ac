//! An action that asks first.

use lcd_runtime::{Module, Text};

use crate::id::{Checksum, Kind};
use crate::layout::scroll_step;
use crate::page::{Pass, Task};
use crate::{Key, Page, Row};

const NO: usize = 0;
const YES: usize = 1;
/// A question scrolls by a row in the time in which a label scrolls by so many cells.
const ROW_BEATS: u32 = 4;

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

    /// The question is above the answers, or before the chosen one on a display of one row.
    #[inline(never)]
    fn draw_dialog(&mut self, question: impl Text<M>, is_yes: bool) {
        let words = self.words;
        self.frame.clear();
        self.at = Row { column: 0, row: 0, width: M::COLUMNS - 1, is_chosen: true };
        if M::ROWS == 1 {
            return self.draw_item(question, &mut |pen| words.show_answer(pen, is_yes));
        }
        self.draw_question(question);
        self.at.row = M::ROWS - 1;
        self.draw_answers(is_yes);
    }

    /// Wraps a question. One that is too long scrolls: upwards in several rows, and sideways in one.
    fn draw_question(&mut self, question: impl Text<M>) {
        let (columns, rows) = (M::COLUMNS, M::ROWS - 1);
        let (mut rest, mut hidden) =
            (self.frame.wrap_text(0, 0, columns, rows, question.rest()), 0);
        while self.frame.text_width(rest) > 0 {
            if rows == 1 {
                self.draw_label(question, columns, false);
                return;
            }
            (rest, hidden) = (self.frame.wrap_text(0, 0, columns, 1, rest), hidden + 1);
        }
        if hidden > 0 {
            rest = question.rest();
            let step = scroll_step(self.menu.idle_ms() / ROW_BEATS, hidden, false);
            for _ in 0..step.unwrap_or(0) {
                rest = self.frame.wrap_text(0, 0, columns, 1, rest);
            }
            self.frame.wrap_text(0, 0, columns, rows, rest);
        }
    }

    /// No is at the left, and Yes as near the middle as leaves both whole. If both cannot be, the
    /// chosen one is alone.
    fn draw_answers(&mut self, is_yes: bool) {
        let words = self.words;
        let no = self.measure(&mut |pen| words.show_answer(pen, false));
        let yes = self.measure(&mut |pen| words.show_answer(pen, true));
        // Each answer has a cell for a bracket on either side.
        let has_both = no + yes + 4 <= M::COLUMNS;
        for (answer, cells) in [(false, no), (true, yes)] {
            let column = match has_both && answer {
                true => (M::COLUMNS / 2 + 1).max(no + 3).min(M::COLUMNS - 1 - cells),
                false => u8::from(cells < M::COLUMNS),
            };
            if has_both || answer == is_yes {
                self.draw_in_brackets(column, cells, answer == is_yes, &mut |pen| {
                    words.show_answer(pen, answer)
                });
            }
        }
    }
}
