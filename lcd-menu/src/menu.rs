//! What is kept between frames, and what one frame does.

use lcd_runtime::{Frame, Module};

use crate::page::{Items, Page, Pass};
use crate::place::{Fate, MOST_PAGES, Place};
use crate::{Key, product};

/// The longest text that can be entered.
pub(crate) const MOST_LETTERS: usize = 16;

/// Where a person is in a menu, and what they are editing. It holds nothing of the items, and may be
/// a `static`.
#[derive(Clone, Debug)]
pub struct Menu {
    /// How many pages are open.
    pub(crate) depth: u8,
    /// While the chosen item is edited, its value so far. Of a text, it is the place of the cursor.
    pub(crate) draft: Option<i32>,
    idle_ms: u32,
    /// When that began, once a frame has told the time.
    touched_ms: Option<u32>,
    places: [Place; MOST_PAGES as usize],
    /// The text that is being edited.
    pub(crate) letters: [u8; MOST_LETTERS],
}

/// What happened in a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// A toggle, a choice, a number or a text took a new value. That item's call returned `true`.
    pub has_changed: bool,
    /// The menu was open, and the key closed it.
    pub was_left: bool,
}

impl Menu {
    /// A closed menu.
    pub const fn new() -> Self {
        let (places, letters) = ([Place::TOP; MOST_PAGES as usize], [0; MOST_LETTERS]);
        Self { depth: 0, draft: None, idle_ms: 0, touched_ms: None, places, letters }
    }

    /// Acts on a key, and draws the menu over the whole frame. A closed menu draws nothing, and a
    /// [`Press`](Key::Press) opens it.
    ///
    /// `now_ms` is any clock of milliseconds, which may wrap. It scrolls long labels.
    ///
    /// `items` is run several times, to find the chosen item, to act and to draw. So read sensors
    /// before this call, and act only when an item returns `true`, which it does in one run alone.
    pub fn show<M: Module + 'static, const GLYPHS: usize>(
        &mut self,
        frame: &mut Frame<M, GLYPHS>,
        key: Option<Key>,
        now_ms: u32,
        mut items: impl FnMut(&mut Page<M, GLYPHS>),
    ) -> Outcome {
        play(self, frame, key, now_ms, &mut items)
    }

    /// Whether it is showing. If not, the frame is yours to draw.
    pub fn is_open(&self) -> bool {
        self.depth > 0
    }

    /// Opens it at its first item, unless it is open.
    pub fn open(&mut self) {
        if !self.is_open() {
            self.touch();
            self.enter();
        }
    }

    /// Closes it, and drops an edit.
    pub fn close(&mut self) {
        (self.depth, self.draft) = (0, None);
    }

    /// The time from the last key, or from opening, to the last [`show`](Self::show). It counts
    /// while the menu is closed too, so it can time a backlight.
    pub fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    /// Does what a frame does while the menu is closed too.
    fn notice(&mut self, key: Option<Key>, now_ms: u32) {
        if key.is_some() {
            self.touch();
        }
        if key == Some(Key::Press) {
            self.open();
        }
        // It never falls, so a clock that comes round again is no touch.
        let passed_ms = now_ms.wrapping_sub(*self.touched_ms.get_or_insert(now_ms));
        self.idle_ms = self.idle_ms.max(passed_ms);
    }

    fn touch(&mut self) {
        (self.idle_ms, self.touched_ms) = (0, None);
    }

    /// Opens a page, unless too many are open.
    #[inline(never)]
    pub(crate) fn enter(&mut self) {
        if self.depth < MOST_PAGES {
            *self.place(self.depth) = Place::TOP;
            self.depth += 1;
        }
    }

    pub(crate) fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    pub(crate) fn place(&mut self, level: u8) -> &mut Place {
        product::item_or_last(&mut self.places, level)
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}

/// One frame.
#[inline(never)] // In a `main` that holds a `Screen`, an AVR would reach its variables slowly.
fn play<M: Module + 'static, const GLYPHS: usize>(
    menu: &mut Menu,
    frame: &mut Frame<M, GLYPHS>,
    key: Option<Key>,
    now_ms: u32,
    items: Items<M, GLYPHS>,
) -> Outcome {
    menu.notice(key, now_ms);
    if !menu.is_open() {
        return Outcome::default();
    }
    let page = &mut Page::new(menu, frame, key.unwrap_or(Key::Turn(0)));
    let is_as_shown = follow(page, items);
    match page.key {
        // With no key, a draft still has to follow its range.
        _ if page.menu.draft.is_some() => page.run(Pass::Act, items),
        // A press is meant for the item that the person saw.
        Key::Press if is_as_shown => page.run(Pass::Act, items),
        Key::Back => page.menu.leave(),
        Key::Press | Key::Turn(0) => {}
        key => page.menu.place(page.goal).move_by(key.rows()),
    }
    if key.is_some() {
        follow(page, items);
    }
    if page.menu.is_open() {
        page.frame.clear();
        page.run(Pass::Draw, items);
    }
    Outcome { has_changed: page.has_changed, was_left: !page.menu.is_open() }
}

/// Finds the chosen item of each open page, and leaves the last as the goal. Returns whether all
/// are as the last frame had them.
fn follow<M: Module, const GLYPHS: usize>(
    page: &mut Page<M, GLYPHS>,
    items: Items<M, GLYPHS>,
) -> bool {
    let (mut level, mut is_as_shown) = (0, true);
    while level < page.menu.depth {
        page.goal = level;
        page.run(Pass::Survey, items);
        if page.level < level {
            // The item that led here is no longer a submenu.
            (page.menu.depth, page.goal) = (level, page.level);
            break;
        }
        let fate = page.menu.place(level).settle(page.best, page.count, M::ROWS);
        level += 1;
        if fate == Fate::Gone && level < page.menu.depth {
            page.menu.depth = level;
        }
        if fate != Fate::Found {
            // The draft must not end up in another setting.
            (page.menu.draft, is_as_shown) = (None, false);
        }
    }
    is_as_shown
}
