//! The built-in items. Each is an [`Item`](crate::Item), and uses nothing that a program cannot.

mod alphabet;
mod bytes;
mod choice;
mod confirm;
mod editor;
mod float;
mod list;
mod number;
mod numeric;
mod part;
mod parts;
mod plain;
mod scale;
mod text;

pub use numeric::{Integer, Numeric};
pub use part::Part;
pub use scale::{Scale, Unit};
pub use text::LETTERS;
