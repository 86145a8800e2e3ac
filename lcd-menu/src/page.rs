//! One run of the menu's function, and what it asks of each item.

use core::fmt;
use core::hash::Hash;

use lcd_runtime::{Frame, Module, Pen, Text};

use crate::place::{Candidate, Id, Kind};
use crate::{Key, Menu, Row, Words};

/// The items that a page can have beside its way back.
const MOST_ITEMS: u8 = 254;

/// A list of items. Each call adds one.
///
/// A label is a [`Label`](lcd_runtime::Label) or a `&str`. An item is known by its label, so others
/// may come and go around it. If its own label changes, an edit of it or in it is dropped.
pub struct Page<'a, M: Module + 'static, const GLYPHS: usize = 20> {
    pub(crate) menu: &'a mut Menu,
    pub(crate) frame: &'a mut Frame<M, GLYPHS>,
    pub(crate) words: &'static Words<M>,
    pub(crate) key: Key,
    pub(crate) has_changed: bool,
    pub(crate) pass: Pass,
    /// The level of the page that the pass is for.
    pub(crate) goal: u8,
    /// That of the page whose items are being called.
    pub(crate) level: u8,
    /// Its items so far.
    pub(crate) count: u8,
    pub(crate) needs_back: bool,
    pub(crate) best: Candidate,
    /// Where the item that is being drawn goes.
    pub(crate) at: Row,
}

/// What a run is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pass {
    Survey,
    Act,
    Draw,
    /// The items that still come have nothing to do.
    Over,
}

/// What an item has to do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Task {
    Nothing,
    /// It is on the way to the goal.
    Descend,
    /// It is chosen. Unless it is being edited, the key is a press.
    Act,
    /// It is in view, and its marks are drawn.
    Draw,
}

/// The menu's function.
pub(crate) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// Writes an item's value.
pub(crate) type Value<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Pen<M, GLYPHS>);

impl<'a, M: Module, const GLYPHS: usize> Page<'a, M, GLYPHS> {
    /// Gives the menu's own words in another language. Call it before the first item.
    pub fn translate(&mut self, words: &'static Words<M>) {
        self.words = words;
    }

    pub(crate) fn new(menu: &'a mut Menu, frame: &'a mut Frame<M, GLYPHS>, key: Key) -> Self {
        Self {
            menu,
            frame,
            words: &Words::ENGLISH,
            key,
            has_changed: false,
            pass: Pass::Over,
            goal: 0,
            level: 0,
            count: 0,
            needs_back: false,
            best: Candidate::default(),
            at: Row { column: 0, row: 0, width: 0, is_chosen: false },
        }
    }

    /// Runs the menu's function for the goal.
    #[inline(never)]
    pub(crate) fn run(&mut self, pass: Pass, items: Items<M, GLYPHS>) {
        (self.pass, self.best, self.words) = (pass, Candidate::default(), &Words::ENGLISH);
        self.begin(0);
        items(self);
        self.end();
    }

    pub(crate) fn begin(&mut self, level: u8) {
        (self.level, self.count, self.needs_back) = (level, 0, true);
    }

    /// A knob alone has to be able to leave, so a page that has no way back gets one.
    #[inline(never)]
    pub(crate) fn end(&mut self) {
        if self.needs_back || self.count == 0 {
            self.back();
        }
        self.pass = Pass::Over;
    }

    /// Counts an item.
    pub(crate) fn task(&mut self, kind: Kind, label: impl Hash) -> Task {
        let needs_id = self.level == self.goal && matches!(self.pass, Pass::Survey | Pass::Act);
        self.task_of(kind, needs_id.then(|| Id::of(kind, label)))
    }

    fn task_of(&mut self, kind: Kind, id: Option<Id>) -> Task {
        let (index, place) = (self.count, self.menu.place(self.level));
        if self.pass == Pass::Over || index >= MOST_ITEMS + u8::from(kind == Kind::Back) {
            return Task::Nothing;
        }
        self.count += 1;
        let (is_chosen, row) = (index == place.index, index.wrapping_sub(place.top()));
        match (self.pass, id) {
            _ if self.level < self.goal && is_chosen => return Task::Descend,
            _ if self.level < self.goal => {}
            (Pass::Survey, Some(id)) => place.weigh(&mut self.best, index, id),
            // An interrupt may have changed the items since the survey.
            (Pass::Act, _) if is_chosen && id == place.id => return Task::Act,
            (Pass::Draw, _) if index >= place.top() && row < M::ROWS => {
                let count = place.count;
                self.draw_marks(index, count, row, is_chosen);
                return Task::Draw;
            }
            _ => {}
        }
        Task::Nothing
    }

    /// Adds an item that is drawn as a label and a value.
    pub(crate) fn item(
        &mut self,
        kind: Kind,
        label: impl Text<M>,
        value: Value<M, GLYPHS>,
    ) -> Task {
        let task = self.task(kind, label);
        if task == Task::Draw {
            self.draw_item(label, value);
        }
        task
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Page<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").field("level", &self.level).finish_non_exhaustive()
    }
}
