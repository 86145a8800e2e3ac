//! The values of a format, and how they are written in the places that its compiled text has for them.

use core::hash::Hasher;
use core::marker::PhantomData;

use super::{Format, Show};
use crate::Module;
use crate::sink::{Output, Sink};
use crate::table::FlashTable;
use crate::text::compiled::{Compiled, Draw, Rest};

/// A value for module `M`. Unless it is wrapped in [`Styled`], its placeholder is a plain `{}`.
pub struct Value<M, T>(pub T, pub(super) PhantomData<fn() -> M>);

copy!([M, T: Copy] Value<M, T>);

/// A value, and the style of its placeholder as `Format::read` takes it. `C` is `()`, or a width
/// and a precision that are arguments and replace those in the text.
#[derive(Clone, Copy)]
pub struct Styled<V, C, const STYLE: u64>(pub V, pub C);

/// The values of a format, as nested pairs: `(first, (second, third))`. Formats with the same types
/// and styles have the same list, and so share their code.
pub trait Values<M: Module>: Copy {
    /// How many values there are.
    const COUNT: u8 = 1;

    /// Whether each value is for a plain `{}`, so that its text follows from the value alone.
    const ARE_PLAIN: bool = false;

    /// Feeds a hasher with the text of each value. It is called only if they `ARE_PLAIN`.
    fn hash_plain(&self, _: &mut impl Hasher) {}

    /// Writes the value that has `index` others before it, in the format that is next in `text`.
    fn write(&self, index: u8, text: &mut Rest<M>, out: &mut impl Output<M>);
}

impl<M: Module> Values<M> for () {
    const COUNT: u8 = 0;
    const ARE_PLAIN: bool = true;

    fn write(&self, _: u8, _: &mut Rest<M>, _: &mut impl Output<M>) {}
}

impl<M: Module, T: Show<M> + Copy> Values<M> for Value<M, T> {
    const ARE_PLAIN: bool = true;

    fn hash_plain(&self, state: &mut impl Hasher) {
        self.0.hash_text(state);
    }

    fn write(&self, _: u8, _: &mut Rest<M>, out: &mut impl Output<M>) {
        self.0.show(out);
    }
}

impl<M: Module, T: Show<M> + Copy, const STYLE: u64> Values<M> for Styled<Value<M, T>, (), STYLE> {
    fn write(&self, _: u8, text: &mut Rest<M>, out: &mut impl Output<M>) {
        self.0.0.show_as(out, Format::read(STYLE, text));
    }
}

impl<M: Module, T: Show<M> + Copy, const STYLE: u64> Values<M>
    for Styled<Value<M, T>, [u8; 2], STYLE>
{
    fn write(&self, _: u8, text: &mut Rest<M>, out: &mut impl Output<M>) {
        let (format, [width, precision]) = (Format::read(STYLE, text), self.1);
        let (width, precision) =
            (format.width.and(Some(width)), format.precision.and(Some(precision)));
        self.0.0.show_as(out, Format { width, precision, ..format });
    }
}

impl<M: Module, First: Values<M>, Others: Values<M>> Values<M> for (First, Others) {
    const COUNT: u8 = First::COUNT + Others::COUNT;
    const ARE_PLAIN: bool = First::ARE_PLAIN && Others::ARE_PLAIN;

    fn hash_plain(&self, state: &mut impl Hasher) {
        self.0.hash_plain(state);
        self.1.hash_plain(state);
    }

    fn write(&self, index: u8, text: &mut Rest<M>, out: &mut impl Output<M>) {
        match index.checked_sub(First::COUNT) {
            None => self.0.write(index, text, out),
            Some(index) => self.1.write(index, text, out),
        }
    }
}

/// The format of a `show!`. Its impl picks the bytes for a sink's ROM, or fails to compile.
pub trait Literal<S: Sink> {
    /// The format, compiled for the ROM of `S`.
    const TEXT: ForSink<S>;
}

/// A text that names its sink type, from which the compiler infers which impl of [`Literal`] is
/// meant.
pub struct ForSink<S: Sink>(pub Compiled<S::Module>);

/// Writes a format that is a single plain `{}`.
pub fn write_value<S: Sink>(sink: &mut S, value: Value<S::Module, impl Show<S::Module>>) {
    value.0.show(sink);
}

/// Writes a format whose values are listed in the order of its placeholders, as those of `show!`
/// are.
#[inline(always)]
pub fn write_format<S: Sink, V: Values<S::Module>>(
    sink: &mut S,
    ForSink(text): ForSink<S>,
    values: V,
) {
    // As separate arguments the text is passed in registers, and an AVR keeps none of it in RAM.
    fn write_parts<S: Sink, V: Values<S::Module>>(
        sink: &mut S,
        bytes: FlashTable,
        draw: Option<Draw<S::Module>>,
        values: V,
    ) {
        let text = &mut Rest::new(Compiled { bytes, draw });
        for index in 0..V::COUNT {
            text.write(sink);
            values.write(index, text, sink);
        }
        text.write(sink);
    }
    #[inline(never)]
    fn write_literal<S: Sink>(sink: &mut S, bytes: FlashTable, draw: Option<Draw<S::Module>>) {
        write_parts(sink, bytes, draw, ());
    }
    match V::COUNT {
        0 => write_literal(sink, text.bytes, text.draw),
        _ => write_parts(sink, text.bytes, text.draw, values),
    }
}
