//! A label with values.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Remainder, Text};
use crate::show::{Clipped, Hashing, TakesPrecision, Values};
use crate::{Label, Module, Output, Show};

/// A [`label!`](crate::label) with values. With `IS_REST`, it is the end of such a label, which
/// [`wrap_text`](crate::Frame::wrap_text) had no room for.
///
/// The type of the values cannot be named, so write `impl Text<M>` in place of this type.
pub struct Formatted<M: Module + 'static, V, const IS_REST: bool = false> {
    format: Label<M>,
    values: V,
    /// How many cells earlier pages have drawn, or `usize::MAX` if they drew the whole text.
    drawn: usize,
}

copy!([M: Module, V: Copy, const IS_REST: bool] Formatted<M, V, IS_REST>);

impl<M: Module, V: Values<M>, const IS_REST: bool> Formatted<M, V, IS_REST> {
    #[doc(hidden)]
    pub fn new(format: Label<M>, values: V) -> Self {
        Self { format, values, drawn: 0 }
    }

    /// Writes the whole text, with each value where the text names it.
    fn write(&self, out: &mut impl Output<M>) {
        let text = &mut self.format.rest();
        while let Some(index) = text.write(out) {
            self.values.write(index, text, out);
        }
    }
}

impl<M: Module, V> Formatted<M, V, true> {
    /// Whether `wrap_text` has drawn the whole label.
    pub fn is_empty(&self) -> bool {
        self.drawn == usize::MAX
    }
}

impl<M: Module, V: Values<M>> Show<M> for Formatted<M, V> {
    fn show(&self, out: &mut impl Output<M>) {
        self.write(out);
    }

    fn hash_text(&self, state: &mut impl Hasher) {
        if V::ARE_PLAIN {
            // Hashing the values makes no digits, so it is faster and links no second copy of the
            // code for them.
            self.format.hash(state);
            self.values.hash_plain(state);
        } else {
            self.write(&mut Hashing::new(state));
        }
    }
}

/// A value can only be written from its start, so the earlier pages are written and dropped.
impl<M: Module, V: Values<M>> Show<M> for Formatted<M, V, true> {
    fn show(&self, out: &mut impl Output<M>) {
        self.write(&mut Clipped::after(out, self.drawn));
    }
}

impl<M: Module, V, const IS_REST: bool> TakesPrecision for Formatted<M, V, IS_REST> {}

impl<M: Module, V: Values<M>, const IS_REST: bool> Text<M> for Formatted<M, V, IS_REST>
where
    Self: Show<M>,
{
    type Rest = Formatted<M, V, true>;

    fn rest(self) -> Self::Rest {
        Formatted { format: self.format, values: self.values, drawn: self.drawn }
    }
}

impl<M: Module, V> Remainder<M> for Formatted<M, V, true> {
    fn after(self, cells: usize, _: &mut impl Output<M>) -> Self {
        Self { drawn: self.drawn.saturating_add(cells), ..self }
    }
}

/// Hashes the text that the label shows.
impl<M: Module, V, const IS_REST: bool> Hash for Formatted<M, V, IS_REST>
where
    Self: Show<M>,
{
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_text(state);
    }
}

/// Prints the text up to the first value.
impl<M: Module, V, const IS_REST: bool> fmt::Debug for Formatted<M, V, IS_REST> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Formatted").field(&self.format).finish_non_exhaustive()
    }
}
