//! Items and labels with their types erased, so that the code which serves them stands once.

use lcd_runtime::{Module, Pen, Show};

use super::run::Task;
use super::{Draft, Item, Key, Response, View};

pub(super) type AnyItem<'a, M, const GLYPHS: usize> = &'a mut dyn Erased<M, GLYPHS>;

/// An [`Item`] in two methods. The compiler passes so few in registers, and needs no vtable, which
/// an AVR would keep in RAM.
pub(super) trait Erased<M: Module, const GLYPHS: usize> {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>);

    /// Does the item's own part of a task.
    fn perform(&mut self, view: &mut View<M, GLYPHS>, task: Task, key: Key) -> Response;
}

impl<M: Module + 'static, const GLYPHS: usize, I: Item<M, GLYPHS>> Erased<M, GLYPHS> for I {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        self.show(pen, draft);
    }

    fn perform(&mut self, view: &mut View<M, GLYPHS>, task: Task, key: Key) -> Response {
        if task == Task::Draw {
            self.draw(view);
            return Response::End;
        }
        match if task == Task::Press { self.press(view.draft) } else { Response::Edit } {
            Response::Edit => self.edit(key, view.draft),
            response => response,
        }
    }
}

/// Anything that can be shown, as an item with that value.
pub(super) struct Text<T>(pub T);

impl<M: Module + 'static, const GLYPHS: usize, T: Show<M>> Item<M, GLYPHS> for Text<T> {
    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.0.show(pen);
    }
}
