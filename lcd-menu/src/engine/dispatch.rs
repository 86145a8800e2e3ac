//! Gives an item its key, or has it drawn.

use lcd_runtime::{Module, Output, Show, show};

use super::erased::{AnyItem, Call};
use super::matching::Match;
use super::run::{Pass, Task};
use super::{Key, Layout, Page, Response};

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// Does the current task for an item. Returns whether the item stored a setting or acted.
    pub(super) fn dispatch(
        &mut self,
        layout: Layout,
        label: AnyItem<M, GLYPHS>,
        item: AnyItem<M, GLYPHS>,
    ) -> bool {
        match self.run.task {
            Task::Act => return self.give_key(item),
            Task::DrawTooMany => self.view.draw_text(TooMany),
            _ => {
                self.note_draft(item);
                if self.view.draw(label, item, layout) {
                    self.run.pass = Pass::Over;
                }
                _ = item.perform(&mut self.view, Call::Draw);
            }
        }
        false
    }

    /// Records the checksums of an edited item's setting and draft, for
    /// [`give_key`](Self::give_key) to compare.
    fn note_draft(&mut self, item: AnyItem<M, GLYPHS>) {
        let view = &mut self.view;
        if view.is_edited {
            view.menu.draft.setting = view.checksum(item, false);
            view.menu.draft.shown = view.checksum(item, true);
        }
    }

    /// Gives the frame's key to the chosen item. It first checks that an edit is still in the
    /// setting that it began in, and that a press would store what was shown.
    fn give_key(&mut self, item: AnyItem<M, GLYPHS>) -> bool {
        let view = &mut self.view;
        let mut call = Call::Edit;
        if !view.menu.draft.is_active {
            view.menu.draft.clear();
            (call, view.menu.update.key) = (Call::Press, Key::Turn(0));
        } else if view.menu.update.found == Match::ByLabel
            && view.checksum(item, false) != view.menu.draft.setting
        {
            // An item with an equal label may have taken the place of the edited one.
            return self.respond(Response::End);
        } else if view.menu.update.key == Key::Press
            && view.checksum(item, true) != view.menu.draft.shown
        {
            view.menu.update.key = Key::Turn(0);
        }
        let response = item.perform(view, call);
        self.respond(response)
    }

    /// Carries out an item's response to a key. Returns whether the item stored a setting or acted.
    fn respond(&mut self, response: Response) -> bool {
        let menu = &mut *self.view.menu;
        menu.draft.is_active = response == Response::Edit;
        match response {
            Response::Open => menu.path.enter(),
            Response::Leave => menu.path.depth = menu.update.target_level,
            Response::Act => return true,
            Response::Edit | Response::End => {}
        }
        menu.draft.has_stored
    }
}

/// The row that a page shows in place of the items past its limit.
struct TooMany;

impl<M: Module> Show<M> for TooMany {
    fn show(&self, out: &mut impl Output<M>) {
        show!(out, "Too many items");
    }
}
