//! A label or a value with its type erased, so that the code which lays it out stands once.

use lcd_runtime::{Module, Pen, Show};

use super::{Draft, Item};

pub(super) type Writer<'a, M, const GLYPHS: usize> = &'a mut dyn Write<M, GLYPHS>;

/// [`Item::show`] alone. With one method it needs no vtable, which an AVR would keep in RAM.
pub(super) trait Write<M: Module, const GLYPHS: usize> {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>);
}

impl<M: Module + 'static, const GLYPHS: usize, I: Item<M, GLYPHS>> Write<M, GLYPHS> for I {
    fn write(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        self.show(pen, draft);
    }
}

/// Anything that can be shown, as a [`Writer`].
pub(super) struct Text<T>(pub T);

impl<M: Module + 'static, const GLYPHS: usize, T: Show<M>> Item<M, GLYPHS> for Text<T> {
    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.0.show(pen);
    }
}
