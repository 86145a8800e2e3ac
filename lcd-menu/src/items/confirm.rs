//! An action that asks first.

use lcd_runtime::{Module, Show};

use crate::id::{Checksum, Kind};
use crate::layout::writer;
use crate::page::{Pass, Task};
use crate::scroll::Turn;
use crate::{Key, Page, Row};

const NO: usize = 0;
const YES: usize = 1;
/// A question scrolls by a row in the time in which a label scrolls by so many cells.
const ROW_BEATS: u32 = 4;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// An action that asks a question on the whole display, with No chosen. Returns whether the
    /// answer was Yes.
    #[must_use]
    pub fn confirm(&mut self, label: impl Show<M>, question: impl Show<M>) -> bool {
        match (self.task(Kind::Confirm, &label), self.draft()) {
            (Task::Act, _) => {
                // A press answers the question that was shown.
                let is_stale =
                    self.has_new_meaning(Checksum::of_text(&question)) && self.key() == Key::Press;
                return !is_stale && self.edit_index(NO, 2) == Some(YES);
            }
            (Task::Draw, Some(answer)) => {
                self.draw_dialog(&question, answer as usize == YES);
                self.pass = Pass::Over;
            }
            (Task::Draw, None) => self.draw_item(&label, &mut |_| {}),
            _ => {}
        }
        false
    }

    /// The question is above the answers, or before the chosen one on a display of one row.
    #[inline(never)]
    fn draw_dialog(&mut self, question: &impl Show<M>, is_yes: bool) {
        self.frame.clear();
        self.at = Row { column: 0, row: 0, width: M::COLUMNS - 1, is_chosen: true };
        if M::ROWS == 1 {
            return self.draw_item(question, &mut self.words.answer(is_yes));
        }
        self.draw_question(question);
        self.at.row = M::ROWS - 1;
        self.draw_answers(is_yes);
    }

    /// Wraps a question. One that is too long scrolls: upwards in several rows, and sideways in one.
    fn draw_question(&mut self, question: &impl Show<M>) {
        let (columns, rows) = (M::COLUMNS, M::ROWS - 1);
        let mut wrap = |rows, start| self.frame.wrap_from(0, 0, columns, rows, question, start);
        let (mut rest, mut hidden) = (wrap(rows, 0), 0);
        while let Some(start) = rest {
            if rows == 1 {
                self.draw_label(&mut writer(question), columns, None);
                return;
            }
            (rest, hidden) = (wrap(1, start), hidden + 1);
        }
        if hidden > 0 {
            let step = Turn::at(self.menu.idle_ms() / ROW_BEATS, hidden, None).step();
            let start = (0..step).fold(0, |start, _| wrap(1, start).unwrap_or(start));
            wrap(rows, start);
        }
    }

    /// No is at the left, and Yes as near the middle as leaves both whole. If both cannot be, the
    /// chosen one is alone.
    fn draw_answers(&mut self, is_yes: bool) {
        let measure = |is_yes| self.frame.measure(self.words.answer(is_yes));
        let [no, yes] = [false, true].map(|is_yes| measure(is_yes).min(M::COLUMNS.into()) as u8);
        // Each answer has a cell for a bracket on either side.
        let has_both = no + yes + 4 <= M::COLUMNS;
        for (answer, cells) in [(false, no), (true, yes)] {
            let column = match has_both && answer {
                true => (M::COLUMNS / 2 + 1).max(no + 3).min(M::COLUMNS - 1 - cells),
                false => u8::from(cells < M::COLUMNS),
            };
            if has_both || answer == is_yes {
                let word = &mut self.words.answer(answer);
                self.draw_in_brackets((column, cells), 0, answer == is_yes, word);
            }
        }
    }
}
