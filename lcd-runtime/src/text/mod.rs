//! Compiled text and Unicode text, both of which can be drawn a page at a time. No I/O.

pub(crate) mod compiled;
pub(crate) mod formatted;
pub(crate) mod label;
pub(crate) mod unicode;

use core::hash::Hash;

use crate::show::TakesPrecision;
use crate::table::load;
use crate::{Label, Module, Output, Show};
use compiled::Rest;

/// A `&str`, a [`label!`](crate::label) with or without values, or what
/// [`wrap_text`](crate::Frame::wrap_text) left of one. It is a [`Show`] that can also be copied,
/// hashed, and cut by a precision. Only this crate implements it.
///
/// Take `impl Show<M>` for anything that can be shown, and return `impl Text<M>` for a label with values.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a text for `{M}`",
    note = "pass a `label!` of this module, or a `&str`; call `as_str()` on a string",
    note = "`wrap_from` wraps any other value, and `label!({M}, \"{{}}\", value)` makes a text of it"
)]
pub trait Text<M: Module>: Copy + Hash + Show<M> + TakesPrecision {
    /// What is left when the text's start has been drawn: a `&str`, a [`Rest`] or a
    /// [`Formatted`](crate::Formatted).
    type Rest: Text<M, Rest = Self::Rest> + Remainder<M>;

    /// The whole text as a [`Self::Rest`], for a variable that goes through it a page at a time.
    fn rest(self) -> Self::Rest;
}

/// A text whose start can be taken off.
pub trait Remainder<M: Module> {
    /// The text after its first `cells`. `counter` is a sink that is done once it has been given
    /// that many.
    fn after(self, cells: usize, counter: &mut impl Output<M>) -> Self;
}

impl<M: Module> Text<M> for &str {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module> Remainder<M> for &str {
    fn after(self, _: usize, counter: &mut impl Output<M>) -> Self {
        self.get(self.len() - unicode::write(counter, self.as_bytes())..).unwrap_or_default()
    }
}

impl<M: Module> Text<M> for Rest<M> {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module> Remainder<M> for Rest<M> {
    fn after(mut self, _: usize, counter: &mut impl Output<M>) -> Self {
        self.write(counter);
        self
    }
}

impl<M: Module> Text<M> for Label<M> {
    type Rest = Rest<M>;

    fn rest(self) -> Rest<M> {
        Rest::new(load(self.0))
    }
}
