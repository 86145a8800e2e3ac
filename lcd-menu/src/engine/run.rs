//! One run of the menu's function, and what it asks of each item.

use core::mem::take;

use lcd_runtime::{Checksum, Frame, Module, Show};

use super::erased::{AnyItem, Text};
use super::id::{Id, id};
use super::scan::Scan;
use super::{Kind, Layout, Menu, Page, View, Words};

/// The items that a page can have beside its way back.
pub(super) const MAX_ITEMS: u8 = 254;

/// The menu's function.
pub(super) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// What a run is for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Pass {
    /// The items that still come have nothing to do.
    #[default]
    Over,
    /// Going through the chosen submenu, towards the page that the run is for.
    Descend,
    /// Finding the chosen item.
    Scan,
    /// Giving it the key.
    Act,
    Draw,
}

/// What an item has to do. Those after `Descend` need the item itself.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Task {
    #[default]
    Nothing,
    /// It is on the way to the goal.
    Descend,
    /// It is chosen, and gets the key.
    Act,
    /// It is in view.
    Draw,
    /// It is in view, and is the first past the page's limit.
    DrawTooMany,
}

/// How far a run has come.
#[derive(Default)]
pub(super) struct Run {
    /// What the run is for in the page that it is meant for.
    target_pass: Pass,
    /// The same in the page whose items are being called.
    pub pass: Pass,
    /// That page's level.
    pub level: u8,
    /// The index of its chosen row.
    pub chosen: usize,
    /// The id that the last scan found there.
    pub chosen_id: Option<Id>,
    /// The index of its next row. An item has one row, a list has many, and a heading has none.
    pub index: usize,
    pub item_count: u8,
    heading_count: u8,
    pub needs_back: bool,
    /// What the last item had to do.
    pub task: Task,
    pub next: Identity,
}

/// What the next item is known by.
#[derive(Default)]
pub(super) struct Identity {
    /// The checksum of its key, or else of its label.
    pub checksum: Checksum,
    pub has_key: bool,
}

impl<'a, M: Module, const GLYPHS: usize> Page<'a, M, GLYPHS> {
    /// Runs the menu's function for the page at the level of the menu's `target_level`.
    #[inline(never)]
    pub(super) fn run(
        menu: &'a mut Menu,
        frame: &'a mut Frame<M, GLYPHS>,
        items: Items<M, GLYPHS>,
        pass: Pass,
        scan: Option<&'a mut Scan>,
    ) {
        menu.draft.wrap = None;
        Self { view: View::new(frame, menu), scan, run: Run::default(), words: Words::ENGLISH }
            .call(items, pass);
    }

    #[inline(never)] // Beside the page, an AVR would reach the function's variables slowly.
    fn call(&mut self, items: Items<M, GLYPHS>, pass: Pass) {
        self.run.target_pass = pass;
        self.begin(0);
        items(self);
        self.end();
    }

    /// Goes on with the items of the page at a level.
    #[inline(never)]
    pub(super) fn begin(&mut self, level: u8) {
        let (run, menu) = (&mut self.run, &mut *self.view.menu);
        (run.level, run.index, run.item_count, run.heading_count) = (level, 0, 0, 0);
        (run.needs_back, run.task) = (true, Task::Nothing);
        run.pass = if level < menu.update.target_level { Pass::Descend } else { run.target_pass };
        let selection = menu.path.selection(level);
        (run.chosen, run.chosen_id) = (selection.index, selection.summary.chosen.id);
    }

    /// A knob alone has to be able to leave, so a page that has no way back gets one.
    pub(super) fn end(&mut self) {
        if self.run.pass != Pass::Over && (self.run.needs_back || self.run.index == 0) {
            self.back();
        }
        (self.run.pass, self.run.task) = (Pass::Over, Task::Nothing);
    }

    /// Counts an item, and has it do what this run is for. Returns whether it stored or acted.
    pub(super) fn add(
        &mut self,
        kind: Kind,
        layout: Layout,
        label: impl Show<M>,
        item: AnyItem<M, GLYPHS>,
    ) -> bool {
        // The items that follow an open submenu have nothing to do.
        if self.run.pass == Pass::Over {
            return false;
        }
        let label = &mut Text(label);
        if !self.run.next.has_key && self.needs_id(1) {
            self.run.next.checksum = Checksum::of_text(&label.0);
        }
        self.count_item(kind, usize::from(!matches!(kind, Kind::Heading | Kind::Title)));
        self.run.task > Task::Descend && self.dispatch(layout, label, item)
    }

    /// Counts the next item, which has so many rows, and gives it the task of the first.
    pub(super) fn count_item(&mut self, kind: Kind, rows: usize) {
        let run = &mut self.run;
        run.task = Task::Nothing;
        if kind == Kind::Back && take(&mut run.needs_back) {
            self.count_rows(kind, rows);
        } else if run.item_count < MAX_ITEMS {
            run.item_count += 1;
            self.count_rows(kind, rows);
        } else if run.item_count == MAX_ITEMS {
            // The first item past the limit gives its row to a notice.
            (run.item_count, run.next) = (MAX_ITEMS + 1, Identity::default());
            self.count_rows(Kind::Reading, 1);
            self.run.task =
                if self.run.task == Task::Draw { Task::DrawTooMany } else { Task::Nothing };
        }
        self.run.next = Identity::default();
    }

    fn count_rows(&mut self, kind: Kind, rows: usize) {
        if self.needs_id(rows) {
            self.identify(kind, rows);
        }
        match kind {
            Kind::Title if self.run.pass == Pass::Draw && self.view.begin_title() => {
                self.run.task = Task::Draw
            }
            Kind::Title => {}
            _ => self.assign_task(self.run.index, rows > 0 && self.run.index == self.run.chosen),
        }
        self.run.index += rows;
        self.run.heading_count += u8::from(kind == Kind::Heading);
    }

    /// Whether this run has to know which item the next one is, which has so many rows.
    fn needs_id(&self, rows: usize) -> bool {
        match self.run.target_pass {
            // The pages on the way have just been scanned.
            Pass::Scan => self.run.pass == Pass::Scan,
            _ => self.run.chosen.wrapping_sub(self.run.index) < rows,
        }
    }

    /// Gives the next item to the scan, or checks that it is the one which the scan found.
    fn identify(&mut self, kind: Kind, rows: usize) {
        let (run, path) = (&mut self.run, &mut self.view.menu.path);
        let id = id(run.next.checksum, kind);
        match &mut self.scan {
            Some(scan) => {
                path.headings.add(kind, run.index <= run.chosen);
                scan.add(id, kind, run.next.has_key, rows, path.list_row);
            }
            None if run.chosen_id == Some(id) => {}
            // An interrupt has changed the items since the scan.
            None if run.target_pass == Pass::Draw => path.selection(run.level).invalidate(),
            None => run.pass = Pass::Over,
        }
    }

    /// Sets the task of the row at an index. If that is to draw, this draws the row's marks.
    pub(super) fn assign_task(&mut self, index: usize, is_chosen: bool) {
        let line = index + usize::from(self.run.heading_count);
        self.run.task = match self.run.pass {
            Pass::Descend if is_chosen => Task::Descend,
            Pass::Act if is_chosen => Task::Act,
            Pass::Draw if self.view.begin_row(line, is_chosen) => Task::Draw,
            _ => Task::Nothing,
        };
    }
}
