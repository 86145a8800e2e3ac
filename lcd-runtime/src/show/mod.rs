//! Whatever can be shown writes its letters to a sink. No I/O.
//!
//! Each kind of value implements [`Show`], and each destination of text implements
//! [`Sink`](crate::sink::Sink). Neither knows the other, so any value can go to any destination.

mod capture;
mod checksum;
mod clipped;
mod format;
mod hashing;
mod numbers;
mod texts;
mod values;

use core::hash::Hasher;

pub use capture::{Capture, CopyOrBorrow};
pub use checksum::Checksum;
pub(crate) use clipped::Clipped;
pub use format::{AnyCount, Count, Format, TakesBase, TakesPrecision, takes_base, takes_precision};
pub(crate) use hashing::Hashing;
pub use values::{ForSink, Literal, Styled, Value, Values, write_format, write_value};

use crate::{Module, Output};

/// A value that module `M` can show. Implement it for a type of your own with [`show!`](crate::show).
///
/// The type can then be a value of `show!` or [`label!`](crate::label), with a width and an
/// alignment. A frame can measure, scroll and wrap it, and it can be the label of a menu's item.
///
/// ```
#[doc = example!(lcd)]
/// use lcd_runtime::{Output, Show, show};
///
/// enum Mode {
///     Off,
///     Boost(u8),
/// }
///
/// impl Show<Panel> for Mode {
///     fn show(&self, out: &mut impl Output<Panel>) {
///         match self {
///             Mode::Off => show!(out, "Off"),
///             Mode::Boost(level) => show!(out, "Boost {level}"),
///         }
///     }
/// }
///
/// show!(lcd, "{:6}{:>10}", Mode::Off, Mode::Boost(2))?;
/// sim.assert_row(0, "Off      Boost 2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// For a type that any module can show, write `impl<M: Module> Show<M> for Mode`. A type that holds
/// others of its own kind has to show those with a plain `{}`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown on `{M}`",
    note = "implement `Show<{M}>` for a type of your own; call `as_str()` on a string; make a `label!` for the same module"
)]
pub trait Show<M: Module> {
    /// Writes the value. It may be called more than once for one drawing, first to measure it.
    fn show(&self, out: &mut impl Output<M>);

    /// Feeds a hasher with the text that the value shows, which tells it from other values of its
    /// type. A menu identifies its items by this hash. You need not implement this method.
    fn hash_text(&self, state: &mut impl Hasher) {
        self.show(&mut Hashing::new(state));
    }

    /// Writes the value in a placeholder's format. Each implementation is inlined, so that the
    /// format's style folds away and only the code that it asks for is linked.
    #[doc(hidden)]
    #[inline(always)]
    fn show_as(&self, out: &mut impl Output<M>, format: Format) {
        let padding = (format.fill.unwrap_or(b' '), format.align);
        match (format.width, format.precision) {
            (None, None) => self.show(out),
            (width, max_cells) => {
                texts::write_in(out, self, width, padding, max_cells.unwrap_or(u8::MAX))
            }
        }
    }
}

/// Each kind of reference shows as its value does.
macro_rules! references {
    ($($Reference:ty),*) => {$(
        impl<M: Module, T: Show<M> + ?Sized> Show<M> for $Reference {
            fn show(&self, out: &mut impl Output<M>) {
                T::show(self, out);
            }

            fn hash_text(&self, state: &mut impl Hasher) {
                T::hash_text(self, state);
            }

            #[inline(always)]
            fn show_as(&self, out: &mut impl Output<M>, format: Format) {
                T::show_as(self, out, format);
            }
        }
    )*};
}

references!(&T, &mut T);

/// `None` shows as dashes.
impl<M: Module, T: Show<M>> Show<M> for Option<T> {
    fn show(&self, out: &mut impl Output<M>) {
        match self {
            Some(value) => value.show(out),
            None => numbers::fill_field(out, numbers::NO_READING, None),
        }
    }

    #[inline(always)]
    fn show_as(&self, out: &mut impl Output<M>, format: Format) {
        match self {
            Some(value) => value.show_as(out, format),
            None => numbers::fill_field(out, numbers::NO_READING, format.width),
        }
    }
}

/// `()` shows nothing.
impl<M: Module> Show<M> for () {
    fn show(&self, _: &mut impl Output<M>) {}
}
