//! One run of the menu's function, and what it asks of each item.

use core::mem::take;

use lcd_runtime::{Checksum, Frame, Module, Show};

use super::erased::{AnyItem, Text};
use super::id::{Id, id};
use super::scan::Scan;
use super::{Kind, Layout, Menu, Page, View, Words};

/// The most items that a page can have, beside its Back item.
pub(super) const MAX_ITEMS: u8 = 254;

/// The menu's function.
pub(super) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// What a run is for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Pass {
    /// The remaining items have nothing to do.
    #[default]
    Over,
    /// The run goes through a chosen submenu, towards the page that it is for.
    Descend,
    /// The run scans the page, to find the chosen item.
    Scan,
    /// The run gives the key to the chosen item.
    Act,
    Draw,
}

/// What an item has to do. The tasks after `Descend` call the item's own methods.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Task {
    #[default]
    Nothing,
    /// The item is a submenu on the way to the page that the run is for.
    Descend,
    /// The item is chosen, and gets the key.
    Act,
    /// The item is in view.
    Draw,
    /// The item is in view, and is the first past the page's limit.
    DrawTooMany,
}

/// How far a run has come.
#[derive(Default)]
pub(super) struct Run {
    /// The pass of the page that the run is for.
    target_pass: Pass,
    /// The pass of the current page, whose items are being called.
    pub pass: Pass,
    /// The level of the current page.
    pub level: u8,
    /// The index of the current page's chosen row.
    pub chosen: usize,
    /// The id that the last scan found in that row.
    pub chosen_id: Option<Id>,
    /// The index of the current page's next row. An item has one row, a list has many, and a
    /// heading has none.
    pub index: usize,
    pub item_count: u8,
    heading_count: u8,
    pub needs_back: bool,
    /// What the last item had to do.
    pub task: Task,
    pub next: Identity,
}

/// What identifies the next item.
#[derive(Default)]
pub(super) struct Identity {
    /// The checksum of the item's key, or else of its label.
    pub checksum: Checksum,
    pub has_key: bool,
}

impl<'a, M: Module, const GLYPHS: usize> Page<'a, M, GLYPHS> {
    /// Runs the menu's function once, for the page at the menu's `target_level`.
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

    /// Begins the items of the page at a level.
    #[inline(never)]
    pub(super) fn begin(&mut self, level: u8) {
        let (run, menu) = (&mut self.run, &mut *self.view.menu);
        (run.level, run.index, run.item_count, run.heading_count) = (level, 0, 0, 0);
        (run.needs_back, run.task) = (true, Task::Nothing);
        run.pass = if level < menu.update.target_level { Pass::Descend } else { run.target_pass };
        let selection = menu.path.selection(level);
        (run.chosen, run.chosen_id) = (selection.index, selection.summary.chosen.id);
    }

    /// Ends a page. A knob alone has to be able to leave, so a page with no Back item gets one.
    pub(super) fn end(&mut self) {
        if self.run.pass != Pass::Over && (self.run.needs_back || self.run.index == 0) {
            self.back();
        }
        (self.run.pass, self.run.task) = (Pass::Over, Task::Nothing);
    }

    /// Counts an item, and has it do its task in this run. Returns whether it stored a setting or
    /// acted.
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

    /// Counts the next item, which has `rows` rows, and sets the task of its first row.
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

    /// Whether this run needs the id of the next item, which has `rows` rows.
    fn needs_id(&self, rows: usize) -> bool {
        match self.run.target_pass {
            // The pages on the way have just been scanned, so only the target page needs ids.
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
