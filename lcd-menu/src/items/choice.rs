//! A setting that is one of a list of values.

use core::hash::Hasher;

use lcd_runtime::{Checksum, Module, Pen, Show};

use crate::{Draft, Item, Key, Kind, Page, Response, product};

/// # Choices
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is one of a list of values, each with its name. A setting that is none of
    /// them shows as `?`. Returns whether it changed.
    ///
    /// The list may change. An edit is dropped if the change moves the name that the edit shows.
    pub fn choice<T: Copy + PartialEq>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        choices: &[(T, impl Show<M>)],
    ) -> bool {
        self.item(label, &mut Choice { setting, choices })
    }
}

struct Choice<'a, T, N> {
    setting: &'a mut T,
    choices: &'a [(T, N)],
}

impl<T: PartialEq, N> Choice<'_, T, N> {
    /// The index of the setting's entry, or the list's length if it has none.
    fn stored(&self) -> usize {
        let is_stored = |&index: &usize| self.get(index).is_none_or(|it| it.0 == *self.setting);
        (0..).find(is_stored).unwrap_or(0)
    }

    fn get(&self, index: usize) -> Option<&(T, N)> {
        product::item(self.choices, index)
    }

    /// A checksum of an entry's name, and of each place where the list has that name.
    fn meaning<M: Module>(&self, index: usize) -> Checksum
    where
        N: Show<M>,
    {
        let name = |index| self.get(index).map(|choice| Checksum::of_text(&choice.1));
        let Some(shown) = name(index) else { return Checksum::EMPTY };
        let mut meaning = shown;
        for index in (0..self.choices.len()).filter(|&index| name(index) == Some(shown)) {
            meaning.write_u16(index as u16);
        }
        meaning
    }
}

impl<M: Module + 'static, const GLYPHS: usize, T, N> Item<M, GLYPHS> for Choice<'_, T, N>
where
    T: Copy + PartialEq,
    N: Show<M>,
{
    const KIND: Kind = Kind::Choice;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {
        match self.get(draft.map_or_else(|| self.stored(), |draft| draft.index)) {
            Some((_, name)) => name.show(pen),
            None => pen.write_bytes(b"?"),
        }
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.index = self.stored().min(self.choices.len().wrapping_sub(1));
        Response::Edit
    }

    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        let has_moved = draft.has_new_meaning(self.meaning(draft.index));
        match (key, self.get(draft.index).filter(|_| !has_moved)) {
            (Key::Back, _) | (_, None) => Response::End,
            (Key::Press, Some(&(value, _))) => draft.store(self.setting, value),
            _ => {
                draft.index = draft.moved(draft.index, key, self.choices.len());
                draft.has_new_meaning(self.meaning(draft.index));
                Response::Edit
            }
        }
    }
}
