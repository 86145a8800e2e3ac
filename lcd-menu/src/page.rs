//! One run of the menu's function, and what it asks of each item.

use core::hash::Hash;
use core::{fmt, ptr};

use lcd_runtime::{Frame, Module, Pen, Show};

use crate::id::{Checksum, Item, Kind};
use crate::scan::Scan;
use crate::{Key, Menu, Row, Words};

/// The items that a page can have beside its way back.
const MOST_ITEMS: u8 = 254;

/// A list of items. Each call adds one.
///
/// A label is anything that can be [shown](Show): a [`label!`](lcd_runtime::label), with values or
/// not, a `&str`, or a type of your own. An item is known by its kind and its label,
/// or by its [`id`](Self::id), so others may come and go around it. Where the menu cannot tell which
/// item a person was on, it drops their press or their edit, or closes the page.
pub struct Page<'a, M: Module + 'static, const GLYPHS: usize = 20> {
    pub(crate) menu: &'a mut Menu,
    pub(crate) frame: &'a mut Frame<M, GLYPHS>,
    pub(crate) words: Words<M>,
    /// A number that changes with the language of those.
    language: usize,
    pub(crate) pass: Pass<'a>,
    /// The level of the page that the pass is for.
    goal: u8,
    /// The level of the page whose items are being called.
    pub(crate) level: u8,
    /// The items that this run has counted in that page.
    count: u8,
    /// The index of that page's chosen item.
    chosen: u8,
    pub(crate) needs_back: bool,
    /// The key that [`id`](Self::id) has given the next item.
    next_key: Option<Checksum>,
    /// Where the item that is being drawn goes.
    pub(crate) at: Row,
}

/// What a run is for.
pub(crate) enum Pass<'a> {
    /// Finding the chosen item.
    Scan(&'a mut Scan),
    /// Giving it a key. `has_page_changed` says that it was found by its label in a changed page.
    Act {
        key: Key,
        has_page_changed: bool,
    },
    Draw,
    /// The items that still come have nothing to do.
    Over,
}

/// What an item has to do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Task {
    Nothing,
    /// It is on the way to the goal.
    Descend,
    /// It is chosen. Unless it is being edited, the key is a press.
    Act,
    /// It is in view, and its marks are drawn.
    Draw,
}

/// The menu's function.
pub(crate) type Items<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Page<M, GLYPHS>);

/// Writes an item's label or its value.
pub(crate) type Writer<'a, M, const GLYPHS: usize> = &'a mut dyn FnMut(&mut Pen<M, GLYPHS>);

impl<'a, M: Module, const GLYPHS: usize> Page<'a, M, GLYPHS> {
    /// Gives the menu's own words in another language. Call it before the first item.
    pub fn translate(&mut self, words: &'static Words<M>) {
        (self.language, self.words) = (ptr::from_ref(words).addr(), words.clone());
    }

    /// The same with words that are chosen at run time, as those of [`tr!`](lcd_runtime::tr) are.
    /// `language` is any number that differs between languages, such as `language as u8`. By it the
    /// menu knows that every label may be new, and keeps a person's place.
    pub fn translate_to(&mut self, language: u8, words: Words<M>) {
        (self.language, self.words) = (language.into(), words);
    }

    /// Says which item the next one is: it is then known by this key, whatever its label. The key
    /// has to differ only from those of the page's other items of that kind.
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
        key.hash(self.next_key.get_or_insert(Checksum::EMPTY));
        self
    }

    /// Runs the menu's function for the page at the level `goal`. Returns the number of its language.
    #[inline(never)]
    pub(crate) fn run(
        menu: &'a mut Menu,
        frame: &'a mut Frame<M, GLYPHS>,
        items: Items<M, GLYPHS>,
        pass: Pass<'a>,
        goal: u8,
    ) -> usize {
        let mut page = Self {
            chosen: menu.place(0).index,
            menu,
            frame,
            words: Words::ENGLISH,
            language: 0,
            pass,
            goal,
            level: 0,
            count: 0,
            needs_back: true,
            next_key: None,
            at: Row { column: 0, row: 0, width: 0, is_chosen: false },
        };
        items(&mut page);
        page.end();
        page.language
    }

    /// Goes on with the items of a submenu.
    pub(crate) fn descend(&mut self) {
        (self.level, self.count, self.needs_back) = (self.level + 1, 0, true);
        self.chosen = self.menu.place(self.level).index;
    }

    /// A knob alone has to be able to leave, so a page that has no way back gets one.
    #[inline(never)]
    pub(crate) fn end(&mut self) {
        if self.needs_back || self.count == 0 {
            self.back();
        }
        self.pass = Pass::Over;
    }

    /// The key for the item whose task is to act.
    pub(crate) fn key(&self) -> Key {
        if let Pass::Act { key, .. } = self.pass { key } else { Key::Turn(0) }
    }

    /// Counts an item, and tells it what to do in this run.
    pub(crate) fn task(&mut self, kind: Kind, label: &impl Show<M>) -> Task {
        let needs_label = self.needs_id() && self.next_key.is_none();
        self.count_item(kind, if needs_label { Checksum::of_text(label) } else { Checksum::EMPTY })
    }

    /// Whether this run has to know which item the next one is.
    fn needs_id(&self) -> bool {
        match self.pass {
            Pass::Scan(_) => self.level == self.goal,
            Pass::Act { .. } | Pass::Draw => self.count == self.chosen,
            Pass::Over => false,
        }
    }

    /// The part of [`task`](Self::task) that is the same for every type of label.
    #[inline(never)]
    fn count_item(&mut self, kind: Kind, label: Checksum) -> Task {
        let (index, key, needs_id) = (self.count, self.next_key.take(), self.needs_id());
        if matches!(self.pass, Pass::Over) || index >= MOST_ITEMS + u8::from(kind == Kind::Back) {
            return Task::Nothing;
        }
        self.count += 1;
        if needs_id {
            self.identify(kind, key.unwrap_or(label), key.is_some());
        }
        self.task_at(index)
    }

    /// Gives the item that was counted last to a scan, or checks that it is the one which the scan found.
    fn identify(&mut self, kind: Kind, mut name: Checksum, has_key: bool) {
        name.add(kind as u16);
        let (id, place) = (name.to_id(), self.menu.place(self.level));
        match &mut self.pass {
            Pass::Scan(scan) => scan.add(&place.summary, place.index, Item { id, kind, has_key }),
            _ if place.id() == Some(id) => {}
            // An interrupt has changed the items since the scan.
            Pass::Draw => place.invalidate(),
            _ => self.pass = Pass::Over,
        }
    }

    fn task_at(&mut self, index: u8) -> Task {
        let is_chosen = index == self.chosen;
        match self.pass {
            Pass::Over => {}
            _ if self.level < self.goal && is_chosen => return Task::Descend,
            _ if self.level < self.goal => {}
            Pass::Act { .. } if is_chosen => return Task::Act,
            Pass::Draw => {
                let place = self.menu.place(self.level);
                let count = place.summary.count;
                if let Some(row) = index.checked_sub(place.top()).filter(|&row| row < M::ROWS) {
                    self.draw_marks(index, count, row, is_chosen);
                    return Task::Draw;
                }
            }
            _ => {}
        }
        Task::Nothing
    }

    /// Adds an item that is drawn as a label and a value.
    pub(crate) fn item(
        &mut self,
        kind: Kind,
        label: impl Show<M>,
        value: Writer<M, GLYPHS>,
    ) -> Task {
        let task = self.task(kind, &label);
        if task == Task::Draw {
            self.draw_item(&label, value);
        }
        task
    }
}

impl<M: Module, const GLYPHS: usize> fmt::Debug for Page<'_, M, GLYPHS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").field("level", &self.level).finish_non_exhaustive()
    }
}
