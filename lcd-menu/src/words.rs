//! The menu's own words.

use lcd_runtime::{Label, Module, Pen, Show, show};

/// The words that the menu writes by itself, for [`Page::translate`](crate::Page::translate) and
/// [`Page::translate_to`](crate::Page::translate_to).
///
/// ```
/// # use lcd_runtime::{label, lcd_module};
/// # #[lcd_module("generic-16x2")]
/// # struct Panel;
/// use lcd_menu::Words;
///
/// const GERMAN: Words<Panel> = Words::ENGLISH
///     .back(label!(Panel, "Zurück"))
///     .off_on(label!(Panel, "Aus"), label!(Panel, "Ein"))
///     .no_yes(label!(Panel, "Nein"), label!(Panel, "Ja"));
/// ```
#[derive(Debug)]
#[must_use]
pub struct Words<M: Module + 'static> {
    pub(crate) back: Option<Label<M>>,
    off_on: Option<(Label<M>, Label<M>)>,
    no_yes: Option<(Label<M>, Label<M>)>,
}

// Not `Copy`: that would change what the closures of a released program capture.
impl<M: Module> Clone for Words<M> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<M: Module> Words<M> {
    /// Back, Off, On, No and Yes.
    pub const ENGLISH: Self = Self { back: None, off_on: None, no_yes: None };

    /// The label of the way back.
    pub const fn back(self, back: Label<M>) -> Self {
        Self { back: Some(back), ..self }
    }

    /// The values of a toggle.
    pub const fn off_on(self, off: Label<M>, on: Label<M>) -> Self {
        Self { off_on: Some((off, on)), ..self }
    }

    /// The answers to a question.
    pub const fn no_yes(self, no: Label<M>, yes: Label<M>) -> Self {
        Self { no_yes: Some((no, yes)), ..self }
    }

    /// Writes Off or On.
    pub(crate) fn switch<const GLYPHS: usize>(
        &self,
        is_on: bool,
    ) -> impl Fn(&mut Pen<M, GLYPHS>) + use<M, GLYPHS> {
        let word = self.off_on.map(|(off, on)| if is_on { on } else { off });
        move |pen| match word {
            Some(word) => word.show(pen),
            None if is_on => show!(pen, "On"),
            None => show!(pen, "Off"),
        }
    }

    /// Writes No or Yes.
    pub(crate) fn answer<const GLYPHS: usize>(
        &self,
        is_yes: bool,
    ) -> impl Fn(&mut Pen<M, GLYPHS>) + use<M, GLYPHS> {
        let word = self.no_yes.map(|(no, yes)| if is_yes { yes } else { no });
        move |pen| match word {
            Some(word) => word.show(pen),
            None if is_yes => show!(pen, "Yes"),
            None => show!(pen, "No"),
        }
    }
}
