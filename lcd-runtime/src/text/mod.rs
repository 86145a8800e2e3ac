//! Text of any kind, read a letter at a time. No I/O.

pub(crate) mod compiled;
pub(crate) mod label;
pub(crate) mod letter;
mod unicode;

use core::hash::Hash;

use crate::Module;
use crate::show::{TakesPrecision, Value};
use compiled::Rest;
use letter::Letters;

/// A `&str`, a [`Label`](crate::Label) or the [`Rest`] of one: what a frame can measure, scroll and
/// wrap, and what [`show!`](crate::show) can write in code that is generic over it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a text for `{M}`",
    note = "pass a `label!` of this module, or a `&str`; call `as_str()` on a string"
)]
pub trait Text<M: Module>: Copy + Hash + Sealed + Value<M> + TakesPrecision {
    /// What is left when its start has been drawn: a `&str`, or a [`Rest`].
    type Rest: Text<M, Rest = Self::Rest> + Letters<M>;

    /// The whole text as that type, for a variable that goes through it a page at a time.
    fn rest(self) -> Self::Rest;
}

/// No other crate has a text.
pub trait Sealed {}

impl Sealed for &str {}
impl<M: Module> Sealed for Rest<M> {}

impl<M: Module> Text<M> for &str {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}

impl<M: Module> Text<M> for Rest<M> {
    type Rest = Self;

    fn rest(self) -> Self {
        self
    }
}
