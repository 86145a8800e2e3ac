//! An action that asks first.

use lcd_runtime::{Frame, Module, Pen, Show};

use crate::{Draft, Item, Key, Kind, Layout, Page, Response, View, Word};

/// The draft's `index` while Yes is chosen. No is zero.
const YES: usize = 1;

/// # Questions
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// An action that asks a question on the whole display, with No chosen. Returns whether the
    /// answer was Yes.
    #[must_use]
    pub fn confirm(&mut self, label: impl Show<M>, question: impl Show<M>) -> bool {
        let (no, yes) = (self.words().get(Word::No), self.words().get(Word::Yes));
        self.item(label, &mut Confirm { question, no, yes })
    }
}

struct Confirm<Q, W> {
    question: Q,
    no: W,
    yes: W,
}

impl<M: Module + 'static, const GLYPHS: usize, Q, W> Item<M, GLYPHS> for Confirm<Q, W>
where
    Q: Show<M>,
    W: Show<M>,
{
    const KIND: Kind = Kind::Confirm;
    const LAYOUT: Layout = Layout::Dialog;

    /// The question counts as the draft's text, so a press answers only the question that was
    /// shown.
    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        if draft.is_some() {
            self.question.show(pen);
        }
    }

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        match key {
            Key::Press if draft.index == YES => Response::Act,
            Key::Press | Key::Back => Response::End,
            _ => {
                draft.index = draft.moved(draft.index, key, 2);
                Response::Edit
            }
        }
    }

    /// Draws the question above the answers, or before the chosen answer on a display of one row.
    fn draw(&mut self, view: &mut View<M, GLYPHS>) {
        let Some(is_yes) = view.draft().map(|draft| draft.index == YES) else { return };
        if M::ROWS == 1 {
            let answer = if is_yes { &self.yes } else { &self.no };
            return view.draw_item(&self.question, answer);
        }
        draw_question(view, &self.question);
        draw_answers(view.frame, &self.no, &self.yes, is_yes);
    }
}

/// Draws a question, wrapped. One that is too long scrolls: upwards in several rows, and sideways
/// in one.
fn draw_question<M: Module, const GLYPHS: usize>(
    view: &mut View<M, GLYPHS>,
    question: &impl Show<M>,
) {
    let rows = M::ROWS - 1;
    let (mut next_page, mut hidden) = (wrap(view.frame, question, rows, 0), 0);
    while let Some(start) = next_page {
        if rows == 1 {
            return view.draw_text(question);
        }
        (next_page, hidden) = (wrap(view.frame, question, 1, start), hidden + 1);
    }
    if hidden > 0 {
        let scrolled = 0..view.scrolled_rows(hidden);
        let start =
            scrolled.fold(0, |start, _| wrap(view.frame, question, 1, start).unwrap_or(start));
        wrap(view.frame, question, rows, start);
    }
}

/// Draws `rows` rows of a question, from its cell `start` on. Returns the start of what is left.
#[inline(never)]
fn wrap<M: Module, const GLYPHS: usize>(
    frame: &mut Frame<M, GLYPHS>,
    question: &impl Show<M>,
    rows: u8,
    start: usize,
) -> Option<usize> {
    frame.wrap_from(0, 0, M::COLUMNS, rows, question, start)
}

/// Draws No at the left, and Yes as near the middle as leaves both whole. If both do not fit, it
/// draws only the chosen one.
fn draw_answers<M: Module, const GLYPHS: usize, W: Show<M>>(
    frame: &mut Frame<M, GLYPHS>,
    no: &W,
    yes: &W,
    is_yes: bool,
) {
    let (no_cells, yes_cells) = (cells(frame, no), cells(frame, yes));
    // Each answer has a cell for a bracket on either side.
    if no_cells + yes_cells + 4 > M::COLUMNS {
        return draw_answer(frame, 0, if is_yes { yes } else { no }, true);
    }
    draw_answer(frame, 0, no, !is_yes);
    let column = (M::COLUMNS / 2).max(no_cells + 2).min(M::COLUMNS - 2 - yes_cells);
    draw_answer(frame, column, yes, is_yes);
}

fn draw_answer<M: Module, const GLYPHS: usize>(
    frame: &mut Frame<M, GLYPHS>,
    column: u8,
    answer: &impl Show<M>,
    is_chosen: bool,
) {
    let is_full = cells(frame, answer) == M::COLUMNS;
    let pen = &mut frame.window(column, M::ROWS - 1, M::COLUMNS, is_full.into());
    pen.write_bytes(&[if is_chosen { b'[' } else { b' ' }]);
    answer.show(pen);
    pen.write_bytes(&[if is_chosen { b']' } else { b' ' }]);
}

fn cells<M: Module, const GLYPHS: usize>(frame: &Frame<M, GLYPHS>, answer: &impl Show<M>) -> u8 {
    frame.scroll_width(answer).min(M::COLUMNS.into()) as u8
}
