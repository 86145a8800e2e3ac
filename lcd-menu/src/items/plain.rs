//! The items that have no edit.

use lcd_runtime::{Frame, Module, Pen, Show};

use crate::{Draft, Item, Kind, Layout, Page, Response, Row, View, Word};

/// # Submenus, actions, toggles and lines of text
impl<M: Module, const GLYPHS: usize> Page<'_, M, GLYPHS> {
    /// A page of other items. Submenus go four deep; a fifth shows `#`, and does not open.
    pub fn submenu(&mut self, label: impl Show<M>, items: impl FnOnce(&mut Self)) {
        self.item(label, &mut Submenu);
        self.subpage(items);
    }

    /// The item that goes back to the page before, or out of the menu. A page that does not call
    /// this gets the item at its end.
    pub fn back(&mut self) {
        // With no label, the item has the same id in each language.
        self.item((), &mut Back(self.words().get(Word::Back)));
    }

    /// Something to do. Returns whether it was pressed.
    #[must_use]
    pub fn action(&mut self, label: impl Show<M>) -> bool {
        self.item(label, &mut Action)
    }

    /// A setting that a press switches on or off. Returns whether it changed.
    pub fn toggle(&mut self, label: impl Show<M>, setting: &mut bool) -> bool {
        let word = self.words().get(if *setting { Word::On } else { Word::Off });
        self.item(label, &mut Toggle { setting, word })
    }

    /// A value that can only be read, written with [`show!`](lcd_runtime::show). `value` is called
    /// twice for each drawing. A value that is wider than the display scrolls when it is chosen.
    pub fn reading(&mut self, label: impl Show<M>, value: impl FnMut(&mut Pen<M, GLYPHS>)) {
        self.item(label, &mut Reading(value));
    }

    /// A line above a group of items, which the cursor passes over. A display of one row leaves it out.
    pub fn heading(&mut self, label: impl Show<M>) {
        self.item(label, &mut Heading::<false>);
    }

    /// A line that stays in the display's first row while this page scrolls below it. A display of
    /// one row leaves it out.
    pub fn title(&mut self, label: impl Show<M>) {
        self.item(label, &mut Heading::<true>);
    }

    /// A row that you draw yourself, if it is in view. Returns whether it was pressed.
    pub fn row(&mut self, draw: impl FnOnce(&mut Frame<M, GLYPHS>, Row)) -> bool {
        self.item((), &mut OwnRow(Some(draw)))
    }
}

struct Submenu;

impl<M: Module + 'static, const GLYPHS: usize> Item<M, GLYPHS> for Submenu {
    const KIND: Kind = Kind::Submenu;
    const LAYOUT: Layout = Layout::Submenu;

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Open
    }
}

struct Back<W>(W);

impl<M: Module + 'static, const GLYPHS: usize, W: Show<M>> Item<M, GLYPHS> for Back<W> {
    const KIND: Kind = Kind::Back;
    const LAYOUT: Layout = Layout::ValueAsLabel;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.0.show(pen);
    }

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Leave
    }
}

struct Action;

impl<M: Module + 'static, const GLYPHS: usize> Item<M, GLYPHS> for Action {
    const KIND: Kind = Kind::Action;

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Act
    }
}

struct Toggle<'a, W> {
    setting: &'a mut bool,
    /// Off or On, as the setting is.
    word: W,
}

impl<M: Module + 'static, const GLYPHS: usize, W: Show<M>> Item<M, GLYPHS> for Toggle<'_, W> {
    const KIND: Kind = Kind::Toggle;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.word.show(pen);
    }

    fn press(&mut self, draft: &mut Draft) -> Response {
        draft.store(self.setting, !*self.setting)
    }
}

struct Reading<F>(F);

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for Reading<F>
where
    F: FnMut(&mut Pen<M, GLYPHS>),
{
    const KIND: Kind = Kind::Reading;

    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, _: Option<&Draft>) {
        self.0(pen);
    }
}

struct Heading<const IS_TITLE: bool>;

impl<M: Module + 'static, const GLYPHS: usize, const IS_TITLE: bool> Item<M, GLYPHS>
    for Heading<IS_TITLE>
{
    const KIND: Kind = if IS_TITLE { Kind::Title } else { Kind::Heading };
    const LAYOUT: Layout = Layout::Heading;
}

struct OwnRow<F>(Option<F>);

impl<M: Module + 'static, const GLYPHS: usize, F> Item<M, GLYPHS> for OwnRow<F>
where
    F: FnOnce(&mut Frame<M, GLYPHS>, Row),
{
    const KIND: Kind = Kind::Row;

    fn press(&mut self, _: &mut Draft) -> Response {
        Response::Act
    }

    fn draw(&mut self, view: &mut View<M, GLYPHS>) {
        if let Some(draw) = self.0.take() {
            let row = view.row();
            draw(view.frame, row);
        }
    }
}
