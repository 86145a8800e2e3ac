//! `Menu`, which is all that is kept between frames.

use core::hash::Hash;
use core::mem::replace;

use lcd_runtime::{Checksum, Frame, Module};

use super::path::Path;
use super::run::Items;
use super::update::Update;
use super::{Draft, Key, Page};

/// Where a person is in a menu, and what they are editing. A `Menu` borrows nothing from the items,
/// and may be a `static`.
#[derive(Clone, Debug)]
#[repr(C)] // Small fields come first, as an AVR reaches only the first 64 bytes cheaply.
pub struct Menu {
    /// Whether the last frame showed an edit, which may have put a cursor there.
    has_cursor: bool,
    /// Whether `last_key_ms` is valid. After `new` or `open` it is not, until a frame gives the
    /// time.
    has_last_key_time: bool,
    /// The clock's value at the last key, or in the first frame after the menu was opened.
    last_key_ms: u32,
    idle_ms: u32,
    pub(super) update: Update,
    pub(super) draft: Draft,
    pub(super) path: Path,
}

/// What happened in a frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// A setting took a new value. Its item's call returned `true`.
    pub has_changed: bool,
    /// The menu was open, and the key closed it.
    pub was_left: bool,
}

impl Menu {
    /// A closed menu.
    pub const fn new() -> Self {
        Self {
            has_cursor: false,
            has_last_key_time: false,
            last_key_ms: 0,
            idle_ms: 0,
            update: Update::new(Key::Turn(0)),
            draft: Draft::EMPTY,
            path: Path::CLOSED,
        }
    }

    /// Acts on a key, and draws the menu over the whole frame. A closed menu draws nothing, and a
    /// [`Press`](Key::Press) opens it.
    ///
    /// `now_ms` is any clock of milliseconds, which may wrap. Long labels scroll by it.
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
        self.update(frame, key.unwrap_or(Key::Turn(0)), now_ms, &mut items)
    }

    /// Whether the menu is showing. If not, the frame is yours to draw.
    pub fn is_open(&self) -> bool {
        self.path.depth > 0
    }

    /// Opens the menu at its first item, unless it is open.
    pub fn open(&mut self) {
        if !self.is_open() {
            (self.idle_ms, self.has_last_key_time) = (0, false);
            self.path.enter();
        }
    }

    /// Opens the menu inside nested submenus, as a hot key does, and drops an edit. Each submenu is
    /// named by its label, or by the key of its [`id`](Page::id), in the type that the menu's
    /// function gives.
    ///
    /// Nothing is pressed, not even by the key of the next [`show`](Self::show). If a page has no
    /// submenu of the next name, or several, the menu stays in that page.
    ///
    /// ```
    /// # use lcd_menu::Menu;
    /// # use lcd_runtime::{Frame, label, lcd_module};
    /// # #[lcd_module("generic-16x2")]
    /// # struct Panel;
    /// let (mut menu, mut frame) = (Menu::new(), Frame::<Panel>::new());
    /// menu.open_at(&[label!(Panel, "Setup"), label!(Panel, "Clock")]);
    /// menu.show(&mut frame, None, 0, |page| {
    ///     page.submenu(label!(Panel, "Setup"), |page| {
    ///         page.submenu(label!(Panel, "Clock"), |page| _ = page.action("Summer time"));
    ///     });
    /// });
    /// assert!(frame.to_string().starts_with(">Summer time"));
    /// ```
    #[doc(alias = "shortcut")]
    pub fn open_at(&mut self, submenus: &[impl Hash]) {
        self.close();
        self.open();
        for name in submenus {
            self.path.enter_named(Checksum::of(name));
        }
    }

    /// Whether an item is being edited, or a question is being asked.
    pub fn is_editing(&self) -> bool {
        self.draft.is_active
    }

    /// Closes the menu, and drops an edit. The next [`show`](Self::show) hides the cursor of a
    /// text.
    pub fn close(&mut self) {
        (self.path.depth, self.draft.is_active) = (0, false);
    }

    /// The time from the last key, or from opening, to the last [`show`](Self::show). It counts
    /// while the menu is closed too, so it can time a backlight.
    pub fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    /// Does the work of [`show`](Self::show), with one copy for all of a program's menus.
    fn update<M: Module + 'static, const GLYPHS: usize>(
        &mut self,
        frame: &mut Frame<M, GLYPHS>,
        key: Key,
        now_ms: u32,
        items: Items<M, GLYPHS>,
    ) -> Outcome {
        self.begin_frame(key, now_ms);
        // Hide the cursor of the last edit, as neither a closed menu nor the program need clear the
        // frame.
        if replace(&mut self.has_cursor, false) {
            frame.hide_cursor();
        }
        if !self.is_open() {
            return Outcome::default();
        }
        self.show_open(frame, items);
        self.has_cursor = self.draft.is_active;
        Outcome { has_changed: self.draft.has_stored, was_left: !self.is_open() }
    }

    /// Records a frame's key and time, and opens a closed menu on a press.
    fn begin_frame(&mut self, key: Key, now_ms: u32) {
        self.update = Update::new(key);
        if !replace(&mut self.has_last_key_time, true) {
            self.last_key_ms = now_ms;
        }
        // The idle time never falls, so a clock that wraps does not look like a key.
        let passed_ms = now_ms.wrapping_sub(self.last_key_ms);
        if passed_ms > self.idle_ms {
            self.idle_ms = passed_ms;
        }
        if key != Key::Turn(0) {
            self.draft.key_interval_ms = self.idle_ms.try_into().unwrap_or(u16::MAX);
            (self.idle_ms, self.last_key_ms) = (0, now_ms);
        }
        if key == Key::Press && !self.is_open() {
            self.path.enter();
        }
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
