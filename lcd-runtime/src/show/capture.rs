//! How `show!` and `label!` take an argument: by a copy, by a reference, or as a `&str`.
//!
//! A copy comes first, since it leaves its source free for the target to borrow, and lets a label
//! outlive it. The macros call `Capture::new(&argument).value()`. The compiler looks for that method
//! in [`Capture`], then through `Deref` in [`Borrowed`] and in [`AsStr`], and takes the first whose
//! bounds hold. That is how any string shows with no dependency on its crate.

use core::marker::PhantomData;
use core::ops::Deref;

use super::Show;
use super::values::Value;
use crate::Module;

/// An argument that is copied, if it can be.
pub struct Capture<'a, M, T: ?Sized>(Borrowed<'a, M, T>);
/// An argument that is borrowed, if it can be shown.
pub struct Borrowed<'a, M, T: ?Sized>(AsStr<'a, M, T>);
/// An argument that has to be a string.
pub struct AsStr<'a, M, T: ?Sized>(&'a T, PhantomData<M>);

impl<'a, M, T: ?Sized> Capture<'a, M, T> {
    /// Takes any argument.
    pub fn new(argument: &'a T) -> Self {
        Self(Borrowed(AsStr(argument, PhantomData)))
    }
}

impl<M: Module, T: Show<M> + Copy> Capture<'_, M, T> {
    /// A copy of the argument.
    pub fn value(&self) -> Value<M, T> {
        Value(*self.0.0.0, PhantomData)
    }
}

impl<'a, M: Module, T: Show<M> + ?Sized> Borrowed<'a, M, T> {
    pub fn value(&self) -> Value<M, &'a T> {
        Value(self.0.0, PhantomData)
    }
}

impl<'a, M, T: ?Sized> AsStr<'a, M, T> {
    pub fn value(&self) -> Value<M, &'a str>
    where
        T: Showable,
    {
        Value(self.0.as_str(), PhantomData)
    }
}

impl<'a, M, T: ?Sized> Deref for Capture<'a, M, T> {
    type Target = Borrowed<'a, M, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a, M, T: ?Sized> Deref for Borrowed<'a, M, T> {
    type Target = AsStr<'a, M, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// A string. As the last bound that is tried, it has the error message for a type that cannot be
/// shown.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown on a display",
    label = "this value",
    note = "a value is an integer of up to 32 bits, a `Decimal`, an `f32`, a `bool`, a `char`, a string, a label, a `Glyph`, or an `Option` of one",
    note = "cast a wider number with `as`, as in `as f32`; for a type of your own, implement `lcd_runtime::Show`"
)]
pub trait Showable {
    fn as_str(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> Showable for T {
    fn as_str(&self) -> &str {
        self.as_ref()
    }
}

/// Reads a field or a `static` before it is captured. A field of a packed struct, or a
/// `static mut`, can be copied but not borrowed. For a value that is not `Copy`, the method call
/// borrows it instead.
pub trait CopyOrBorrow: Copy {
    /// Returns `self`, which method resolution has copied or borrowed.
    fn copy_or_borrow(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}
