//! Rows that are asked for only when they are in view.

use core::cell::RefCell;

use lcd_runtime::{Module, Pen};

use crate::{Draft, Item, Layout, Page, Response};

/// # Long lists
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// Any number of rows, such as the files of a card. `write` is asked only for those in view, a
    /// few times each. Returns the index of the row that was pressed.
    ///
    /// The cursor stays at its index when rows come and go. A press is dropped if its row no longer
    /// reads as it did in the last frame.
    ///
    /// ```
    /// # use lcd_menu::{Key, Menu};
    /// # use lcd_runtime::{Frame, lcd_module, show};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// let (mut menu, mut frame, mut picked) = (Menu::new(), Frame::<Panel>::new(), None);
    /// for key in [Key::Press, Key::Turn(700), Key::Press] {
    ///     menu.show(&mut frame, Some(key), 0, |page| {
    ///         if let Some(index) = page.list(10_000, |pen, index| show!(pen, "Job {index}")) {
    ///             picked = Some(index);
    ///         }
    ///     });
    /// }
    /// assert_eq!(picked, Some(700));
    /// ```
    #[must_use]
    pub fn list(
        &mut self,
        count: usize,
        write: impl FnMut(&mut Pen<M, GLYPHS>, usize),
    ) -> Option<usize> {
        let write = &RefCell::new(write);
        self.list_of(count, |index| Entry { write, index })
    }
}

struct Entry<'a, F> {
    write: &'a RefCell<F>,
    index: usize,
}

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for Entry<'_, F>
where
    F: FnMut(&mut Pen<M, GLYPHS>, usize),
{
    const LAYOUT: Layout = Layout::ValueAsLabel;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        if let Ok(mut write) = self.write.try_borrow_mut() {
            write(pen, self.index);
        }
    }

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Act
    }
}
