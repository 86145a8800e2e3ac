//! What [`show!`](crate::show) calls: literals and values, written to a sink. No I/O.

mod format;
mod numbers;
mod texts;

pub use format::{Format, cells, fill};
pub use numbers::takes_base;

use crate::table::Stored;
use crate::text::compiled::{Compiled, Draw, Rest};
use crate::text::letter::{Letter, Letters, Spot};
use crate::{Font, Module};

/// Where the letters go.
pub trait Sink {
    /// The module that they are encoded for.
    type Module: Module;
    /// Whether it is a frame's, and so can show a pattern.
    const HAS_SLOTS: bool;

    /// Writes a letter, or drops it.
    fn put(&mut self, letter: Letter) -> Spot<'_, Self::Module>;

    /// The cells that text can take before the rest is dropped.
    fn room(&self) -> u8;

    /// A frame's font.
    fn font(&self) -> Option<&Font<<Self::Module as Module>::Glyph>> {
        None
    }

    /// Whether each letter goes to the left of the last.
    fn is_leftwards(&self) -> bool {
        false
    }
}

/// Text in a format. Its impl picks the bytes for a sink's ROM, or fails to compile.
pub trait Literal<S: Sink> {
    /// Those bytes.
    const TEXT: For<S>;
}

/// A text that names its sink, so that the call which takes it tells which impl is meant.
pub struct For<S: Sink>(pub Compiled<S::Module>);

/// What a placeholder can show.
#[diagnostic::on_unimplemented(
    message = "`show!` cannot show a `{Self}` on this display",
    label = "this value",
    note = "it shows an integer of up to 32 bits, a `Decimal`, an `f32`, a `&str`, a `char`, this module's `Label` or `Glyph`, or an `Option` of one",
    note = "cast a wider number with `as`, and call `as_str()` on a string"
)]
pub trait Value<M: Module> {
    /// Whether only a frame can show it.
    const NEEDS_SLOT: bool = false;

    /// Each impl is inlined, so that the format folds away and only what it asks for is linked.
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format);
}

/// A value that a precision rounds or cuts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no decimals for a precision to round",
    label = "this value",
    note = "to show tenths with a point, pass `Decimal::new(tenths, 1)`; or remove the precision"
)]
pub trait TakesPrecision {}

/// Compiles only for such a value.
#[inline(always)]
pub fn takes_precision(_: &impl TakesPrecision) {}

/// Writes text of the format.
#[inline(always)]
pub fn literal<S: Sink>(sink: &mut S, For(text): For<S>) {
    // In parts it is passed in registers, and an AVR keeps none of it in RAM.
    #[inline(never)]
    fn write_parts<S: Sink>(sink: &mut S, bytes: Stored, draw: Option<Draw<S::Module>>) {
        write(sink, Rest::new(Compiled { bytes, draw }));
    }
    write_parts(sink, text.bytes, text.draw);
}

/// Writes a placeholder's value.
///
/// ```compile_fail,E0080
#[doc = example!(lcd)]
/// lcd_runtime::show!(lcd, "{}", lcd_runtime::Glyph::new([0; 8]))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn value<S: Sink, V: Value<S::Module>>(sink: &mut S, value: &V, format: Format) {
    const {
        assert!(
            S::HAS_SLOTS || !V::NEEDS_SLOT,
            "only a `Screen` finds a slot for a glyph; on an `Lcd`, call `define_glyph` and `write_glyph`"
        );
    }
    value.show(sink, format);
}

/// Writes a whole text.
#[inline(never)]
pub(crate) fn write<S: Sink>(sink: &mut S, mut text: impl Letters<S::Module>) {
    while let Some(letter) = text.take(sink.font()) {
        text.draw(letter, sink.put(letter));
    }
}

#[inline(never)]
fn repeat(sink: &mut impl Sink, code: u8, count: u8) {
    for _ in 0..count {
        sink.put(Letter::code(code));
    }
}

impl<M: Module, T: Value<M> + ?Sized> Value<M> for &T {
    const NEEDS_SLOT: bool = T::NEEDS_SLOT;

    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        T::show(self, sink, format);
    }
}

impl<M: Module, T: Value<M>> Value<M> for Option<T> {
    const NEEDS_SLOT: bool = T::NEEDS_SLOT;

    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        match self {
            Some(value) => value.show(sink, format),
            None => numbers::blot(sink, numbers::NO_READING, format.width),
        }
    }
}

impl<T: TakesPrecision + ?Sized> TakesPrecision for &T {}
impl<T: TakesPrecision> TakesPrecision for Option<T> {}
