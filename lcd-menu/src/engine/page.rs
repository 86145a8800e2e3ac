//! The page as the menu's function sees it.

use core::hash::Hash;
use core::{fmt, ptr};

use lcd_runtime::{Label, Module, Show};

use super::id::id;
use super::run::{Pass, Run, Task};
use super::scan::Scan;
use super::{Item, Kind, View, Words};
use crate::product;

/// A page of the menu. Each call adds an item to it.
///
/// A label is anything that can be [shown](Show): a [`label!`](lcd_runtime::label), with values or
/// not, a `&str`, or a type of your own. An item is known by its kind and its label,
/// or by its [`id`](Self::id), so others may come and go around it. Where the menu cannot tell which
/// item a person was on, it drops their press or their edit, or closes the page.
pub struct Page<'a, M: Module + 'static, const GLYPHS: usize = 20> {
    /// The scan that this run fills in, if it is one that scans.
    pub(super) scan: Option<&'a mut Scan>,
    pub(super) view: View<'a, M, GLYPHS>,
    pub(super) run: Run,
    pub(super) words: Words<M>,
}

/// # The page's own options
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// Whether this page has just been opened, by a press or by [`Menu::open_at`](super::Menu::open_at).
    /// It is `true` once, in the first run of the page, so a page can lock itself before it is seen.
    /// Coming back from a submenu does not count.
    pub fn was_entered(&self) -> bool {
        self.run.pass == Pass::Scan && self.scan.as_ref().is_some_and(|scan| scan.is_first())
    }

    /// Omits the [`back`](Self::back) item that this page would end with, unless the page is empty.
    /// That suits a panel with a [`Back`](crate::Key::Back) key, or a first page that is never
    /// left.
    pub fn hide_back(&mut self) {
        self.run.needs_back = false;
    }

    /// Lets the cursor wrap from the last item to the first and back, as a panel with two buttons
    /// needs. This holds for this page and its submenus, and for their choices and questions. Call
    /// it before the first item. A number has a [`wrap`](crate::Scale::wrap) of its own.
    pub fn wrap(&mut self) {
        if self.run.pass != Pass::Over {
            self.view.menu.draft.wrap = Some(product::wrap_index);
        }
    }

    /// Replaces the menu's marks, in the order of `>>^v:`. Those are for the chosen item, a
    /// submenu, more above, more below, and both. Marks that a shorter label leaves out stay as
    /// they are. Call this before the first item: `page.marks(label!(Panel, "→→"))`.
    pub fn marks(&mut self, marks: Label<M>) {
        self.view.set_marks(marks);
    }

    /// Closes the whole menu, as after an action that starts something.
    pub fn close(&mut self) {
        self.view.menu.close();
        (self.run.pass, self.run.task) = (Pass::Over, Task::Nothing);
    }

    /// The menu's own words, in the language that was given last.
    pub fn words(&self) -> &Words<M> {
        &self.words
    }

    /// Gives the menu's own words in another language. Call it before the first item.
    pub fn translate(&mut self, words: &'static Words<M>) {
        self.set_language(ptr::from_ref(words).addr(), words);
    }

    /// As [`translate`](Self::translate), with words that are chosen at run time, as those of
    /// [`tr!`](lcd_runtime::tr) are. `language` is any number that differs between languages, such
    /// as `language as u8`. When it changes, the menu expects new labels, and keeps a person's
    /// place.
    pub fn translate_to(&mut self, language: u8, words: Words<M>) {
        self.set_language(language.into(), &words);
    }

    fn set_language(&mut self, number: usize, words: &Words<M>) {
        self.words = words.clone();
        if let Some(scan) = &mut self.scan {
            scan.language = number;
        }
    }

    /// Identifies the next item by a key, whatever its label. The key has to differ only from those
    /// of the page's other items of that kind.
    ///
    /// Use it for items that have equal labels and come and go, for those whose label changes, and
    /// for a list that is sorted anew. A person then keeps their place, their press and their edit.
    ///
    /// ```
    /// # use lcd_menu::{Key, Menu};
    /// # use lcd_runtime::{Frame, lcd_module};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// let (mut menu, mut frame) = (Menu::new(), Frame::<Panel>::new());
    /// let mut show = |key, fans: &mut [(u8, bool)]| {
    ///     menu.show(&mut frame, Some(key), 0, |page| {
    ///         for (number, is_on) in fans.iter_mut() {
    ///             page.id(*number).toggle("Fan", is_on);
    ///         }
    ///     })
    /// };
    /// let mut fans = [(1, false), (2, false), (3, false)];
    /// show(Key::Press, &mut fans);
    /// show(Key::Down, &mut fans);
    /// show(Key::Press, &mut fans[1..]); // The first fan has gone.
    /// assert_eq!(fans, [(1, false), (2, true), (3, false)]);
    /// ```
    #[doc(alias = "push_id")]
    pub fn id(&mut self, key: impl Hash) -> &mut Self {
        key.hash(&mut self.run.next.checksum);
        self.run.next.has_key = self.is_known_by_key();
        self
    }

    /// Whether the next item is identified by its key. In a page that `Menu::open_at` has just
    /// opened, an item whose key was not asked for is identified by its label, which may have been.
    fn is_known_by_key(&self) -> bool {
        !self.was_entered() || self.run.chosen_id == Some(id(self.run.next.checksum, Kind::Submenu))
    }
}

/// # Items of your own
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// Adds an item of any kind, such as one of your own. Returns whether it stored a new value or
    /// [acted](super::Response::Act).
    pub fn item<I: Item<M, GLYPHS>>(&mut self, label: impl Show<M>, item: &mut I) -> bool {
        self.add(I::KIND, I::LAYOUT, label, item)
    }

    /// Gives the items of the page that the last item [opens](super::Response::Open). After
    /// [`item`](Self::item), this makes a submenu that shows a value.
    pub fn subpage(&mut self, items: impl FnOnce(&mut Self)) {
        if self.run.task == Task::Descend {
            self.begin(self.run.level + 1);
            items(self);
            self.end();
        }
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Page<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").field("level", &self.run.level).finish_non_exhaustive()
    }
}
