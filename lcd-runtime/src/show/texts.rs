//! Texts and glyphs as the values of placeholders.

use super::{Format, Sink, TakesPrecision, Value, repeat, write};
use crate::canvas::Drawn;
use crate::canvas::need::Need;
use crate::charset::UNKNOWN;
use crate::field::Field;
use crate::glyph::Shape;
use crate::text::letter::{Letter, Letters, Spot};
use crate::{Font, Glyph, Label, Module, Rest, Text};

impl TakesPrecision for str {}
impl TakesPrecision for char {}
impl<M: Module> TakesPrecision for Label<M> {}
impl<M: Module> TakesPrecision for Rest<M> {}

impl<M: Module> Value<M> for str {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        show(sink, self, format);
    }
}

impl<M: Module> Value<M> for char {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        show(sink, &*self.encode_utf8(&mut [0; 4]), format);
    }
}

impl<M: Module> Value<M> for Label<M> {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        // Unpacked here, it would take room on the stack of each caller.
        #[inline(never)]
        fn write_label<S: Sink>(sink: &mut S, label: Label<S::Module>) {
            write(sink, label.rest());
        }
        match (format.width, format.precision) {
            (None, None) => write_label(sink, *self),
            _ => show(sink, self.rest(), format),
        }
    }
}

impl<M: Module> Value<M> for Rest<M> {
    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        show(sink, *self, format);
    }
}

impl<M: Module<Glyph = Self>, const ROWS: usize> Value<M> for Glyph<ROWS>
where
    Self: Shape,
{
    const NEEDS_SLOT: bool = true;

    #[inline(always)]
    fn show(&self, sink: &mut impl Sink<Module = M>, format: Format) {
        show(sink, Icon::<M> { glyph: self, is_taken: false }, format);
    }
}

#[inline(always)]
fn show<S: Sink>(sink: &mut S, text: impl Letters<S::Module>, format: Format) {
    match (format.width, format.precision) {
        (None, None) => write(sink, text),
        (_, most) => write_in(sink, text, format.text_field(), most.unwrap_or(u8::MAX)),
    }
}

/// Writes as much of a text's first line as fits a field, and `most` cells.
#[inline(never)]
fn write_in<S: Sink>(sink: &mut S, mut text: impl Letters<S::Module>, field: Field, most: u8) {
    let most = field.width.unwrap_or(most).min(most);
    let (mut rest, mut used, mut letters) = (text, 0, 0);
    while let Some(letter) = rest.take(sink.font()) {
        if letter.is_line_break() || letter.width() > most - used {
            break;
        }
        (used, letters) = (used + letter.width(), letters + 1_u8);
    }
    let spare = field.width.unwrap_or(used) - used;
    repeat(sink, field.fill, spare - field.after(spare));
    for _ in 0..letters {
        if let Some(letter) = text.take(sink.font()) {
            text.draw(letter, sink.put(letter));
        }
    }
    repeat(sink, field.fill, field.after(spare));
}

/// A glyph as a text of one letter.
struct Icon<'a, M: Module> {
    glyph: &'a M::Glyph,
    is_taken: bool,
}

impl<M: Module> Clone for Icon<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Module> Copy for Icon<'_, M> {}

impl<M: Module> Letters<M> for Icon<'_, M> {
    fn take(&mut self, _: Option<&Font<M::Glyph>>) -> Option<Letter> {
        (!core::mem::replace(&mut self.is_taken, true)).then(|| Letter::code(UNKNOWN))
    }

    fn peek(&self) -> Option<u8> {
        (!self.is_taken).then_some(UNKNOWN)
    }

    fn draw(&self, _: Letter, spot: Spot<M>) {
        if let Some((canvas, cell)) = spot {
            let drawn = Drawn { pattern: self.glyph.pack(), stand_in: UNKNOWN };
            canvas.draw(cell, &drawn, Need::picture(UNKNOWN));
        }
    }
}
