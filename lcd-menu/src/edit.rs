//! A draft, and how it becomes a setting.

use core::mem::replace;

use lcd_runtime::Module;

use crate::id::Checksum;
use crate::page::Pass;
use crate::{Key, Page};

/// The values that an edit goes through.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    pub least: i32,
    pub most: i32,
    pub step: u16,
}

impl Range {
    /// The value one step up or down, unless the range ends there. An end may cut a step short, so
    /// the step back from it is as long as the `last_step` was.
    fn next(&self, value: i32, is_up: bool, last_step: &mut u16) -> Option<i32> {
        let (behind, ahead) = if is_up { (self.least, self.most) } else { (self.most, self.least) };
        let step = i32::from(if value == behind { *last_step } else { self.step });
        let next = value.saturating_add(if is_up { step } else { -step });
        let next = if (next > ahead) == is_up { ahead } else { next };
        *last_step = (value != ahead).then_some(next.abs_diff(value) as u16)?;
        Some(next)
    }
}

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// The draft of the item that is being drawn, if it is being edited.
    pub(crate) fn draft(&self) -> Option<i32> {
        self.menu.draft.filter(|_| self.at.is_chosen)
    }

    /// Drops the edit if its setting has changed together with its page, and returns whether it did.
    /// An item with an equal label may then have taken the place of the edited one.
    pub(crate) fn drop_if_replaced(&mut self, setting: i32) -> bool {
        replace(&mut self.menu.setting, setting) != setting
            && matches!(self.pass, Pass::Act { has_page_changed: true, .. })
            && self.menu.draft.take().is_some()
    }

    /// Notes what a draft stands for, and returns whether the last frame showed it as something else.
    pub(crate) fn has_new_meaning(&mut self, meaning: Checksum) -> bool {
        replace(&mut self.menu.meaning, meaning) != meaning && self.menu.draft.is_some()
    }

    /// Starts, moves or ends the edit of a value. Returns the one that was confirmed.
    #[inline(never)]
    pub(crate) fn edit(&mut self, stored: i32, steps: i16, range: &Range) -> Option<i32> {
        let is_replaced = self.drop_if_replaced(stored);
        let draft = self.menu.draft.take();
        if is_replaced || range.least > range.most {
            return None;
        }
        if draft.is_none() {
            self.menu.last_step = range.step;
        }
        let mut value = draft.unwrap_or(stored).min(range.most).max(range.least);
        for _ in 0..steps.unsigned_abs() {
            let Some(next) = range.next(value, steps > 0, &mut self.menu.last_step) else { break };
            value = next;
        }
        match self.key() {
            // A range that has just shrunk past the draft gives a value that was never shown.
            Key::Press if draft == Some(value) => return Some(value),
            Key::Back => {}
            _ => self.menu.draft = Some(value),
        }
        None
    }

    /// The same for an index among `count`, which the keys go through as they go through a page.
    pub(crate) fn edit_index(&mut self, stored: usize, count: usize) -> Option<usize> {
        let range = Range { least: 0, most: count as i32 - 1, step: 1 };
        self.edit(stored as i32, self.key().rows(), &range).map(|index| index as usize)
    }

    /// Stores a setting, and returns whether that changed it.
    pub(crate) fn store<T: PartialEq>(&mut self, setting: &mut T, new: Option<T>) -> bool {
        let Some(new) = new.filter(|new| new != setting) else { return false };
        (*setting, self.menu.has_stored) = (new, true);
        true
    }
}
