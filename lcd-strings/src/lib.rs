//! The messages of gettext, Fluent and JSON translation files.
//!
//! This crate runs on the host, inside the macros and the command line, which so read a file in
//! the same way. It has no stable interface. Firmware depends on `lcd-runtime` instead.

mod catalog;
mod characters;
mod file;
mod fluent;
mod forms;
mod gettext;
mod json;
mod limit;
mod lines;
mod message;
mod placeholders;
mod wrap;

pub use catalog::{Catalog, Entry, File, Translation};
pub use characters::{Characters, characters};
pub use file::{Syntax, read};
pub use limit::Limit;
pub use lines::unescaped;
pub use message::{Form, Gap, Key, Message, Piece, Placeholder};
pub use wrap::wrap;
