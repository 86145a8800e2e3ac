//! A setting that is a number.

use lcd_runtime::{Decimal, Module, Pen, Show};

use super::numeric::{Fixed, Numeric};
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
    /// What takes a key. A program whose scales have no options links no code for those.
    take_key: fn(&mut Self, Key, &mut Draft) -> Response,
}

impl<T: Fixed, U: Copy> Number<T, U> {
    #[inline(always)]
    fn new<Narrow: Numeric>(setting: T, scale: Scale<U>) -> Self {
        let take_key =
            if scale.has_options() { Self::take_with_options } else { Self::take_plainly };
        Self { setting, scale: scale.within(Narrow::LEAST, Narrow::MOST), take_key }
    }

    fn load(&self, draft: &mut Draft) {
        draft.value = self.setting.to_fixed(self.scale.decimals).0;
    }

    fn store(&mut self, draft: &mut Draft) -> Response {
        draft.store(&mut self.setting, T::from_fixed(draft.value, self.scale.decimals))
    }

    #[inline(never)]
    fn take_plainly(&mut self, key: Key, draft: &mut Draft) -> Response {
        let range = &self.scale.range;
        if key == Key::Back || range.is_empty() {
            return Response::End;
        }
        // A range that has just shrunk past the draft gives a value that was never shown.
        if range.clamp(draft) && key == Key::Press {
            return self.store(draft);
        }
        range.turn(draft, key.steps());
        Response::Edit
    }

    fn take_with_options(&mut self, key: Key, draft: &mut Draft) -> Response {
        let is_live = self.scale.is_live;
        let response = match key {
            Key::Back if is_live => {
                T::load(&draft.bytes).map_or(Response::End, |it| draft.store(&mut self.setting, it))
            }
            Key::Back | Key::Press => self.take_plainly(key, draft),
            _ => {
                // The program may have changed a live setting too.
                if is_live {
                    self.load(draft);
                }
                self.take_plainly(Key::Turn(0), draft)
            }
        };
        if response == Response::Edit {
            self.scale.turn_with_options(draft, key);
            if is_live {
                _ = self.store(draft);
            }
        }
        response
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
        self.load(draft);
        self.setting.save(&mut draft.bytes);
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        if draft.has_new_meaning(self.scale.meaning()) {
            return Response::End;
        }
        (self.take_key)(self, key, draft)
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
