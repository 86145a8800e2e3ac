//! Many items that count as one, and are made only when they are in view.

use lcd_runtime::Module;

use super::erased::{AnyItem, Text};
use super::run::{MOST_ITEMS, Task};
use super::{Item, Kind, Layout, Page};

/// The rows of a page's lists together. Its other items can then be counted with no overflow.
const MOST_ROWS: usize = isize::MAX as usize;

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// As [`list`](Self::list), of items of any kind. They have no labels, so each has to
    /// [show](Item::show) which one it is. Returns the index of the one that stored or acted.
    pub fn list_of<I: Item<M, GLYPHS>>(
        &mut self,
        count: usize,
        mut item: impl FnMut(usize) -> I,
    ) -> Option<usize> {
        let (first, mut acted) = (self.index, None);
        let end = first + self.count_list(count);
        let reach = usize::from(M::ROWS);
        for index in first.max(self.chosen.saturating_sub(reach))..end.min(self.chosen + reach) {
            self.assign_task(index, index == self.chosen);
            let row = index - first;
            if self.task > Task::Descend && self.serve_row(row, I::LAYOUT, &mut item(row)) {
                acted = Some(row);
            }
        }
        if end - first < count {
            self.item_count = self.item_count.max(MOST_ITEMS);
            self.count_item(Kind::List, 1);
        }
        self.task = Task::Nothing;
        acted
    }

    /// Counts a list as one item. Returns how many of its rows the page has room for.
    fn count_list(&mut self, count: usize) -> usize {
        let rows = if self.item_count < MOST_ITEMS {
            count.min(MOST_ROWS.saturating_sub(self.index))
        } else {
            0
        };
        if rows > 0 {
            self.count_item(Kind::List, rows);
        }
        self.forget_name();
        rows
    }

    /// The chosen row is known by its index and its text, as a scan does not ask for the rows.
    #[inline(never)]
    fn serve_row(&mut self, row: usize, layout: Layout, item: AnyItem<M, GLYPHS>) -> bool {
        if self.task != Task::Draw || self.view.at.is_chosen {
            let text = self.view.checksum(item, false);
            let is_same = self.path.list_row == row && self.view.draft.setting == text;
            (self.path.list_row, self.view.draft.setting) = (row, text);
            if self.task != Task::Draw && !is_same {
                self.view.draft.is_active = false;
                return false;
            }
        }
        self.serve(layout, &mut Text(()), item)
    }
}
