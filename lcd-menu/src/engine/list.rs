//! Lists: many rows that count as one item, and are made only when they are in view.

use core::mem::replace;

use lcd_runtime::Module;

use super::erased::{AnyItem, Text};
use super::run::{MAX_ITEMS, Pass, Task};
use super::{Item, Kind, Layout, Page};

/// The most rows of a page. A turn of the knob from any of them then leads to an index that fits a
/// `usize`.
const MAX_ROWS: usize = isize::MAX as usize - 256;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// As [`list`](Self::list), for items of any kind. They have no labels, so each has to
    /// [show](Item::show) which one it is. Returns the index of the item that stored a setting or
    /// acted.
    pub fn list_of<I: Item<M, GLYPHS>>(
        &mut self,
        count: usize,
        mut item: impl FnMut(usize) -> I,
    ) -> Option<usize> {
        let (first, mut acted) = (self.run.index, None);
        let count = self.count_list(count);
        // No row in view is further from the chosen one than the display is high.
        for near in 0..2 * M::ROWS {
            let index = self.run.chosen.wrapping_add(near.into()).wrapping_sub(M::ROWS.into());
            let row = index.wrapping_sub(first);
            if row < count {
                self.assign_task(index, near == M::ROWS);
                if self.run.task > Task::Descend
                    && self.dispatch_row(row, I::LAYOUT, &mut item(row))
                {
                    acted = Some(row);
                }
            }
        }
        acted
    }

    /// Counts a list as one item. Returns how many rows it has, or zero if the page has no room for
    /// them.
    fn count_list(&mut self, count: usize) -> usize {
        if count == 0 || self.run.pass == Pass::Over {
            self.run.next = Default::default();
            return 0;
        }
        if count < MAX_ROWS && self.run.index + count < MAX_ROWS && self.run.item_count < MAX_ITEMS
        {
            self.count_item(Kind::List, count);
            return count;
        }
        self.run.item_count = self.run.item_count.max(MAX_ITEMS);
        self.add(Kind::List, Layout::Scrolling, (), &mut Text(()));
        0
    }

    /// Does the current task for a row of a list. A scan does not see the rows, so this drops a key
    /// if the chosen row's index or text differs from the last frame's.
    fn dispatch_row(&mut self, row: usize, layout: Layout, item: AnyItem<M, GLYPHS>) -> bool {
        let is_acting = self.run.task == Task::Act;
        if is_acting || self.view.at.is_chosen {
            let (text, menu) = (self.view.checksum(item, false), &mut *self.view.menu);
            let last =
                (replace(&mut menu.path.list_row, row), replace(&mut menu.draft.setting, text));
            if is_acting && last != (row, text) {
                menu.draft.is_active = false;
                return false;
            }
        }
        self.dispatch(layout, &mut Text(()), item)
    }
}
