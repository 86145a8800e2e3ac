//! A settings menu for a character LCD, worked by a rotary encoder or a few buttons.
//!
//! The menu is a function that you run on each frame. Each call in it is an item, which borrows its
//! setting. There are no callbacks, no allocation and no tree to keep in step.
//!
//! ```
//! use lcd_menu::{Key, Menu, Scale};
//! use lcd_runtime::{Frame, label, lcd_module};
//!
//! #[lcd_module("generic-16x2")]
//! struct Panel;
//!
//! let (mut percent, mut is_muted) = (50, false);
//! let (mut menu, mut frame) = (Menu::new(), Frame::<Panel>::new()); // or a Screen
//! for key in [Key::Press, Key::Press, Key::Turn(3)] {
//!     menu.show(&mut frame, Some(key), 0, |page| {
//!         page.number(label!(Panel, "Volume"), &mut percent, Scale::new(0..=100).step(5));
//!         page.toggle(label!(Panel, "Mute"), &mut is_muted);
//!     });
//! }
//! assert_eq!(frame.to_string(), ">Volume    [65] \n Mute      Off v");
//! assert_eq!(percent, 50); // until the next press
//! ```
//!
//! [`Menu::show`] takes the keys, and [`Page`] has the items.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used)]

// The reference lists the built-in items first on `Page`, as their module comes first.
mod items;

mod engine;
mod product;

pub use engine::*;
pub use items::*;
