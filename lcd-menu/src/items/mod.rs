//! The items. Those that are edited step by step have files of their own.

mod choice;
mod confirm;
mod number;
mod text;
mod wheel;

pub use number::{Integer, Scale, Unit};
pub use text::LETTERS;

use lcd_runtime::{Frame, Module, Pen, Show, show};

use crate::id::Kind;
use crate::layout::writer;
use crate::page::Task;
use crate::place::MOST_PAGES;
use crate::{Page, Row};

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A page of other items. Submenus go four deep; a fifth shows `#`, and does not open.
    pub fn submenu(&mut self, label: impl Show<M>, items: impl FnOnce(&mut Self)) {
        if self.descends(label) {
            items(self);
            self.end();
        }
    }

    /// The way back to the page before, or out of the menu. A page that does not have it ends with it.
    pub fn back(&mut self) {
        self.needs_back = false;
        match (self.task(Kind::Back, &()), self.words.back) {
            (Task::Act, _) => self.menu.leave(),
            (Task::Draw, Some(label)) => {
                _ = self.draw_label(&mut writer(&label), self.at.width, None)
            }
            (Task::Draw, None) => show!(self.frame.at(self.at.column, self.at.row), "Back"),
            _ => {}
        }
    }

    /// Leaves the way back out of this page, unless it is empty. That is for a panel which has a
    /// [`Back`](crate::Key::Back) key, or for a first page that is never left.
    pub fn hide_back(&mut self) {
        self.needs_back = false;
    }

    /// Closes the whole menu, as after an action that starts something.
    pub fn close(&mut self) {
        self.menu.close();
    }

    /// Something to do. Returns whether it was pressed.
    #[must_use]
    pub fn action(&mut self, label: impl Show<M>) -> bool {
        self.item(Kind::Action, label, &mut |_| {}) == Task::Act
    }

    /// A setting that a press switches on or off. Returns whether it changed.
    pub fn toggle(&mut self, label: impl Show<M>, setting: &mut bool) -> bool {
        let is_on = *setting;
        let task = self.item(Kind::Toggle, label, &mut self.words.switch(is_on));
        self.store(setting, (task == Task::Act).then_some(!is_on))
    }

    /// A value that can only be read, written with [`show!`]. It is called twice for each drawing.
    /// One that is wider than the display scrolls when it is chosen.
    pub fn reading(&mut self, label: impl Show<M>, mut value: impl FnMut(&mut Pen<M, GLYPHS>)) {
        self.item(Kind::Reading, label, &mut value);
    }

    /// A row that you draw yourself, if it is in view. Returns whether it was pressed.
    pub fn row(&mut self, draw: impl FnOnce(&mut Frame<M, GLYPHS>, Row)) -> bool {
        let task = self.task(Kind::Row, &());
        if task == Task::Draw {
            draw(self.frame, self.at);
        }
        task == Task::Act
    }

    /// Adds a submenu's own item. Returns whether the pass goes on in its page.
    fn descends(&mut self, label: impl Show<M>) -> bool {
        let task = self.task(Kind::Submenu, &label);
        match task {
            Task::Descend => self.descend(),
            Task::Act => self.menu.enter(),
            Task::Draw => {
                self.draw_sign(&label, if self.level + 1 < MOST_PAGES { b'>' } else { b'#' })
            }
            Task::Nothing => {}
        }
        task == Task::Descend
    }
}
