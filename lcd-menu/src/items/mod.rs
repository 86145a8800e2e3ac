//! The built-in items. Each is an [`Item`](crate::Item), and uses nothing that a program cannot.

// The reference lists the methods of `Page` in the order of these modules.
// A blank line between two keeps rustfmt from sorting them.
mod plain;

mod number;

mod choice;

mod confirm;

mod parts;

mod text;

mod list;

mod alphabet;
mod bytes;
mod editor;
mod float;
mod numeric;
mod part;
mod scale;

pub use numeric::{Integer, Numeric};
pub use part::Part;
pub use scale::{Scale, Unit};
pub use text::LETTERS;
