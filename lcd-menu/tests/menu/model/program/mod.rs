//! A program's items, and what its pages have now.

mod function;
mod random;

use std::ops::RangeInclusive;

pub use function::{Log, Panel};

/// An item's index in [`Program::items`]. The menu never sees it.
pub type Identity = usize;

/// The submenu whose items are the first page.
pub const ROOT: Identity = 0;
/// The letters of a text. Its wheel has `<` and `>` after them.
pub const WHEEL: &[u8] = b"abc";
/// The key of the list in a probed page.
const PROBE_KEY: &str = "indices";

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Submenu(Vec<Identity>),
    Back,
    Action,
    Confirm,
    Toggle,
    /// Each entry's value is its identity, and names repeat.
    Choice(Vec<(i32, &'static str)>),
    Number(RangeInclusive<i32>, u16, Style),
    /// Of one letter. If `true`, it is a `long_text`.
    Text(bool),
    Reading,
    Row,
    /// Of two digits, as is the next.
    Parts,
    Pin,
    /// Each row's value is its identity, and names repeat.
    List(Vec<(i32, &'static str)>),
    Heading,
    Title,
    /// An item of the program's own, with its unit.
    Own(char),
}

/// What is special about a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Plain,
    Live,
    Wrap,
    Fast,
    Float,
    InWords,
}

impl Kind {
    /// The rows that can be chosen.
    pub fn rows(&self) -> usize {
        match self {
            Self::List(rows) => rows.len(),
            Self::Heading | Self::Title => 0,
            _ => 1,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub kind: Kind,
    /// The setting, or else the times that the item was run.
    pub value: i32,
    /// What the program passes to `Page::id`.
    pub key: Option<usize>,
    /// An index into [`Program::labels`].
    label: usize,
    /// While the value of this other item is odd, the label is the next one.
    label_follows: Option<Identity>,
    /// While the value of this other item is odd, the item is away.
    hidden_by: Option<Identity>,
    is_present: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    pub items: Vec<Item>,
    /// The language that the program sets by itself, along with `Page::translate`.
    pub is_translated: bool,
    /// Whether it calls `Page::wrap`.
    pub wraps: bool,
    /// A submenu whose items are replaced by a list of their indices, to see which is chosen.
    pub probed: Option<Identity>,
    /// A toggle that changes every label too, with no `translate`.
    language_toggle: Option<Identity>,
    /// Each has a first letter of its own.
    labels: Vec<String>,
}

impl Program {
    /// The items that a submenu has now, with its way back.
    pub fn page(&self, submenu: Identity) -> Vec<Identity> {
        let Kind::Submenu(page) = &self.items[submenu].kind else { panic!("not a submenu") };
        page.iter().copied().filter(|&it| self.is_present(it)).collect()
    }

    /// The rows of that page which can be chosen, each with its index in its item.
    pub fn rows(&self, submenu: Identity) -> Vec<(Identity, usize)> {
        let rows = |it: Identity| (0..self.items[it].kind.rows()).map(move |row| (it, row));
        self.page(submenu).into_iter().flat_map(rows).collect()
    }

    pub fn label(&self, identity: Identity) -> &str {
        let item = &self.items[identity];
        let shift = usize::from(self.is_odd(item.label_follows)) + self.language();
        match item.kind {
            Kind::Back => "Back",
            Kind::Row => "Own",
            Kind::List(_) => "",
            _ => &self.labels[(item.label + shift) % self.labels.len()],
        }
    }

    /// A label in one language is that of other items in the next.
    pub fn language(&self) -> usize {
        usize::from(self.is_translated) + usize::from(self.is_odd(self.language_toggle))
    }

    fn is_present(&self, identity: Identity) -> bool {
        let item = &self.items[identity];
        item.is_present && !self.is_odd(item.hidden_by) && item.kind != Kind::List(Vec::new())
    }

    fn is_odd(&self, identity: Option<Identity>) -> bool {
        identity.is_some_and(|it| self.items[it].value % 2 != 0)
    }
}
