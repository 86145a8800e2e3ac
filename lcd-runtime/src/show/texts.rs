//! How texts and glyphs are shown, and how any value other than a number is padded.

use core::hash::{Hash, Hasher};

use super::format::spare_after;
use super::{Clipped, Show, TakesPrecision};
use crate::canvas::CustomChar;
use crate::canvas::cell::Cell;
use crate::canvas::priority::Priority;
use crate::charset::UNKNOWN;
use crate::glyph::Bitmap;
use crate::sink::{Output, Sink, Source, repeat};
use crate::text::unicode;
use crate::{Glyph, Label, Module, Rest, Text};

impl TakesPrecision for str {}
impl TakesPrecision for char {}
impl TakesPrecision for bool {}
impl<M: Module> TakesPrecision for Label<M> {}
impl<M: Module> TakesPrecision for Rest<M> {}

impl<M: Module> Show<M> for str {
    fn show(&self, out: &mut impl Output<M>) {
        unicode::write(out, self.as_bytes());
    }

    fn hash_text(&self, state: &mut impl Hasher) {
        self.hash(state);
    }
}

impl<M: Module> Show<M> for char {
    fn show(&self, out: &mut impl Output<M>) {
        self.encode_utf8(&mut [0; 4]).show(out);
    }
}

/// A `bool` shows as in Rust: "true" or "false".
impl<M: Module> Show<M> for bool {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            true => crate::show!(out, "true"),
            false => crate::show!(out, "false"),
        }
    }
}

impl<M: Module> Show<M> for Label<M> {
    fn show(&self, out: &mut impl Output<M>) {
        // If this were inlined, the unpacked label would take room on the stack of each caller.
        #[inline(never)]
        fn write_label<S: Sink>(sink: &mut S, label: Label<S::Module>) {
            label.rest().write(sink);
        }
        write_label(out, *self);
    }

    fn hash_text(&self, state: &mut impl Hasher) {
        self.hash(state);
    }
}

impl<M: Module> Show<M> for Rest<M> {
    fn show(&self, out: &mut impl Output<M>) {
        { *self }.write(out);
    }
}

/// Only a frame can show a glyph. On an `Lcd` it fails the build:
///
/// ```compile_fail,E0080
#[doc = example!(lcd)]
/// lcd_runtime::show!(lcd, "{}", lcd_runtime::Glyph::new([0; 8]))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<M: Module<Glyph = Self>, const ROWS: usize> Show<M> for Glyph<ROWS>
where
    Self: Bitmap,
{
    fn show(&self, out: &mut impl Output<M>) {
        write_glyph(out, self);
    }
}

fn write_glyph<S: Sink>(sink: &mut S, glyph: &<S::Module as Module>::Glyph) {
    const {
        assert!(
            S::HAS_SLOTS,
            "only a `Screen` finds a slot for a glyph; on an `Lcd`, call `define_glyph` and `write_glyph`"
        );
    }
    let drawn =
        CustomChar::<<S::Module as Module>::Glyph> { pattern: glyph.pack(), fallback: UNKNOWN };
    sink.put_source(Source::Bytes(drawn.pattern.as_ref()));
    if let Some((cell, canvas)) =
        sink.put_letter(Cell::code(UNKNOWN), UNKNOWN, 0).zip(sink.canvas())
    {
        canvas.draw(cell, &drawn, Priority::icon(UNKNOWN));
    }
}

/// Writes a value's first line, cut to `max_cells`, and cut or padded to `width`.
pub(super) fn write_in<S: Sink>(
    sink: &mut S,
    value: &(impl Show<S::Module> + ?Sized),
    width: Option<u8>,
    (fill, align): (u8, u8),
    max_cells: u8,
) {
    let write = |sink: &mut S, cells: u8, is_dry_run| {
        let mut line = Clipped::line(sink, cells.min(max_cells), is_dry_run);
        value.show(&mut line);
        line.used
    };
    let Some(width) = width else {
        write(sink, max_cells, false);
        return;
    };
    let spare = if matches!(align, b'^' | b'>') { width - write(sink, width, true) } else { 0 };
    let before = spare - spare_after(align, spare);
    repeat(sink, fill, before);
    let used = write(sink, width - before, false);
    repeat(sink, fill, width - before - used);
}
