//! The `Item` trait, which every built-in item and every item of a program's own implements.

use lcd_runtime::{Module, Pen};

use super::{Draft, Key, View};

/// What an item shows beside its label, and what it does with the keys. Add one to a page with
/// [`Page::item`](super::Page::item). Each built-in item is made this way.
///
/// An item is made anew on each run of the menu's function, and borrows its setting. What the item
/// has to keep during an edit goes in the menu's [`Draft`].
///
/// The menu gives an item only the keys that were meant for it. It also drops a press if the draft
/// no longer reads as it did in the last frame.
///
/// ```
/// # use lcd_menu::{Draft, Item, Key, Menu, Response};
/// # use lcd_runtime::{Frame, Pen, lcd_module, show};
/// # #[lcd_module("generic-16x2")]
/// # struct Panel;
/// /// A power of two, which each step doubles or halves.
/// struct Gain<'a>(&'a mut i32);
///
/// impl Item<Panel> for Gain<'_> {
///     fn show(&mut self, pen: &mut Pen<Panel>, draft: Option<&Draft>) {
///         show!(pen, "x{}", draft.map_or(*self.0, |draft| draft.value));
///     }
///
///     fn press(&mut self, draft: &mut Draft) -> Response {
///         draft.value = *self.0;
///         Response::Edit
///     }
///
///     fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
///         match key {
///             Key::Press => draft.store(self.0, draft.value),
///             Key::Back => Response::End,
///             _ => {
///                 draft.value = 1 << (draft.value.ilog2() as i32 + i32::from(key.steps())).clamp(0, 7);
///                 Response::Edit
///             }
///         }
///     }
/// }
///
/// let (mut menu, mut frame, mut gain) = (Menu::new(), Frame::new(), 4);
/// for key in [Key::Press, Key::Press, Key::Turn(2), Key::Press] {
///     menu.show(&mut frame, Some(key), 0, |page| _ = page.item("Gain", &mut Gain(&mut gain)));
/// }
/// assert_eq!(gain, 16);
/// ```
#[allow(unused_variables, reason = "the reference shows their names")]
pub trait Item<M: Module + 'static, const GLYPHS: usize = 20> {
    /// The item's kind. Items of different kinds are never taken for each other, whatever their
    /// labels.
    const KIND: Kind = Kind::Custom;
    /// How the menu draws the label and the value.
    const LAYOUT: Layout = Layout::Scrolling;

    /// Writes the value: the draft while the item is edited, and the setting otherwise. It is called
    /// several times in a frame, to measure the text, to compare it and to draw it.
    fn show(&mut self, pen: &mut Pen<M, GLYPHS>, draft: Option<&Draft>) {}

    /// Takes a press while the item is not edited. To start an edit, it fills in the draft, which
    /// is all zeros, and returns [`Response::Edit`].
    fn press(&mut self, draft: &mut Draft) -> Response {
        Response::End
    }

    /// Takes a key of an edit. It gets `Turn(0)` as the edit starts and in each frame with no key,
    /// so that the draft can follow a range that changes.
    fn edit(&mut self, key: Key, draft: &mut Draft) -> Response {
        Response::End
    }

    /// Draws more when the item is in view, after the menu has drawn its label and its value.
    fn draw(&mut self, view: &mut View<M, GLYPHS>) {}
}

/// How the menu draws an [`Item`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// The value is at the right, and the label has what is left. Either scrolls if it is too long.
    Scrolling,
    /// As `Scrolling`, but a value that is wider than the display loses its end. That keeps a
    /// number in view.
    Still,
    /// As `Scrolling`, and the mark of a submenu follows the value.
    Submenu,
    /// The value is drawn where a label would be, and the label is not drawn.
    ValueAsLabel,
    /// During an edit the display is blank, and the item [draws](Item::draw) all of it.
    Dialog,
    /// As `Scrolling`. In an edit, the display's cursor is under the draft's
    /// [`cursor`](Draft::cursor), and a value that is too long scrolls to keep the cursor in view.
    Cursor,
    /// The label starts in the first column, and scrolls if it is too long. The value is not drawn.
    Heading,
}

/// What an [`Item`] does about a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub enum Response {
    /// The edit starts or goes on.
    Edit,
    /// The edit ends, or none starts.
    End,
    /// As `End`, and the item's call returns `true`, as an action's does.
    Act,
    /// The item's [`subpage`](super::Page::subpage) opens.
    Open,
    /// The item's page is left.
    Leave,
}

/// The kind of an [`Item`], which tells it from another item with the same label. Where a kind also
/// changes how the menu treats the item, its variant says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after the call that adds such an item")]
pub enum Kind {
    /// Any item of a program's own.
    Custom = 1, // Not zero, as leading zeros do not change a checksum.
    Submenu,
    /// The item that leaves a page. A page that has none gets one at its end.
    Back,
    Action,
    Confirm,
    Toggle,
    Choice,
    Number,
    /// A read-only value. The menu takes it as a heading of the item just below, when it tells
    /// equal items apart.
    Reading,
    Text,
    Row,
    Parts,
    List,
    /// A line that the cursor passes over. The menu uses it to tell the item just below from equal
    /// ones.
    Heading,
    /// A heading that stays in the display's first row.
    Title,
}
