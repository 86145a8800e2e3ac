//! A setting that is one of a list of values.

use lcd_runtime::{Module, Show};

use crate::id::{Checksum, Kind};
use crate::layout::writer;
use crate::page::Task;
use crate::{Key, Page, product};

impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A setting that is one of a list of values, each with its name. One that is none of them
    /// shows as `?`. Returns whether it changed.
    ///
    /// The list may change. An edit is dropped if that moves the name which it shows.
    pub fn choice<T: Copy + PartialEq>(
        &mut self,
        label: impl Show<M>,
        setting: &mut T,
        choices: &[(T, impl Show<M>)],
    ) -> bool {
        let choice = |index| product::item(choices, index);
        let is_stored = |&index: &usize| choice(index).is_none_or(|choice| choice.0 == *setting);
        let stored = (0..).find(is_stored).unwrap_or(0);
        match self.task(Kind::Choice, &label) {
            Task::Act if self.has_new_meaning(meaning(choices, self.menu.draft)) => {
                self.menu.draft = None;
            }
            Task::Act => {
                let new = self.edit_index(stored, choices.len()).and_then(choice);
                // Only a key starts or moves the draft, whose meaning was noted above.
                if self.key() != Key::Turn(0) {
                    self.menu.meaning = meaning(choices, self.menu.draft);
                }
                return self.store(setting, new.map(|choice| choice.0));
            }
            Task::Draw => match choice(self.draft().map_or(stored, |index| index as usize)) {
                Some((_, name)) => self.draw_item(&label, &mut writer(name)),
                None => self.draw_sign(&label, b'?'),
            },
            Task::Descend | Task::Nothing => {}
        }
        false
    }
}

/// A checksum of the name that a draft shows, and of each place where the list has that name.
fn meaning<M: Module, T>(choices: &[(T, impl Show<M>)], draft: Option<i32>) -> Checksum {
    let name = |index| product::item(choices, index).map(|choice| Checksum::of_text(&choice.1));
    let Some(shown) = draft.and_then(|index| name(index as usize)) else { return Checksum::EMPTY };
    let mut meaning = shown;
    for index in (0..choices.len()).filter(|&index| name(index) == Some(shown)) {
        meaning.add(index as u16);
    }
    meaning
}
