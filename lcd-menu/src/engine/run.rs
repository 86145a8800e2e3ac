//! One run of the menu's function, and what it asks of each item.

use core::mem::take;

use lcd_runtime::{Checksum, Module, Show, show};

use super::id::id;
use super::matching::Match;
use super::path::MOST_PAGES;
use super::scan::Scan;
use super::update::Update;
use super::writer::{Text, Writer};
use super::{Item, Key, Kind, Layout, Page, Response, Row, View, Words};

/// The items that a page can have beside its way back.
pub(super) const MOST_ITEMS: u8 = 254;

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
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Task {
    #[default]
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
        // A display's only row has no room for a title.
        let first_row = if M::ROWS > 1 { self.path.headings.title_rows } else { 0 };
        let lines = if pass == Pass::Draw {
            self.path.scroll(M::ROWS - first_row, self.has_moved)
        } else {
            0
        };
        let view = View {
            frame: self.frame,
            at: Row { column: 0, row: 0, width: 0, is_chosen: false },
            draft: self.draft,
            is_edited: false,
            is_still: false,
            top: self.path.top,
            lines,
            first_row,
            marks: None,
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
            item_count: 0,
            index: 0,
            heading_count: 0,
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
        self.view.draft.wrap = None;
        self.begin(0);
        items(self);
        self.end();
    }

    /// Goes on with the items of the page at a level.
    #[inline(never)]
    pub(super) fn begin(&mut self, level: u8) {
        (self.level, self.item_count, self.index, self.heading_count) = (level, 0, 0, 0);
        (self.needs_back, self.task) = (true, Task::Nothing);
        let place = self.path.place(level);
        (self.chosen, self.chosen_id) = (place.index, place.summary.chosen.id);
    }

    /// A knob alone has to be able to leave, so a page that has no way back gets one.
    #[inline(never)]
    pub(super) fn end(&mut self) {
        if self.pass != Pass::Over && (self.needs_back || self.index == 0) {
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
        self.add(I::KIND, I::LAYOUT, label, item);
        self.perform(item)
    }

    /// Has an item do its own part of its task. Returns whether it stored or acted.
    pub(super) fn perform(&mut self, item: &mut impl Item<M, GLYPHS>) -> bool {
        let mut response = match self.task {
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
        !self.has_key && self.needs_id(1)
    }

    /// Counts an item, and does the menu's own part of its task.
    #[inline(never)]
    fn add(
        &mut self,
        kind: Kind,
        layout: Layout,
        label: Writer<M, GLYPHS>,
        value: Writer<M, GLYPHS>,
    ) {
        self.count_item(kind, usize::from(!matches!(kind, Kind::Heading | Kind::Title)));
        self.serve(layout, label, value);
    }

    /// Does the menu's own part of an item's task.
    pub(super) fn serve(
        &mut self,
        layout: Layout,
        label: Writer<M, GLYPHS>,
        value: Writer<M, GLYPHS>,
    ) {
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
            if view.draw(label, value, layout) {
                self.pass = Pass::Over;
            }
        }
    }

    /// Counts the next item, which has so many rows, and gives it the task of the first.
    #[inline(never)]
    pub(super) fn count_item(&mut self, mut kind: Kind, mut rows: usize) {
        self.task = Task::Nothing;
        let is_way_back = kind == Kind::Back && take(&mut self.needs_back);
        // The first item past the limit gives its row to a notice.
        let is_notice = !is_way_back && self.item_count == MOST_ITEMS;
        if is_notice {
            (kind, rows, self.name) = (Kind::Reading, 1, Checksum::EMPTY);
        }
        if is_way_back || self.item_count <= MOST_ITEMS {
            self.item_count += u8::from(!is_way_back);
            if self.needs_id(rows) {
                self.identify(kind, rows);
            }
            self.task = match kind {
                Kind::Title if self.is_drawing() && self.view.begin_title() => Task::Draw,
                Kind::Title => Task::Nothing,
                _ => self.task_at(self.index, rows > 0 && self.index == self.chosen),
            };
            self.index += rows;
            self.heading_count += u8::from(kind == Kind::Heading);
        }
        if is_notice && take(&mut self.task) == Task::Draw {
            let Row { column, row, width, .. } = self.view.at;
            show!(self.view.frame.window(column, row, width, 0), "Too many items");
        }
        self.forget_name();
    }

    pub(super) fn forget_name(&mut self) {
        (self.name, self.keys, self.has_key) = (Checksum::EMPTY, Checksum::EMPTY, false);
    }

    fn is_drawing(&self) -> bool {
        self.pass == Pass::Draw && self.level == self.goal
    }

    pub(super) fn is_scanning(&self) -> bool {
        self.pass == Pass::Scan && self.level == self.goal
    }

    /// Whether this run has to know which item the next one is.
    fn needs_id(&self, rows: usize) -> bool {
        match self.pass {
            Pass::Scan => self.is_scanning(),
            Pass::Act | Pass::Draw => self.chosen.wrapping_sub(self.index) < rows,
            Pass::Over => false,
        }
    }

    /// Gives the next item to the scan, or checks that it is the one which the scan found.
    fn identify(&mut self, kind: Kind, rows: usize) {
        let id = id(&mut self.name, kind);
        match &mut self.scan {
            Some(scan) => scan.add(id, kind, self.has_key, rows),
            None if self.chosen_id == Some(id) => {}
            // An interrupt has changed the items since the scan.
            None if self.pass == Pass::Draw => self.path.place(self.level).invalidate(),
            None => self.pass = Pass::Over,
        }
    }

    /// The task of the row at an index. If that is to draw, this draws the row's marks.
    pub(super) fn task_at(&mut self, index: usize, is_chosen: bool) -> Task {
        match self.pass {
            Pass::Over => Task::Nothing,
            _ if self.level < self.goal && is_chosen => Task::Descend,
            _ if self.level < self.goal => Task::Nothing,
            Pass::Draw
                if self.view.begin_row(index + usize::from(self.heading_count), is_chosen) =>
            {
                Task::Draw
            }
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
