//! A setting that is a number.

use lcd_runtime::{Checksum, Decimal, Module, Pen, Show};

use super::editor::Editor;
use super::numeric::{Numeric, OutOfRange};
use super::scale::{LIVE, Range, Scale, Unit};
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

/// # Numbers
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is turned up and down. Returns whether it changed.
    ///
    /// A setting that is out of its range shows as it is, and its edit starts at the nearer end.
    #[inline(always)] // The scale is mostly a constant, so the choice of an editor folds away.
    pub fn number<T: Numeric>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        scale: Scale<impl Unit<M>>,
    ) -> bool {
        let mut item = Number {
            editor: editor_of(*setting, scale.range),
            unit: scale.unit,
            out_of_range: setting.out_of_range(),
        };
        self.item(label, &mut item) && store(setting, &item.editor)
    }

    /// As [`number`](Self::number), in words of your own. `write` gets the setting or its draft.
    ///
    /// ```
    /// # use lcd_menu::{Page, Scale};
    /// # use lcd_runtime::{lcd_module, show};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// # fn items(page: &mut Page<Panel>, minutes: &mut u8) {
    /// page.number_with("Sleep", minutes, Scale::new(0..=90), |pen, minutes| match minutes {
    ///     0 => show!(pen, "off"),
    ///     _ => show!(pen, "{minutes:02} min"),
    /// });
    /// # }
    /// ```
    pub fn number_with<T: Numeric>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        scale: Scale,
        mut write: impl FnMut(&mut Pen<M, GLYPHS>, T),
    ) -> bool {
        let stored = *setting;
        let write = |pen: &mut Pen<M, GLYPHS>, bits: Option<u32>| {
            write(pen, bits.map_or(stored, T::from_bits))
        };
        let mut item = CustomFormat { editor: editor_of(stored, scale.range), write };
        self.item(label, &mut item) && store(setting, &item.editor)
    }
}

#[inline(always)]
fn editor_of<T: Numeric>(setting: T, range: Range) -> Editor {
    let (min, max, bits) =
        (range.min.max(T::MIN_I32), range.max.min(T::MAX_I32), setting.to_bits());
    // A setting that the editor cannot hold could not be restored, so it is not live.
    let options = if bits.is_some() { range.options } else { range.options & !LIVE };
    let range = Range { min, max, options, ..range };
    Editor::new(bits.unwrap_or(u32::MAX), T::CONVERSION, range)
}

fn store<T: Numeric>(setting: &mut T, editor: &Editor) -> bool {
    *setting = T::from_bits(editor.bits);
    true
}

struct Number<W, U> {
    editor: Editor,
    unit: U,
    /// What shows if the setting does not fit a draft.
    out_of_range: W,
}

impl<M: Module + 'static, const GLYPHS: usize, W: OutOfRange, U: Unit<M>> Item<M, GLYPHS>
    for Number<W, U>
{
    const KIND: Kind = Kind::Number;
    /// A unit that is too long is cut, as scrolling would take the number out of view.
    const LAYOUT: Layout = Layout::Still;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let decimals = self.editor.range.decimals;
        match draft.map_or_else(|| self.editor.stored(), |draft| (draft.value, true)) {
            (value, true) => Decimal::new(value, decimals).show(pen),
            (_, false) => self.out_of_range.show(pen, decimals),
        }
        self.unit.show(pen);
    }

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        self.editor.edit(draft, key, Checksum::of_text(&self.unit))
    }
}

/// A number that the program writes itself. `write` gets the bits of the draft, or `None` for the
/// setting.
struct CustomFormat<F> {
    editor: Editor,
    write: F,
}

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for CustomFormat<F>
where
    F: FnMut(&mut Pen<M, GLYPHS>, Option<u32>),
{
    const KIND: Kind = Kind::Number;
    const LAYOUT: Layout = Layout::Still;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        (self.write)(pen, draft.map(|draft| self.editor.bits_of(draft)));
    }

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        self.editor.edit(draft, key, Checksum::EMPTY)
    }
}
