//! What is kept between frames.

use lcd_runtime::{Frame, Module};

use crate::id::Checksum;
use crate::place::{MOST_PAGES, Place};
use crate::update::update;
use crate::{Key, Page, product};

/// The longest text that can be entered.
pub(crate) const MOST_LETTERS: usize = 16;

/// Where a person is in a menu, and what they are editing. It borrows nothing from the items, and
/// may be a `static`.
#[derive(Clone, Debug)]
pub struct Menu {
    /// How many pages are open.
    pub(crate) depth: u8,
    /// While the chosen item is edited, its value so far. Of a text, it is the place of the cursor.
    pub(crate) draft: Option<i32>,
    /// How far the draft went in its last step.
    pub(crate) last_step: u16,
    /// The setting that is being edited, as the last frame had it. Of a text, it is a checksum.
    pub(crate) setting: i32,
    /// What the draft stood for in the last frame: a number's unit, a choice's name or a question.
    pub(crate) meaning: Checksum,
    /// Whether a setting was stored in this frame. It stays set until the next frame has found its
    /// items, as a program may apply a new language only after `show`.
    pub(crate) has_stored: bool,
    /// The number of the last frame's language.
    pub(crate) language: usize,
    idle_ms: u32,
    /// The clock's value at the last key. `None` until a frame gives the time.
    touched_ms: Option<u32>,
    /// Whether the last frame has a cursor that the menu put there.
    pub(crate) has_cursor: bool,
    /// The text that is being edited.
    pub(crate) letters: [u8; MOST_LETTERS],
    places: [Place; MOST_PAGES as usize],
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
        Self {
            depth: 0,
            draft: None,
            last_step: 0,
            setting: 0,
            meaning: Checksum::EMPTY,
            has_stored: false,
            language: 0,
            idle_ms: 0,
            touched_ms: None,
            has_cursor: false,
            letters: [0; MOST_LETTERS],
            places: [Place::TOP; MOST_PAGES as usize],
        }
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
        let key = key.filter(|&key| key != Key::Turn(0));
        update(self, frame, key, now_ms, &mut items)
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

    /// Closes it, and drops an edit. The next [`show`](Self::show) hides the cursor of a text.
    pub fn close(&mut self) {
        self.close_below(0);
    }

    /// The time from the last key, or from opening, to the last [`show`](Self::show). It counts
    /// while the menu is closed too, so it can time a backlight.
    pub fn idle_ms(&self) -> u32 {
        self.idle_ms
    }

    /// Does what a frame does while the menu is closed too.
    pub(crate) fn notice(&mut self, key: Option<Key>, now_ms: u32) {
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

    /// Leaves at most `depth` pages open, and drops an edit.
    pub(crate) fn close_below(&mut self, depth: u8) {
        (self.depth, self.draft) = (self.depth.min(depth), None);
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
