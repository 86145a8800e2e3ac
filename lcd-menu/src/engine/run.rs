//! One run of the menu's function, and what it asks of each item.

use lcd_runtime::{Checksum, Module, Show};

use super::id::{Identity, id};
use super::matching::Match;
use super::path::MOST_PAGES;
use super::scan::Scan;
use super::update::Update;
use super::writer::{Text, Writer};
use super::{Item, Key, Kind, Layout, Page, Response, Row, View, Words};

/// The items that a page can have beside its way back.
const MOST_ITEMS: u8 = 254;

/// The menu's function.
pub(super) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// What a run is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// The items that still come have nothing to do.
    Over,
    /// Finding the chosen item.
    Scan,
    /// Giving it the key.
    Act,
    Draw,
}

/// What an item has to do.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Task {
    Nothing,
    /// It is on the way to the goal.
    Descend,
    /// It is chosen, and gets a press.
    Press,
    /// It is being edited, and gets the key.
    Edit,
    /// It is in view.
    Draw,
}

impl<M: Module, const GLYPHS: usize> Update<'_, M, GLYPHS> {
    /// Runs the menu's function for the page at the level `goal`.
    #[inline(never)]
    pub fn run(&mut self, items: Items<M, GLYPHS>, pass: Pass, scan: Option<&mut Scan>) {
        let view = View {
            frame: self.frame,
            at: Row { column: 0, row: 0, width: 0, is_chosen: false },
            draft: self.draft,
            is_edited: false,
            layout: Layout::Scrolling,
            top: 0,
            count: 0,
            is_deepest: self.goal == MOST_PAGES - 1,
            beats: self.beats,
        };
        let mut page = Page {
            view,
            path: self.path,
            key: self.key,
            has_changed: self.found == Match::ByLabel,
            pass,
            scan,
            goal: self.goal,
            level: 0,
            count: 0,
            chosen: 0,
            chosen_id: None,
            task: Task::Nothing,
            needs_back: false,
            name: Checksum::EMPTY,
            has_key: false,
            keys: Checksum::EMPTY,
            words: Words::ENGLISH,
        };
        page.run(items);
    }
}

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    #[inline(never)] // Beside the page, an AVR would reach the function's variables slowly.
    fn run(&mut self, items: Items<M, GLYPHS>) {
        self.begin(0);
        items(self);
        self.end();
    }

    /// Goes on with the items of the page at a level.
    #[inline(never)]
    pub(super) fn begin(&mut self, level: u8) {
        (self.level, self.count, self.needs_back, self.task) = (level, 0, true, Task::Nothing);
        let place = self.path.place(level);
        (self.chosen, self.chosen_id) = (place.index, place.summary.chosen.id);
        if self.pass == Pass::Draw && level == self.goal {
            (self.view.top, self.view.count) = (place.scroll(M::ROWS), place.summary.count);
        }
    }

    /// A knob alone has to be able to leave, so a page that has no way back gets one.
    #[inline(never)]
    pub(super) fn end(&mut self) {
        if self.pass != Pass::Over && (self.needs_back || self.count == 0) {
            self.back();
        }
        (self.pass, self.task) = (Pass::Over, Task::Nothing);
    }

    /// Counts an item, and has it do what this run is for. Returns whether it stored or acted.
    pub(super) fn run_item<I: Item<M, GLYPHS>>(
        &mut self,
        label: impl Show<M>,
        item: &mut I,
    ) -> bool {
        let label = &mut Text(label);
        self.name_by(&label.0);
        self.view.layout = I::LAYOUT;
        let mut response = match self.add(I::KIND, label, item) {
            Task::Press => item.press(self.view.draft),
            Task::Edit => Response::Edit,
            Task::Draw => {
                item.draw(&mut self.view);
                return false;
            }
            Task::Nothing | Task::Descend => return false,
        };
        if response == Response::Edit {
            response = item.edit(self.key, self.view.draft);
        }
        self.respond(response)
    }

    /// Takes the checksum of the next item's label, if that is needed.
    fn name_by(&mut self, label: &impl Show<M>) {
        if self.needs_label() {
            label.hash_text(&mut self.name);
        }
    }

    #[inline(never)]
    fn needs_label(&self) -> bool {
        !self.has_key && self.needs_id()
    }

    /// Counts an item, and does the menu's own part of its task.
    #[inline(never)]
    fn add(&mut self, kind: Kind, label: Writer<M, GLYPHS>, value: Writer<M, GLYPHS>) -> Task {
        self.count_item(kind);
        let view = &mut self.view;
        if self.task == Task::Edit {
            // The edit goes on only if the item says so.
            view.draft.is_active = false;
            // An item with an equal label may have taken the place of the edited one.
            if self.has_changed && view.checksum(value, false) != view.draft.setting {
                self.task = Task::Nothing;
            }
            // A press stores only what was shown.
            if self.key == Key::Press && view.checksum(value, true) != view.draft.shown {
                self.key = Key::Turn(0);
            }
        } else if self.task == Task::Draw {
            if view.is_edited {
                view.draft.setting = view.checksum(value, false);
                view.draft.shown = view.checksum(value, true);
            }
            if view.draw(label, value) {
                self.pass = Pass::Over;
            }
        }
        self.task
    }

    /// Counts the next item, and gives it its task.
    #[inline(never)]
    fn count_item(&mut self, kind: Kind) {
        self.task = Task::Nothing;
        if kind == Kind::Back {
            self.needs_back = false;
        }
        if self.count < MOST_ITEMS + u8::from(kind == Kind::Back) {
            if self.needs_id() {
                self.identify(kind);
            }
            self.task = self.next_task();
            self.count += 1;
        }
        (self.name, self.keys, self.has_key) = (Checksum::EMPTY, Checksum::EMPTY, false);
    }

    pub(super) fn is_scanning(&self) -> bool {
        self.pass == Pass::Scan && self.level == self.goal
    }

    /// Whether this run has to know which item the next one is.
    fn needs_id(&self) -> bool {
        match self.pass {
            Pass::Scan => self.is_scanning(),
            Pass::Act | Pass::Draw => self.count == self.chosen,
            Pass::Over => false,
        }
    }

    /// Gives the next item to the scan, or checks that it is the one which the scan found.
    fn identify(&mut self, kind: Kind) {
        let item = Identity { id: id(&mut self.name, kind), kind, has_key: self.has_key };
        match &mut self.scan {
            Some(scan) => scan.add(item),
            None if self.chosen_id == Some(item.id) => {}
            // An interrupt has changed the items since the scan.
            None if self.pass == Pass::Draw => self.path.place(self.level).invalidate(),
            None => self.pass = Pass::Over,
        }
    }

    fn next_task(&mut self) -> Task {
        let is_chosen = self.count == self.chosen;
        match self.pass {
            Pass::Over => Task::Nothing,
            _ if self.level < self.goal && is_chosen => Task::Descend,
            _ if self.level < self.goal => Task::Nothing,
            Pass::Draw if self.view.begin_row(self.count, is_chosen) => Task::Draw,
            Pass::Act if is_chosen && self.view.draft.is_active => Task::Edit,
            Pass::Act if is_chosen => {
                self.key = Key::Turn(0);
                self.view.draft.clear();
                Task::Press
            }
            _ => Task::Nothing,
        }
    }

    /// Does what an item has answered to a key. Returns whether it stored or acted.
    #[inline(never)]
    fn respond(&mut self, response: Response) -> bool {
        match response {
            Response::Edit => self.view.draft.is_active = true,
            Response::Open => self.path.enter(),
            Response::Leave => self.path.depth = self.level,
            Response::Act => return true,
            Response::End => {}
        }
        self.view.draft.has_stored
    }
}
