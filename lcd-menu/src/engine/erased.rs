//! Items and labels with their types erased, so that the engine is compiled once for all of them.

use lcd_runtime::{Module, Pen, Show};

use super::{Draft, Item, Response, View};

pub(super) type AnyItem<'a, M, const GLYPHS: usize> = &'a mut dyn Erased<M, GLYPHS>;

/// The method of an [`Item`] to call.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Call {
    /// `press`, and then `edit` if the press starts an edit.
    Press,
    Edit,
    Draw,
}

/// An [`Item`] in two methods. The compiler passes two pointers in registers, and so needs no
/// vtable, which an AVR would keep in RAM.
pub(super) trait Erased<M: Module, const GLYPHS: usize> {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>);

    fn perform(&mut self, view: &mut View<M, GLYPHS>, call: Call) -> Response;
}

impl<M: Module + 'static, const GLYPHS: usize, I: Item<M, GLYPHS>> Erased<M, GLYPHS> for I {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        self.show(pen, draft);
    }

    fn perform(&mut self, view: &mut View<M, GLYPHS>, call: Call) -> Response {
        if call == Call::Draw {
            self.draw(view);
            return Response::End;
        }
        let menu = &mut *view.menu;
        match if call == Call::Press { self.press(&mut menu.draft) } else { Response::Edit } {
            Response::Edit => self.edit(menu.update.key, &mut menu.draft),
            response => response,
        }
    }
}

/// Wraps anything that can be shown, such as a label, as an item with that value.
pub(super) struct Text<T>(pub T);

impl<M: Module + 'static, const GLYPHS: usize, T: Show<M>> Item<M, GLYPHS> for Text<T> {
    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.0.show(pen);
    }
}
