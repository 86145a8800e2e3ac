//! Finds the chosen item, gives it the keys and lays the page out, for any [`Item`].
//!
//! Nothing here is `pub(crate)`, so the built-in items can use only what a program can.

// The reference lists the methods of `Page` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod page;

mod list;

mod dispatch;
mod draft;
mod erased;
mod id;
mod item;
mod key;
mod matching;
mod menu;
mod path;
mod run;
mod scan;
mod scroll;
mod update;
mod view;
mod words;

pub use draft::Draft;
pub use item::{Item, Kind, Layout, Response};
pub use key::Key;
pub use menu::{Menu, Outcome};
pub use page::Page;
pub use view::{Row, View};
pub use words::{Word, Words};
