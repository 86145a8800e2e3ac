//! Texts: read a letter at a time, and gone through a page at a time. No I/O.

pub(crate) mod compiled;
pub(crate) mod label;
pub(crate) mod tail;
pub(crate) mod unicode;

use core::hash::Hash;

use crate::show::TakesPrecision;
use crate::{Label, Module, Output, Show};
use compiled::Rest;

/// A `&str`, a [`label!`](crate::label) with or without values, or what
/// [`wrap_text`](crate::Frame::wrap_text) left of one. It is a [`Show`] that can also be copied and
/// hashed, and cut by a precision.
///
/// Take `impl Show<M>` for anything that can be shown, and return `impl Text<M>` for a label with values.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a text for `{M}`",
    note = "pass a `label!` of this module, or a `&str`; call `as_str()` on a string"
)]
pub trait Text<M: Module>:
    Copy + Hash + Show<M> + TakesPrecision + Wrappable<M, Remainder = <Self as Text<M>>::Rest>
{
    /// What is left when its start has been drawn: a `&str`, a [`Rest`] or a [`Tail`](crate::Tail).
    type Rest: Text<M, Rest = Self::Rest>;

    /// The whole text as that type, for a variable that goes through it a page at a time.
    fn rest(self) -> Self::Rest;
}

/// What [`wrap_text`](crate::Frame::wrap_text) takes. No other crate can name this, so none has a [`Text`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a text for `{M}`",
    note = "pass a `label!` of this module, a `&str`, or a reference to any other value that can be shown, as in `&mode`"
)]
pub trait Wrappable<M: Module>: Show<M> {
    /// The type of its end.
    type Remainder;

    /// What follows its first `cells`. The `counter` is done when it has been given so many.
    fn after(self, cells: usize, counter: &mut impl Output<M>) -> Self::Remainder;
}

impl<M: Module> Text<M> for &str {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module> Wrappable<M> for &str {
    type Remainder = Self;

    fn after(self, _: usize, counter: &mut impl Output<M>) -> Self {
        self.get(self.len() - unicode::write(counter, self.as_bytes())..).unwrap_or_default()
    }
}

impl<M: Module> TakesPrecision for Rest<M> {}

impl<M: Module> Text<M> for Rest<M> {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module> Wrappable<M> for Rest<M> {
    type Remainder = Self;

    fn after(mut self, _: usize, counter: &mut impl Output<M>) -> Self {
        self.write(counter);
        self
    }
}

impl<M: Module> TakesPrecision for Label<M> {}

impl<M: Module> Text<M> for Label<M> {
    type Rest = Rest<M>;

    fn rest(self) -> Rest<M> {
        self.open()
    }
}

impl<M: Module> Wrappable<M> for Label<M> {
    type Remainder = Rest<M>;

    fn after(self, cells: usize, counter: &mut impl Output<M>) -> Rest<M> {
        self.open().after(cells, counter)
    }
}
