//! A setting that is a number.

use lcd_runtime::{Decimal, Module, Pen, Show};

use super::numeric::{Fixed, Numeric};
use super::range::{Store, TakeKey};
use super::scale::{Scale, Unit};
use crate::{Draft, Item, Key, Kind, Layout, Page, Response};

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is turned up and down. Returns whether it changed.
    ///
    /// One that is out of its range shows as it is, and its edit starts at the nearer end.
    #[inline(always)] // The scale is mostly a constant, so `Number::new` folds away.
    pub fn number<T: Numeric>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        scale: Scale<impl Unit<M>>,
    ) -> bool {
        let mut number = Number::new::<T>(setting.widen(), scale);
        let has_changed = self.item(label, &mut number);
        if has_changed {
            *setting = T::narrow(number.setting);
        }
        has_changed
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
    #[inline(always)]
    pub fn number_with<T: Numeric>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        scale: Scale,
        mut write: impl FnMut(&mut Pen<M, GLYPHS>, T),
    ) -> bool {
        let write = |pen: &mut Pen<M, GLYPHS>, value| write(pen, T::narrow(value));
        let mut item = InWords { number: Number::new::<T>(setting.widen(), scale), write };
        let has_changed = self.item(label, &mut item);
        if has_changed {
            *setting = T::narrow(item.number.setting);
        }
        has_changed
    }
}

/// The draft's `value` is the number so far. The end of its bytes has the setting as it was.
struct Number<T, U> {
    setting: T,
    scale: Scale<U>,
    take_key: TakeKey,
}

impl<T: Fixed, U: Copy> Number<T, U> {
    #[inline(always)]
    fn new<Narrow: Numeric>(setting: T, scale: Scale<U>) -> Self {
        let range = scale.range.within(Narrow::LEAST, Narrow::MOST);
        Self { setting, scale: Scale { range, ..scale }, take_key: range.key_taker() }
    }
}

impl<M: Module + 'static, const GLYPHS: usize, T: Fixed, U: Unit<M>> Item<M, GLYPHS>
    for Number<T, U>
{
    const KIND: Kind = Kind::Number;
    /// A unit that is too long is cut, as scrolling would take the number out of view.
    const LAYOUT: Layout = Layout::Still;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let decimals = self.scale.decimals;
        match draft.map_or_else(|| self.setting.to_fixed(decimals), |draft| (draft.value, true)) {
            (value, true) => Decimal::new(value, decimals).show(pen),
            (_, false) => self.setting.show_unusual(pen, decimals),
        }
        self.scale.unit.show(pen);
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.value = self.setting.to_fixed(self.scale.decimals).0;
        self.setting.save(&mut draft.bytes);
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        if draft.has_new_meaning(self.scale.meaning()) {
            return Response::End;
        }
        // The program may have changed a live setting too.
        if self.scale.range.is_live && key != Key::Press {
            draft.value = self.setting.to_fixed(self.scale.decimals).0;
        }
        let (store, response) = (self.take_key)(&self.scale.range, key, draft);
        let value = match store {
            Store::Nothing => return response,
            Store::Draft => T::from_fixed(draft.value, self.scale.decimals),
            Store::Original => T::load(&draft.bytes).unwrap_or(self.setting),
        };
        _ = draft.store(&mut self.setting, value);
        response
    }
}

/// A number that the program writes.
struct InWords<T, F> {
    number: Number<T, ()>,
    write: F,
}

impl<M: Module + 'static, const GLYPHS: usize, T: Fixed, F> Item<M, GLYPHS> for InWords<T, F>
where
    F: FnMut(&mut Pen<M, GLYPHS>, T),
{
    const KIND: Kind = Kind::Number;
    const LAYOUT: Layout = Layout::Still;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        let Number { setting, scale, .. } = self.number;
        (self.write)(
            pen,
            draft.map_or(setting, |draft| T::from_fixed(draft.value, scale.decimals)),
        );
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        Item::<M, GLYPHS>::press(&mut self.number, draft)
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        Item::<M, GLYPHS>::edit(&mut self.number, key, draft)
    }
}
