//! A compiled text with the values for its placeholders, as `show!` and `label!` make it.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{Format, Output, Show, Sink};
use crate::table::Stored;
use crate::text::compiled::{Compiled, Draw, Rest};
use crate::{Label, Module};

/// A value for module `M`. As it is, it is for a plain `{}`.
pub struct Value<M, T>(pub T, pub(super) PhantomData<fn() -> M>);

/// A value, and the [`style`](super::style) of its placeholder.
#[derive(Clone, Copy)]
pub struct Styled<V, const STYLE: u16>(pub V);

impl<M, T> Value<M, T> {
    /// The value for a placeholder whose width or precision is an argument.
    #[inline(always)]
    pub fn counted(self, width: u8, precision: u8) -> Value<M, Counted<T>> {
        Value(Counted { value: self.0, width, precision }, PhantomData)
    }
}

impl<M, T: Copy> Clone for Value<M, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, T: Copy> Copy for Value<M, T> {}

/// A value whose width and precision replace those of the compiled text.
#[derive(Clone, Copy)]
pub struct Counted<T> {
    value: T,
    width: u8,
    precision: u8,
}

impl<M: Module, T: Show<M>> Show<M> for Counted<T> {
    fn show(&self, out: &mut impl Output<M>) {
        self.value.show(out);
    }

    #[inline(always)]
    fn show_as(&self, out: &mut impl Output<M>, mut format: Format) {
        (format.width, format.precision) = (self.width, self.precision);
        self.value.show_as(out, format);
    }
}

/// The values of a format, as nested pairs: `(first, (second, ()))`. Formats with the same types and
/// styles have the same list, and so share their code.
pub trait Values<M: Module>: Copy {
    /// Writes the value that has `index` others before it, in the format that is next in `text`.
    fn write(&self, index: u8, text: &mut Rest<M>, out: &mut impl Output<M>);
}

impl<M: Module> Values<M> for () {
    #[inline(always)]
    fn write(&self, _: u8, _: &mut Rest<M>, _: &mut impl Output<M>) {}
}

impl<M: Module, T: Show<M> + Copy> Values<M> for Value<M, T> {
    #[inline(always)]
    fn write(&self, _: u8, _: &mut Rest<M>, out: &mut impl Output<M>) {
        self.0.show(out);
    }
}

impl<M: Module, T: Show<M> + Copy, const STYLE: u16> Values<M> for Styled<Value<M, T>, STYLE> {
    #[inline(always)]
    fn write(&self, _: u8, text: &mut Rest<M>, out: &mut impl Output<M>) {
        self.0.0.show_as(out, Format::read(STYLE, text));
    }
}

impl<M: Module, First: Values<M>, Others: Values<M>> Values<M> for (First, Others) {
    #[inline(always)]
    fn write(&self, index: u8, text: &mut Rest<M>, out: &mut impl Output<M>) {
        match index.checked_sub(1) {
            None => self.0.write(0, text, out),
            Some(index) => self.1.write(index, text, out),
        }
    }
}

/// The format of a `show!`. Its impl picks the bytes for a sink's ROM, or fails to compile.
pub trait Literal<S: Sink> {
    /// Those bytes.
    const TEXT: For<S>;
}

/// A text that names its sink, so that the call which takes it tells which impl is meant.
pub struct For<S: Sink>(pub Compiled<S::Module>);

/// Writes the value of a format that has nothing else.
#[inline(always)]
pub fn write_value<S: Sink>(sink: &mut S, value: Value<S::Module, impl Show<S::Module>>) {
    value.0.show(sink);
}

/// Writes a format and its values.
#[inline(always)]
pub fn write_format<S: Sink>(sink: &mut S, For(text): For<S>, values: impl Values<S::Module>) {
    // In parts the text is passed in registers, and an AVR keeps none of it in RAM.
    #[inline(never)]
    fn write_parts<S: Sink>(
        sink: &mut S,
        bytes: Stored,
        draw: Option<Draw<S::Module>>,
        values: impl Values<S::Module>,
    ) {
        fill_in(sink, &mut Rest::new(Compiled { bytes, draw }), values);
    }
    write_parts(sink, text.bytes, text.draw, values);
}

/// Writes a text, with a value in the place of each placeholder.
#[inline(always)]
fn fill_in<S: Sink>(sink: &mut S, text: &mut Rest<S::Module>, values: impl Values<S::Module>) {
    while let Some(index) = text.write(sink) {
        values.write(index, text, sink);
    }
}

/// A [`label!`](crate::label) with values.
pub struct Formatted<M: Module + 'static, V>(Label<M>, V);

impl<M: Module, V: Values<M>> Formatted<M, V> {
    /// A text that has placeholders, and the values for them.
    pub fn new(text: Label<M>, values: V) -> Self {
        Self(text, values)
    }
}

impl<M: Module, V: Values<M>> Show<M> for Formatted<M, V> {
    fn show(&self, out: &mut impl Output<M>) {
        fill_in(out, &mut self.0.open(), self.1);
    }
}

impl<M: Module, V: Copy> Clone for Formatted<M, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Module, V: Copy> Copy for Formatted<M, V> {}

/// By the text that it shows.
impl<M: Module, V: Values<M>> Hash for Formatted<M, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_text(state);
    }
}

/// Its text up to the first value.
impl<M: Module, V> fmt::Debug for Formatted<M, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Label").field(&self.0).finish_non_exhaustive()
    }
}
