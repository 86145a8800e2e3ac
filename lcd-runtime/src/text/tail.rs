//! The end of a value that can only be shown from its start.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::Wrappable;
use crate::show::{Excerpt, Formatted, TakesPrecision, Values};
use crate::{Module, Output, Show, Text};

/// The end of a label with values, or of a [`Show`] type, which
/// [`wrap_text`](crate::Frame::wrap_text) had no room for. It is a [`Text`](crate::Text), for the next page.
pub struct Tail<M, T> {
    value: T,
    /// The cells that were drawn, or `usize::MAX` if all were.
    drawn: usize,
    module: PhantomData<fn() -> M>,
}

impl<M: Module, T: Show<M>> Tail<M, T> {
    fn new(value: T, drawn: usize) -> Self {
        Self { value, drawn, module: PhantomData }
    }

    /// Whether `wrap_text` has drawn the whole value.
    pub fn is_empty(&self) -> bool {
        self.drawn == usize::MAX
    }
}

impl<M: Module, T: Show<M>> Show<M> for Tail<M, T> {
    fn show(&self, out: &mut impl Output<M>) {
        self.value.show(&mut Excerpt::after(out, self.drawn));
    }
}

impl<M, T> TakesPrecision for Tail<M, T> {}

impl<M: Module, T: Show<M> + Copy> Text<M> for Tail<M, T> {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module, T: Show<M>> Wrappable<M> for Tail<M, T> {
    type Remainder = Self;

    fn after(self, cells: usize, _: &mut impl Output<M>) -> Self {
        Self::new(self.value, self.drawn.saturating_add(cells))
    }
}

impl<M: Module, V> TakesPrecision for Formatted<M, V> {}

impl<M: Module, V: Values<M>> Text<M> for Formatted<M, V> {
    type Rest = Tail<M, Self>;

    fn rest(self) -> Tail<M, Self> {
        Tail::new(self, 0)
    }
}

impl<M: Module, V: Values<M>> Wrappable<M> for Formatted<M, V> {
    type Remainder = Tail<M, Self>;

    fn after(self, cells: usize, _: &mut impl Output<M>) -> Tail<M, Self> {
        Tail::new(self, cells)
    }
}

impl<M: Module, T: Show<M>> Wrappable<M> for &T {
    type Remainder = Tail<M, Self>;

    fn after(self, cells: usize, _: &mut impl Output<M>) -> Tail<M, Self> {
        Tail::new(self, cells)
    }
}

impl<M, T: Copy> Clone for Tail<M, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, T: Copy> Copy for Tail<M, T> {}

/// By the text that it shows.
impl<M: Module, T: Show<M>> Hash for Tail<M, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_text(state);
    }
}

impl<M, T> fmt::Debug for Tail<M, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tail").field("drawn", &self.drawn).finish_non_exhaustive()
    }
}
