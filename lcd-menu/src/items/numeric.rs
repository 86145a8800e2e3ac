//! The types that a menu edits as numbers.

use lcd_runtime::{Decimal, Module, Pen, Show};

/// An integer of up to 32 bits, a `usize` or an `f32`. An edit is also limited to the range of an
/// `i32`.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a `{Self}` as a number",
    note = "keep the setting as an `f32` or as an integer of up to 32 bits, or implement `lcd_menu::Item`"
)]
pub trait Numeric: Sealed {}

/// A [`Numeric`] that is an integer.
pub trait Integer: Numeric + TryFrom<i32> + TryInto<i32> + TryInto<u32> {}

impl<T: Numeric + TryFrom<i32> + TryInto<i32> + TryInto<u32>> Integer for T {}

pub trait Sealed: Copy + PartialEq {
    type OutOfRange: OutOfRange;
    /// The ends of the type's range, as far as an `i32` reaches.
    const MIN_I32: i32;
    const MAX_I32: i32;
    /// How the type's bits convert to a draft and back. `None` if they are those of an `i32`.
    const CONVERSION: Option<&'static Conversion>;

    /// The number's bits, or `None` if 32 cannot hold it.
    fn to_bits(self) -> Option<u32>;
    fn from_bits(bits: u32) -> Self;
    fn out_of_range(self) -> Self::OutOfRange;
}

/// Shows a number that does not fit a draft. Narrow integers always fit, so they use `()` and share
/// their code.
pub trait OutOfRange {
    fn show<M: Module, const GLYPHS: usize>(&self, _: &mut Pen<M, GLYPHS>, _decimals: u8) {}
}

impl OutOfRange for () {}

/// Converts between a number's bits and a draft with a given number of decimals.
pub struct Conversion {
    /// Gives the nearest draft, and whether the number fits one.
    pub to_draft: fn(u32, u8) -> (i32, bool),
    pub to_bits: fn(i32, u8) -> u32,
}

const UNSIGNED: Conversion = Conversion {
    to_draft: |bits, _| i32::try_from(bits).map_or((i32::MAX, false), |value| (value, true)),
    to_bits: |value, _| value as u32,
};

macro_rules! integers {
    ($($Integer:ty: $OutOfRange:ty = $out_of_range:expr),*) => {$(
        impl Numeric for $Integer {}

        impl Sealed for $Integer {
            type OutOfRange = $OutOfRange;
            const MIN_I32: i32 = Self::MIN as i32;
            const MAX_I32: i32 = if Self::BITS < 32 { Self::MAX as i32 } else { i32::MAX };
            const CONVERSION: Option<&Conversion> =
                if Self::MAX as u64 > i32::MAX as u64 { Some(&UNSIGNED) } else { None };

            fn to_bits(self) -> Option<u32> {
                i32::try_from(self).map(|it| it as u32).ok().or(self.try_into().ok())
            }

            fn from_bits(bits: u32) -> Self {
                bits as Self
            }

            fn out_of_range(self) -> $OutOfRange {
                ($out_of_range)(self.to_bits())
            }
        }
    )*};
}

integers!(u8: () = |_| (), u16: () = |_| (), i8: () = |_| (), i16: () = |_| (), i32: () = |_| ());
integers!(u32: TenDigits = TenDigits, usize: TenDigits = TenDigits);

/// An unsigned number above `i32::MAX`, which has ten digits. `None` is a `usize` above every
/// `u32`.
pub struct TenDigits(Option<u32>);

impl OutOfRange for TenDigits {
    /// A `Decimal` cannot hold the number, so its last digit is written by itself.
    fn show<M: Module, const GLYPHS: usize>(&self, pen: &mut Pen<M, GLYPHS>, decimals: u8) {
        let cells = decimals.saturating_add(1).max(10).saturating_add((decimals > 0).into());
        let Some(value) = self.0.filter(|_| cells <= M::COLUMNS) else {
            return (0..cells).for_each(|_| pen.write_bytes(b"#"));
        };
        Decimal::new((value / 10) as i32, decimals.saturating_sub(1)).show(pen);
        if decimals == 1 {
            pen.write_bytes(b".");
        }
        pen.write_bytes(&[b'0' + (value % 10) as u8]);
    }
}
