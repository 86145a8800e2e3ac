//! One run of the menu's function, and what it asks of each item.

use core::mem::take;

use lcd_runtime::{Checksum, Module, Show, show};

use super::erased::{AnyItem, Text};
use super::id::id;
use super::matching::Match;
use super::path::MOST_PAGES;
use super::scan::Scan;
use super::update::Update;
use super::{Key, Kind, Layout, Page, Response, Row, View, Words};

/// The items that a page can have beside its way back.
pub(super) const MOST_ITEMS: u8 = 254;

/// The menu's function.
pub(super) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// What a run is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// The items that still come have nothing to do.
    Over,
    /// Going through the chosen submenu, towards the page that the run is for.
    Descend,
    /// Finding the chosen item.
    Scan,
    /// Giving it the key.
    Act,
    Draw,
}

/// What an item has to do.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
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
            goal_pass: pass,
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
        self.pass = if level < self.goal { Pass::Descend } else { self.goal_pass };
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
    #[inline(never)]
    pub(super) fn add(
        &mut self,
        kind: Kind,
        layout: Layout,
        label: impl Show<M>,
        item: AnyItem<M, GLYPHS>,
    ) -> bool {
        let label = &mut Text(label);
        if !self.has_key && self.needs_id(1) {
            label.0.hash_text(&mut self.name);
        }
        self.count_item(kind, usize::from(!matches!(kind, Kind::Heading | Kind::Title)));
        self.task > Task::Descend && self.serve(layout, label, item)
    }

    /// Counts the next item, which has so many rows, and gives it the task of the first.
    #[inline(never)]
    pub(super) fn count_item(&mut self, kind: Kind, rows: usize) {
        self.task = Task::Nothing;
        if kind == Kind::Back && take(&mut self.needs_back) {
            self.count_rows(kind, rows);
        } else if self.item_count < MOST_ITEMS {
            self.item_count += 1;
            self.count_rows(kind, rows);
        } else if self.item_count == MOST_ITEMS {
            // The first item past the limit gives its row to a notice.
            self.item_count += 1;
            self.forget_name();
            self.count_rows(Kind::Reading, 1);
            if take(&mut self.task) == Task::Draw {
                let Row { column, row, width, .. } = self.view.at;
                show!(self.view.frame.window(column, row, width, 0), "Too many items");
            }
        }
        self.forget_name();
    }

    #[inline(never)]
    fn count_rows(&mut self, kind: Kind, rows: usize) {
        if self.needs_id(rows) {
            self.identify(kind, rows);
        }
        match kind {
            Kind::Title if self.pass == Pass::Draw && self.view.begin_title() => {
                self.task = Task::Draw
            }
            Kind::Title => {}
            _ => self.assign_task(self.index, rows > 0 && self.index == self.chosen),
        }
        self.index += rows;
        self.heading_count += u8::from(kind == Kind::Heading);
    }

    pub(super) fn forget_name(&mut self) {
        (self.name, self.keys, self.has_key) = (Checksum::EMPTY, Checksum::EMPTY, false);
    }

    /// Whether this run has to know which item the next one is, which has so many rows.
    fn needs_id(&self, rows: usize) -> bool {
        match self.pass {
            Pass::Scan => true,
            // The pages on the way have just been scanned.
            _ if self.scan.is_some() => false,
            _ => self.chosen.wrapping_sub(self.index) < rows,
        }
    }

    /// Gives the next item to the scan, or checks that it is the one which the scan found.
    fn identify(&mut self, kind: Kind, rows: usize) {
        let id = id(&mut self.name, kind);
        match &mut self.scan {
            Some(scan) => scan.add(id, kind, self.has_key, rows),
            None if self.chosen_id == Some(id) || self.pass == Pass::Over => {}
            // An interrupt has changed the items since the scan.
            None if self.goal_pass == Pass::Draw => self.path.place(self.level).invalidate(),
            None => self.pass = Pass::Over,
        }
    }

    /// Sets the task of the row at an index. If that is to draw, this draws the row's marks.
    pub(super) fn assign_task(&mut self, index: usize, is_chosen: bool) {
        self.task = match self.pass {
            Pass::Descend if is_chosen => Task::Descend,
            Pass::Act if is_chosen && self.view.draft.is_active => Task::Edit,
            Pass::Act if is_chosen => Task::Press,
            Pass::Draw
                if self.view.begin_row(index + usize::from(self.heading_count), is_chosen) =>
            {
                Task::Draw
            }
            _ => Task::Nothing,
        };
    }

    /// Does the task of an item that gets a key or is in view. Returns whether it stored or acted.
    pub(super) fn serve(
        &mut self,
        layout: Layout,
        label: AnyItem<M, GLYPHS>,
        item: AnyItem<M, GLYPHS>,
    ) -> bool {
        if self.task == Task::Draw {
            self.view.note_draft(item);
            if self.view.draw(label, item, layout) {
                self.pass = Pass::Over;
            }
            _ = item.perform(&mut self.view, Task::Draw, self.key);
            return false;
        }
        self.admit_key(item) && {
            let response = item.perform(&mut self.view, self.task, self.key);
            self.respond(response)
        }
    }

    /// Keeps the promise that an edit ends in the setting that it began in, and stores what was
    /// shown. Returns whether the item is to get the `key`.
    #[inline(never)]
    fn admit_key(&mut self, item: AnyItem<M, GLYPHS>) -> bool {
        let view = &mut self.view;
        // An edit goes on only if the item says so.
        view.draft.is_active = false;
        if self.task == Task::Press {
            view.draft.clear();
            self.key = Key::Turn(0);
        } else if self.has_changed && view.checksum(item, false) != view.draft.setting {
            // An item with an equal label may have taken the place of the edited one.
            return false;
        } else if self.key == Key::Press && view.checksum(item, true) != view.draft.shown {
            self.key = Key::Turn(0);
        }
        true
    }

    /// Does what an item has answered to a key. Returns whether it stored or acted.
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
