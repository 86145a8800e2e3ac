//! The menu's own words.

use lcd_runtime::{Label, Module, Output, Show, show};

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
    back: Option<Label<M>>,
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

    /// The label of the item that leaves a page.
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

    /// One of the words, to show.
    pub fn get(&self, word: Word) -> impl Show<M> + Copy + use<M> {
        let label = match word {
            Word::Back => self.back,
            Word::Off => self.off_on.map(|words| words.0),
            Word::On => self.off_on.map(|words| words.1),
            Word::No => self.no_yes.map(|words| words.0),
            Word::Yes => self.no_yes.map(|words| words.1),
        };
        Translation(word, label)
    }
}

/// One of the menu's own [`Words`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is its English word")]
pub enum Word {
    Back,
    Off,
    On,
    No,
    Yes,
}

/// A word, and its label if it is not in English.
#[derive(Clone, Copy)]
struct Translation<L>(Word, Option<L>);

impl<M: Module> Show<M> for Translation<Label<M>> {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            Self(_, Some(label)) => label.show(out),
            Self(Word::Back, _) => show!(out, "Back"),
            Self(Word::Off, _) => show!(out, "Off"),
            Self(Word::On, _) => show!(out, "On"),
            Self(Word::No, _) => show!(out, "No"),
            Self(Word::Yes, _) => show!(out, "Yes"),
        }
    }
}
